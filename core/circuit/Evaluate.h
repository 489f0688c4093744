#pragma once

#include "core/circuit/Circuit.h"

namespace fraig {

/// By gate: its value under one pattern, for unused gates too. Undefined and removed gates are 0.
[[nodiscard]] std::vector<bool> evaluate(const Circuit& circuit, const Pattern& pattern);

struct TruthTable {
    /// At most six, in input order.
    std::vector<Gate> inputs;
    /// Bit r is the value when input i takes bit i of r. Bits past the last row are 0.
    std::uint64_t rows = 0;
};

/// The gate's function, if its cone holds six inputs or fewer.
[[nodiscard]] std::optional<TruthTable> truthTable(const Circuit& circuit, Gate gate);

/// Word `word` of the truth table of variable `variable`.
[[nodiscard]] constexpr std::uint64_t projection(std::size_t variable, std::size_t word = 0) {
    constexpr std::array<std::uint64_t, 6> withinWord = {0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0,
                                                         0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000};
    return variable < 6 ? withinWord[variable] : -static_cast<std::uint64_t>((word >> (variable - 6)) & 1U);
}

/// "0110", the first input leftmost.
[[nodiscard]] std::string patternText(const Pattern& pattern);

} // namespace fraig
