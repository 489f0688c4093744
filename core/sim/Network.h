#pragma once

#include "core/circuit/Circuit.h"

namespace fraig {

/// A position in a Network. A Literal over a network holds a node in place of a gate.
using Node = std::uint32_t;

/// Logic laid out for simulation and proof: node 0 is the constant, the inputs follow in order, then the ANDs, each
/// after its fanins.
struct Network {
    std::uint32_t inputCount = 0;
    std::vector<Fanins> fanins;

    [[nodiscard]] Node size() const { return static_cast<Node>(fanins.size()); }
    [[nodiscard]] Node firstAnd() const { return 1 + inputCount; }
    [[nodiscard]] bool isAnd(Node node) const { return node > inputCount; }
};

enum class NodeOrder : std::uint8_t { DfsList, Level };

/// A circuit's inputs and the ANDs of its DFS list as a network. Undefined gates read as 0.
struct CircuitNetwork {
    explicit CircuitNetwork(const Circuit& circuit, NodeOrder order = NodeOrder::DfsList);

    Network network;
    /// By node.
    std::vector<Gate> gates;
    /// By gate. An output has its driver's, and a gate outside the network the constant 0.
    std::vector<Literal> literals;
};

/// By node: its values under 64 patterns, given the inputs'.
[[nodiscard]] std::vector<std::uint64_t> simulateWord(const Network& network, std::span<const std::uint64_t> inputs);

} // namespace fraig
