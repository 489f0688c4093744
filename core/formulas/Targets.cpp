#include "core/formulas/Targets.h"

namespace fraig::formulas {

std::optional<Target> targetOf(const Circuit& circuit, const Design& design, Slice slice, bool stores) {
    const auto isLatch = [&](const SignalBit& bit) {
        const Gate gate = bit.storage.gate();
        return circuit.kind(gate) == GateKind::Input && circuit.port(gate).role == Role::Latch;
    };
    Target target{design.name(slice), stores && std::ranges::all_of(design.bitsOf(slice), isLatch), {}};
    const auto now = [&](const SignalBit& bit) -> std::optional<Literal> {
        if (!target.isNextState)
            return bit.value == SignalBit::absent ? std::nullopt : circuit.naming().standIn(bit.value);
        if (!isLatch(bit))
            return std::nullopt;
        const std::uint32_t position = circuit.frame().count(Role::Output) + circuit.port(bit.storage.gate()).index;
        return Literal(circuit.output(position), bit.storage.inverted());
    };
    const auto busOf = [&](Slice part) {
        Bus bus;
        for (const SignalBit& bit : design.bitsOf(part)) {
            const std::optional<Literal> literal = now(bit);
            if (!literal || !circuit.exists(literal->gate()))
                return Bus();
            bus.push_back(*literal);
        }
        return bus;
    };
    target.bits = busOf(slice);
    target.below = busOf({slice.signal, 0, slice.first});
    return target.bits.empty() ? std::nullopt : std::optional(std::move(target));
}

Design guessedDesign(const Circuit& circuit) {
    Design design;
    const auto add = [&](const char* name, SignalKind kind, Role role, const auto& gateAt) {
        const std::uint32_t width = circuit.frame().count(role);
        if (width > 0)
            design.signalList.push_back(
                {name, 0, kind, false, {width, 0, false}, static_cast<std::uint32_t>(design.bits.size()), {}});
        for (std::uint32_t bit = 0; bit < width; ++bit)
            design.bits.push_back(
                {Literal(gateAt(bit)), role == Role::Output ? SignalBit::absent : Literal(gateAt(bit))});
    };
    const std::span<const Gate> latches = circuit.inputs().subspan(circuit.frame().count(Role::Input));
    add("i", SignalKind::Input, Role::Input, [&](std::uint32_t bit) { return circuit.inputs()[bit]; });
    add("l", SignalKind::Register, Role::Latch, [&](std::uint32_t bit) { return latches[bit]; });
    add("o", SignalKind::Output, Role::Output, [&](std::uint32_t bit) { return circuit.output(bit); });
    return design;
}

} // namespace fraig::formulas
