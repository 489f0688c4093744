#pragma once

#include "core/explain/Proof.h"
#include "core/history/History.h"

namespace fraig::explain {

/// A cut of more gates than this has no truth table.
inline constexpr std::size_t mostTableInputs = 12;
/// Up to this many, the table is easier to believe than the SAT proof.
inline constexpr std::size_t mostPlainTableInputs = 4;

/// Why two gates were merged.
struct MergeExplanation {
    std::size_t step = 0;
    /// All of that step's changes.
    std::shared_ptr<const std::vector<Change>> changes;
    Evidence evidence;
    Proof proof;
    /// If the step has edits: all of them, and which this is.
    std::shared_ptr<const Edits> edits = nullptr;
    std::size_t row = 0;

    /// Those of the edit, if it is one.
    [[nodiscard]] std::span<const Change> ownChanges() const {
        const Edit edit = edits ? edits->list[row] : Edit();
        return std::span(*changes).subspan(edit.first, edit.end - edit.first);
    }
};

/// Why two candidates were not.
struct Refutation {
    /// What fraig made.
    CircuitPtr circuit;
    UnmergedPair pair;
    Pattern pattern;
    /// By gate.
    std::vector<bool> values;
    /// For each of the two: itself, then the fanin that decides its value, and so on until a gate that the other
    /// depends on too, or an input.
    std::array<std::vector<Gate>, 2> paths;

    struct Split {
        /// Among the groups that fraig was given.
        std::uint32_t group = 0;
        /// The members that are 0 under the pattern, and those that are 1.
        std::array<std::vector<Literal>, 2> members;
    };
    std::vector<Split> splits;
};

/// One of the two.
struct Explanation {
    std::optional<MergeExplanation> merge = std::nullopt;
    std::optional<Refutation> refutation = std::nullopt;

    [[nodiscard]] const CircuitPtr& circuit() const {
        return merge ? merge->evidence.circuit : refutation.value().circuit;
    }
    /// The gate that was or would have been kept, then the other.
    [[nodiscard]] std::vector<Gate> compared() const;
    /// Those to draw.
    [[nodiscard]] std::vector<Gate> gates() const;
};

using ExplanationPtr = std::shared_ptr<const Explanation>;

/// The row's head must be a merge, and the step's input must not have been released. Throws Cancelled.
[[nodiscard]] ExplanationPtr explainMerge(const History& history, std::size_t step, std::size_t row,
                                          const Progress& progress);

/// For a pair that the step's fraig left apart. Null if no counter-example is found at the step's effort.
[[nodiscard]] ExplanationPtr explainRefutation(const History& history, std::size_t step, UnmergedPair pair,
                                               Progress& progress);

/// "a·!b + 12" over the cut, with IDs or names from `nameOf`. Empty if it would be too long to read.
[[nodiscard]] std::string expressionOf(const Evidence& evidence, Literal literal,
                                       const std::function<std::string(Literal)>& nameOf);

/// The evidence as ASCII AIGER with the circuit's own IDs. Its outputs are the gate and its replacement.
[[nodiscard]] std::string evidenceAsAiger(const Evidence& evidence);
/// The question whether they can differ.
[[nodiscard]] std::string evidenceAsDimacs(const Evidence& evidence);

} // namespace fraig::explain
