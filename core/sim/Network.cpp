#include "core/sim/Network.h"

#include <algorithm>

namespace fraig {

CircuitNetwork::CircuitNetwork(const Circuit& circuit) : literals(circuit.size()) {
    network.inputCount = static_cast<std::uint32_t>(circuit.inputs().size());
    network.fanins.reserve(network.firstAnd() + circuit.andCount());
    network.fanins.resize(network.firstAnd());
    gates.reserve(network.fanins.capacity());
    gates.push_back(0);
    for (const Gate input : circuit.inputs()) {
        literals[input] = Literal(static_cast<Node>(gates.size()));
        gates.push_back(input);
    }
    for (const Gate gate : circuit.dfsList()) {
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
