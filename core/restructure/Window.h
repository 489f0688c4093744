#pragma once

#include "core/restructure/Graph.h"

namespace fraig::restructure {

/// The neighbourhood of a gate: a cut below it, the logic in between, and other gates that depend on that cut alone.
class Window {
public:
    explicit Window(Graph& graph) : m_graph(graph) {}

    /// Grows a cut from the root's fanins, always by the leaf that widens it least, so that it holds paths that meet.
    void growCut(Node root, std::size_t mostLeaves);
    /// Adds gates that read only nodes that the trial does not doom, until there are `most` members.
    void addNeighbours(const Graph::Trial& trial, std::size_t most);

    [[nodiscard]] std::span<const Node> leaves() const { return m_leaves; }
    /// The leaves, and then the ANDs, each after its fanins.
    [[nodiscard]] std::span<const Node> members() const { return m_members; }
    [[nodiscard]] std::uint32_t placeOf(Node member) const { return m_places[member]; }

private:
    [[nodiscard]] bool holds(Node node) const {
        return m_places[node] < m_members.size() && m_members[m_places[node]] == node;
    }
    void enter(Node node) {
        m_places[node] = static_cast<std::uint32_t>(m_members.size());
        m_members.push_back(node);
    }

    Graph& m_graph;
    /// Readers that may yet be looked at. Each window adds a little, so the time stays linear in a crossbar, where
    /// every gate has hundreds of neighbours.
    std::int64_t m_credit = 2'000'000;
    std::vector<Node> m_leaves;
    std::vector<Node> m_inner;
    std::vector<Node> m_members;
    /// By node: its place in m_members, if that entry names it.
    std::vector<std::uint32_t> m_places;
};

} // namespace fraig::restructure
