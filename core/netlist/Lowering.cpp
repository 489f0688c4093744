#include "core/netlist/Lowering.h"

#include "core/circuit/BitNames.h"
#include "core/circuit/Caveats.h"
#include "core/netlist/NetLowering.h"
#include "core/netlist/Unknowns.h"

#include <algorithm>

namespace fraig::netlist {
namespace {

/// Makes the circuit and its design from the part of the draft that ports and names reach.
class Assembly {
public:
    Assembly(Netlist& netlist, const Checked& checked, Style style, Sources& sources)
        : m_netlist(netlist), m_checked(checked), m_style(style), m_sources(sources),
          m_nets(netlist, checked, style, sources.progress()), m_draft(m_nets.draft()) {}

    CircuitPtr run() && {
        addPorts();
        if (!m_draft.unknowns().empty() || !m_netlist.logic.doubts.empty() || m_netlist.doubted)
            warnOfUnknowns(m_netlist, m_style, m_sources);
        gatherControls();
        m_settled = m_draft.withUnknownsZero();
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

    void addPorts() {
        for (const Netlist::Terminal* const input : m_nets.inputs()) {
            const Role role = m_frame.inputs.size() < m_netlist.inputs.size() ? Role::Input : Role::Latch;
            m_frame.inputs.push_back(m_nets.plainValue({input->net}).gate());
            m_frame.namesOf(role).set(m_frame.count(role)++, input->name);
        }
        for (const std::uint32_t index : m_checked.registers)
            m_frame.resets.push_back(m_netlist.logic.registers[index].reset);
        for (const NetLowering::Output& output : m_nets.outputs()) {
            if (output.role == Role::Output)
                m_frame.namesOf(Role::Output).set(m_frame.count(Role::Output), output.name);
            ++m_frame.count(output.role);
            if (output.role == Role::Justice)
                m_frame.justiceEnds.push_back(m_frame.count(Role::Justice));
        }
    }

    /// The literals are the draft's, until settleControls().
    void gatherControls() {
        Controls& controls = m_netlist.design.controls;
        const auto valueOf = [&](Pin pin) {
            const Literal value = m_nets.plainValue(pin);
            return value == SignalBit::absent ? Literal::zero() ^ pin.inverted : value;
        };
        for (std::size_t index = 0; index < m_checked.clocks.size(); ++index) {
            const Pin clock = m_checked.clocks[index];
            const bool isLoose =
                !clock.isConstant() && m_checked.driversOf(clock.net).empty() && valueOf(clock).isConstant();
            controls.clocks.push_back(
                {m_checked.clockNames[index], valueOf(clock), isLoose ? m_netlist.nameOf(clock.net) : ""});
        }
        for (std::size_t latch = 0; latch < m_checked.registers.size(); ++latch) {
            const Register& stored = m_netlist.logic.registers[m_checked.registers[latch]];
            controls.latches.push_back({m_checked.clockOf[latch], valueOf(stored.set), valueOf(stored.clear),
                                        stored.isTransparent, valueOf(stored.enable), valueOf(stored.data)});
        }
        for (const Netlist::Terminal& output : m_netlist.outputs)
            controls.drives.push_back(m_nets.isDrivenWithin(output.net));
    }

    void settleControls(Controls& controls) const {
        std::vector<Literal*> places;
        for (Controls::Clock& clock : controls.clocks)
            places.push_back(&clock.edge);
        for (Controls::OfLatch& latch : controls.latches)
            places.insert(places.end(), {&latch.set, &latch.clear, &latch.enable, &latch.data});
        for (std::optional<Literal>& drive : controls.drives) {
            if (drive)
                places.push_back(&*drive);
        }
        std::erase_if(places, [](const Literal* place) { return place->isConstant(); });
        std::vector<Literal> roots(places.size());
        std::ranges::transform(places, roots.begin(), [&](const Literal* place) { return settled(*place); });
        controls.logic = m_draft.extract(roots);
        for (std::uint32_t position = 0; position < places.size(); ++position)
            *places[position] = controls.logic->driver(position);
    }

    void nameLatches(Design& design) const {
        std::unordered_map<std::uint32_t, std::uint32_t> latchShowing;
        for (std::uint32_t latch = 0; latch < m_checked.registers.size(); ++latch) {
            const Literal value =
                settled(m_nets.plainValue({m_netlist.logic.registers[m_checked.registers[latch]].output}));
            if (value != SignalBit::absent && !value.isConstant())
                latchShowing.try_emplace(value.code(), latch);
        }
        for (std::size_t position = 0; position < design.bits.size(); ++position) {
            const auto found = latchShowing.find(settled(m_nets.plainValue(m_netlist.signalPins[position])).code());
            if (found != latchShowing.end())
                design.bits[position].latch = found->second;
        }
    }

    void numberGates() {
        std::vector<Literal> roots;
        for (const NetLowering::Output& output : m_nets.outputs())
            roots.push_back(settled(output.value));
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
        for (const NetLowering::Output& output : m_nets.outputs()) {
            m_kinds.push_back(GateKind::Output);
            m_fanins.push_back({mapped(m_numbers, settled(output.value)), Literal()});
            origins.push_back(output.origin);
        }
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
        for (std::size_t position = 0; position < m_frame.inputs.size(); ++position) {
            if (const std::uint32_t bit = m_nets.inputs()[position]->bit; bit != Netlist::noBit)
                design.bits[bit].storage = Literal(m_frame.inputs[position]);
        }
        for (std::uint32_t position = 0; position < m_netlist.outputs.size(); ++position)
            design.bits[m_netlist.outputs[position].bit].value = Literal(m_frame.variableCount + position);
        nameLatches(design);
        settleControls(design.controls);
        std::move(m_netlist.operators).finish(design, m_frame, m_kinds, m_fanins, [&](Pin pin) {
            const Literal value = settled(m_nets.plainValue(pin));
            // Number 0 is the constant's, and that of every gate that was left out.
            const bool isKept =
                value != SignalBit::absent && (value.isConstant() || !m_numbers[value.gate()].isConstant());
            return isKept ? mapped(m_numbers, value) : SignalBit::absent;
        });
        design.files = m_sources.files();
        formWords(design);
        return std::make_shared<Design>(std::move(design));
    }

    Netlist& m_netlist;
    const Checked& m_checked;
    Style m_style;
    Sources& m_sources;
    NetLowering m_nets;
    Draft& m_draft;
    /// By gate of the draft: what it comes to with the unknowns 0, and its place in the circuit.
    std::vector<Literal> m_settled;
    std::vector<Literal> m_numbers;
    Frame m_frame;
    std::vector<GateKind> m_kinds;
    std::vector<Fanins> m_fanins;
};

} // namespace

CircuitPtr lower(Netlist netlist, Style style, Sources& sources) {
    const Checked checked = check(netlist, style, sources);
    return Assembly(netlist, checked, style, sources).run();
}

} // namespace fraig::netlist
