#pragma once

#include "core/explain/Cdcl.h"
#include "core/passes/PassResult.h"

namespace fraig::explain {

/// Visits to clauses that finding one piece of evidence may take: a second or two.
inline constexpr std::int64_t usualWork = 60'000'000;

/// The gates that make a removed gate equal to its replacement, whatever values the cut has.
struct Evidence {
    enum class Quality : std::uint8_t {
        /// Without any one of its gates the two could differ.
        Minimal,
        /// It proves the merge, but the work ran out before each gate was shown to be needed.
        Sufficient,
        /// It is all the old and the new logic of an edit.
        Whole,
        /// The work ran out first. The gates are as far as the search came.
        Unproved,
    };

    /// The pass's input, with the merges before this one carried out in the evidence's gates.
    CircuitPtr circuit;
    Change change;
    /// Each after its fanins.
    std::vector<Gate> ands;
    /// Ascending. An undefined gate is 0, and so is not among these.
    std::vector<Gate> cut;
    /// The rows of the earlier merges that it leans on, ascending.
    std::vector<std::size_t> leansOn;
    Quality quality = Quality::Minimal;

    /// By gate, when the cut has the bits of `row`, its first gate the highest.
    [[nodiscard]] std::vector<bool> valuesOn(std::uint64_t row) const;
};

/// For a row of a pass's changes, which must be a merge. Throws Cancelled.
[[nodiscard]] Evidence findEvidence(const CircuitPtr& input, std::span<const Change> changes, std::size_t row,
                                    const Progress& progress, std::int64_t work = usualWork);

/// For one of a pass's edits, whose head must be a merge. Its circuit is the input with the edits before this one
/// carried out, and this one's gates added. Throws Cancelled.
[[nodiscard]] Evidence findEvidence(const CircuitPtr& input, std::span<const Change> changes, const Edits& edits,
                                    std::size_t row, const Progress& progress);

/// The clauses that say that a gate is the AND of its fanins, without any that is always true.
[[nodiscard]] std::vector<Clause> clausesOf(Gate gate, const Fanins& fanins);
/// Those that say that two signals differ.
[[nodiscard]] std::vector<Clause> clausesOfDifference(Literal left, Literal right);

} // namespace fraig::explain
