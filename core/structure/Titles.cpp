#include "core/structure/Titles.h"

#include <fmt/format.h>

namespace fraig::structure {
namespace {

/// Marks a pattern for translations/check.sh, which looks for calls of this name.
constexpr const char* phrase(const char* /*context*/, const char* pattern) {
    return pattern;
}

/// In one pass, so that a % in a name stays as it is.
std::string filled(const std::string& pattern, const std::string& first, const std::string& second) {
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const char next = at + 1 < pattern.size() && pattern[at] == '%' ? pattern[at + 1] : '\0';
        text += next == '1' ? first : next == '2' ? second : std::string(1, pattern[at]);
        at += next == '1' || next == '2' ? 1 : 0;
    }
    return text;
}

/// %1 is its width and %2 its count.
const char* patternOfMotif(const Block& block) {
    switch (block.kind) {
    case BlockKind::Adder:
        return phrase("Blocks", "%1-bit adder");
    case BlockKind::Incrementer:
        return phrase("Blocks", "%1-bit incrementer");
    case BlockKind::AdderArray:
        return phrase("Blocks", "array of %2 adders");
    case BlockKind::Products:
        return phrase("Blocks", "%1 x %2 partial products");
    case BlockKind::Multiplier:
        return phrase("Blocks", "%1 x %2 multiplier");
    case BlockKind::Parity:
        return block.count == 1 ? phrase("Blocks", "%2 parity tree") : phrase("Blocks", "%2 parity trees");
    case BlockKind::XorRow:
        return phrase("Blocks", "row of %1 XORs");
    case BlockKind::MuxRow:
        return phrase("Blocks", "%1-bit %2:1 multiplexer");
    case BlockKind::Selector:
        return phrase("Blocks", "%1-bit %2:1 AND-OR selector");
    case BlockKind::Comparator:
        return phrase("Blocks", "%1-bit equality comparator");
    default:
        return phrase("Blocks", "%1-to-%2 decoder");
    }
}

} // namespace

std::string titleOf(const Cover& cover, BlockId id, const Translate& translate) {
    const Block& block = cover.block(id);
    const auto say = [&](const char* pattern, const std::string& first = {}, const std::string& second = {}) {
        return filled(translate(pattern), first, second);
    };
    if (isMotif(block.kind))
        return say(patternOfMotif(block), std::to_string(block.width), std::to_string(block.count));
    const auto namesake = [&] { return titleOf(cover, block.namesake, translate); };
    switch (block.kind) {
    case BlockKind::Top:
        return say(phrase("Blocks", "the whole circuit"));
    case BlockKind::Register:
        return block.byId ? say(phrase("Blocks", "register %1"), block.name) : block.name;
    case BlockKind::Operator:
        return titleOf(cover.circuit()->design().operators.list[block.written]);
    case BlockKind::Formula:
        return cover.blocks().formulas[block.count].text;
    case BlockKind::Logic:
        return say(!block.byId        ? phrase("Blocks", "logic of %1")
                   : block.width == 1 ? phrase("Blocks", "logic of output %1")
                                      : phrase("Blocks", "logic of outputs %1"),
                   block.name);
    case BlockKind::Part:
        return say(block.byId ? phrase("Blocks", "logic of gate %1") : phrase("Blocks", "logic of %1"), block.name);
    case BlockKind::NextState:
        return say(phrase("Blocks", "next state of %1"), block.name);
    case BlockKind::Control:
        return say(phrase("Blocks", "steers the %1"), namesake());
    case BlockKind::Feed:
        return say(phrase("Blocks", "feeds the %1"), namesake());
    case BlockKind::Unused:
        return say(phrase("Blocks", "unused logic"));
    case BlockKind::Unit:
        return block.namesake != 0 ? namesake() : block.name;
    default:
        return block.name;
    }
}

std::string detailOf(const Cover& cover, BlockId id, const Translate& translate) {
    const Block& block = cover.block(id);
    const Design& design = cover.circuit()->design();
    const auto say = [&](const char* pattern, std::uint32_t first, std::uint32_t second = 0) {
        return filled(translate(pattern), std::to_string(first), std::to_string(second));
    };
    const Operator* const written = block.written == noOperator ? nullptr : &design.operators.list[block.written];
    const auto is = [&](OperatorKind kind) { return written != nullptr && written->kind == kind; };
    if (block.kind == BlockKind::Instance || is(OperatorKind::Instance))
        return written != nullptr ? written->text : design.instances[block.instance].module;
    if (block.kind == BlockKind::Memory || is(OperatorKind::Memory))
        return say(phrase("Blocks", "%2 x %1-bit memory"), block.width, block.count);
    if (block.kind == BlockKind::Formula)
        return translate(cover.blocks().formulas[block.count].isProved ? phrase("Blocks", "proved")
                                                                       : phrase("Blocks", "simulated, not proved"));
    if (block.kind == BlockKind::Unit && block.namesake != 0)
        return say(phrase("Blocks", "and %1 more"), block.count - 1);
    if (block.kind == BlockKind::Unit && block.isFamily) {
        std::vector<std::string_view> ends;
        const std::string_view start = std::string_view(block.name).substr(0, block.name.size() - 1);
        for (const std::string_view name : block.others)
            ends.push_back(start.ends_with('_') && name.starts_with(start) ? name.substr(start.size())
                           : name.starts_with(std::string(start) + '_')    ? name.substr(start.size() + 1)
                                                                           : name);
        return fmt::format("{}", fmt::join(ends, ", "));
    }
    if (!block.others.empty())
        return filled(translate(phrase("Blocks", "with %1")), fmt::format("{}", fmt::join(block.others, ", ")), {});
    if (block.kind == BlockKind::Register || is(OperatorKind::Register) ||
        (block.kind == BlockKind::Unit && block.width > 0))
        return say(phrase("Blocks", "%1-bit register"), block.width);
    return isMotif(block.kind) && !block.name.empty() ? filled(translate(phrase("Blocks", "drives %1")), block.name, {})
                                                      : "";
}

} // namespace fraig::structure
