#include "core/check/Cautions.h"

#include "core/base/Text.h"
#include "core/check/Cec.h"
#include "core/circuit/Caveats.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace fraig {
namespace {

/// Latches of the first circuit and their partners, each counted among its circuit's latches.
std::vector<PortPairing::Pair> pairedLatches(const Frame& first, const Frame& second, const PortPairing& ports) {
    std::vector<PortPairing::Pair> pairs;
    for (std::uint32_t latch = 0; latch < first.count(Role::Latch); ++latch) {
        const std::uint32_t partner = ports.inputs[first.count(Role::Input) + latch];
        if (partner != PortPairing::unpaired && partner >= second.count(Role::Input))
            pairs.push_back({latch, partner - second.count(Role::Input)});
    }
    return pairs;
}

/// Each literal must belong to the partner of its own property.
bool groupsJusticeAlike(const Circuit& first, const Circuit& second, const PortPairing& ports) {
    const auto propertyOf = [](const Circuit& circuit, std::uint32_t position) {
        const Port port = circuit.port(circuit.output(position));
        const std::vector<std::uint32_t>& ends = circuit.frame().justiceEnds;
        return port.role == Role::Justice ? std::ranges::upper_bound(ends, port.index) - ends.begin() : -1;
    };
    std::map<std::ptrdiff_t, std::ptrdiff_t> forth;
    std::map<std::ptrdiff_t, std::ptrdiff_t> back;
    for (const auto [left, right] : ports.outputs) {
        const std::ptrdiff_t one = propertyOf(first, left);
        const std::ptrdiff_t other = propertyOf(second, right);
        if (forth.try_emplace(one, other).first->second != other || back.try_emplace(other, one).first->second != one)
            return false;
    }
    return ports.rule == PairingRule::Common || first.frame().justiceEnds.size() == second.frame().justiceEnds.size();
}

/// Clocks are compared by their logic, since a gated clock may keep its name and change its condition.
std::vector<std::string> differingClocks(const Circuit& first, const Circuit& second, const PortPairing& ports,
                                         std::span<const PortPairing::Pair> latches, Progress& progress) {
    const Clocks& ours = first.frame().design->clocks;
    const Clocks& theirs = second.frame().design->clocks;
    if (!ours.logic || !theirs.logic)
        return {};
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<std::string>> registers;
    for (const auto [left, right] : latches) {
        if (ours.ofLatch[left] != Clocks::none && theirs.ofLatch[right] != Clocks::none)
            registers[{ours.ofLatch[left], theirs.ofLatch[right]}].emplace_back(
                first.frame().namesOf(Role::Latch)[left]);
    }
    PortPairing clocks{ports.rule, ports.inputs, ports.extraInputs, {}, {}};
    clocks.outputs.reserve(registers.size());
    for (const auto& entry : registers)
        clocks.outputs.push_back({entry.first.first, entry.first.second});
    const Verdicts verdicts = checkMiter(*buildMiter(*ours.logic, *theirs.logic, clocks), {}, progress);

    std::vector<std::string> cautions;
    for (std::size_t index = 0; index < clocks.outputs.size(); ++index) {
        const auto [left, right] = clocks.outputs[index];
        const bool sameName = ours.names[left] == theirs.names[right];
        if (verdicts.entries[index].verdict != Verdict::Equal || (ours.logic->driver(left).isConstant() && !sameName))
            cautions.push_back(fmt::format(
                "The clock of {} is {} in the first circuit and {} in the second. Clocks play no part in the verdict.",
                listed(registers[{left, right}], 4), ours.names[left],
                sameName ? "other logic of that name" : theirs.names[right]));
    }
    return cautions;
}

} // namespace

std::vector<std::string> cautionsFor(const Circuit& first, const Circuit& second, const PortPairing& ports,
                                     Progress& progress) {
    std::vector<std::string> cautions;
    const std::vector<std::string> ours = caveatsOf(first.frame());
    const std::vector<std::string> theirs = caveatsOf(second.frame());
    cautions.reserve(ours.size() + theirs.size());
    for (const std::string& caveat : ours)
        cautions.push_back((std::ranges::count(theirs, caveat) > 0 ? "In both circuits: " : "In the first circuit: ") +
                           caveat);
    for (const std::string& caveat : theirs) {
        if (std::ranges::count(ours, caveat) == 0)
            cautions.push_back("In the second circuit: " + caveat);
    }
    cautions.insert(cautions.end(), ports.warnings.begin(), ports.warnings.end());

    const std::vector<PortPairing::Pair> latches = pairedLatches(first.frame(), second.frame(), ports);
    const bool kindsDiffer = ports.rule != PairingRule::Common && first.frame().portCounts != second.frame().portCounts;
    if (kindsDiffer || std::ranges::any_of(latches, [&](PortPairing::Pair pair) {
            return first.frame().resets[pair.first] != second.frame().resets[pair.second];
        }))
        cautions.emplace_back("The circuits differ in their reset values, latches or properties. Only the "
                              "combinational logic is compared.");
    if (!groupsJusticeAlike(first, second, ports))
        cautions.emplace_back(
            "The circuits group their justice literals into different properties. Only the literals are compared.");
    if (first.frame().design && second.frame().design && !first.sharesGatesWith(second))
        std::ranges::move(differingClocks(first, second, ports, latches, progress), std::back_inserter(cautions));
    return cautions;
}

} // namespace fraig
