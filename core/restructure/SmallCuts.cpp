#include "core/restructure/SmallCuts.h"

namespace fraig::restructure {
namespace {

/// Few nodes have more, and those make every node above them slow.
constexpr std::size_t mostSmallCuts = 12;

Truth4 swappedWithNext(Truth4 function, unsigned variable) {
    const unsigned rises = variables4[variable] & ~variables4[variable + 1];
    const unsigned shift = 1U << variable;
    return static_cast<Truth4>((function & ~(rises | rises << shift)) | (function & rises) << shift |
                               (function >> shift & rises));
}

/// The function of `part` over the leaves of `whole`, which include its own.
Truth4 functionOver(const SmallCut& part, const SmallCut& whole) {
    Truth4 function = part.function;
    for (unsigned leaf = part.size; leaf-- > 0;) {
        for (unsigned place = leaf; whole.nodes[place] != part.nodes[leaf]; ++place)
            function = swappedWithNext(function, place);
    }
    return function;
}

bool unite(const SmallCut& left, const SmallCut& right, SmallCut& both) {
    for (unsigned one = 0, other = 0; one < left.size || other < right.size;) {
        if (both.size == both.nodes.size())
            return false;
        const Node first = one < left.size ? left.nodes[one] : ~0U;
        const Node second = other < right.size ? right.nodes[other] : ~0U;
        both.nodes[both.size++] = std::min(first, second);
        one += first <= second ? 1 : 0;
        other += second <= first ? 1 : 0;
    }
    return true;
}

} // namespace

std::span<const SmallCut> SmallCuts::of(Node root) {
    m_ranges.resize(m_graph.size());
    for (m_pending.assign(1, root); !m_pending.empty();) {
        const Node node = m_pending.back();
        const auto [left, right] = m_graph.fanins(node);
        if (m_graph.isAnd(node) && m_ranges[left.gate()].count == 0) {
            m_pending.push_back(left.gate());
        } else if (m_graph.isAnd(node) && m_ranges[right.gate()].count == 0) {
            m_pending.push_back(right.gate());
        } else {
            enumerate(node);
            m_pending.pop_back();
        }
    }
    return m_found;
}

void SmallCuts::offer(const SmallCut& cut) {
    std::erase_if(m_found, [&](const SmallCut& other) { return std::ranges::includes(other.leaves(), cut.leaves()); });
    if (m_found.size() < mostSmallCuts)
        m_found.push_back(cut);
}

void SmallCuts::enumerate(Node node) {
    m_found.clear();
    const auto cutsOf = [&](Literal fanin) {
        const Range range = m_graph.isAnd(node) ? m_ranges[fanin.gate()] : Range();
        return std::span(m_cuts).subspan(range.first, range.count);
    };
    const auto [left, right] = m_graph.fanins(node);
    for (const SmallCut& first : cutsOf(left)) {
        for (const SmallCut& second : cutsOf(right)) {
            SmallCut cut;
            const auto isWithin = [&](const SmallCut& other) {
                return std::ranges::includes(cut.leaves(), other.leaves());
            };
            if (!unite(first, second, cut) || std::ranges::any_of(m_found, isWithin))
                continue;
            cut.function = invertedIf(functionOver(first, cut), left.inverted()) &
                           invertedIf(functionOver(second, cut), right.inverted());
            offer(cut);
        }
    }
    m_ranges[node] = {static_cast<std::uint32_t>(m_cuts.size()), static_cast<std::uint32_t>(1 + m_found.size())};
    m_cuts.push_back({{node}, variables4[0], 1});
    m_cuts.insert(m_cuts.end(), m_found.begin(), m_found.end());
}

} // namespace fraig::restructure
