#pragma once

#include "core/circuit/Circuit.h"
#include "core/prove/Evidence.h"

namespace fraig {

/// Why a gate was changed.
enum class Reason : std::uint8_t {
    /// Sweep: no output uses it.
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
    /// A person rewired it, which changes its function.
    Repaired,
    /// These three head edits that may add gates.
    Balanced,
    Rewritten,
    Resubstituted,
};

/// What happens to one gate.
struct Change {
    enum class Kind : std::uint8_t { Merged, Dropped, Added, Rewired };

    Gate gate = 0;
    /// Of a merged gate: what its readers read now, which computes the same. Only in a step that has edits can a later
    /// change remove that too. Of an added gate: the gate that it helps to replace.
    Literal replacement;
    Reason reason = Reason::Unused;
    Kind kind = reason == Reason::Unused ? Kind::Dropped : Kind::Merged;
    /// Of an added or a rewired gate.
    Fanins fanins = {};

    [[nodiscard]] bool isMerge() const { return kind == Kind::Merged; }
    [[nodiscard]] bool removes() const { return kind == Kind::Merged || kind == Kind::Dropped; }
};

/// Changes that have one reason and make sense only together: new gates, the merge of a gate into them, and the gates
/// that only it used.
struct Edit {
    /// Positions among the pass's changes. The new gates come before the head, and the dropped ones after it.
    std::uint32_t first = 0;
    std::uint32_t head = 0;
    std::uint32_t end = 0;
    /// Positions in Edits::signalList.
    std::uint32_t firstSignal = 0;
    std::uint32_t endSignal = 0;
    /// Of the head's gate and of its replacement.
    std::uint32_t levelBefore = 0;
    std::uint32_t levelAfter = 0;

    [[nodiscard]] std::uint32_t added() const { return head - first; }
    [[nodiscard]] std::uint32_t removed() const { return end - head; }
};

/// All of a pass's changes, in groups.
struct Edits {
    std::vector<Edit> list;
    std::vector<Gate> signalList;

    /// The gates that the new logic is built over.
    [[nodiscard]] std::span<const Gate> over(const Edit& edit) const {
        return std::span(signalList).subspan(edit.firstSignal, edit.endSignal - edit.firstSignal);
    }
    [[nodiscard]] std::size_t bytes() const { return list.size() * sizeof(Edit) + signalList.size() * sizeof(Gate); }
};

struct PassResult {
    /// The input itself if nothing changed.
    CircuitPtr circuit;
    /// In the order in which they were made.
    std::vector<Change> changes;
    /// Empty if each change stands alone.
    Edits edits = {};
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
