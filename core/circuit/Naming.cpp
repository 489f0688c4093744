#include "core/circuit/Naming.h"

#include "core/circuit/Circuit.h"

#include <algorithm>
#include <tuple>

namespace fraig {
namespace {

std::string withSign(std::string name, bool inverted) {
    return inverted && !name.empty() ? '!' + name : std::move(name);
}

std::string nameThrough(const Circuit& circuit, Literal literal, std::string (Design::*spell)(Slice) const) {
    const Design* const design = circuit.frame().design.get();
    const std::optional<NamedBit> bit =
        design != nullptr ? circuit.naming().nameOf(*design, literal.gate()) : std::nullopt;
    if (!bit)
        return withSign(std::string(circuit.name(literal.gate())), literal.inverted());
    return withSign((design->*spell)(bit->slice), bit->inverted != literal.inverted());
}

} // namespace

Naming::Naming(const Design& design, Gate firstAnd, Gate endOfAnds)
    : m_standIns(endOfAnds), m_names(endOfAnds, SignalBit::absent), m_firstAnd(firstAnd) {
    for (Gate gate = 0; gate < endOfAnds; ++gate)
        m_standIns[gate] = Literal(gate);
    // A person's name beats a tool's, one where the gate was written beats a port's that it passes through, and
    // the gate's own value beats its opposite.
    constexpr std::uint8_t worst = 8;
    std::vector<std::uint8_t> ranks(endOfAnds, worst);
    for (const Signal& signal : design.signalList) {
        for (std::uint32_t position = signal.firstBit; position < signal.firstBit + signal.range.width; ++position) {
            const Literal value = design.bits[position].value;
            const Gate gate = value.gate();
            if (gate < firstAnd || gate >= endOfAnds)
                continue;
            const int rank = (signal.name.starts_with('$') ? 4 : 0) +
                             (signal.instance != design.originOf(gate).instance ? 2 : 0) + (value.inverted() ? 1 : 0);
            if (rank < ranks[gate]) {
                ranks[gate] = static_cast<std::uint8_t>(rank);
                m_names[gate] = Literal(position, value.inverted());
            }
        }
    }
}

std::optional<Literal> Naming::standIn(Literal asRead) const {
    if (asRead == SignalBit::absent)
        return std::nullopt;
    if (asRead.gate() >= m_standIns.size())
        return asRead;
    const Literal found = m_standIns[asRead.gate()];
    return found == SignalBit::absent ? std::nullopt : std::optional(found ^ asRead.inverted());
}

std::optional<NamedBit> Naming::nameOf(const Design& design, Gate gate) const {
    if (gate >= m_names.size() || m_names[gate] == SignalBit::absent)
        return std::nullopt;
    return NamedBit{design.sliceAt(m_names[gate].gate()), m_names[gate].inverted()};
}

Naming Naming::after(const std::vector<Literal>& fates) const {
    Naming next = *this;
    next.m_names.resize(fates.size(), SignalBit::absent);
    for (Literal& standIn : next.m_standIns) {
        if (standIn != SignalBit::absent)
            standIn = fates[standIn.gate()] == SignalBit::absent ? SignalBit::absent : mapped(fates, standIn);
    }
    for (Gate gate = m_firstAnd; gate < m_names.size(); ++gate) {
        const Literal heir = fates[gate];
        if (heir != SignalBit::absent && heir.gate() >= m_firstAnd && m_names[gate] != SignalBit::absent &&
            next.m_names[heir.gate()] == SignalBit::absent)
            next.m_names[heir.gate()] = m_names[gate] ^ heir.inverted();
    }
    return next;
}

std::string signalName(const Circuit& circuit, Literal literal) {
    return nameThrough(circuit, literal, &Design::name);
}

std::string localSignalName(const Circuit& circuit, Literal literal) {
    return nameThrough(circuit, literal, &Design::localName);
}

std::vector<NamedBit> allNames(const Circuit& circuit, Gate gate) {
    const Design& design = circuit.design();
    std::vector<NamedBit> names;
    for (std::uint32_t position = 0; position < design.bits.size(); ++position) {
        const SignalBit bit = design.bits[position];
        // A gate that is gone still answers to the names that it was read with.
        std::optional<Literal> value = bit.value.gate() == gate ? bit.value : circuit.naming().standIn(bit.value);
        if (value && value->gate() != gate && circuit.kind(value->gate()) == GateKind::Output)
            value = circuit.fanins(value->gate())[0] ^ value->inverted();
        if (bit.storage.gate() == gate)
            value = bit.storage;
        if (value && value->gate() == gate)
            names.push_back({design.sliceAt(position), value->inverted()});
    }
    return names;
}

std::string nameText(const Design& design, NamedBit bit) {
    return withSign(design.name(bit.slice), bit.inverted);
}

bool isWhollyThere(const Circuit& circuit, Slice slice) {
    return std::ranges::all_of(circuit.design().bitsOf(slice),
                               [&](SignalBit bit) { return circuit.naming().standIn(bit.value).has_value(); });
}

Origin originOf(const Circuit& circuit, Gate gate) {
    const bool throughOutput = circuit.kind(gate) == GateKind::Output && !circuit.fanins(gate)[0].isConstant();
    const Design* const design = circuit.frame().design.get();
    return design == nullptr
               ? Origin()
               : design->originOf(circuit.ancestor(throughOutput ? circuit.fanins(gate)[0].gate() : gate));
}

std::vector<Gate> gatesAt(const Circuit& circuit, Place place) {
    const Design& design = circuit.design();
    std::vector<Gate> gates;
    const auto add = [&](Literal asRead) {
        if (const std::optional<Literal> now = circuit.naming().standIn(asRead); now && !now->isConstant())
            gates.push_back(now->gate());
    };
    for (Gate gate = 0; gate < design.origins.size(); ++gate) {
        if (design.origins[gate].place == place)
            add(Literal(gate));
    }
    for (Gate gate = circuit.endOfOutputs(); gate < circuit.size(); ++gate) {
        if (circuit.exists(gate) && design.originOf(circuit.ancestor(gate)).place == place)
            gates.push_back(gate);
    }
    const bool makesGates = !gates.empty();
    for (std::uint32_t signal = 0; signal < design.signalList.size() && !makesGates; ++signal) {
        for (const SignalBit bit : design.bitsOf(design.whole(signal))) {
            if (design.signalList[signal].place == place)
                add(bit.value);
        }
    }
    std::ranges::sort(gates);
    gates.erase(std::unique(gates.begin(), gates.end()), gates.end());
    return gates;
}

} // namespace fraig
