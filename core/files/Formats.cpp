#include "core/files/Formats.h"

#include "core/base/Text.h"

#include <algorithm>

namespace fraig {

std::string_view formatName(ForeignFormat format) {
    return format == ForeignFormat::Verilog ? "Verilog" : format == ForeignFormat::Blif ? "BLIF" : "BENCH";
}

std::optional<ForeignFormat> guessFormat(std::string_view start) {
    while (!start.empty()) {
        const std::string_view line = trimmed(takeLine(start));
        const auto startsWithAny = [&](std::initializer_list<std::string_view> words) {
            return std::ranges::any_of(words, [&](std::string_view word) { return line.starts_with(word); });
        };
        if (line.empty() || startsWithAny({"#", "//"}))
            continue;
        if (startsWithAny({"module", "/*", "(*", "`", "package ", "interface ", "primitive "}))
            return ForeignFormat::Verilog;
        if (startsWithAny({".model", ".inputs", ".outputs", ".names"}))
            return ForeignFormat::Blif;
        if (startsWithAny({"INPUT", "OUTPUT", "input(", "output("}))
            return ForeignFormat::Bench;
        break;
    }
    return std::nullopt;
}

} // namespace fraig
