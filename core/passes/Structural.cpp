#include "core/passes/Structural.h"

#include "core/base/Branchless.h"
#include "core/circuit/FaninTable.h"
#include "core/circuit/Traversal.h"
#include "core/passes/Rewiring.h"

namespace fraig {
namespace {

// Most circuits give optimize and strash nothing to do. These find that out in array order and without branches, which
// is several times faster than the walk.

bool hasTrivialAnd(const Circuit& circuit) {
    std::uint32_t count = 0;
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        const Gate left = circuit.allFanins()[gate][0].gate();
        const Gate right = circuit.allFanins()[gate][1].gate();
        count += oneIf(circuit.allKinds()[gate] == GateKind::And) & oneIf(std::min({left, right, left ^ right}) == 0);
    }
    return count > 0;
}

/// Only the few ANDs whose hash is shared can be twins, and those are looked up.
bool hasTwins(const Circuit& circuit) {
    constexpr std::size_t hashesPerWord = 32;
    const std::vector<Fanins>& fanins = circuit.allFanins();
    // Two bits for each hash: whether it was met, and whether it was met again.
    std::vector<std::uint64_t> met(std::bit_ceil(circuit.andCount() / 4 + std::size_t{1}));
    const int shift = 1 + std::countl_zero(hashesPerWord * met.size());
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        const std::size_t hash = hashOf(fanins[gate]) >> shift;
        const std::uint64_t bit = std::uint64_t{oneIf(circuit.allKinds()[gate] == GateKind::And)}
                                  << 2 * (hash % hashesPerWord);
        std::uint64_t& word = met[hash / hashesPerWord];
        word |= bit | (word & bit) << 1U;
    }
    Sieve<Gate> suspects(circuit.andCount());
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        const std::size_t hash = hashOf(fanins[gate]) >> shift;
        const std::uint64_t again = met[hash / hashesPerWord] >> (2 * (hash % hashesPerWord) + 1);
        suspects.offer(gate, (again & oneIf(circuit.allKinds()[gate] == GateKind::And)) != 0);
    }
    FaninTable table(fanins, suspects.kept().size());
    return std::ranges::any_of(suspects.kept(), [&](Gate gate) { return table.findOrEnter(gate) != gate; });
}

} // namespace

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
    if (!hasTrivialAnd(*circuit))
        return {circuit, {}};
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
    if (!hasTwins(*circuit))
        return {circuit, {}};
    Rewiring rewiring(circuit);
    std::vector<Fanins> fanins = circuit->allFanins();
    FaninTable table(fanins, circuit->andCount());
    const std::span<const Gate> gates = circuit->dfsList();
    for (std::size_t index = 0; index < gates.size(); ++index) {
        progress.tick(index, gates.size());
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
