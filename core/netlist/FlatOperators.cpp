#include "core/netlist/FlatOperators.h"

#include "core/circuit/BitNames.h"

#include <unordered_set>

namespace fraig::netlist {
namespace {

/// An operator's gates are the cone of its results, back to the results of others.
class GateSharer {
public:
    GateSharer(Operators& operators, const Frame& frame, std::span<const GateKind> kinds,
               std::span<const Fanins> fanins)
        : m_operators(operators), m_owners(operators.ofGate), m_frame(frame), m_kinds(kinds), m_fanins(fanins) {}

    void run(const Design& design) {
        for (OperatorId id = 0; id < m_operators.list.size(); ++id) {
            if (m_operators.list[id].kind == OperatorKind::Register)
                claimLatches(id, design);
        }
        for (OperatorId id = 0; id < m_operators.list.size(); ++id)
            claimResults(id);
        claimProperties(design);
        handDown();
        for (std::uint32_t latch = 0; latch < m_frame.count(Role::Latch); ++latch) {
            OperatorId& next = m_owners[nextStateOf(latch)];
            next = m_owners[m_frame.inputs[m_frame.count(Role::Input) + latch]];
        }
        handDown();
    }

private:
    [[nodiscard]] Gate nextStateOf(std::uint32_t latch) const {
        return m_frame.variableCount + m_frame.count(Role::Output) + latch;
    }

    [[nodiscard]] bool isLatch(Gate gate) const {
        return m_kinds[gate] == GateKind::Input && gate > m_frame.count(Role::Input);
    }

    void claimLatches(OperatorId id, const Design& design) {
        if (m_latchOfNet.empty()) {
            m_latchOfNet.resize(m_operators.values.size());
            for (const SignalBit& bit : design.bits) {
                if (bit.storage != SignalBit::absent && isLatch(bit.storage.gate()))
                    m_latchOfNet[bit.net] = m_latchOfNet[bit.net] != 0 ? m_latchOfNet[bit.net] : bit.storage.gate();
            }
        }
        const Operator& stored = m_operators.list[id];
        const std::vector<WordNet>& state = stored.outputs[0].bits;
        const bool hasChoice = !stored.inputs.empty() && stored.inputs[0].bits.size() == state.size();
        for (std::size_t bit = 0; bit < state.size(); ++bit) {
            const Gate latch = state[bit] < firstWordNet ? 0 : m_latchOfNet[state[bit]];
            if (latch == 0)
                continue;
            m_owners[latch] = id;
            // No gate lies between a register and its multiplexer, so that net is shown with the next state.
            if (const WordNet data = hasChoice ? stored.inputs[0].bits[bit] : 0; isBeforeRegister(data))
                m_operators.values[data] = m_fanins[nextStateOf(latch - 1 - m_frame.count(Role::Input))][0];
        }
    }

    bool isBeforeRegister(WordNet net) {
        if (m_beforeRegister.empty()) {
            m_beforeRegister.resize(m_operators.values.size());
            for (const Operator& choice : m_operators.list) {
                for (const WordNet bit :
                     choice.isNextState ? std::span(choice.outputs[0].bits) : std::span<const WordNet>())
                    m_beforeRegister[bit] = true;
            }
        }
        return m_beforeRegister[net];
    }

    /// One that only passes a gate on, as `!a` does, has no claim to it.
    void claimResults(OperatorId id) {
        const Operator& written = m_operators.list[id];
        std::unordered_set<Gate> read;
        for (const OperatorPin& pin : written.inputs) {
            for (const WordNet net : pin.bits)
                read.insert(m_operators.values[net].gate());
        }
        for (const OperatorPin& pin : written.outputs) {
            for (const WordNet net : pin.bits) {
                const Literal value = m_operators.values[net];
                if (value != SignalBit::absent && m_kinds[value.gate()] == GateKind::And &&
                    !read.contains(value.gate()) && m_owners[value.gate()] == noOperator)
                    m_owners[value.gate()] = id;
            }
        }
    }

    /// An assertion has no result, but makes one of the circuit's properties.
    void claimProperties(const Design& design) {
        std::map<std::pair<std::uint32_t, Place>, OperatorId> checks;
        for (OperatorId id = 0; id < m_operators.list.size(); ++id) {
            if (const Operator& check = m_operators.list[id]; check.outputs.empty())
                checks[{check.instance, check.span.first}] = id;
        }
        for (Gate gate = nextStateOf(m_frame.count(Role::Latch)); gate < m_kinds.size(); ++gate) {
            const auto check = checks.find({design.origins[gate].instance, design.origins[gate].place});
            if (const Gate driver = m_fanins[gate][0].gate();
                check != checks.end() && m_kinds[driver] == GateKind::And && m_owners[driver] == noOperator)
                m_owners[driver] = check->second;
        }
    }

    void handDown() {
        for (auto gate = static_cast<Gate>(m_kinds.size()); gate-- > 0;) {
            const std::size_t count = m_kinds[gate] == GateKind::And ? 2 : m_kinds[gate] == GateKind::Output ? 1 : 0;
            for (const Literal fanin : std::span(m_fanins[gate]).first(count)) {
                if (m_owners[fanin.gate()] == noOperator &&
                    (m_kinds[fanin.gate()] == GateKind::And || isLatch(fanin.gate())))
                    m_owners[fanin.gate()] = m_owners[gate];
            }
        }
    }

    Operators& m_operators;
    std::vector<OperatorId>& m_owners;
    const Frame& m_frame;
    std::span<const GateKind> m_kinds;
    std::span<const Fanins> m_fanins;
    /// Both by net.
    std::vector<Gate> m_latchOfNet;
    std::vector<bool> m_beforeRegister;
};

/// Drops what the import left out or found constant: operators that have no gate, and that no output and no operator
/// with gates depends on. It also marks those that stay only for their gates.
void dropIdle(Operators& operators, const Design& design, std::span<const GateKind> kinds) {
    std::vector<OperatorId> drivers(operators.values.size(), noOperator);
    for (OperatorId id = 0; id < operators.list.size(); ++id) {
        for (const OperatorPin& pin : operators.list[id].outputs) {
            for (const WordNet net : pin.bits)
                drivers[net] = net < firstWordNet ? noOperator : id;
        }
    }
    std::vector<bool> stays(operators.list.size());
    std::vector<OperatorId> waiting;
    const auto keep = [&](OperatorId id) {
        if (id != noOperator && !stays[id]) {
            stays[id] = true;
            waiting.push_back(id);
        }
    };
    const auto keepDrivers = [&] {
        while (!waiting.empty()) {
            const OperatorId id = waiting.back();
            waiting.pop_back();
            for (const OperatorPin& pin : operators.list[id].inputs) {
                for (const WordNet net : pin.bits)
                    keep(drivers[net]);
            }
        }
    };
    for (Gate gate = 0; gate < kinds.size(); ++gate) {
        const OperatorId owner = operators.ofGate[gate];
        keep(owner == noOperator || (kinds[gate] == GateKind::And && !operators.list[owner].outputs.empty())
                 ? noOperator
                 : owner);
    }
    for (std::uint32_t signal = 0; signal < design.signalList.size(); ++signal) {
        for (const SignalBit& bit :
             design.isPort(signal) ? design.bitsOf(design.whole(signal)) : std::span<const SignalBit>())
            keep(drivers[bit.net]);
    }
    keepDrivers();
    for (OperatorId id = 0; id < stays.size(); ++id)
        operators.list[id].isUnused = !stays[id];
    std::ranges::for_each(operators.ofGate, keep);
    keepDrivers();
    std::vector<OperatorId> numbers(stays.size(), noOperator);
    std::vector<Operator> kept;
    for (OperatorId id = 0; id < stays.size(); ++id) {
        if (stays[id]) {
            numbers[id] = static_cast<OperatorId>(kept.size());
            kept.push_back(std::move(operators.list[id]));
        }
    }
    operators.list = std::move(kept);
    for (OperatorId& owner : operators.ofGate)
        owner = owner == noOperator ? owner : numbers[owner];
}

} // namespace

FlatOperators::Scope FlatOperators::addInstance(const Module& module, std::uint32_t instance, std::uint32_t firstBit,
                                                const Rename& rename) {
    const WordLevel& words = *module.words;
    const Scope scope{&words, static_cast<WordNet>(m_pins.size()) - firstWordNet};
    m_pins.resize(scope.shift + words.netCount, Pin{unknownNet});
    while (m_joinedTo.size() < m_pins.size())
        m_joinedTo.push_back(static_cast<WordNet>(m_joinedTo.size()));
    for (std::size_t index = 0; index < std::min(words.watched.size(), module.watched.size()); ++index)
        m_pins[scope(words.watched[index])] = rename(module.watched[index]);
    m_netOfBit.resize(firstBit + module.wireBits.size(), unknownWordNet);
    for (const Wire& wire : module.wires) {
        const auto nets = words.wires.find(wire.name);
        for (std::uint32_t bit = 0;
             nets != words.wires.end() && bit < std::min<std::size_t>(wire.range.width, nets->second.size()); ++bit) {
            const WordNet net = m_netOfBit[firstBit + wire.firstBit + bit] = scope(nets->second[bit]);
            if (net >= firstWordNet && m_pins[net].net == unknownNet)
                m_pins[net] = rename(module.bitsOf(wire)[bit]);
        }
    }
    for (const Operator& written : words.operators) {
        Operator& copy = m_list.emplace_back(written);
        copy.instance = instance;
        for (std::vector<OperatorPin>* const pins : {&copy.inputs, &copy.outputs}) {
            for (OperatorPin& pin : *pins)
                std::ranges::transform(pin.bits, pin.bits.begin(), scope);
        }
    }
    return scope;
}

WordNet FlatOperators::rootOf(WordNet net) {
    while (m_joinedTo[net] != net)
        net = m_joinedTo[net] = m_joinedTo[m_joinedTo[net]];
    return net;
}

void FlatOperators::connect(const Scope& outer, const Use& use, const Module& module, const Scope& inner) {
    for (const ModulePort port : module.ports) {
        const std::string& name = module.wires[port.wire].name;
        const auto actual = outer.words->connections.find({use.name, name});
        const auto formal = inner.words->wires.find(name);
        if (actual == outer.words->connections.end() || formal == inner.words->wires.end())
            continue;
        for (std::size_t bit = 0; bit < std::min(actual->second.size(), formal->second.size()); ++bit) {
            const auto [low, high] =
                std::minmax({rootOf(outer(actual->second[bit])), rootOf(inner(formal->second[bit]))});
            if (high < firstWordNet)
                continue;
            m_joinedTo[high] = low;
            if (low >= firstWordNet && m_pins[low].net == unknownNet)
                m_pins[low] = m_pins[high];
        }
    }
}

void FlatOperators::addWhole(const Scope& outer, const Use& use, const Module& module, Origin outside,
                             std::uint32_t instance, const Rename& rename) {
    Operator whole{OperatorKind::Instance, use.name, module.name, {}, {outside.place, outside.place.line}};
    whole.instance = outside.instance;
    for (const ModulePort port : module.ports) {
        const Wire& wire = module.wires[port.wire];
        const auto actual = outer.words->connections.find({use.name, wire.name});
        if (actual == outer.words->connections.end())
            continue;
        OperatorPin pin{{}, isClockName(wire.name) ? PinUse::Clock : PinUse::Data, wire.name};
        for (std::size_t bit = 0; bit < std::min<std::size_t>(actual->second.size(), wire.range.width); ++bit) {
            const WordNet net = pin.bits.emplace_back(outer(actual->second[bit]));
            if (net >= firstWordNet && m_pins[net].net == unknownNet)
                m_pins[net] = rename(module.bitsOf(wire)[bit]);
        }
        (port.direction == Direction::Out ? whole.outputs : whole.inputs).push_back(std::move(pin));
    }
    m_wholes[instance] = static_cast<OperatorId>(m_list.size());
    m_list.push_back(std::move(whole));
}

void FlatOperators::finish(Design& design, const Frame& frame, std::span<const GateKind> kinds,
                           std::span<const Fanins> fanins, const std::function<Literal(Pin)>& valueOf) && {
    if (m_list.empty())
        return;
    Operators operators{std::move(m_list), {}, std::vector<OperatorId>(kinds.size(), noOperator)};
    std::vector<OperatorId> wholeOf(design.instances.size(), noOperator);
    for (std::uint32_t instance = 1; instance < wholeOf.size(); ++instance)
        wholeOf[instance] =
            m_wholes.contains(instance) ? m_wholes[instance] : wholeOf[design.instances[instance].parent];
    std::ptrdiff_t majority = 0;
    for (Gate gate = 1; gate < kinds.size(); ++gate) {
        operators.ofGate[gate] = wholeOf[design.origins[gate].instance];
        majority += kinds[gate] != GateKind::And ? 0 : operators.ofGate[gate] == noOperator ? 1 : -1;
    }
    if (majority < 0)
        return;
    for (const Pin pin : m_pins)
        operators.values.push_back(pin.net == unknownNet || pin.net == floatingNet ? SignalBit::absent : valueOf(pin));
    // A net that has come out constant is drawn as that constant.
    const auto settled = [&](WordNet net) {
        const Literal value = operators.values[rootOf(net)];
        return value.isConstant() ? value.code() : rootOf(net);
    };
    for (std::size_t bit = 0; bit < std::min(design.bits.size(), m_netOfBit.size()); ++bit)
        design.bits[bit].net = settled(m_netOfBit[bit]);
    for (Operator& written : operators.list) {
        for (std::vector<OperatorPin>* const pins : {&written.inputs, &written.outputs}) {
            for (OperatorPin& pin : *pins)
                std::ranges::transform(pin.bits, pin.bits.begin(), settled);
        }
    }
    GateSharer(operators, frame, kinds, fanins).run(design);
    dropIdle(operators, design, kinds);
    design.operators = std::move(operators);
}

} // namespace fraig::netlist
