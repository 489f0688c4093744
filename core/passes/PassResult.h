#pragma once

#include "core/circuit/Circuit.h"
#include "core/prove/Evidence.h"

namespace fraig {

/// Why a gate was removed.
enum class Reason : std::uint8_t {
    /// Sweep: no output uses it. The only reason without a replacement.
    Unused,
    /// Optimize: x·1 = x.
    FaninOne,
    /// Optimize: x·0 = 0.
    FaninZero,
    /// Optimize: x·x = x.
    EqualFanins,
    /// Optimize: x·!x = 0.
    OppositeFanins,
    /// Strash: the same fanins as the replacement.
    SameFanins,
    /// Fraig, one for each Method.
    ProvedByStructure,
    ProvedByTruthTable,
    ProvedBySimulation,
    ProvedBySat,
};

struct Change {
    Gate gate = 0;
    /// What its readers read now. It exists in the pass's result.
    Literal replacement;
    Reason reason = Reason::Unused;

    [[nodiscard]] bool isMerge() const { return reason != Reason::Unused; }
};

struct PassResult {
    /// The input itself if nothing changed.
    CircuitPtr circuit;
    std::vector<Change> changes;
};

/// A gate that simulation took for equal to `candidate`, but that was not merged. Both are still in the circuit.
struct UnmergedPair {
    Gate gate = 0;
    Literal candidate;
};

struct FraigReport {
    ProofStatistics statistics;
    /// Their proofs ran out of effort.
    std::vector<UnmergedPair> undecided;
    /// As many as the statistics count.
    std::vector<UnmergedPair> refuted;
};

} // namespace fraig
