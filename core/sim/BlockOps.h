#pragma once

#include "core/sim/Kernel.h"

#include <algorithm>
#include <bit>
#include <functional>

// Blocks as sets of patterns, for code that is not worth a kernel program.
namespace fraig {

template <typename Operation>
[[nodiscard]] Block combined(Block left, const Block& right, Operation operation) {
    for (std::size_t word = 0; word < blockWords; ++word)
        left.words[word] = operation(left.words[word], right.words[word]);
    return left;
}

[[nodiscard]] inline Block operator&(const Block& left, const Block& right) {
    return combined(left, right, std::bit_and());
}
[[nodiscard]] inline Block operator|(const Block& left, const Block& right) {
    return combined(left, right, std::bit_or());
}
[[nodiscard]] inline Block operator^(const Block& left, const Block& right) {
    return combined(left, right, std::bit_xor());
}
[[nodiscard]] inline Block operator^(Block block, bool inverts) {
    for (std::uint64_t& word : block.words)
        word ^= -static_cast<std::uint64_t>(inverts);
    return block;
}
[[nodiscard]] inline Block operator~(const Block& block) {
    return block ^ true;
}

[[nodiscard]] inline bool isEmpty(const Block& block) {
    return std::ranges::all_of(block.words, std::logical_not());
}

[[nodiscard]] inline std::uint32_t countOf(const Block& block) {
    std::uint32_t count = 0;
    for (const std::uint64_t word : block.words)
        count += static_cast<std::uint32_t>(std::popcount(word));
    return count;
}

inline void addPattern(Block& block, std::size_t pattern) {
    block.words[pattern / 64] |= std::uint64_t{1} << (pattern % 64);
}

} // namespace fraig
