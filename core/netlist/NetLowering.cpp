#include "core/netlist/NetLowering.h"

#include <algorithm>

namespace fraig::netlist {
namespace {

/// A balanced tree, so that a wide gate is shallow.
template <typename Join>
Literal reduced(std::vector<Literal> literals, Literal ofNone, const Join& join) {
    while (literals.size() > 1) {
        for (std::size_t index = 0; index < literals.size(); index += 2)
            literals[index / 2] =
                index + 1 < literals.size() ? join(literals[index], literals[index + 1]) : literals[index];
        literals.resize((literals.size() + 1) / 2);
    }
    return literals.empty() ? ofNone : literals[0];
}

} // namespace

NetLowering::NetLowering(const Netlist& netlist, const Checked& checked, Style style, Progress& progress)
    : m_netlist(netlist), m_checked(checked), m_draft(style == Style::Behaviour),
      m_values(netlist.logic.netCount, SignalBit::absent) {
    m_values[zeroNet] = Literal::zero();
    m_loose[floatingNet] = {};
    for (const Netlist::Terminal& input : netlist.inputs)
        m_inputs.push_back(&input);
    for (const std::uint32_t index : checked.registers)
        m_inputs.push_back(&netlist.registers[index]);
    for (const Netlist::Terminal* const input : m_inputs) {
        setOrigin(input->origin);
        m_values[input->net] = m_draft.addInput();
    }
    for (std::size_t index = 0; index < checked.order.size(); ++index) {
        progress.tick(index, checked.order.size());
        build(checked.order[index]);
    }
    addOutputs();
}

void NetLowering::addOutputs() {
    const auto add = [&](Role role, std::string_view name, Pin pin, Origin origin) {
        setOrigin(origin);
        m_outputs.push_back({role, name, read(pin), origin});
    };
    for (const Netlist::Terminal& output : m_netlist.outputs)
        add(Role::Output, output.name, {output.net}, output.origin);
    for (const std::uint32_t index : m_checked.registers) {
        const Register& stored = m_netlist.logic.registers[index];
        add(Role::NextState, m_netlist.registers[index].name, stored.next, stored.origin);
    }
    for (const Role role : {Role::Bad, Role::Constraint, Role::Justice, Role::Fairness}) {
        for (const Property& property : m_netlist.logic.properties) {
            if (property.role == role)
                add(role, "a property", property.pin, property.origin);
        }
    }
}

void NetLowering::setOrigin(Origin origin) {
    m_draft.setOrigin(origin);
    m_place = origin.place;
}

void NetLowering::build(Net net) {
    const Logic& logic = m_netlist.logic;
    std::vector<Drive> drives;
    std::optional<Literal> outside;
    for (const std::uint32_t driver : m_checked.driversOf(net)) {
        const Cell& cell = logic.cells[driver];
        setOrigin(cell.origin);
        if (cell.kind == CellKind::Pull)
            outside = read(logic.pinsOf(cell)[0]);
        else
            drives.push_back(driveOf(cell));
    }
    Drive drive = drives.size() == 1 ? drives[0] : resolved(net, drives);
    if (outside)
        drive.value = m_draft.foldedEither(drive.value, m_draft.foldedBoth(!drive.enabled, *outside));
    m_values[net] = drive.value;
    if (m_checked.floats[net] || drive.enabled != Literal::one())
        m_loose[net] = {drive.enabled, m_place, outside.has_value()};
}

// Logic that reads a floating net sees an unknown value.
Literal NetLowering::read(Pin pin) {
    if (pin.net == unknownNet || pin.net == floatingNet)
        return m_draft.addUnknown({Unknown::Kind::Written, pin.net, m_place});
    Literal value = m_values[pin.net];
    if (m_checked.floats[pin.net]) {
        LooseNet& loose = m_loose[pin.net];
        if (!loose.asRead) {
            const Literal open = m_draft.addUnknown({Unknown::Kind::Floating, pin.net, loose.place});
            loose.asRead = m_draft.foldedEither(value, m_draft.foldedBoth(!loose.enabled, open));
        }
        value = loose.asRead.value_or(value);
    }
    return value ^ pin.inverted;
}

Literal NetLowering::plainValue(Pin pin) const {
    const Literal value = pin.isConstant() ? Literal::zero() : m_values[pin.net];
    return value == SignalBit::absent ? value : value ^ pin.inverted;
}

std::optional<Literal> NetLowering::isDrivenWithin(Net net) const {
    const auto found = m_loose.find(net);
    if (found == m_loose.end())
        return Literal::one();
    if (m_checked.floats[net] || found->second.isPulled)
        return found->second.enabled;
    return found->second.enabled == Literal::zero() ? std::nullopt : std::optional(Literal::one());
}

Literal NetLowering::isDriven(Net net) const {
    const auto found = m_loose.find(net);
    return found == m_loose.end() || found->second.isPulled ? Literal::one() : found->second.enabled;
}

Literal NetLowering::anyOf(std::vector<Literal> literals) {
    return reduced(std::move(literals), Literal::zero(),
                   [&](Literal left, Literal right) { return m_draft.foldedEither(left, right); });
}

NetLowering::Drive NetLowering::driveOf(const Cell& cell) {
    const std::span<const Pin> pins = m_netlist.logic.pinsOf(cell);
    std::vector<Literal> values(pins.size());
    std::vector<Literal> enables(pins.size(), Literal::one());
    bool isLoose = false;
    for (std::size_t position = 0; position < pins.size(); ++position) {
        const Pin pin = pins[position];
        const bool passes = passesFloat(cell, position, pin);
        values[position] = passes && m_checked.floats[pin.net] ? plainValue(pin) : read(pin);
        if (passes)
            enables[position] = isDriven(pin.net);
        else if (!passesFloat(cell, position, {}))
            enables[position] = values[position];
        isLoose = isLoose || (passes && enables[position] != Literal::one());
    }
    if (cell.kind == CellKind::Doubt)
        return {doubted(cell, values[0], values[1]), enables[0]};
    // Selecting among the enables, as among the values, tells whether the result is driven.
    const Literal value = functionOf(cell.kind, std::move(values));
    return {value, isLoose ? functionOf(cell.kind, std::move(enables)) : Literal::one()};
}

Literal NetLowering::functionOf(CellKind kind, std::vector<Literal> inputs) {
    switch (kind) {
    case CellKind::And:
        return reduced(std::move(inputs), Literal::one(),
                       [&](Literal left, Literal right) { return m_draft.both(left, right); });
    case CellKind::Xor:
        return reduced(std::move(inputs), Literal::zero(),
                       [&](Literal left, Literal right) { return m_draft.differ(left, right); });
    case CellKind::Mux:
        return m_draft.choose(inputs[0], inputs[1], inputs[2]);
    case CellKind::Select:
        for (std::size_t pair = 0; pair < inputs.size() / 2; ++pair)
            inputs[pair] = m_draft.foldedBoth(inputs[2 * pair], inputs[2 * pair + 1]);
        inputs.resize(inputs.size() / 2);
        return anyOf(std::move(inputs));
    case CellKind::Buffer:
    case CellKind::Pull:
    case CellKind::Doubt:
        break;
    }
    return inputs[0];
}

// The unknown flips the value, so that with every unknown 0 the logic is the circuit's.
Literal NetLowering::doubted(const Cell& cell, Literal value, Literal when) {
    // The Doubt cells are the last ones, in the order of the doubts.
    const Logic& logic = m_netlist.logic;
    const Doubt& doubt = logic.doubts.end()[&cell - &logic.cells.back() - 1];
    const Literal flips =
        m_draft.foldedBoth(when, m_draft.addUnknown({Unknown::Kind::Doubt, cell.output, m_place, 0, doubt.cause}));
    const Literal stays = m_draft.foldedBoth(value, !flips);
    return m_draft.foldedEither(stays, m_draft.foldedBoth(!value, flips));
}

NetLowering::Drive NetLowering::resolved(Net net, std::span<const Drive> drives) {
    std::vector<Literal> ones;
    std::vector<Literal> zeros;
    for (const Drive& drive : drives) {
        ones.push_back(drive.value);
        zeros.push_back(m_draft.foldedBoth(drive.enabled, !drive.value));
    }
    const Literal one = anyOf(std::move(ones));
    const Literal zero = anyOf(std::move(zeros));
    if (drives.empty())
        return {one, zero};
    const Literal zeroWins = m_draft.foldedBoth(zero, m_draft.addUnknown({Unknown::Kind::Fight, net, m_place}));
    std::vector<Literal> enables(drives.size());
    std::ranges::transform(drives, enables.begin(), &Drive::enabled);
    const Literal value = m_draft.foldedBoth(one, !zeroWins);
    return {value, anyOf(std::move(enables))};
}

} // namespace fraig::netlist
