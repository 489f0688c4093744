#include "core/restructure/Forms.h"

namespace fraig::restructure {
namespace {

constexpr auto formLines = std::to_array<std::string_view>({
#include "core/restructure/Forms.inc"
});

} // namespace

const Forms& Forms::all() {
    static const Forms forms;
    return forms;
}

Forms::Forms() {
    // The first class is the constants, which have no form, and the second the variables.
    m_classes.emplace_back();
    enter(0);
    m_classes.emplace_back().forms.push_back({0, 0, Literal(0)});
    enter(variables4[0]);
    for (const std::string_view line : formLines)
        addClass(line);
}

void Forms::addClass(std::string_view line) {
    Class& group = m_classes.emplace_back();
    std::vector<Truth4> functions(variables4.begin(), variables4.end());
    std::vector<Gate> nodes;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const auto first = static_cast<std::uint16_t>(group.members.size());
        const auto literalOf = [&](char letter) { return Literal(nodes[(letter | 0x20) - 'a'], letter < 'a'); };
        for (nodes = {0, 1, 2, 3}; at < line.size() && line[at] != ' '; at += 2) {
            const Literal one = literalOf(line[at]);
            const Literal other = literalOf(line[at + 1]);
            const std::array pair = {std::min(one, other), std::max(one, other)};
            // A gate comes after its fanins.
            nodes.push_back(static_cast<Gate>(
                std::find(group.fanins.begin() + pair[1].gate() + 1, group.fanins.end(), pair) - group.fanins.begin()));
            if (nodes.back() == group.fanins.size()) {
                group.fanins.push_back(pair);
                functions.push_back(invertedIf(functions[one.gate()], one.inverted()) &
                                    invertedIf(functions[other.gate()], other.inverted()));
            }
            group.members.push_back(static_cast<std::uint16_t>(nodes.back()));
        }
        group.forms.push_back({first, static_cast<std::uint16_t>(group.members.size()),
                               Literal(nodes.back(), functions[nodes.back()] % 2 != 0)});
    }
    const Literal top = group.forms[0].top;
    enter(invertedIf(functions[top.gate()], top.inverted()));
}

void Forms::enter(Truth4 function) {
    const auto group = static_cast<std::uint8_t>(m_classes.size() - 1);
    for (std::size_t index = 0; index < renamingCount; ++index) {
        const Truth4 renamed = m_renamings[index](function);
        for (const bool inverted : {false, true})
            m_entries[invertedIf(renamed, inverted)] = {static_cast<std::uint16_t>(index), group, inverted};
    }
}

} // namespace fraig::restructure
