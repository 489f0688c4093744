#include "core/passes/Fraig.h"

#include "core/circuit/Traversal.h"
#include "core/passes/Rewiring.h"
#include "core/prove/Sweeper.h"
#include "core/sim/Candidates.h"

#include <unordered_map>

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
    std::vector<std::uint32_t> ranks(gateCount);
    std::uint32_t rank = 0;
    for (const Gate gate : order)
        ranks[gate] = ++rank;
    ranks[0] = 0;
    std::unordered_map<Gate, const Change*> earliest;
    for (const Change& merge : merges) {
        if (ranks[merge.gate] > ranks[merge.replacement.gate()])
            continue;
        const Change*& best = earliest[merge.replacement.gate()];
        if (best == nullptr || ranks[merge.gate] < ranks[best->gate])
            best = &merge;
    }

    std::vector<Change> reordered;
    reordered.reserve(merges.size());
    for (const Change& merge : merges) {
        Change& change = reordered.emplace_back(merge);
        if (const auto found = earliest.find(merge.replacement.gate()); found != earliest.end()) {
            const Change& kept = *found->second;
            const Literal formerHead(kept.gate, kept.replacement.inverted());
            if (&kept == &merge)
                change = {merge.replacement.gate(), formerHead, merge.reason};
            else
                change.replacement = formerHead ^ merge.replacement.inverted();
        }
    }
    const auto rankOf = [&](const Change& change) { return ranks[change.gate]; };
    if (!std::ranges::is_sorted(reordered, {}, rankOf))
        std::ranges::sort(reordered, {}, rankOf);
    return reordered;
}

Rewiring rewiringFor(const CircuitPtr& circuit, const std::vector<Change>& merges) {
    Rewiring rewiring(circuit);
    for (const Change& merge : merges)
        rewiring.remove(merge);
    return rewiring;
}

/// A binary file must put a gate's later fanin first, so its DFS list runs against the order in which the gates were
/// made, and the first there is often the larger copy. The file's own order is used if it leaves fewer gates in use.
Rewiring chooseKeptGates(const CircuitPtr& circuit, const std::vector<Change>& merges) {
    Rewiring byDfsList = rewiringFor(circuit, merges);
    if (!circuit->frame().binary || merges.empty())
        return byDfsList;
    // An earlier pass may have made a gate read a later one, so this is the file's order with such fanins moved up.
    Rewiring byFile = rewiringFor(circuit, keepingFirstOf(topologicalOrder(*circuit), circuit->size(), merges));
    return byFile.andsInUse() < byDfsList.andsInUse() ? std::move(byFile) : std::move(byDfsList);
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
