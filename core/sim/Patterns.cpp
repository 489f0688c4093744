#include "core/sim/Patterns.h"

#include "core/base/Hash.h"
#include "core/circuit/Evaluate.h"

#include <algorithm>

namespace fraig {
namespace {

// Uniform patterns almost never set a wide AND or carry far, and gates of that sort are the false candidates.
constexpr std::array<std::array<RandomStyle, blockWords>, randomRoundBlocks> randomStyles = {{
    {{{2}, {2, true}, {3}, {3, true}, {4}, {4, true}, {5}, {5, true}}},
    {{{3, false, true},
      {4, false, true},
      {5, false, true},
      {6, false, true},
      {5, false, true, true},
      {5, true, true, true},
      {1},
      {1}}},
}};

} // namespace

Patterns randomPatterns(std::uint64_t seed, std::size_t blockCount) {
    return {blockCount, [seed](std::size_t block, std::span<Block> inputs) {
                kernel().fillRandom(inputs, mix(seed, block), randomStyles[block % randomRoundBlocks]);
            }};
}

Block projectionBlock(std::size_t variable, std::size_t block) {
    static constexpr std::array<Block, blockVariables + 2> blocks = [] {
        std::array<Block, blockVariables + 2> all{};
        for (std::size_t low = 0; low < blockVariables; ++low) {
            for (std::size_t word = 0; word < blockWords; ++word)
                all[low].words[word] = projection(low, word);
        }
        all.back().words.fill(~std::uint64_t{0});
        return all;
    }();
    // A higher variable is constant within a block.
    return blocks[variable < blockVariables ? variable
                                            : blockVariables + ((block >> (variable - blockVariables)) & 1U)];
}

Patterns allPatterns(std::uint32_t inputCount) {
    return {std::max<std::size_t>(1, (std::size_t{1} << inputCount) / blockPatterns),
            [](std::size_t block, std::span<Block> inputs) {
                for (std::size_t input = 0; input < inputs.size(); ++input)
                    inputs[input] = projectionBlock(input, block);
            }};
}

std::vector<std::uint64_t> inputWords(const Patterns& patterns, std::uint32_t inputCount, std::size_t block,
                                      std::size_t word) {
    std::vector<Block> inputs(inputCount);
    patterns.fill(block, inputs);
    std::vector<std::uint64_t> words(inputCount);
    std::ranges::transform(inputs, words.begin(), [&](const Block& input) { return input.words[word]; });
    return words;
}

} // namespace fraig
