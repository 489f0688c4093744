#pragma once

#include "core/cuts/Cut.h"
#include "core/restructure/Graph.h"

namespace fraig::restructure {

/// The cuts of up to four leaves of a graph's nodes.
class SmallCuts {
public:
    explicit SmallCuts(const Graph& graph) : m_graph(graph) {}

    /// Of the node that is being visited, without the node itself. Valid until the next call.
    [[nodiscard]] std::span<const Cut> of(Node root);

private:
    struct Range {
        std::uint32_t first = 0;
        std::uint32_t count = 0;
    };

    void enumerate(Node node);

    const Graph& m_graph;
    /// By node. The first cut is the node itself.
    std::vector<Range> m_ranges;
    std::vector<Cut> m_cuts;
    std::vector<Cut> m_found;
    std::vector<Node> m_pending;
};

} // namespace fraig::restructure
