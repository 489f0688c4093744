#include "core/passes/Structural.h"

#include "core/circuit/FaninTable.h"
#include "core/circuit/Traversal.h"
#include "core/passes/Rewiring.h"

namespace fraig {

Reason trivialReason(Literal left, Literal right) {
    if (left == Literal::zero() || right == Literal::zero())
        return Reason::FaninZero;
    if (left == Literal::one() || right == Literal::one())
        return Reason::FaninOne;
    return left == right ? Reason::EqualFanins : Reason::OppositeFanins;
}

PassResult sweep(const CircuitPtr& circuit, Progress& progress) {
    progress.begin(Activity::Rewiring);
    const std::vector<bool> reached = reachable(*circuit);
    Rewiring rewiring(circuit);
    for (Gate gate = 0; gate < circuit->size(); ++gate) {
        progress.tick(gate, circuit->size());
        if (!reached[gate] && (circuit->isAnd(gate) || circuit->kind(gate) == GateKind::Undefined))
            rewiring.remove({gate, {}, Reason::Unused});
    }
    return std::move(rewiring).finish();
}

PassResult optimize(const CircuitPtr& circuit, Progress& progress) {
    progress.begin(Activity::Rewiring);
    Rewiring rewiring(circuit);
    const std::span<const Gate> gates = circuit->dfsList();
    for (std::size_t index = 0; index < gates.size(); ++index) {
        progress.tick(index, gates.size());
        if (!circuit->isAnd(gates[index]))
            continue;
        const auto [left, right] = rewiring.resolvedFanins(gates[index]);
        if (const std::optional<Literal> result = trivialAnd(left, right))
            rewiring.remove({gates[index], *result, trivialReason(left, right)});
    }
    return std::move(rewiring).finish();
}

PassResult strash(const CircuitPtr& circuit, Progress& progress) {
    progress.begin(Activity::Rewiring);
    Rewiring rewiring(circuit);
    std::vector<Fanins> fanins = circuit->allFanins();
    FaninTable table(fanins, circuit->andCount());
    const std::span<const Gate> gates = circuit->dfsList();
    constexpr std::size_t lookAhead = 16;
    for (std::size_t index = 0; index < gates.size(); ++index) {
        progress.tick(index, gates.size());
        if (index + lookAhead < gates.size())
            table.prefetch(fanins[gates[index + lookAhead]]);
        const Gate gate = gates[index];
        if (!circuit->isAnd(gate))
            continue;
        fanins[gate] = rewiring.resolvedFanins(gate);
        if (const Gate twin = table.findOrEnter(gate); twin != gate)
            rewiring.remove({gate, Literal(twin), Reason::SameFanins});
    }
    return std::move(rewiring).finish();
}

} // namespace fraig
