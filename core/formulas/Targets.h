#pragma once

#include "core/formulas/Logic.h"

namespace fraig::formulas {

/// A word whose formula is wanted.
struct Target {
    std::string name;
    bool isNextState = false;
    /// In the circuit as it is now.
    Bus bits;
    /// For a range: the bits of its signal that are below it.
    Bus below = {};
};

/// The slice's value, or the next state if it `stores` latches. None if some bit is not in the circuit.
[[nodiscard]] std::optional<Target> targetOf(const Circuit& circuit, const Design& design, Slice slice, bool stores);

/// Names for a circuit that has none: the words i, l and o of its inputs, latches and outputs, by position.
[[nodiscard]] Design guessedDesign(const Circuit& circuit);

} // namespace fraig::formulas
