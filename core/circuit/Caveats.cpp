#include "core/circuit/Caveats.h"

#include "core/base/Text.h"

namespace fraig {
namespace {

constexpr std::string_view caveatMark = "Import warning: ";

} // namespace

std::string caveatComment(std::span<const std::string> caveats) {
    std::string comment;
    for (const std::string& caveat : caveats)
        comment.append(caveatMark).append(caveat) += '\n';
    return comment;
}

std::vector<std::string> caveatsOf(const Frame& frame) {
    std::vector<std::string> caveats;
    for (std::string_view rest = frame.comment; !rest.empty();) {
        if (const std::string_view line = takeLine(rest); line.starts_with(caveatMark))
            caveats.push_back(printable(line.substr(caveatMark.size()), 4000));
    }
    return caveats;
}

} // namespace fraig
