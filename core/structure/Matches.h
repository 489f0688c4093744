#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"

namespace fraig::structure {

/// A gate that is a known function of two or three others, however the gates between them spell it.
struct Match {
    enum class Function : std::uint8_t { Xor2, And2, Xor3, Majority, Mux };

    /// For a MUX the select, then the inputs for 0 and for 1. Otherwise ascending by gate.
    std::array<Literal, 3> inputs;
    /// The literal that equals the function.
    Literal result;
    Function function = Function::Xor2;

    [[nodiscard]] std::span<const Literal> leaves() const {
        return {inputs.data(), function <= Function::And2 ? 2U : 3U};
    }
};

/// Tries the truth table of each cut of up to three gates. `ands` are in topological order, and `fanins` is by gate.
[[nodiscard]] std::vector<Match> findMatches(std::span<const Gate> ands, const std::vector<Fanins>& fanins,
                                             const Progress& progress);

} // namespace fraig::structure
