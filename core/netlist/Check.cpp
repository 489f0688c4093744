#include "core/netlist/Check.h"

#include "core/base/Text.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace fraig::netlist {
namespace {

class Checker {
public:
    Checker(const Netlist& netlist, Sources& sources)
        : m_netlist(netlist), m_logic(netlist.logic), m_sources(sources), m_states(m_logic.netCount) {}

    Checked run(bool keepsIdleRegisters) && {
        indexDrivers();
        m_result.floats.resize(m_logic.netCount);
        m_result.floats[floatingNet] = true;
        for (Net net = 0; net < firstNet; ++net)
            m_states[net] = State::Built;
        for (const Netlist::Terminal& input : m_netlist.inputs)
            m_states[input.net] = State::Built;
        for (std::uint32_t index = 0; index < m_logic.registers.size(); ++index)
            m_registerAt[m_logic.registers[index].state] = index;

        walkWhatIsUsed(keepsIdleRegisters);
        // Two blocks of Verilog may share a loop's variable, which nothing reads.
        for (Net net = firstNet; net < m_logic.netCount; ++net) {
            if (keepsIdleRegisters || m_states[net] != State::Unseen || isPortNet(net))
                checkDrivers(net);
        }
        m_walksUnused = true;
        for (const Pin pin : m_netlist.signalPins)
            walk(pin.net);
        // Last, so that these do not change the order of the circuit's own gates.
        for (const std::uint32_t index : m_result.registers) {
            walk(m_logic.registers[index].set.net);
            walk(m_logic.registers[index].clear.net);
        }

        warnOfUndriven();
        warnOfLatches();
        findClocks();
        return std::move(m_result);
    }

private:
    enum class State : std::uint8_t { Unseen, Open, Built, LeftOut };

    struct Visit {
        Net net = zeroNet;
        std::uint32_t driver = 0;
        std::uint32_t pin = 0;
    };

    void indexDrivers() {
        std::vector<std::uint32_t>& starts = m_result.driverStarts;
        starts.assign(m_logic.netCount + 1, 0);
        for (const Cell& cell : m_logic.cells)
            ++starts[cell.output];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        m_result.drivers.resize(m_logic.cells.size());
        for (auto cell = static_cast<std::uint32_t>(m_logic.cells.size()); cell-- > 0;)
            m_result.drivers[--starts[m_logic.cells[cell].output]] = cell;
    }

    void walkWhatIsUsed(bool keepsIdleRegisters) {
        for (const Netlist::Terminal& output : m_netlist.outputs)
            walk(output.net);
        for (const Property& property : m_logic.properties)
            walk(property.pin.net);
        for (const Net net : m_netlist.keptNets)
            walk(net);
        for (std::size_t index = 0; keepsIdleRegisters && index < m_logic.registers.size(); ++index) {
            if (!m_logic.registers[index].isSpent)
                walk(m_logic.registers[index].state);
        }
        // Walking adds to the list.
        for (std::size_t done = 0; done < m_result.registers.size();) {
            const Register& stored = m_logic.registers[m_result.registers[done++]];
            walk(stored.next.net);
            if (const Net clock = source(stored.clock).net;
                !m_result.driversOf(clock).empty() || m_registerAt.contains(clock))
                walk(stored.clock.net);
        }
        std::ranges::sort(m_result.registers);
    }

    void walk(Net root) {
        if (m_states[root] != State::Unseen)
            return;
        m_states[root] = State::Open;
        for (m_path.push_back({root}); !m_path.empty();) {
            Visit& visit = m_path.back();
            const std::span<const std::uint32_t> drivers = m_result.driversOf(visit.net);
            if (visit.driver == drivers.size()) {
                close(visit.net);
                m_path.pop_back();
                continue;
            }
            const std::span<const Pin> pins = m_logic.pinsOf(m_logic.cells[drivers[visit.driver]]);
            if (visit.pin == pins.size()) {
                visit = {visit.net, visit.driver + 1, 0};
                continue;
            }
            const Net next = pins[visit.pin++].net;
            if (m_states[next] == State::Open && !m_walksUnused)
                refuseLoop(next);
            if (m_states[next] == State::Unseen) {
                m_states[next] = State::Open;
                m_path.push_back({next});
            }
        }
    }

    void close(Net net) {
        m_sources.progress().tick(m_result.order.size(), m_logic.netCount);
        const std::span<const std::uint32_t> drivers = m_result.driversOf(net);
        // Logic that no output needs is built only if all that it reads is there anyway.
        bool builds = !m_walksUnused || !drivers.empty();
        bool floats = !drivers.empty();
        for (const std::uint32_t driver : drivers) {
            const Cell& cell = m_logic.cells[driver];
            builds = builds && std::ranges::all_of(m_logic.pinsOf(cell),
                                                   [&](Pin pin) { return m_states[pin.net] == State::Built; });
            floats = floats && mayFloat(cell);
        }
        m_result.floats[net] = floats;
        m_states[net] = builds ? State::Built : State::LeftOut;
        if (!builds)
            return;
        if (const auto stored = drivers.empty() ? m_registerAt.find(net) : m_registerAt.end();
            stored != m_registerAt.end()) {
            m_result.registers.push_back(stored->second);
            return;
        }
        if (drivers.empty())
            m_undriven.push_back(net);
        m_result.order.push_back(net);
    }

    [[nodiscard]] bool mayFloat(const Cell& cell) const {
        const std::span<const Pin> pins = m_logic.pinsOf(cell);
        for (std::size_t position = 0; position < pins.size(); ++position) {
            if (m_result.floats[pins[position].net] && passesFloat(cell, position, pins[position]))
                return true;
        }
        return false;
    }

    [[nodiscard]] std::string titleOf(Net net) const {
        const std::string name = m_netlist.nameOf(net);
        return name.empty() ? "a net without a name" : printable(name, 200);
    }

    [[noreturn]] void refuseLoop(Net start) const {
        std::vector<std::string> nets;
        Place first;
        for (auto visit = std::ranges::find(m_path, start, &Visit::net); visit != m_path.end(); ++visit) {
            const Place place = m_logic.cells[m_result.driversOf(visit->net)[visit->driver]].origin.place;
            first = first ? first : place;
            if (const std::string name = m_netlist.nameOf(visit->net); !name.empty())
                nets.push_back(m_sources.withPlace(name, place));
        }
        throw m_sources.error(
            first, fmt::format("Combinational loop through {}", nets.empty() ? "nets without names" : listed(nets, 12)),
            "Each reads the next, and the last reads the first. Only a register may close a loop.");
    }

    [[nodiscard]] bool isPortNet(Net net) const {
        const std::uint32_t bit = m_netlist.bitOfNet[net];
        return m_result.driversOf(net).size() > 1 && bit != Netlist::noBit &&
               m_netlist.design.isPort(m_netlist.design.sliceAt(bit).signal);
    }

    void checkDrivers(Net net) const {
        if (m_result.driversOf(net).size() < 2)
            return;
        std::vector<Origin> plain;
        for (const std::uint32_t driver : m_result.driversOf(net)) {
            if (const Cell& cell = m_logic.cells[driver]; cell.kind != CellKind::Pull && !mayFloat(cell))
                plain.push_back(cell.origin);
        }
        if (plain.size() < 2)
            return;
        std::ranges::stable_sort(plain, {}, &Origin::place);
        std::vector<std::string> places;
        for (const Origin& origin : plain) {
            const std::string path = m_netlist.design.path(origin.instance);
            places.push_back((origin.place ? m_sources.where(origin.place) : "an unknown line") +
                             (path.empty() ? "" : " in " + path));
        }
        throw m_sources.error(plain.back().place ? plain.back().place : m_netlist.placeOf(net),
                              fmt::format("\"{}\" has {} drivers: {}", titleOf(net), plain.size(), listed(places)),
                              "An input counts as a driver. Only tri-state drivers may share a net.");
    }

    /// Bits of one signal are named once, by the signal.
    [[nodiscard]] std::string listOf(std::span<const Net> nets) const {
        const Design& design = m_netlist.design;
        std::map<std::uint32_t, std::vector<Slice>> bySignal;
        std::vector<std::string> names;
        for (const Net net : nets) {
            if (const std::uint32_t bit = m_netlist.bitOfNet[net]; bit != Netlist::noBit)
                bySignal[design.sliceAt(bit).signal].push_back(design.sliceAt(bit));
            else
                names.push_back(titleOf(net));
        }
        for (auto& [signal, bits] : bySignal) {
            std::ranges::sort(bits, {}, &Slice::first);
            for (std::size_t start = 0, end = 1; start < bits.size(); start = end++) {
                while (end < bits.size() && bits[end].first == bits[end - 1].first + 1)
                    ++end;
                const Slice run{signal, bits[start].first, static_cast<std::uint32_t>(end - start)};
                names.push_back(m_sources.withPlace(design.name(run), design.signalList[signal].place));
            }
        }
        return listed(names);
    }

    void warnOfUndriven() const {
        if (!m_undriven.empty())
            m_sources.warn(fmt::format("Undriven, and taken as 0: {}.", listOf(m_undriven)));
    }

    void warnOfLatches() const {
        std::vector<Net> latches;
        for (const std::uint32_t index : m_result.registers) {
            if (m_logic.registers[index].isTransparent)
                latches.push_back(m_logic.registers[index].visible);
        }
        if (!latches.empty())
            m_sources.warn(
                fmt::format("A level-sensitive latch is taken as a register that shows its data while it is open: {}.",
                            listOf(latches)));
    }

    /// Traces the pin back through buffers and inverters, remembering the way since all registers take it.
    Pin source(Pin pin) {
        std::vector<Pin> way;
        Pin end = pin;
        while (!m_sourceOf.contains(end.net) && way.size() < m_logic.netCount) {
            const std::span<const std::uint32_t> drivers = m_result.driversOf(end.net);
            if (drivers.size() != 1 || !isWire(m_logic.cells[drivers[0]]))
                break;
            way.push_back(end);
            end = m_logic.pinsOf(m_logic.cells[drivers[0]])[0] ^ end.inverted;
        }
        if (const auto known = m_sourceOf.find(end.net); known != m_sourceOf.end())
            end = known->second ^ end.inverted;
        for (const Pin step : way) {
            m_sourceOf[step.net] = end ^ step.inverted;
            if (m_netlist.bitOfNet[step.net] != Netlist::noBit)
                m_nearestName[end.net] = step ^ end.inverted;
        }
        return end;
    }

    [[nodiscard]] std::string clockName(Pin clock) const {
        const auto near = m_nearestName.find(clock.net);
        const Pin named = m_netlist.bitOfNet[clock.net] != Netlist::noBit || near == m_nearestName.end()
                              ? clock
                              : near->second ^ clock.inverted;
        return fmt::format("{} {}", named.inverted ? "negedge" : "posedge", titleOf(named.net));
    }

    [[nodiscard]] bool isDeclaredClock(Net net) const { return std::ranges::count(m_logic.looseClocks, net) > 0; }

    void findClocks() {
        std::map<std::pair<Net, bool>, std::uint32_t> numbers;
        std::vector<std::string> uses;
        for (const std::uint32_t index : m_result.registers) {
            const Pin clock = source(m_logic.registers[index].clock);
            // A register that is given a constant for a clock never loads, unlike one that is given no clock.
            if (m_logic.registers[index].clock == Pin()) {
                m_result.clockOf.emplace_back();
                continue;
            }
            const auto [entry, isNew] = numbers.try_emplace({clock.net, clock.inverted}, m_result.clocks.size());
            m_result.clockOf.emplace_back(entry->second);
            if (isNew) {
                m_result.clocks.push_back(clock);
                m_result.clockNames.push_back(clock.isConstant() ? "a constant" : clockName(clock));
                uses.push_back(fmt::format(
                    "{} for {}", m_result.clockNames.back(),
                    m_sources.withPlace(m_netlist.registers[index].name, m_logic.registers[index].origin.place)));
            }
        }
        if (uses.size() > 1)
            m_sources.warn(
                fmt::format("There are {} clocks or edges, and all registers are taken to load together: {}.",
                            uses.size(), listed(uses)));
        else if (!uses.empty() && !isDeclaredClock(m_result.clocks[0].net) &&
                 std::ranges::count(m_netlist.inputs, m_result.clocks[0].net, &Netlist::Terminal::net) == 0)
            m_sources.warn(fmt::format(
                "The clock is not an input, and the registers are taken to load in every cycle: {}.", uses[0]));
    }

    const Netlist& m_netlist;
    const Logic& m_logic;
    Sources& m_sources;
    Checked m_result;
    std::vector<State> m_states;
    std::vector<Visit> m_path;
    std::unordered_map<Net, std::uint32_t> m_registerAt;
    std::vector<Net> m_undriven;
    std::unordered_map<Net, Pin> m_sourceOf;
    /// For the source of a clock: a named net that follows it, inverted if it is the opposite.
    std::unordered_map<Net, Pin> m_nearestName;
    bool m_walksUnused = false;
};

} // namespace

Checked check(const Netlist& netlist, Style style, Sources& sources) {
    return Checker(netlist, sources).run(style == Style::Gates);
}

bool passesFloat(const Cell& cell, std::size_t position, Pin pin) {
    return !pin.inverted &&
           (cell.kind == CellKind::Buffer || (cell.kind == CellKind::Mux && position > 0) ||
            (cell.kind == CellKind::Doubt && position == 0) || (cell.kind == CellKind::Select && position % 2 == 1));
}

} // namespace fraig::netlist
