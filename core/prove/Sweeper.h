#pragma once

#include "core/prove/Answer.h"
#include "core/prove/ProverOptions.h"
#include "core/sim/RandomRefinement.h"

namespace fraig {

struct Merge {
    Node node = 0;
    /// The first node that is proved equal. It is not merged itself.
    Literal replacement;
    Method method = Method::Structure;
};

struct Equivalences {
    /// Ascending by node.
    std::vector<Merge> merges;
    std::vector<NodePair> undecided;
    /// The members that equal no earlier node, each with the first of the class that it started in.
    std::vector<NodePair> refuted;
    ProofStatistics statistics;
    /// Of a miter: the pairs that its outputs needed and that were given up, the most telling first.
    std::vector<NodePair> failures;
};

/// Told of each run of patterns after the classes were split by it. Returns whether to go on.
using SweepObserver = std::function<bool(const Patterns&)>;

/// The order in which a circuit's gates are best proved. In a deep, narrow circuit each proof leans on those of the
/// levels below, and on the shallowest version of each function. In a wide one, staying within one cone matters more.
[[nodiscard]] NodeOrder proofOrder(const Circuit& circuit);

/// Proves or refutes each member of the partition. The classes only say what to try: no merge rests on them. It splits
/// the partition and rewires the network as it goes, without changing any node's function. Given the outputs of a
/// miter, it spends its effort on the pairs that those need.
[[nodiscard]] Equivalences findEquivalences(Network& network, Partition& partition, const ProverOptions& options,
                                            const SweepObserver& observer, Progress& progress,
                                            std::span<const Literal> miterOutputs = {});

} // namespace fraig
