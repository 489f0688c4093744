#pragma once

#include "core/base/Progress.h"
#include "core/check/Verdicts.h"
#include "core/prove/ProverOptions.h"

namespace fraig::diagnosis {

/// The two circuits of a comparison, as indexes.
inline constexpr std::size_t referenceSide = 0;
inline constexpr std::size_t suspectSide = 1;

[[nodiscard]] inline const CircuitPtr& circuitOf(const CircuitComparison& comparison, std::size_t side) {
    return side == referenceSide ? comparison.first : comparison.second;
}

/// A bit that both designs have under one name. That does not make it equal.
struct NamedPair {
    /// By side. For an output it is the output's own gate.
    std::array<Literal, 2> values;
    std::array<Place, 2> declared;
    /// As the suspect has it: "u_add.c[4]".
    std::string name;
};

/// What goes with what inside two circuits.
struct Matching {
    /// By side and gate: a signal of the other circuit that is proved equal to it, or SignalBit::absent.
    std::array<std::vector<Literal>, 2> equals;
    /// Empty unless both were imported.
    std::vector<NamedPair> named;
    /// The suspect's lines that the reference's sources lack, ascending. Empty unless most lines are in both.
    std::vector<Place> editedLines;

    [[nodiscard]] bool isProved(std::size_t side, Gate gate) const { return equals[side][gate] != SignalBit::absent; }
};

/// Throws Cancelled.
[[nodiscard]] Matching matchSignals(const CircuitComparison& comparison, const ProverOptions& options,
                                    Progress& progress);

} // namespace fraig::diagnosis
