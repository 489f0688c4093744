#pragma once

#include "core/sim/Network.h"

namespace fraig::restructure {

/// Logic that is yet to be built, over nodes of a graph.
struct Plan {
    /// Nodes from here on are the plan's own gates.
    static constexpr Node firstGate = 1U << 30U;

    /// Each after its fanins.
    std::vector<Fanins> gates;
    Literal top;

    Literal addAnd(Literal left, Literal right) {
        gates.push_back({left, right});
        return Literal(firstGate + static_cast<Node>(gates.size() - 1));
    }
    Literal addOr(Literal left, Literal right) { return !addAnd(!left, !right); }

    [[nodiscard]] static bool owns(Literal literal) { return literal.gate() >= firstGate; }
    /// `built` has what stands for each of the plan's gates so far.
    [[nodiscard]] static Literal translated(const std::vector<Literal>& built, Literal literal) {
        return owns(literal) ? built[literal.gate() - firstGate] ^ literal.inverted() : literal;
    }
};

} // namespace fraig::restructure
