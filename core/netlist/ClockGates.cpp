// A gate passes the rising edges of a clock c if its output is 0 while c is low (like an AND), or 1 while c is high
// (like an OR). In the other half of the cycle its output follows the condition, which must then be steady: otherwise
// the gate makes edges of its own, and is no enable. Such a clock is left as it is, and checks compare its logic.

#include "core/netlist/ClockGates.h"

#include "core/base/Text.h"
#include "core/circuit/BitNames.h"
#include "core/netlist/Builder.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace fraig::netlist {
namespace {

/// A clock with more logic than this behind it, not counting buffers, is not looked into.
constexpr std::size_t mostGateCells = 128;
/// Gates behind gates.
constexpr std::size_t mostGateStages = 16;

class ClockGateFolder {
public:
    ClockGateFolder(Netlist& netlist, Sources& sources)
        : m_netlist(netlist), m_logic(netlist.logic), m_sources(sources) {
        indexNewCells();
        for (const Netlist::Terminal& input : netlist.inputs)
            m_inputAt[input.net] = &input;
        for (std::uint32_t index = 0; index < m_logic.registers.size(); ++index)
            m_registerAt[m_logic.registers[index].output] = index;
        for (const Register& stored : m_logic.registers)
            m_clockNets.insert(source(stored.clock).net);
    }

    void run() {
        for (std::uint32_t index = 0; index < m_logic.registers.size(); ++index) {
            m_sources.progress().check();
            Register& stored = m_logic.registers[index];
            for (std::size_t stage = 0; stage < mostGateStages; ++stage) {
                const std::optional<ClockGate>& gate = gateBehind(source(stored.clock));
                if (!gate)
                    break;
                const Net next = m_logic.addNet();
                m_logic.addCell(CellKind::Mux, next, std::array{gate->enable, Pin{stored.output}, stored.next},
                                stored.origin);
                stored.next = {next};
                stored.clock = gate->clock;
                if (!gate->assumption.empty())
                    m_assumptions[gate->assumption].push_back(
                        m_sources.withPlace(m_netlist.registers[index].name, stored.origin.place));
            }
        }
        m_netlist.bitOfNet.resize(m_logic.netCount, Netlist::noBit);
        for (const auto& [assumption, registers] : m_assumptions)
            m_sources.warn(fmt::format("The clock of {} is taken as {}.", listed(registers, 4), assumption));
    }

private:
    static constexpr std::uint32_t noDriver = ~0U;
    static constexpr std::uint32_t manyDrivers = ~1U;

    struct ClockGate {
        Pin clock;
        Pin enable;
        /// For a condition that is an input, of whose timing nothing is known.
        std::string assumption;
    };
    using Substitutes = std::unordered_map<Net, Pin>;

    void indexNewCells() {
        m_driverOf.resize(m_logic.netCount, noDriver);
        for (; m_indexed < m_logic.cells.size(); ++m_indexed) {
            std::uint32_t& driver = m_driverOf[m_logic.cells[m_indexed].output];
            driver = driver == noDriver ? m_indexed : manyDrivers;
        }
    }

    /// None at an input, a register's output and a net with several drivers.
    [[nodiscard]] std::optional<Cell> cellAt(Net net) const {
        if (m_driverOf[net] >= manyDrivers || m_registerAt.contains(net) ||
            m_logic.cells[m_driverOf[net]].kind == CellKind::Pull)
            return std::nullopt;
        return m_logic.cells[m_driverOf[net]];
    }

    /// Traces the pin back through buffers and inverters.
    [[nodiscard]] Pin source(Pin pin) {
        std::vector<Pin> way;
        for (std::optional<Cell> cell; !m_sourceOf.contains(pin.net) && way.size() < m_driverOf.size() &&
                                       (cell = cellAt(pin.net)) && isWire(*cell);) {
            way.push_back(pin);
            pin = m_logic.pinsOf(*cell)[0] ^ pin.inverted;
        }
        if (const auto known = m_sourceOf.find(pin.net); known != m_sourceOf.end())
            pin = known->second ^ pin.inverted;
        for (const Pin step : way)
            m_sourceOf[step.net] = pin ^ step.inverted;
        return pin;
    }

    /// The nets where the logic behind the pin ends, or none if there is too much of it. A loop is too much.
    [[nodiscard]] std::optional<std::set<Net>> leavesOf(Pin root) {
        std::set<Net> leaves;
        std::set<Net> done;
        std::size_t visits = 0;
        const auto visit = [&](const auto& self, Net net) -> bool {
            const std::optional<Cell> cell = cellAt(net);
            if (!cell && net != zeroNet)
                leaves.insert(net);
            if (!cell || done.contains(net))
                return true;
            const bool fits = ++visits <= mostGateCells && std::ranges::all_of(m_logic.pinsOf(*cell), [&](Pin pin) {
                return self(self, source(pin).net);
            });
            done.insert(net);
            return fits;
        };
        return visit(visit, source(root).net) ? std::optional(leaves) : std::nullopt;
    }

    /// A copy of the logic behind the pin, with other pins for some nets and with constants folded.
    [[nodiscard]] Pin substituted(Pin root, Substitutes& done) {
        const Pin pin = source(root);
        if (const auto known = done.find(pin.net); known != done.end())
            return known->second ^ pin.inverted;
        const std::optional<Cell> cell = cellAt(pin.net);
        if (!cell)
            return pin;
        std::vector<Pin> pins(m_logic.pinsOf(*cell).begin(), m_logic.pinsOf(*cell).end());
        for (Pin& input : pins)
            input = substituted(input, done);
        const std::size_t firstNew = m_logic.cells.size();
        const Pin value = done[pin.net] = folded(cell->kind, pins);
        for (Cell& made : std::span(m_logic.cells).subspan(firstNew))
            made.origin = cell->origin;
        indexNewCells();
        return value ^ pin.inverted;
    }

    [[nodiscard]] Pin withLevel(Pin root, Pin clock, bool level) {
        Substitutes done = {{clock.net, Pin::constant(level != clock.inverted)}};
        return substituted(root, done);
    }

    [[nodiscard]] Pin folded(CellKind kind, std::vector<Pin> pins) {
        Builder builder(m_logic, {});
        if (kind == CellKind::Xor) {
            const bool inverts = std::ranges::count(pins, Pin::constant(true)) % 2 == 1;
            std::erase_if(pins, [](Pin pin) { return pin.net == zeroNet; });
            return builder.parity(pins) ^ inverts;
        }
        if (kind == CellKind::Mux)
            return pins[1] == pins[2] ? pins[1] : folded(CellKind::Select, {!pins[0], pins[1], pins[0], pins[2]});
        if (kind == CellKind::Select) {
            std::vector<Pin> terms;
            for (std::size_t pair = 0; pair < pins.size(); pair += 2)
                terms.push_back(!folded(CellKind::And, {pins[pair], pins[pair + 1]}));
            return !folded(CellKind::And, terms);
        }
        std::erase(pins, Pin::constant(true));
        return std::ranges::count(pins, Pin()) > 0 ? Pin() : builder.allOf(pins);
    }

    [[nodiscard]] const Register* registerAt(Net net) const {
        const auto found = m_registerAt.find(net);
        return found == m_registerAt.end() ? nullptr : &m_logic.registers[found->second];
    }

    [[nodiscard]] std::string nameOfLeaf(Net net) const {
        if (const auto input = m_inputAt.find(net); input != m_inputAt.end())
            return input->second->name;
        return m_registerAt.contains(net) ? m_netlist.registers[m_registerAt.at(net)].name : std::string();
    }

    /// What may be the gate's clock, the likeliest first. Names break ties, so that a design and its netlist agree.
    [[nodiscard]] std::vector<Net> candidatesAmong(const std::set<Net>& leaves) {
        std::vector<Net> nets(leaves.begin(), leaves.end());
        std::ranges::sort(nets, {}, [&](Net net) {
            const std::string name = nameOfLeaf(net);
            return std::tuple(!m_clockNets.contains(net), !isClockName(name), name);
        });
        for (const Net net : leaves) {
            if (const Register* const stored = registerAt(net); stored != nullptr && stored->isTransparent)
                nets.insert(nets.begin(), source(stored->enable).net);
        }
        std::erase_if(nets, [](Net net) { return net < firstNet; });
        return nets;
    }

    const std::optional<ClockGate>& gateBehind(Pin gated) {
        const auto [entry, isNew] = m_gates.try_emplace({gated.net, gated.inverted});
        const std::optional<std::set<Net>> leaves = isNew && cellAt(gated.net) ? leavesOf(gated) : std::nullopt;
        for (const Net net : leaves ? candidatesAmong(*leaves) : std::vector<Net>()) {
            for (const bool inverted : {false, true}) {
                if (!entry->second && net != gated.net)
                    entry->second = gateOf(gated, {net, inverted});
            }
        }
        return entry->second;
    }

    [[nodiscard]] std::optional<ClockGate> gateOf(Pin gated, Pin clock) {
        const Pin whileLow = withLevel(gated, clock, false);
        const Pin whileHigh = withLevel(gated, clock, true);
        const bool isAnd = whileLow == Pin();
        const Pin condition = isAnd ? whileHigh : !whileLow;
        const std::optional<std::set<Net>> leaves = leavesOf(condition);
        if ((!isAnd && whileHigh != Pin::constant(true)) || condition == Pin() || !leaves)
            return std::nullopt;

        // The condition may change only after this edge.
        const Pin safeEdge = clock ^ isAnd;
        Substitutes atTheEdge;
        std::vector<std::string> inputs;
        for (const Net net : *leaves) {
            const Register* const stored = registerAt(net);
            if (m_inputAt.contains(net) && !m_clockNets.contains(net))
                inputs.push_back(nameOfLeaf(net));
            else if (stored == nullptr || source(stored->isTransparent ? stored->enable : stored->clock) != safeEdge ||
                     (stored->isTransparent && (stored->set != Pin() || stored->clear != Pin())))
                return std::nullopt;
            else if (stored->isTransparent)
                atTheEdge[net] = isAnd ? stored->data : Pin{stored->state};
        }
        for (const auto& entry : atTheEdge)
            m_logic.registers[m_registerAt.at(entry.first)].isSpent = true;
        const std::string assumption =
            inputs.empty() ? ""
                           : fmt::format("{0} {1} with an enable. That is right if {2} cannot change while {1} is {3}",
                                         clock.inverted ? "negedge" : "posedge", printable(nameOfLeaf(clock.net)),
                                         listed(inputs, 4), isAnd != clock.inverted ? "high" : "low");
        return ClockGate{clock, substituted(condition, atTheEdge), assumption};
    }

    Netlist& m_netlist;
    Logic& m_logic;
    Sources& m_sources;
    std::vector<std::uint32_t> m_driverOf;
    std::uint32_t m_indexed = 0;
    std::unordered_map<Net, const Netlist::Terminal*> m_inputAt;
    std::unordered_map<Net, std::uint32_t> m_registerAt;
    std::unordered_map<Net, Pin> m_sourceOf;
    /// Those that clock a register through buffers alone.
    std::set<Net> m_clockNets;
    std::map<std::pair<Net, bool>, std::optional<ClockGate>> m_gates;
    /// With the registers that each is about.
    std::map<std::string, std::vector<std::string>> m_assumptions;
};

} // namespace

void foldClockGates(Netlist& netlist, Sources& sources) {
    if (!netlist.logic.registers.empty())
        ClockGateFolder(netlist, sources).run();
}

} // namespace fraig::netlist
