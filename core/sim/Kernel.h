#pragma once

#include "core/circuit/Literal.h"

#include <array>
#include <span>
#include <string_view>

namespace fraig {

inline constexpr std::size_t blockWords = 8;
inline constexpr std::size_t blockPatterns = 64 * blockWords;
/// The truth table of so many variables fills a block.
inline constexpr std::size_t blockVariables = 9;

inline constexpr std::size_t wideBlocks = 8;

/// One signal under 512 patterns: a cache line, whatever the processor's vector width.
struct alignas(64) Block {
    std::array<std::uint64_t, blockWords> words;

    [[nodiscard]] bool bit(std::size_t pattern) const { return ((words[pattern / 64] >> (pattern % 64)) & 1U) != 0; }
    bool operator==(const Block&) const = default;
};

/// Its literals hold slots, places in an array of blocks.
struct Instruction {
    /// Marks a comparison, whose target is a signature. Otherwise the target is the slot for the AND.
    static constexpr std::uint32_t comparison = 1U << 31U;
    /// Marks an XOR in place of the AND. Only Kernel::runWide knows it.
    static constexpr std::uint32_t exclusiveOr = 1U << 30U;

    Literal left;
    Literal right;
    std::uint32_t target = 0;
};

/// Adds to a signature. The order of the additions does not matter, and once any was odd the sum never returns to 0.
[[nodiscard]] constexpr std::uint64_t addSignatures(std::uint64_t first, std::uint64_t second) {
    return ((first & ~std::uint64_t{1}) + (second & ~std::uint64_t{1})) | ((first | second) & 1U);
}

/// How one word of each input is drawn.
struct RandomStyle {
    /// A bit is 1 with a chance of 2 to the minus this, from 1 to 6.
    std::uint8_t rarity = 1;
    bool inverted = false;
    /// The bit says whether the input differs from the one before it, so that buses get runs of equal bits.
    bool runs = false;
    /// Half of the ones are then cleared, before any inversion: buses get random stretches between constant ones.
    bool thinned = false;
};

/// The vector code, compiled for one instruction set. All give the same results.
struct Kernel {
    /// Such as "AVX2".
    std::string_view name;
    /// Runs the instructions. A comparison whose sides differ adds a salted hash of the difference to its signature.
    using Run = void (*)(std::span<const Instruction> program, Block* slots, std::uint64_t* signatures,
                         std::uint64_t salt);
    Run run;
    /// For slots that do not fit the cache: it fetches each ahead of its use.
    Run runPrefetching;
    /// For small programs over very many patterns. A slot is `wideBlocks` blocks, which hides the wait for each result.
    Run runWide;
    void (*fillRandom)(std::span<Block> inputs, std::uint64_t seed, const std::array<RandomStyle, blockWords>& styles);
    /// Packs '0's and '1's into words `stride` apart, the first digit lowest. False if any byte is something else. It
    /// may read up to 64 bytes past the end.
    bool (*packDigits)(std::string_view digits, std::uint64_t* words, std::size_t stride);
    /// Within each word of 64 blocks, swaps bit c of block r with bit r of block c.
    void (*transpose)(Block* blocks);
};

/// Those that this processor can run, the widest first.
[[nodiscard]] std::span<const Kernel> supportedKernels();

[[nodiscard]] inline const Kernel& kernel() {
    return supportedKernels().front();
}

} // namespace fraig
