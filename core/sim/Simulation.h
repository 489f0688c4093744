#pragma once

#include "core/sim/FecGroups.h"

namespace fraig {

/// What simulation has shown so far. The parts are immutable, so copies are cheap and steps share them.
struct Simulation {
    /// The groups as people see them: the constant and ANDs. Never null.
    std::shared_ptr<const FecGroups> groups = std::make_shared<FecGroups>();
    /// The same with the inputs left in, since fraig also merges a gate that equals an input. Null unless the circuit
    /// was simulated since it was last read or fraiged.
    std::shared_ptr<const FecGroups> candidates;
    /// By gate: its values under the last 64 patterns, the first in bit 0. Null before any simulation.
    std::shared_ptr<const std::vector<std::uint64_t>> words;
    /// How many bits of a word are patterns and not padding.
    std::uint32_t patternsInWord = 0;
    /// Patterns simulated since the read.
    std::uint64_t patternCount = 0;
    /// Every input pattern was simulated, so the groups are exact.
    bool exhaustive = false;

    [[nodiscard]] std::uint64_t word(Gate gate) const { return words && gate < words->size() ? (*words)[gate] : 0; }
    /// The input values behind one bit of the words.
    [[nodiscard]] Pattern pattern(const Circuit& circuit, std::uint32_t bit) const {
        Pattern values;
        for (const Gate input : circuit.inputs())
            values.push_back(((word(input) >> bit) & 1U) != 0);
        return values;
    }
};

} // namespace fraig
