#include "core/check/Cautions.h"

#include "core/circuit/Caveats.h"

#include <algorithm>
#include <map>

namespace fraig {
namespace {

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

} // namespace

std::vector<std::string> cautionsFor(const Circuit& first, const Circuit& second, const PortPairing& ports) {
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

    const std::vector<PortPairing::Pair> latches = ports.latches(first.frame(), second.frame());
    if (ports.mixesKinds || std::ranges::any_of(latches, [&](PortPairing::Pair pair) {
            return first.frame().resets[pair.first] != second.frame().resets[pair.second];
        }))
        cautions.emplace_back("The circuits differ in their reset values, latches or properties. Only the "
                              "combinational logic is compared.");
    if (!groupsJusticeAlike(first, second, ports))
        cautions.emplace_back(
            "The circuits group their justice literals into different properties. Only the literals are compared.");
    return cautions;
}

} // namespace fraig
