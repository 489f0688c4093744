#include "core/circuit/Traversal.h"

#include "core/circuit/PostOrder.h"

#include <algorithm>

namespace fraig {

std::vector<Gate> faninCone(const Circuit& circuit, std::span<const Gate> roots) {
    std::vector<Gate> cone;
    PostOrder order(circuit);
    for (const Gate root : roots)
        order.walk(root, [&](Gate gate) { cone.push_back(gate); });
    return cone;
}

std::vector<Gate> topologicalOrder(const Circuit& circuit) {
    std::vector<Gate> gates;
    gates.reserve(circuit.size());
    PostOrder order(circuit);
    for (Gate root = 0; root < circuit.size(); ++root) {
        if (circuit.exists(root))
            order.walk(root, [&](Gate gate) { gates.push_back(gate); });
    }
    return gates;
}

std::vector<std::uint32_t> levels(const Circuit& circuit) {
    std::vector<std::uint32_t> level(circuit.size());
    for (const Gate gate : topologicalOrder(circuit)) {
        for (const Literal fanin : circuit.fanins(gate))
            level[gate] = std::max(level[gate], level[fanin.gate()] + (circuit.isAnd(gate) ? 1 : 0));
    }
    return level;
}

std::vector<bool> reachable(const Circuit& circuit) {
    std::vector<bool> reached(circuit.size());
    for (const Gate gate : circuit.dfsList())
        reached[gate] = true;
    if (circuit.undefinedCount() > 0) {
        for (const Gate gate : circuit.dfsList()) {
            for (const Literal fanin : circuit.fanins(gate))
                reached[fanin.gate()] = true;
        }
    }
    return reached;
}

std::vector<Gate> floatingGates(const Circuit& circuit) {
    const auto undefined = [&](Literal fanin) { return circuit.kind(fanin.gate()) == GateKind::Undefined; };
    std::vector<Gate> gates;
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        if (std::ranges::any_of(circuit.fanins(gate), undefined))
            gates.push_back(gate);
    }
    return gates;
}

std::vector<Gate> unusedGates(const Circuit& circuit) {
    std::vector<bool> read(circuit.size());
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        for (const Literal fanin : circuit.fanins(gate))
            read[fanin.gate()] = true;
    }
    std::vector<Gate> gates;
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        if (!read[gate] && (circuit.isAnd(gate) || circuit.kind(gate) == GateKind::Input))
            gates.push_back(gate);
    }
    return gates;
}

} // namespace fraig
