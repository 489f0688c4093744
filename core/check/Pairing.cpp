#include "core/check/Pairing.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/check/Aliases.h"
#include "core/check/SparePorts.h"
#include "core/circuit/BitNames.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

namespace fraig {
namespace {

constexpr std::array<std::string_view, roleCount> roleNouns = {"input",     "latch",      "output",  "next state",
                                                               "bad state", "constraint", "justice", "fairness"};

/// Ports of one circuit that are paired as one kind.
struct PortRun {
    const Circuit& circuit;
    bool isInput = false;
    bool isLatches = false;
    /// Among the circuit's inputs, or among its outputs.
    std::vector<std::uint32_t> positions;
    std::uint32_t count = 0;

    PortRun(const Circuit& owner, Role first, Role last, const std::set<Gate>& spares)
        : circuit(owner), isInput(first < Role::Output), isLatches(first == Role::Latch) {
        std::uint32_t position = 0;
        for (auto role = static_cast<std::size_t>(isInput ? Role::Input : Role::Output);
             role <= static_cast<std::size_t>(last); ++role) {
            for (const std::uint32_t end = position + owner.frame().portCounts[role]; position < end; ++position) {
                if (role >= static_cast<std::size_t>(first) && !spares.contains(gateAt(position)))
                    positions.push_back(position);
            }
        }
        count = static_cast<std::uint32_t>(positions.size());
    }

    [[nodiscard]] Gate gateAt(std::uint32_t position) const {
        return isInput ? circuit.inputs()[position] : circuit.output(position);
    }
    [[nodiscard]] Gate gate(std::uint32_t index) const { return gateAt(positions[index]); }
    [[nodiscard]] std::string_view name(std::uint32_t index) const { return circuit.name(gate(index)); }
    [[nodiscard]] std::string_view noun(std::uint32_t index) const {
        return roleNouns[static_cast<std::size_t>(circuit.port(gate(index)).role)];
    }
    [[nodiscard]] std::string shown(std::uint32_t index) const {
        return name(index).empty() ? fmt::format("#{}", circuit.port(gate(index)).index) : std::string(name(index));
    }
    [[nodiscard]] std::string title(std::uint32_t index) const {
        return fmt::format("{} \"{}\"", noun(index), name(index));
    }

    /// What to match each port by; empty if it has no name.
    [[nodiscard]] std::vector<std::string> keys(bool anySpelling) const {
        std::vector<std::string> result(count);
        for (std::uint32_t index = 0; index < count; ++index) {
            result[index] = anySpelling ? canonicalName(name(index)) : std::string(name(index));
            // The literals of a justice property all have its name.
            if (const Port port = circuit.port(gate(index)); port.role == Role::Justice && !result[index].empty())
                result[index] += fmt::format(
                    "\n{}", *std::ranges::upper_bound(circuit.frame().justiceEnds, port.index) - port.index);
        }
        return result;
    }
};

/// The names of two runs, looked up in each other.
class NameMatch {
public:
    NameMatch(const PortRun& first, const PortRun& second) : m_runs{first, second} {
        // a[0] and a_0_ are one name, unless a circuit has both.
        if (!index(true))
            index(false);
        if (first.isLatches && !isComplete())
            addAliases();
    }

    /// The index on the other side, if the port's name is there once and is its own.
    [[nodiscard]] std::optional<std::uint32_t> partner(std::size_t side, std::uint32_t port) const {
        const auto found = m_places.find(m_keys[side][port]);
        if (found == m_places.end() || found->second[0].size() != 1 || found->second[1].size() != 1)
            return std::nullopt;
        return found->second[1 - side][0];
    }

    [[nodiscard]] bool isComplete() const {
        for (std::uint32_t port = 0; port < m_runs[0].count; ++port) {
            if (!partner(0, port))
                return false;
        }
        return m_runs[0].count == m_runs[1].count;
    }

    [[nodiscard]] bool hasNames(std::size_t side) const {
        return std::ranges::count(m_keys[side], "") < m_runs[side].count;
    }

    /// All that keeps the ports from being paired by name.
    void addFaults(std::vector<std::string>& faults) const {
        for (const std::size_t side : {0U, 1U}) {
            const PortRun& run = m_runs[side];
            const std::string_view which = side == 0 ? "first" : "second";
            for (std::uint32_t port = 0; port < run.count; ++port) {
                const auto found = m_places.find(m_keys[side][port]);
                if (found == m_places.end())
                    continue;
                if (found->second[side].size() > 1 && found->second[side][1] == port)
                    faults.push_back(fmt::format("the {} circuit has {} twice", which, run.title(port)));
                else if (found->second[1 - side].empty())
                    faults.push_back(fmt::format("only the {} circuit has {}", which, run.title(port)));
            }
            if (const auto unnamed = static_cast<std::uint64_t>(std::ranges::count(m_keys[side], "")); unnamed > 0)
                faults.push_back(fmt::format("the {} circuit has {} without a name", which,
                                             counted(unnamed, run.isInput ? "input" : "output")));
        }
    }

    /// The names that both sides have, but not at the same positions.
    [[nodiscard]] std::vector<std::string> contradictions() const {
        std::vector<std::string> faults;
        for (std::uint32_t port = 0; port < m_runs[0].count; ++port) {
            const auto found = m_places.find(m_keys[0][port]);
            if (found != m_places.end() && !found->second[1].empty() && found->second[0] != found->second[1] &&
                found->second[0][0] == port)
                faults.push_back(fmt::format("{} is number {} in the first circuit and {} in the second",
                                             m_runs[0].title(port), fmt::join(found->second[0], ", "),
                                             fmt::join(found->second[1], ", ")));
        }
        return faults;
    }

    [[nodiscard]] std::vector<std::string> renamed() const {
        std::vector<std::string> pairs;
        for (std::uint32_t port = 0; port < m_runs[0].count; ++port) {
            if (m_keys[0][port] != m_keys[1][port])
                pairs.push_back(fmt::format("{} with {}", m_runs[0].shown(port), m_runs[1].shown(port)));
        }
        return pairs;
    }

    /// The one latch on each side that no name pairs, if the names pair all the others and there are others.
    [[nodiscard]] std::optional<PortPairing::Pair> lastOpenPair() const {
        const std::array<std::vector<bool>, 2> open = openPorts();
        if (!m_runs[0].isLatches || m_runs[0].count < 2 || std::ranges::count(open[0], true) != 1 ||
            std::ranges::count(open[1], true) != 1)
            return std::nullopt;
        const auto positionIn = [](const std::vector<bool>& side) {
            return static_cast<std::uint32_t>(std::ranges::find(side, true) - side.begin());
        };
        return PortPairing::Pair{positionIn(open[0]), positionIn(open[1])};
    }

private:
    [[nodiscard]] std::array<std::vector<bool>, 2> openPorts() const {
        std::array<std::vector<bool>, 2> open;
        for (const std::size_t side : {0U, 1U}) {
            for (std::uint32_t port = 0; port < m_runs[side].count; ++port)
                open[side].push_back(!partner(side, port));
        }
        return open;
    }

    /// Latches that share another name get one key, which no name can equal.
    void addAliases() {
        for (const auto [left, right] : pairByAliases(m_runs[0].circuit, m_runs[1].circuit, openPorts())) {
            for (const auto& [side, port] : {std::pair(0, left), std::pair(1, right)}) {
                if (const auto old = m_places.find(m_keys[side][port]); old != m_places.end())
                    std::erase(old->second[side], port);
                m_keys[side][port] = fmt::format("\n{}", left);
                m_places[m_keys[side][port]][side] = {port};
            }
        }
    }

    /// False if one side has a key twice.
    bool index(bool anySpelling) {
        m_places.clear();
        bool distinct = true;
        for (const std::size_t side : {0U, 1U}) {
            m_keys[side] = m_runs[side].keys(anySpelling);
            for (std::uint32_t port = 0; port < m_keys[side].size(); ++port) {
                if (m_keys[side][port].empty())
                    continue;
                std::vector<std::uint32_t>& places = m_places[m_keys[side][port]][side];
                distinct = distinct && (places.empty() || m_runs[side].name(places[0]) == m_runs[side].name(port));
                places.push_back(port);
            }
        }
        return distinct;
    }

    std::array<PortRun, 2> m_runs;
    std::array<std::vector<std::string>, 2> m_keys;
    std::unordered_map<std::string, std::array<std::vector<std::uint32_t>, 2>> m_places;
};

[[noreturn]] void refusePairing(std::string message, const std::vector<std::string>& faults, std::string hint) {
    constexpr std::size_t mostListed = 20;
    for (const std::string& fault : std::span(faults).first(std::min(faults.size(), mostListed)))
        message += "\n  " + printable(fault);
    if (faults.size() > mostListed)
        message += fmt::format("\n  and {} more", faults.size() - mostListed);
    throw Error(message, std::move(hint));
}

class PortMatcher {
public:
    PortMatcher(const Circuit& first, const Circuit& second) : m_first(first), m_second(second) {
        m_ports.inputs.assign(first.inputs().size(), PortPairing::unpaired);
        m_outputs.assign(first.outputCount(), PortPairing::unpaired);
    }

    PortPairing pair(PairingRule rule) && {
        if (rule == PairingRule::Match || rule == PairingRule::Name)
            leaveOutSpares();
        m_ports.mixesKinds = rule != PairingRule::Common && m_counts[0] != m_counts[1];
        if (rule != PairingRule::Common)
            checkTotals();
        if (rule == PairingRule::Name) {
            if (const std::vector<std::string> faults = nameFaults(); !faults.empty())
                refusePairing("Error: the ports cannot be paired by name!!", faults, "-Order pairs them by position.");
        }
        if (rule == PairingRule::Order) {
            pairByPosition(runOf(0, Role::Input, Role::Latch), runOf(1, Role::Input, Role::Latch));
            pairByPosition(runOf(0, Role::Output, Role::Fairness), runOf(1, Role::Output, Role::Fairness));
        } else {
            pairKinds(rule == PairingRule::Common);
        }
        m_ports.rule = rule == PairingRule::Match ? plainestRule() : rule;
        if (m_ports.rule == PairingRule::Match && !m_positional.empty())
            m_ports.warnings.push_back(
                fmt::format("Each {} is paired by position, since only one circuit or neither names them.",
                            fmt::join(m_positional, " and ")));
        for (std::uint32_t position = 0; position < m_outputs.size(); ++position) {
            if (m_outputs[position] != PortPairing::unpaired)
                m_ports.outputs.push_back({position, m_outputs[position]});
        }
        if (rule == PairingRule::Common && m_ports.outputs.empty())
            throw Error("Error: the circuits have no output's name in common!!", "-Order pairs the ports by position.");
        return std::move(m_ports);
    }

private:
    [[nodiscard]] PortRun runOf(std::size_t side, Role from, Role to) const {
        return {side == 0 ? m_first : m_second, from, to, m_spares[side]};
    }

    void leaveOutSpares() {
        m_spares = findSparePorts(m_first, m_second);
        for (const std::size_t side : {0U, 1U}) {
            const Circuit& circuit = side == 0 ? m_first : m_second;
            std::vector<std::string> names;
            for (const Gate gate : m_spares[side]) {
                --m_counts[side][static_cast<std::size_t>(circuit.port(gate).role)];
                if (circuit.kind(gate) != GateKind::Input)
                    continue;
                names.emplace_back(circuit.name(gate));
                if (side == 1)
                    m_ports.extraInputs.push_back(circuit.position(gate));
            }
            if (!names.empty())
                m_ports.warnings.push_back(
                    fmt::format("Only the {} circuit has these ports, which carry power or the clock and no logic: {}.",
                                side == 0 ? "first" : "second", listed(names)));
        }
    }

    [[nodiscard]] std::vector<std::string> nameFaults() const {
        std::vector<std::string> faults;
        for (std::size_t index = 0; index < roleCount; ++index) {
            if (const auto role = static_cast<Role>(index); role != Role::NextState)
                NameMatch(runOf(0, role, role), runOf(1, role, role)).addFaults(faults);
        }
        return faults;
    }

    void checkTotals() const {
        if (runOf(0, Role::Input, Role::Latch).count == runOf(1, Role::Input, Role::Latch).count &&
            runOf(0, Role::Output, Role::Fairness).count == runOf(1, Role::Output, Role::Fairness).count)
            return;
        const auto describe = [](const Circuit& circuit) {
            return counted(circuit.inputs().size(), "input") + " and " + counted(circuit.outputCount(), "output");
        };
        std::vector<std::string> faults = nameFaults();
        std::erase_if(faults, [](const std::string& fault) { return !fault.starts_with("only"); });
        std::string hint = faults.empty() ? "" : "-Common compares the outputs that both circuits name. ";
        if (m_first.frame().resets.size() != m_second.frame().resets.size())
            hint += "A latch counts as an input and an output, and the two have different numbers of latches.";
        refusePairing(fmt::format("Error: the ports differ: the first circuit has {}, the second {}!!",
                                  describe(m_first), describe(m_second)),
                      faults, std::string(trimmed(hint)));
    }

    /// Where the circuits sort the same number of ports into other kinds, those ports count as one kind.
    void pairKinds(bool onlyCommon) {
        const auto& [firstCounts, secondCounts] = m_counts;
        if (!onlyCommon && firstCounts[0] != secondCounts[0]) {
            pairKind(Role::Input, Role::Latch, false);
        } else {
            pairKind(Role::Input, Role::Input, onlyCommon);
            pairKind(Role::Latch, Role::Latch, onlyCommon);
        }
        if (!onlyCommon && firstCounts != secondCounts) {
            pairKind(Role::Output, Role::Fairness, false);
            return;
        }
        for (const Role role : {Role::Output, Role::Bad, Role::Constraint, Role::Justice, Role::Fairness})
            pairKind(role, role, onlyCommon);
        const Frame& first = m_first.frame();
        const Frame& second = m_second.frame();
        for (std::uint32_t latch = 0; latch < first.count(Role::Latch); ++latch) {
            if (const std::uint32_t partner = m_ports.inputs[first.count(Role::Input) + latch];
                partner != PortPairing::unpaired)
                m_outputs[first.count(Role::Output) + latch] =
                    second.count(Role::Output) + partner - second.count(Role::Input);
        }
    }

    void pairKind(Role from, Role to, bool onlyCommon) {
        const PortRun first = runOf(0, from, to);
        const PortRun second = runOf(1, from, to);
        const NameMatch match(first, second);
        const std::optional<PortPairing::Pair> last = onlyCommon ? std::nullopt : match.lastOpenPair();
        if (onlyCommon || last || match.isComplete()) {
            for (std::uint32_t port = 0; port < first.count; ++port) {
                if (const std::optional<std::uint32_t> partner = match.partner(0, port))
                    partnersOf(first)[first.positions[port]] = second.positions[*partner];
            }
            if (last) {
                m_allByName = false;
                m_ports.inputs[first.positions[last->first]] = second.positions[last->second];
                m_ports.warnings.push_back(fmt::format(
                    "The one latch that is left on each side is paired, though the names differ: {} with {}.",
                    printable(first.shown(last->first)), printable(second.shown(last->second))));
                return;
            }
            noteLeftOut(match, 0, first);
            noteLeftOut(match, 1, second);
            return;
        }
        m_allByName = false;
        pairByPosition(first, second);
        const std::string_view noun = from == to ? first.noun(0) : first.isInput ? "input" : "output";
        if (!match.hasNames(0) || !match.hasNames(1)) {
            m_positional.push_back(noun);
        } else if (const std::vector<std::string> faults = match.contradictions(); !faults.empty()) {
            refusePairing("Error: the ports can be paired neither by name nor by position!!", faults,
                          "Not all names agree. -Order pairs the ports by position anyway, and -Common compares the "
                          "outputs that both circuits name.");
        } else if (const std::vector<std::string> renamed = match.renamed(); !renamed.empty()) {
            m_ports.warnings.push_back(fmt::format("Each {} is paired by position, though the names differ: {}.", noun,
                                                   listed(renamed, mostNamed)));
        }
    }

    void pairByPosition(const PortRun& first, const PortRun& second) {
        for (std::uint32_t port = 0; port < first.count; ++port)
            partnersOf(first)[first.positions[port]] = second.positions[port];
    }

    void noteLeftOut(const NameMatch& match, std::size_t side, const PortRun& run) {
        std::vector<std::string> names;
        for (std::uint32_t port = 0; port < run.count; ++port) {
            if (match.partner(side, port))
                continue;
            names.push_back(run.shown(port));
            if (side == 1 && run.isInput)
                m_ports.extraInputs.push_back(run.positions[port]);
        }
        if (!names.empty())
            m_ports.warnings.push_back(fmt::format("Each {} of the {} circuit that has no partner is {}: {}.",
                                                   run.noun(0), side == 0 ? "first" : "second",
                                                   !run.isInput             ? "left out"
                                                   : run.noun(0) == "latch" ? "free, and its next state is left out"
                                                                            : "free",
                                                   listed(names, mostNamed)));
    }

    std::vector<std::uint32_t>& partnersOf(const PortRun& first) { return first.isInput ? m_ports.inputs : m_outputs; }

    [[nodiscard]] PairingRule plainestRule() const {
        if (m_allByName && m_counts[0] == m_counts[1])
            return PairingRule::Name;
        return m_spares[0].empty() && m_spares[1].empty() && std::ranges::is_sorted(m_ports.inputs) &&
                       std::ranges::is_sorted(m_outputs)
                   ? PairingRule::Order
                   : PairingRule::Match;
    }

    static constexpr std::size_t mostNamed = 64;

    const Circuit& m_first;
    const Circuit& m_second;
    std::array<std::set<Gate>, 2> m_spares;
    /// By role, without the spares.
    std::array<std::array<std::uint32_t, roleCount>, 2> m_counts = {m_first.frame().portCounts,
                                                                    m_second.frame().portCounts};
    PortPairing m_ports;
    std::vector<std::uint32_t> m_outputs;
    bool m_allByName = true;
    /// The kinds that have no names to go by.
    std::vector<std::string_view> m_positional;
};

} // namespace

std::vector<PortPairing::Pair> PortPairing::latches(const Frame& first, const Frame& second) const {
    std::vector<Pair> pairs;
    for (std::uint32_t latch = 0; latch < first.count(Role::Latch); ++latch) {
        const std::uint32_t partner = inputs[first.count(Role::Input) + latch];
        if (partner != unpaired && partner >= second.count(Role::Input))
            pairs.push_back({latch, partner - second.count(Role::Input)});
    }
    return pairs;
}

Pattern PortPairing::firstPattern(const Pattern& ofMiter) const {
    return {ofMiter.begin(), ofMiter.begin() + static_cast<std::ptrdiff_t>(inputs.size())};
}

Pattern PortPairing::secondPattern(const Pattern& ofMiter) const {
    Pattern pattern;
    for (const std::uint32_t position : secondInputs())
        pattern.push_back(ofMiter[position]);
    return pattern;
}

std::vector<std::uint32_t> PortPairing::secondInputs() const {
    std::vector<std::uint32_t> positions(
        inputs.size() - static_cast<std::size_t>(std::ranges::count(inputs, unpaired)) + extraInputs.size());
    for (std::uint32_t position = 0; position < inputs.size() + extraInputs.size(); ++position) {
        if (const std::uint32_t own =
                position < inputs.size() ? inputs[position] : extraInputs[position - inputs.size()];
            own != unpaired)
            positions[own] = position;
    }
    return positions;
}

PortPairing pairPorts(const Circuit& first, const Circuit& second, PairingRule rule) {
    return PortMatcher(first, second).pair(rule);
}

} // namespace fraig
