#include "core/passes/Fraig.h"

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

} // namespace

FraigResult runFraig(const CircuitPtr& circuit, const FecGroups& candidates, const ProverOptions& options,
                     Progress& progress) {
    progress.begin(Activity::Proving);
    CircuitNetwork view(*circuit);
    Partition partition = partitionOf(candidates, view);
    const Equivalences found = findEquivalences(view.network, partition, options, {}, progress);

    const auto gateOf = [&](Literal node) { return Literal(view.gates[node.gate()], node.inverted()); };
    Rewiring rewiring(circuit);
    for (const Merge& merge : found.merges)
        rewiring.remove({view.gates[merge.node], gateOf(merge.replacement), reasonFor(merge.method)});
    FraigReport report{found.statistics, {}};
    for (const NodePair& pair : found.undecided)
        report.undecided.push_back({view.gates[pair.node], gateOf(pair.candidate)});
    return {std::move(rewiring).finish(), std::move(report)};
}

} // namespace fraig
