#include "core/check/Stuck.h"

#include "core/circuit/CircuitBuilder.h"

#include <fmt/format.h>

#include <algorithm>

namespace fraig {
namespace {

std::vector<bool> coneOf(const Network& network, std::span<const Literal> roots) {
    std::vector<bool> needed(network.size());
    for (const Literal root : roots)
        needed[root.gate()] = true;
    for (Node node = network.size(); network.isAnd(--node);) {
        if (needed[node])
            needed[network.fanins[node][0].gate()] = needed[network.fanins[node][1].gate()] = true;
    }
    return needed;
}

} // namespace

std::optional<Stuck> findStuck(const Circuit& miter, const CircuitNetwork& view, std::span<const NodePair> failures,
                               std::span<const Literal> openOutputs) {
    const Network& network = view.network;
    const std::vector<bool> open = coneOf(network, openOutputs);
    const auto failure = std::ranges::find_if(failures, [&](NodePair pair) { return open[pair.node]; });
    if (failure == failures.end())
        return std::nullopt;
    Fanins sides = {failure->candidate, Literal(failure->node)};
    // Of an output, the two signals that it compares say more than the output and the constant do.
    if (const Literal both = network.fanins[failure->node][0];
        std::ranges::count(openOutputs, sides[1]) > 0 && network.isAnd(both.gate()) &&
        view.gates[both.gate()] == miter.fanins(view.gates[failure->node])[0].gate())
        sides = network.fanins[both.gate()];

    const std::vector<bool> needed = coneOf(network, sides);
    CircuitBuilder builder;
    std::vector<Literal> copies(network.size());
    for (Node node = 1; node < network.size(); ++node) {
        if (!needed[node])
            continue;
        const auto [left, right] = network.fanins[node];
        copies[node] = network.isAnd(node) ? builder.addAnd(mapped(copies, left), mapped(copies, right))
                                           : builder.addInput(miter.name(view.gates[node]));
    }
    builder.addOutput(builder.addXor(mapped(copies, sides[0]), mapped(copies, sides[1])), "differ");
    const auto gateOf = [&](Literal node) { return Literal(view.gates[node.gate()], node.inverted()); };
    return Stuck{{gateOf(sides[0]), gateOf(sides[1])}, {}, std::move(builder).finish()};
}

std::string questionAsDimacs(const Circuit& question) {
    const Gate zero = question.frame().variableCount;
    const auto number = [&](Literal literal) {
        const std::int64_t variable = literal.isConstant() ? zero : literal.gate();
        return literal.inverted() ? -variable : variable;
    };
    std::string text = fmt::format(
        "c Satisfiable exactly if the two signals can differ. Variables 1 to {} are inputs.\n"
        "p cnf {} {}\n-{} 0\n{} 0\n",
        question.inputs().size(), zero, 2 + std::uint64_t{3} * question.andCount(), zero, number(question.driver(0)));
    for (Gate gate = 0; gate < zero; ++gate) {
        if (question.isAnd(gate))
            fmt::format_to(std::back_inserter(text), "-{0} {1} 0\n-{0} {2} 0\n{0} {3} {4} 0\n", gate,
                           number(question.fanins(gate)[0]), number(question.fanins(gate)[1]),
                           number(!question.fanins(gate)[0]), number(!question.fanins(gate)[1]));
    }
    return text;
}

} // namespace fraig
