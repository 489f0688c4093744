#include "core/netlist/Lowering.h"

#include "core/circuit/BitNames.h"
#include "core/circuit/Caveats.h"
#include "core/netlist/Unknowns.h"

#include <algorithm>

namespace fraig::netlist {
namespace {

/// What a cell or a net gives. While it is not enabled, its value is 0.
struct Drive {
    Literal value;
    Literal enabled = Literal::one();
};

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

/// Turns nets into the gates of a draft.
class NetLowering {
public:
    NetLowering(const Netlist& netlist, const Checked& checked, Draft& draft)
        : m_netlist(netlist), m_checked(checked), m_draft(draft), m_values(netlist.logic.netCount, SignalBit::absent) {
        m_values[zeroNet] = Literal::zero();
    }

    void addInput(const Netlist::Terminal& terminal) {
        m_draft.setOrigin(terminal.origin);
        m_values[terminal.net] = m_draft.addInput();
    }

    void build(Net net) {
        const Logic& logic = m_netlist.logic;
        std::vector<Drive> drives;
        std::optional<Literal> outside;
        for (const std::uint32_t driver : m_checked.driversOf(net)) {
            const Cell& cell = logic.cells[driver];
            m_draft.setOrigin(cell.origin);
            m_place = cell.origin.place;
            if (cell.kind == CellKind::Pull)
                outside = read(logic.pinsOf(cell)[0]);
            else
                drives.push_back(driveOf(cell));
        }
        Drive drive = drives.size() == 1 ? drives[0] : resolved(net, drives);
        if (outside)
            drive.value = m_draft.foldedEither(drive.value, m_draft.foldedBoth(!drive.enabled, *outside));
        m_values[net] = drive.value;
        if (m_checked.floats[net])
            m_floating[net] = {drive.enabled, m_place};
    }

    /// As logic sees it: a net that floats has an unknown value.
    Literal read(Pin pin) {
        if (pin.net == unknownNet || pin.net == floatingNet)
            return m_draft.addUnknown({Unknown::Kind::Written, pin.net, m_place});
        Literal value = m_values[pin.net];
        if (m_checked.floats[pin.net]) {
            FloatingNet& floating = m_floating[pin.net];
            if (!floating.asRead) {
                const Literal open = m_draft.addUnknown({Unknown::Kind::Floating, pin.net, floating.place});
                floating.asRead = m_draft.foldedEither(value, m_draft.foldedBoth(!floating.enabled, open));
            }
            value = floating.asRead.value_or(value);
        }
        return value ^ pin.inverted;
    }

    Literal read(Pin pin, Origin origin) {
        m_draft.setOrigin(origin);
        m_place = origin.place;
        return read(pin);
    }

    /// With a z or an x as 0; SignalBit::absent if the net was not built.
    [[nodiscard]] Literal plainValue(Pin pin) const {
        const Literal value = pin.isConstant() ? Literal::zero() : m_values[pin.net];
        return value == SignalBit::absent ? value : value ^ pin.inverted;
    }

private:
    struct FloatingNet {
        Literal enabled;
        Place place;
        std::optional<Literal> asRead = std::nullopt;
    };

    Literal anyOf(std::vector<Literal> literals) {
        return reduced(std::move(literals), Literal::zero(),
                       [&](Literal left, Literal right) { return m_draft.foldedEither(left, right); });
    }

    Drive driveOf(const Cell& cell) {
        const std::span<const Pin> pins = m_netlist.logic.pinsOf(cell);
        std::vector<Literal> values(pins.size());
        std::vector<Literal> enables(pins.size(), Literal::one());
        bool floats = false;
        for (std::size_t position = 0; position < pins.size(); ++position) {
            const Pin pin = pins[position];
            if (m_checked.floats[pin.net] && passesFloat(cell, position, pin)) {
                floats = true;
                values[position] = plainValue(pin);
                enables[position] = pin.net == floatingNet ? Literal::zero() : m_floating[pin.net].enabled;
            } else {
                values[position] = enables[position] = read(pin);
                if (passesFloat(cell, position, {}))
                    enables[position] = Literal::one();
            }
        }
        // Selecting among the enables, as among the values, tells whether the result is driven.
        const Literal value = functionOf(cell.kind, std::move(values));
        return {value, floats ? functionOf(cell.kind, std::move(enables)) : Literal::one()};
    }

    Literal functionOf(CellKind kind, std::vector<Literal> inputs) {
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
            break;
        }
        return inputs[0];
    }

    Drive resolved(Net net, std::span<const Drive> drives) {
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

    const Netlist& m_netlist;
    const Checked& m_checked;
    Draft& m_draft;
    std::vector<Literal> m_values;
    std::unordered_map<Net, FloatingNet> m_floating;
    Place m_place;
};

/// Makes the circuit and its design from the part of the draft that ports and names reach.
class Assembly {
public:
    Assembly(Netlist& netlist, const Checked& checked, bool foldsConstants, Sources& sources)
        : m_netlist(netlist), m_checked(checked), m_sources(sources), m_draft(foldsConstants),
          m_nets(netlist, checked, m_draft) {}

    CircuitPtr run() && {
        addInputs();
        for (std::size_t index = 0; index < m_checked.order.size(); ++index) {
            m_sources.progress().tick(index, m_checked.order.size());
            m_nets.build(m_checked.order[index]);
        }
        addOutputs();
        m_settled = m_draft.withUnknownsZero();
        for (Observed& output : m_outputs)
            output.settled = settled(output.open);
        warnOfUnknowns(m_draft, m_outputs, m_netlist, m_sources);
        numberGates();
        const std::shared_ptr<const Design> design = finishDesign();
        m_frame.design = design;
        m_frame.comment = caveatComment(m_sources.warnings());
        Naming naming(*design, static_cast<Gate>(1 + m_frame.inputs.size()), m_frame.variableCount);
        return std::make_shared<Circuit>(std::make_shared<Frame>(std::move(m_frame)), std::move(m_kinds),
                                         std::move(m_fanins), std::move(naming));
    }

private:
    [[nodiscard]] Literal settled(Literal literal) const {
        return literal == SignalBit::absent ? literal : mapped(m_settled, literal);
    }

    void addInputs() {
        const auto add = [&](Role role, const Netlist::Terminal& terminal) {
            m_nets.addInput(terminal);
            m_frame.inputs.push_back(m_draft.size() - 1);
            m_frame.namesOf(role).set(m_frame.count(role)++, terminal.name);
            m_inputBits.push_back(terminal.bit);
        };
        for (const Netlist::Terminal& input : m_netlist.inputs)
            add(Role::Input, input);
        for (const std::uint32_t index : m_checked.registers) {
            add(Role::Latch, m_netlist.registers[index]);
            m_frame.resets.push_back(m_netlist.logic.registers[index].reset);
        }
    }

    void addOutputs() {
        const auto add = [&](Role role, std::string_view name, Pin pin, Origin origin) {
            ++m_frame.count(role);
            m_outputs.push_back({name, m_nets.read(pin, origin), {}});
            m_outputOrigins.push_back(origin);
        };
        for (const Netlist::Terminal& output : m_netlist.outputs) {
            m_frame.namesOf(Role::Output).set(m_frame.count(Role::Output), output.name);
            add(Role::Output, output.name, {output.net}, output.origin);
        }
        for (const std::uint32_t index : m_checked.registers) {
            const Register& stored = m_netlist.logic.registers[index];
            add(Role::NextState, m_netlist.registers[index].name, stored.next, stored.origin);
        }
        for (const Role role : {Role::Bad, Role::Constraint, Role::Justice, Role::Fairness}) {
            for (const Property& property : m_netlist.logic.properties) {
                if (property.role != role)
                    continue;
                add(role, "a property", property.pin, property.origin);
                if (role == Role::Justice)
                    m_frame.justiceEnds.push_back(m_frame.count(role));
            }
        }
    }

    void numberGates() {
        std::vector<Literal> roots(m_outputs.size());
        std::ranges::transform(m_outputs, roots.begin(), &Observed::settled);
        for (const Pin pin : m_netlist.signalPins) {
            if (const Literal value = settled(m_nets.plainValue(pin)); value != SignalBit::absent)
                roots.push_back(value);
        }
        const std::vector<bool> reached = m_draft.cone(roots);
        std::vector<Origin>& origins = m_netlist.design.origins;
        m_numbers.resize(m_draft.size());
        for (Gate gate = 0; gate < m_draft.size(); ++gate) {
            if (!reached[gate] && gate > m_frame.inputs.size())
                continue;
            m_numbers[gate] = Literal(static_cast<Gate>(m_kinds.size()));
            m_kinds.push_back(m_draft.kind(gate));
            m_fanins.push_back(
                {mapped(m_numbers, m_draft.fanins(gate)[0]), mapped(m_numbers, m_draft.fanins(gate)[1])});
            origins.push_back(m_draft.origin(gate));
        }
        m_frame.variableCount = static_cast<Gate>(m_kinds.size());
        m_frame.maxVariable = m_frame.variableCount - 1;
        for (const Observed& output : m_outputs) {
            m_kinds.push_back(GateKind::Output);
            m_fanins.push_back({mapped(m_numbers, output.settled), Literal()});
        }
        origins.insert(origins.end(), m_outputOrigins.begin(), m_outputOrigins.end());
        for (const Origin& origin : origins)
            m_frame.lines.push_back(origin.place.line);
    }

    std::shared_ptr<const Design> finishDesign() {
        Design& design = m_netlist.design;
        for (const Pin pin : m_netlist.signalPins) {
            SignalBit& bit = design.bits.emplace_back();
            if (const Literal value = settled(m_nets.plainValue(pin)); value != SignalBit::absent)
                bit.value = mapped(m_numbers, value);
            if (bit.value != SignalBit::absent && m_kinds[bit.value.gate()] == GateKind::Input)
                bit.storage = bit.value;
        }
        for (std::size_t position = 0; position < m_inputBits.size(); ++position) {
            if (m_inputBits[position] != Netlist::noBit)
                design.bits[m_inputBits[position]].storage = Literal(m_frame.inputs[position]);
        }
        for (std::uint32_t position = 0; position < m_netlist.outputs.size(); ++position)
            design.bits[m_netlist.outputs[position].bit].value = Literal(m_frame.variableCount + position);

        std::vector<Literal> clocks;
        for (const Pin clock : m_checked.clocks) {
            const Literal value = settled(m_nets.plainValue(clock));
            clocks.push_back(value == SignalBit::absent ? Literal::zero() : value);
        }
        design.clocks = {m_checked.clockNames, m_checked.clockOf, clocks.empty() ? nullptr : m_draft.extract(clocks)};
        design.files = m_sources.files();
        formWords(design);
        return std::make_shared<Design>(std::move(design));
    }

    Netlist& m_netlist;
    const Checked& m_checked;
    Sources& m_sources;
    Draft m_draft;
    NetLowering m_nets;
    std::vector<std::uint32_t> m_inputBits;
    std::vector<Observed> m_outputs;
    std::vector<Origin> m_outputOrigins;
    /// By gate of the draft: what it comes to with the unknowns 0, and its place in the circuit.
    std::vector<Literal> m_settled;
    std::vector<Literal> m_numbers;
    Frame m_frame;
    std::vector<GateKind> m_kinds;
    std::vector<Fanins> m_fanins;
};

} // namespace

CircuitPtr lower(Netlist netlist, const Checked& checked, bool foldsConstants, Sources& sources) {
    return Assembly(netlist, checked, foldsConstants, sources).run();
}

} // namespace fraig::netlist
