#include "core/sim/Network.h"

#include <algorithm>
#include <numeric>

namespace fraig {
namespace {

/// The DFS list, sorted stably by level, with the outputs last.
std::vector<Gate> listByLevel(const Circuit& circuit) {
    std::vector<std::uint32_t> levels(circuit.size());
    std::vector<std::uint32_t> starts(circuit.depth() + std::size_t{3});
    for (const Gate gate : circuit.dfsList()) {
        const Fanins& fanins = circuit.allFanins()[gate];
        if (circuit.isAnd(gate))
            levels[gate] = 1 + std::max(levels[fanins[0].gate()], levels[fanins[1].gate()]);
        else if (circuit.kind(gate) == GateKind::Output)
            levels[gate] = circuit.depth() + 1;
        ++starts[levels[gate] + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Gate> list(circuit.dfsList().size());
    for (const Gate gate : circuit.dfsList())
        list[starts[levels[gate]]++] = gate;
    return list;
}

} // namespace

CircuitNetwork::CircuitNetwork(const Circuit& circuit, NodeOrder order) : literals(circuit.size()) {
    network.inputCount = static_cast<std::uint32_t>(circuit.inputs().size());
    network.fanins.reserve(network.firstAnd() + circuit.andCount());
    network.fanins.resize(network.firstAnd());
    gates.reserve(network.fanins.capacity());
    gates.push_back(0);
    for (const Gate input : circuit.inputs()) {
        literals[input] = Literal(static_cast<Node>(gates.size()));
        gates.push_back(input);
    }
    const std::vector<Gate> byLevel = order == NodeOrder::Level ? listByLevel(circuit) : std::vector<Gate>();
    for (const Gate gate : order == NodeOrder::Level ? std::span(byLevel) : circuit.dfsList()) {
        const Fanins& fanins = circuit.allFanins()[gate];
        if (circuit.isAnd(gate)) {
            literals[gate] = Literal(network.size());
            network.fanins.push_back({mapped(literals, fanins[0]), mapped(literals, fanins[1])});
            gates.push_back(gate);
        } else if (circuit.kind(gate) == GateKind::Output) {
            literals[gate] = mapped(literals, fanins[0]);
        }
    }
}

std::vector<std::uint64_t> simulateWord(const Network& network, std::span<const std::uint64_t> inputs) {
    std::vector<std::uint64_t> words(network.size());
    std::ranges::copy(inputs, words.begin() + 1);
    for (Node node = network.firstAnd(); node < network.size(); ++node) {
        const auto [left, right] = network.fanins[node];
        words[node] = (words[left.gate()] ^ left.mask()) & (words[right.gate()] ^ right.mask());
    }
    return words;
}

} // namespace fraig
