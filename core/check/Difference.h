#pragma once

#include "core/check/Verdicts.h"

namespace fraig {

/// One counter-example in the design's own terms.
struct Difference {
    /// Of the output in the first circuit; the second has the opposite.
    bool value = false;
    /// "a = 0x3C, op = 1"; empty if nothing has a name.
    std::string words;
    /// The word that the output is a bit of, if it is one, and that word's value in each circuit.
    std::string word;
    std::array<std::string, 2> wordValues;
    /// With the same inputs and the latches at their reset values, the outputs agree.
    bool needsState = false;
};

/// For an entry that is different. It checks the pattern on the circuits themselves, with the plain evaluator.
[[nodiscard]] Difference describeDifference(const CircuitComparison& comparison, std::size_t entry);
/// The same for another pattern of the miter on which that entry differs.
[[nodiscard]] Difference describeDifference(const CircuitComparison& comparison, std::size_t entry,
                                            const Pattern& pattern);
[[nodiscard]] Difference describeDifference(const SignalComparison& comparison, std::size_t entry);

} // namespace fraig
