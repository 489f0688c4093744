#pragma once

#include "core/restructure/Graph.h"
#include "core/restructure/Truth4.h"

namespace fraig::restructure {

struct SmallCut {
    /// Ascending.
    std::array<Node, 4> nodes = {};
    /// Of the node, over the leaves.
    Truth4 function = 0;
    std::uint8_t size = 0;

    [[nodiscard]] std::span<const Node> leaves() const { return {nodes.data(), size}; }
};

/// The cuts of up to four leaves of a graph's nodes.
class SmallCuts {
public:
    explicit SmallCuts(const Graph& graph) : m_graph(graph) {}

    /// Of the node that is being visited, without the node itself. Valid until the next call.
    [[nodiscard]] std::span<const SmallCut> of(Node root);

private:
    struct Range {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };

    void enumerate(Node node);
    void offer(const SmallCut& cut);

    const Graph& m_graph;
    /// By node. The first cut is the node itself.
    std::vector<Range> m_ranges;
    std::vector<SmallCut> m_cuts;
    std::vector<SmallCut> m_found;
    std::vector<Node> m_pending;
};

} // namespace fraig::restructure
