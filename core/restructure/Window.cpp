#include "core/restructure/Window.h"

#include <algorithm>

namespace fraig::restructure {

void Window::growCut(Node root, std::size_t mostLeaves) {
    // A chain over few signals never widens the cut.
    const std::size_t mostInner = 6 * mostLeaves;
    m_places.resize(m_graph.size());
    m_members.clear();
    m_inner.clear();
    m_leaves.assign(1, root);
    enter(root);
    while (m_inner.size() < mostInner) {
        std::size_t best = m_leaves.size();
        std::uint64_t bestRank = ~std::uint64_t{0};
        for (std::size_t index = 0; index < m_leaves.size(); ++index) {
            const Node leaf = m_leaves[index];
            if (!m_graph.isAnd(leaf))
                continue;
            const auto [left, right] = m_graph.fanins(leaf);
            const std::uint64_t more = (holds(left.gate()) ? 0 : 1) + (holds(right.gate()) ? 0 : 1);
            if (const std::uint64_t rank = more << 32U | ~m_graph.level(leaf); rank < bestRank) {
                bestRank = rank;
                best = index;
            }
        }
        if (best == m_leaves.size() || m_leaves.size() - 1 + (bestRank >> 32U) > mostLeaves)
            break;
        m_inner.push_back(std::exchange(m_leaves[best], m_leaves.back()));
        m_leaves.pop_back();
        for (const Literal fanin : m_graph.fanins(m_inner.back())) {
            if (!holds(fanin.gate())) {
                enter(fanin.gate());
                m_leaves.push_back(fanin.gate());
            }
        }
    }
    std::ranges::sort(m_inner, {}, [&](Node node) { return std::uint64_t{m_graph.level(node)} << 32U | node; });
    m_members.clear();
    for (const std::vector<Node>* nodes : {&m_leaves, &m_inner}) {
        for (const Node node : *nodes)
            enter(node);
    }
}

void Window::addNeighbours(const Graph::Trial& trial, std::size_t most) {
    // A select or an enable has thousands of readers, which are found through their other fanins.
    constexpr std::uint32_t mostReaders = 100;
    constexpr std::int64_t allowance = 40;
    constexpr std::int64_t costOfMember = 3;
    // The less credit is left, the less of it one node's readers may take.
    constexpr std::int64_t shares = 16;
    m_credit += allowance;
    for (std::size_t place = 0; place < m_members.size() && m_members.size() < most; ++place) {
        const Node node = m_members[place];
        const std::uint32_t readers = m_graph.references(node);
        if (trial.dooms(node) || readers > mostReaders || shares * readers > m_credit)
            continue;
        m_credit -= readers;
        m_graph.forReaders(node, [&](Node reader, Literal other) {
            if (holds(other.gate()) && !holds(reader) && !trial.dooms(other.gate())) {
                m_graph.refreshLevel(reader);
                enter(reader);
                m_credit -= costOfMember;
            }
        });
    }
}

} // namespace fraig::restructure
