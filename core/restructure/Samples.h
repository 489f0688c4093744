#pragma once

#include "core/prove/Answer.h"
#include "core/restructure/Graph.h"
#include "core/sim/Kernel.h"

namespace fraig::restructure {

/// Every node's values under input patterns: random ones at first, and then half of them the latest counter-examples.
class Samples {
public:
    static constexpr std::size_t blocksPerNode = 2;
    static constexpr std::size_t wordCount = blocksPerNode * blockWords;

    explicit Samples(const Graph& graph);

    /// Brings these nodes' values up to date.
    void simulate(std::span<const Node> nodes);
    [[nodiscard]] const std::uint64_t* of(Node node) const { return m_slots[blocksPerNode * node].words.data(); }
    /// True if the next simulation will show it. Where simulating costs much, several wait to go in together.
    bool learn(const Cube& counterExample);

private:
    [[nodiscard]] bool isFresh(Node node) const { return !m_graph.isAnd(node) || m_editions[node] == m_edition; }

    const Graph& m_graph;
    std::vector<Block> m_slots;
    /// By node: of the patterns that it was last simulated on, or 0.
    std::vector<std::uint32_t> m_editions;
    std::uint32_t m_edition = 1;
    /// Gates simulated on this edition.
    std::size_t m_work = 0;
    std::vector<Node> m_pending;
    std::vector<Instruction> m_program;
    std::size_t m_learnt = 0;
    std::vector<Cube> m_waiting;
};

} // namespace fraig::restructure
