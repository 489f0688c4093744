#pragma once

#include "core/sim/Network.h"

#include <algorithm>

namespace fraig {

/// The reduced network as the provers see it, with the measures that guide them. A node is entered once its fanins are
/// final; it then reads two different nodes that are kept, and no constant. Nothing changes while provers run.
class Reduction {
public:
    explicit Reduction(const Network& network)
        : m_network(network), m_levels(network.size()), m_readers(network.size()),
          m_costs(2 * std::size_t{network.size()}, 1) {
        for (Node node = network.firstAnd(); node < network.size(); ++node) {
            for (const Literal fanin : fanins(node))
                addReaders(fanin.gate(), 1);
        }
    }

    [[nodiscard]] Node size() const { return m_network.size(); }
    [[nodiscard]] bool isAnd(Node node) const { return m_network.isAnd(node); }
    [[nodiscard]] const Fanins& fanins(Node node) const { return m_network.fanins[node]; }
    [[nodiscard]] std::uint32_t level(Node node) const { return m_levels[node]; }
    /// More than one pin reads the node, or read a node that was merged into it.
    [[nodiscard]] bool isShared(Node node) const { return m_readers[node] > 1; }
    /// About how many inputs must be set to make the literal true.
    [[nodiscard]] std::uint16_t cost(Literal literal) const { return m_costs[literal.code()]; }

    void enter(Node node) {
        const auto [left, right] = fanins(node);
        m_levels[node] = 1 + std::max(level(left.gate()), level(right.gate()));
        m_costs[Literal(node).code()] = static_cast<std::uint16_t>(std::min(0xFFFF, cost(left) + cost(right)));
        m_costs[Literal(node, true).code()] = std::min(cost(!left), cost(!right));
    }
    void noteMerge(Node node, Node kept) { addReaders(kept, m_readers[node]); }
    void addReaders(Node node, int count) {
        m_readers[node] = static_cast<std::uint8_t>(std::min(2, m_readers[node] + count));
    }

private:
    const Network& m_network;
    std::vector<std::uint32_t> m_levels;
    std::vector<std::uint8_t> m_readers;
    std::vector<std::uint16_t> m_costs;
};

} // namespace fraig
