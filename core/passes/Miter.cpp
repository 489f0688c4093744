#include "core/passes/Miter.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/circuit/CircuitBuilder.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <unordered_map>

namespace fraig {
namespace {

enum class Side : std::uint8_t { Inputs, Outputs };

std::uint32_t portCount(const Circuit& circuit, Side side) {
    return side == Side::Inputs ? static_cast<std::uint32_t>(circuit.inputs().size()) : circuit.outputCount();
}

Gate portAt(const Circuit& circuit, Side side, std::uint32_t position) {
    return side == Side::Inputs ? circuit.inputs()[position] : circuit.output(position);
}

/// The name with the role before it, since an output often has its latch's name. Empty if the port has none.
std::string portKey(const Circuit& circuit, Gate gate) {
    constexpr std::array<std::string_view, roleCount> nouns = {"input",     "latch",      "output",  "next state",
                                                               "bad state", "constraint", "justice", "fairness"};
    if (circuit.name(gate).empty())
        return {};
    const auto [role, index] = circuit.port(gate);
    std::string key = fmt::format("{} \"{}\"", nouns[static_cast<std::size_t>(role)], circuit.name(gate));
    if (role == Role::Justice) {
        const std::vector<std::uint32_t>& ends = circuit.frame().justiceEnds;
        key += fmt::format(" literal {} from the end", *std::ranges::upper_bound(ends, index) - index);
    }
    return key;
}

using PortIndex = std::unordered_map<std::string, std::uint32_t>;

/// Positions by key, for the ports that have a name of their own. What is wrong with the others goes to `faults`.
PortIndex indexPorts(const Circuit& circuit, Side side, std::string_view which, std::vector<std::string>& faults) {
    PortIndex index;
    std::uint32_t unnamed = 0;
    for (std::uint32_t position = 0; position < portCount(circuit, side); ++position) {
        const std::string key = portKey(circuit, portAt(circuit, side, position));
        if (key.empty())
            ++unnamed;
        else if (!index.emplace(key, position).second)
            faults.push_back(fmt::format("the {} circuit has {} twice", which, key));
    }
    if (unnamed > 0)
        faults.push_back(fmt::format("the {} circuit has {} without a name", which,
                                     counted(unnamed, side == Side::Inputs ? "input" : "output")));
    return index;
}

/// Looks up each named port of the circuit in the other's index.
std::vector<std::uint32_t> matchPorts(const Circuit& circuit, Side side, std::string_view which, const PortIndex& other,
                                      std::vector<std::string>& faults) {
    std::vector<std::uint32_t> positions;
    for (std::uint32_t position = 0; position < portCount(circuit, side); ++position) {
        const std::string key = portKey(circuit, portAt(circuit, side, position));
        if (const auto found = other.find(key); found != other.end())
            positions.push_back(found->second);
        else if (!key.empty())
            faults.push_back(fmt::format("only the {} circuit has {}", which, key));
    }
    return positions;
}

std::vector<std::uint32_t> pairByName(const Circuit& first, const Circuit& second, Side side,
                                      std::vector<std::string>& faults) {
    const PortIndex firstIndex = indexPorts(first, side, "first", faults);
    const PortIndex secondIndex = indexPorts(second, side, "second", faults);
    std::vector<std::uint32_t> positions = matchPorts(first, side, "first", secondIndex, faults);
    matchPorts(second, side, "second", firstIndex, faults);
    return positions;
}

[[noreturn]] void refusePairing(std::string message, const std::vector<std::string>& faults, std::string hint) {
    constexpr std::size_t mostListed = 20;
    for (const std::string& fault : std::span(faults).first(std::min(faults.size(), mostListed)))
        message += "\n  " + printable(fault);
    if (faults.size() > mostListed)
        message += fmt::format("\n  and {} more", faults.size() - mostListed);
    throw Error(message, std::move(hint));
}

} // namespace

PortPairing pairPorts(const Circuit& first, const Circuit& second, std::optional<Pairing> wish) {
    std::vector<std::string> faults;
    PortPairing ports{Pairing::ByName, pairByName(first, second, Side::Inputs, faults),
                      pairByName(first, second, Side::Outputs, faults)};
    if (first.inputs().size() != second.inputs().size() || first.outputCount() != second.outputCount()) {
        const auto describe = [](const Circuit& circuit) {
            return counted(circuit.inputs().size(), "input") + " and " + counted(circuit.outputCount(), "output");
        };
        std::erase_if(faults, [](const std::string& fault) { return !fault.starts_with("only"); });
        refusePairing(fmt::format("Error: the ports differ: the first circuit has {}, the second {}!!", describe(first),
                                  describe(second)),
                      faults,
                      first.frame().resets.size() != second.frame().resets.size()
                          ? "A latch counts as an input and an output, and the two have different numbers of latches."
                          : "");
    }
    if (wish == Pairing::ByName && !faults.empty())
        refusePairing("Error: the ports cannot be paired by name!!", faults, "-Order pairs them by position.");
    if (wish == Pairing::ByPosition || !faults.empty()) {
        ports = {Pairing::ByPosition, std::vector<std::uint32_t>(first.inputs().size()),
                 std::vector<std::uint32_t>(first.outputCount())};
        std::iota(ports.inputs.begin(), ports.inputs.end(), 0);
        std::iota(ports.outputs.begin(), ports.outputs.end(), 0);
    }
    return ports;
}

CircuitPtr buildMiter(const Circuit& first, const Circuit& second, const PortPairing& ports) {
    CircuitBuilder builder;
    std::vector<Literal> firstInputs(ports.inputs.size());
    std::vector<Literal> secondInputs(ports.inputs.size());
    for (std::size_t position = 0; position < ports.inputs.size(); ++position)
        firstInputs[position] = secondInputs[ports.inputs[position]] =
            builder.addInput(first.name(first.inputs()[position]));
    const std::vector<Literal> firstCopy = builder.addCopy(first, first.dfsList(), firstInputs);
    const std::vector<Literal> secondCopy = builder.addCopy(second, second.dfsList(), secondInputs);
    for (std::uint32_t position = 0; position < first.outputCount(); ++position) {
        const Gate output = first.output(position);
        builder.addOutput(builder.addXor(firstCopy[output], secondCopy[second.output(ports.outputs[position])]),
                          first.name(output));
    }
    return std::move(builder).finish();
}

} // namespace fraig
