// A cut of a gate is a set of gates through which every path from an input to it passes. The cuts of an AND are the
// unions of a cut of each fanin, so one walk in topological order finds them all.
// Callers keep the cuts of earlier gates in whatever way suits their graph.

#pragma once

#include "core/circuit/Circuit.h"
#include "core/cuts/Truth4.h"

namespace fraig {

struct Cut {
    /// Ascending.
    std::array<Gate, 4> gates = {};
    /// Of the gate, over the leaves.
    Truth4 function = 0;
    std::uint8_t size = 0;

    [[nodiscard]] static Cut ofItself(Gate gate) { return {{gate}, variables4[0], 1}; }
    [[nodiscard]] std::span<const Gate> leaves() const { return {gates.data(), size}; }
};

struct CutLimits {
    /// Up to four.
    std::size_t leaves = 4;
    /// For one gate. Those that are found first stay.
    std::size_t cuts = 0;
    /// A cut that holds all the leaves of another is left out.
    bool dropsSupersets = true;
};

/// Replaces `found` with the cuts of an AND, given those of its fanins. The gate by itself is not among them.
void joinCuts(std::span<const Cut> lefts, std::span<const Cut> rights, const Fanins& fanins, const CutLimits& limits,
              std::vector<Cut>& found);

} // namespace fraig
