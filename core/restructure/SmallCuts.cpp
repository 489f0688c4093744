#include "core/restructure/SmallCuts.h"

namespace fraig::restructure {
namespace {

/// Few nodes have more, and those make every node above them slow.
constexpr CutLimits rewritingCuts{.leaves = 4, .cuts = 12};

} // namespace

std::span<const Cut> SmallCuts::of(Node root) {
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

void SmallCuts::enumerate(Node node) {
    const auto cutsOf = [&](Literal fanin) {
        const Range range = m_graph.isAnd(node) ? m_ranges[fanin.gate()] : Range();
        return std::span(m_cuts).subspan(range.first, range.count);
    };
    const auto [left, right] = m_graph.fanins(node);
    joinCuts(cutsOf(left), cutsOf(right), {left, right}, rewritingCuts, m_found);
    m_ranges[node] = {static_cast<std::uint32_t>(m_cuts.size()), static_cast<std::uint32_t>(1 + m_found.size())};
    m_cuts.push_back(Cut::ofItself(node));
    m_cuts.insert(m_cuts.end(), m_found.begin(), m_found.end());
}

} // namespace fraig::restructure
