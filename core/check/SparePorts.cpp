#include "core/check/SparePorts.h"

#include "core/circuit/BitNames.h"

#include <algorithm>

namespace fraig {
namespace {

/// The positions of the inputs that are clocks as they stand.
std::set<std::uint32_t> clockInputsOf(const Circuit& circuit) {
    const Controls& controls = circuit.design().controls;
    std::set<std::uint32_t> positions;
    for (const Controls::Clock& clock : controls.clocks) {
        if (controls.logic->kind(clock.edge.gate()) == GateKind::Input)
            positions.insert(controls.logic->position(clock.edge.gate()));
    }
    return positions;
}

/// Returns how many of them are inputs.
std::size_t addSparePorts(const Circuit& circuit, const Circuit& other, std::set<Gate>& spares) {
    std::set<std::string> namesakes;
    for (const Gate input : other.inputs())
        namesakes.insert(canonicalName(other.name(input)));
    // An inout that nothing uses is read only by the output of its own name.
    std::vector<bool> isRead(circuit.size());
    std::map<Gate, Gate> ownOutput;
    for (const Gate gate : circuit.dfsList()) {
        for (const Literal fanin : circuit.fanins(gate)) {
            if (circuit.kind(gate) == GateKind::Output && circuit.port(gate).role == Role::Output &&
                !fanin.inverted() && isSupplyName(circuit.name(gate)) &&
                circuit.name(gate) == circuit.name(fanin.gate()))
                ownOutput[fanin.gate()] = gate;
            else
                isRead[fanin.gate()] = true;
        }
    }
    const std::set<std::uint32_t> clocks = clockInputsOf(circuit);
    const bool needsNoClock = clockInputsOf(other).empty() && other.frame().count(Role::Latch) > 0;
    std::size_t count = 0;
    for (const Gate input : circuit.inputs().first(circuit.frame().count(Role::Input))) {
        const std::string_view name = circuit.name(input);
        const bool isIdle = isSupplyName(name) || (needsNoClock && clocks.contains(circuit.position(input)));
        if (!isIdle || isRead[input] || namesakes.contains(canonicalName(name)))
            continue;
        ++count;
        spares.insert(input);
        if (ownOutput.contains(input))
            spares.insert(ownOutput[input]);
    }
    return count;
}

} // namespace

std::array<std::set<Gate>, 2> findSparePorts(const Circuit& first, const Circuit& second) {
    std::array<std::set<Gate>, 2> spares;
    const std::uint32_t firstCount = first.frame().count(Role::Input);
    const std::uint32_t secondCount = second.frame().count(Role::Input);
    if (firstCount == secondCount || (!first.frame().design && !second.frame().design) ||
        firstCount - addSparePorts(first, second, spares[0]) != secondCount - addSparePorts(second, first, spares[1]))
        return {};
    return spares;
}

} // namespace fraig
