#pragma once

#include "core/sim/Kernel.h"

#include <functional>

namespace fraig {

/// A run of blocks of input patterns. Any thread may ask for any block, any number of times.
struct Patterns {
    std::size_t blockCount = 0;
    std::function<void(std::size_t block, std::span<Block> inputs)> fill;
};

/// Blocks in which every style of random pattern comes once: uniform, mostly 0, mostly 1, and in runs.
inline constexpr std::size_t randomRoundBlocks = 2;

/// The last word of each round is uniform.
[[nodiscard]] Patterns randomPatterns(std::uint64_t seed, std::size_t blockCount);

/// Every pattern of so many inputs, counting up with the first input lowest. Fewer than nine repeat to fill a block.
[[nodiscard]] Patterns allPatterns(std::uint32_t inputCount);

/// Block `block` of the truth table of a variable.
[[nodiscard]] Block projectionBlock(std::size_t variable, std::size_t block);

/// One word of each input in one block.
[[nodiscard]] std::vector<std::uint64_t> inputWords(const Patterns& patterns, std::uint32_t inputCount,
                                                    std::size_t block, std::size_t word);

} // namespace fraig
