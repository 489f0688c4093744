#include "core/passes/Fraig.h"

#include "core/circuit/Traversal.h"
#include "core/passes/Rewiring.h"
#include "core/prove/Sweeper.h"
#include "core/sim/Candidates.h"

namespace fraig {
namespace {

Reason reasonFor(Method method) {
    constexpr std::array<Reason, methodCount> reasons = {Reason::ProvedByStructure, Reason::ProvedByTruthTable,
                                                         Reason::ProvedBySimulation, Reason::ProvedBySat};
    return reasons[static_cast<std::size_t>(method)];
}

/// The same sets of equal gates, each merged into the one that comes first in a topological order of the gates.
/// The changes follow that order.
std::vector<Change> keepingFirstOf(std::span<const Gate> order, Gate gateCount, const std::vector<Change>& merges) {
    // By gate: one more than the index of its merge. A gate that others are merged into has `head` until the first of
    // its set is met, and then refers to that one's merge, or has 0 if it was the first itself.
    constexpr std::uint32_t head = ~0U;
    std::vector<std::uint32_t> places(gateCount);
    std::vector<bool> isHead(gateCount);
    for (std::uint32_t index = 0; index < merges.size(); ++index) {
        places[merges[index].gate] = index + 1;
        if (const Gate kept = merges[index].replacement.gate(); kept != 0) {
            places[kept] = head;
            isHead[kept] = true;
        }
    }
    std::vector<Change> reordered;
    reordered.reserve(merges.size());
    const auto mergeIntoFirst = [&](Gate gate, Literal former, Reason reason) {
        const Change& first = merges[places[former.gate()] - 1];
        reordered.push_back({gate, Literal(first.gate, first.replacement.inverted() != former.inverted()), reason});
    };
    for (const Gate gate : order) {
        if (places[gate] == 0)
            continue;
        if (places[gate] == head) {
            places[gate] = 0;
        } else if (isHead[gate]) {
            mergeIntoFirst(gate, Literal(gate), merges[places[gate] - 1].reason);
        } else if (const Change& merge = merges[places[gate] - 1]; places[merge.replacement.gate()] == head) {
            places[merge.replacement.gate()] = places[gate];
        } else if (places[merge.replacement.gate()] == 0) {
            reordered.push_back(merge);
        } else {
            mergeIntoFirst(gate, merge.replacement, merge.reason);
        }
    }
    return reordered;
}

/// A binary file must put a gate's later fanin first, so its DFS list runs against the order in which the gates were
/// made, and the first there is often the larger copy. The file's own order is used if it leaves fewer gates in use.
Rewiring chooseKeptGates(const CircuitPtr& circuit, std::vector<Change> merges) {
    Rewiring byDfsList(circuit, std::move(merges));
    if (!circuit->frame().binary || byDfsList.changes().empty())
        return byDfsList;
    const std::uint32_t inUse = byDfsList.andsInUse(circuit->dfsList());
    if (inUse == 0)
        return byDfsList;
    // An earlier pass may have made a gate read a later one, so this is the file's order with such fanins moved up.
    const std::vector<Gate> order = topologicalOrder(*circuit);
    Rewiring byFile(circuit, keepingFirstOf(order, circuit->size(), byDfsList.changes()));
    return byFile.andsInUse(order) < inUse ? std::move(byFile) : std::move(byDfsList);
}

/// The prover's network is gone when this returns, which leaves room for the new circuit.
std::vector<Change> proveMerges(const Circuit& circuit, const FecGroups& candidates, const ProverOptions& options,
                                FraigReport& report, Progress& progress) {
    const NodeOrder order = proofOrder(circuit);
    CircuitNetwork view(circuit, order);
    Partition partition = partitionOf(candidates, view);
    view.literals = std::vector<Literal>();
    const Equivalences found = findEquivalences(view.network, partition, options, {}, progress);

    const auto gateOf = [&](Literal node) { return Literal(view.gates[node.gate()], node.inverted()); };
    report.statistics = found.statistics;
    for (const NodePair& pair : found.undecided)
        report.undecided.push_back({view.gates[pair.node], gateOf(pair.candidate)});
    for (const NodePair& pair : found.refuted)
        report.refuted.push_back({view.gates[pair.node], gateOf(pair.candidate)});
    std::vector<Change> merges;
    merges.reserve(found.merges.size());
    for (const Merge& merge : found.merges)
        merges.push_back({view.gates[merge.node], gateOf(merge.replacement), reasonFor(merge.method)});
    if (order != NodeOrder::DfsList)
        merges = keepingFirstOf(circuit.dfsList(), circuit.size(), merges);
    return merges;
}

} // namespace

FraigResult runFraig(const CircuitPtr& circuit, const FecGroups& candidates, const ProverOptions& options,
                     Progress& progress) {
    progress.begin(Activity::Proving);
    FraigReport report;
    Rewiring rewiring = chooseKeptGates(circuit, proveMerges(*circuit, candidates, options, report, progress));
    for (std::vector<UnmergedPair>* pairs : {&report.undecided, &report.refuted}) {
        for (UnmergedPair& pair : *pairs) {
            const Literal kept = rewiring.resolve(Literal(pair.gate));
            pair = {kept.gate(), rewiring.resolve(pair.candidate) ^ kept.inverted()};
        }
    }
    return {std::move(rewiring).finish(), std::move(report)};
}

} // namespace fraig
