#include "core/formulas/Cone.h"

#include "core/base/Identifiers.h"

#include <fmt/core.h>

#include <map>
#include <set>
#include <utility>

namespace fraig::formulas {
namespace {

std::string spelling(const Design& design, const Signal& signal) {
    const Identifiers identifiers(Identifiers::Format::Verilog);
    std::string text = identifiers.spelt(signal.name);
    for (std::uint32_t instance = signal.instance; instance != 0; instance = design.instances[instance].parent)
        text.insert(0, identifiers.spelt(design.instances[instance].name) + '.');
    return text;
}

/// Of the signals that bear one input, the lowest names it: a declared input or register before a wire that shows it.
auto namingRank(const Signal& signal) {
    const bool stores = signal.kind != SignalKind::Output && signal.kind != SignalKind::Wire;
    return std::tuple(!stores, signal.kind, signal.instance, -std::int64_t{signal.range.width});
}

} // namespace

Term Operand::term() const {
    Bus bits;
    for (std::uint32_t bit = 0; bit < width; ++bit)
        bits.push_back(Logic::input(firstInput + bit));
    if (width == range.width)
        return nameTerm(name, std::move(bits), isSigned);
    const std::string high = width == 1 ? "" : fmt::format("{}:", range.index(firstBit + width - 1));
    return nameTerm(fmt::format("{}[{}{}]", name, high, range.index(firstBit)), std::move(bits), false);
}

Term Operand::asSigned() const {
    const Term plain = term();
    return plain->isSigned ? plain : make(Op::Signed, {plain});
}

ConeCutter::ConeCutter(const Circuit& circuit, const Design& design)
    : m_circuit(circuit), m_design(design), m_names(circuit.inputs().size()), m_namesInputs(design.signalList.size()),
      m_seenIn(circuit.size()), m_copies(circuit.size()) {
    for (std::uint32_t index = 0; index < design.signalList.size(); ++index) {
        const Signal& signal = design.signalList[index];
        for (std::uint32_t bit = 0; bit < signal.range.width; ++bit) {
            const Gate storage = design.bits[signal.firstBit + bit].storage.gate();
            if (circuit.kind(storage) != GateKind::Input)
                continue;
            std::optional<Slice>& name = m_names[circuit.position(storage)];
            if (!name || namingRank(signal) < namingRank(design.signalList[name->signal]))
                name = Slice{index, bit, 1};
        }
    }
    for (const std::optional<Slice>& name : m_names) {
        if (name)
            m_namesInputs[name->signal] = true;
    }
}

std::optional<ConeCutter::Support> ConeCutter::walk(const Bus& word, std::size_t mostSignals, Budget& budget) {
    constexpr Work workPerStep = 20;
    ++m_walks;
    Support support;
    std::set<std::uint32_t> signalsRead;
    // An inverted entry is a gate whose fanins are done.
    Bus stack;
    for (const Literal bit : word)
        stack.emplace_back(bit.gate());
    while (!stack.empty()) {
        budget.spend(workPerStep);
        const Literal entry = stack.back();
        const Gate gate = entry.gate();
        stack.pop_back();
        if (entry.inverted()) {
            support.ands.push_back(gate);
        } else if (std::exchange(m_seenIn[gate], m_walks) == m_walks) {
            continue;
        } else if (m_circuit.isAnd(gate)) {
            stack.push_back(!entry);
            for (const Literal fanin : m_circuit.fanins(gate))
                stack.emplace_back(fanin.gate());
        } else if (m_circuit.kind(gate) == GateKind::Input) {
            const std::optional<Slice> name = m_names[m_circuit.position(gate)];
            if (!name || (signalsRead.insert(name->signal).second && signalsRead.size() > mostSignals))
                return std::nullopt;
            support.bits.push_back(m_design.signalList[name->signal].firstBit + name->first);
        }
    }
    std::ranges::sort(support.bits);
    return support;
}

std::optional<Cone> ConeCutter::cut(const Bus& word, std::size_t mostOperands, Budget& budget) {
    Bus drivers;
    for (const Literal bit : word) {
        const bool isOutput = m_circuit.kind(bit.gate()) == GateKind::Output;
        drivers.push_back(isOutput ? m_circuit.fanins(bit.gate())[0] ^ bit.inverted() : bit);
    }
    const std::optional<Support> support = walk(drivers, mostOperands, budget);
    if (!support)
        return std::nullopt;

    Cone cone{Logic(support->bits.size()), {}, {}};
    std::map<std::string, std::uint32_t> signalsByName;
    for (std::uint32_t input = 0; input < support->bits.size(); ++input) {
        const std::uint32_t position = support->bits[input];
        const Literal storage = m_design.bits[position].storage;
        m_copies[storage.gate()] = Logic::input(input) ^ storage.inverted();
        const Slice slice = m_design.sliceAt(position);
        if (input > 0 && slice.first > 0 && support->bits[input - 1] == position - 1) {
            ++cone.operands.back().width;
            continue;
        }
        const Signal& signal = m_design.signalList[slice.signal];
        cone.operands.push_back({spelling(m_design, signal), signal.range, signal.isSigned, slice.first, 1, input});
        // A formula in which one name stood for two signals would not say what was proved.
        const bool isAmbiguous =
            signalsByName.emplace(cone.operands.back().name, slice.signal).first->second != slice.signal;
        if (isAmbiguous || cone.operands.size() > mostOperands)
            return std::nullopt;
    }
    for (const Gate gate : support->ands) {
        const std::span<const Literal> fanins = m_circuit.fanins(gate);
        m_copies[gate] = cone.logic.both(mapped(m_copies, fanins[0]), mapped(m_copies, fanins[1]));
    }
    for (const Literal driver : drivers)
        cone.bits.push_back(mapped(m_copies, driver));
    return cone;
}

} // namespace fraig::formulas
