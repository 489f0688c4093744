#include "core/sim/Patterns.h"
#include "core/sim/Program.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

#include <bit>

namespace fraig::test {
namespace {

/// Runs all twelve-input patterns through one entry point, and checks the probes and a comparison of each.
void expectAgreement(Kernel::Run run, std::size_t width, Xors xors) {
    Random random(3);
    const CircuitPtr circuit = parse(randomAiger(random, 12, 300));
    const std::vector<Function> expected = outputFunctions(*circuit);
    const CircuitNetwork view(*circuit);
    const std::span<const Literal> probes = std::span(view.literals).last(circuit->outputCount());
    std::vector<Comparison> comparisons;
    for (std::uint32_t output = 0; output < probes.size(); ++output)
        comparisons.push_back({probes[output], Literal::zero(), output});
    std::ranges::sort(comparisons, {}, &Comparison::later);
    const Program program = compileProgram(view.network, comparisons, probes, xors);

    std::vector<Block> slots(width * program.slotCount);
    std::vector<std::uint64_t> signatures(probes.size());
    std::vector<Function> found(probes.size());
    for (std::size_t block = 0; block < 8; block += width) {
        for (std::size_t index = 0; index < 12 * width; ++index)
            slots[width + index] = projectionBlock(index / width, block + index % width);
        run(program.instructions, slots.data(), signatures.data(), block);
        for (std::size_t output = 0; output < probes.size(); ++output) {
            const Literal slot = program.probeSlots[output];
            for (std::size_t word = 0; word < width * blockWords; ++word)
                found[output].push_back(slots[width * slot.gate() + word / 8].words[word % 8] ^ slot.mask());
        }
    }
    EXPECT_EQ(found, expected);
    for (std::size_t output = 0; output < probes.size(); ++output)
        EXPECT_EQ(signatures[output] == 0, expected[output] == Function(64));
}

TEST(Kernel, EveryTargetAgreesWithAPlainEvaluator) {
    for (const Kernel& target : supportedKernels()) {
        SCOPED_TRACE(target.name);
        expectAgreement(target.run, 1, Xors::AsAnds);
        expectAgreement(target.runPrefetching, 1, Xors::AsAnds);
        expectAgreement(target.runWide, wideBlocks, Xors::Fused);
    }
}

TEST(Kernel, EveryTargetDrawsTheSamePatternsWithTheAskedBias) {
    const std::array<RandomStyle, blockWords> styles = {{{1}, {3}, {3, true}, {4, false, true}, {1}, {1}, {1}, {6}}};
    std::vector<Block> first(2000);
    kernel().fillRandom(first, 7, styles);
    for (const Kernel& target : supportedKernels()) {
        std::vector<Block> inputs(first.size());
        target.fillRandom(inputs, 7, styles);
        EXPECT_TRUE(inputs == first) << target.name;
    }
    const auto share = [&](std::size_t word, bool ofChanges) {
        double ones = 0;
        for (std::size_t input = 1; input < first.size(); ++input)
            ones += std::popcount(first[input].words[word] ^ (ofChanges ? first[input - 1].words[word] : 0));
        return ones / 64 / static_cast<double>(first.size() - 1);
    };
    EXPECT_NEAR(share(0, false), 0.5, 0.01);
    EXPECT_NEAR(share(1, false), 0.125, 0.01);
    EXPECT_NEAR(share(2, false), 0.875, 0.01);
    EXPECT_NEAR(share(3, true), 0.0625, 0.01);
}

TEST(Kernel, EveryTargetPacksAndTransposesDigits) {
    for (const Kernel& target : supportedKernels()) {
        Random random(4);
        std::vector<std::string> rows(blockPatterns);
        std::vector<Block> blocks(128);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            for (std::size_t column = 0; column < 70; ++column)
                rows[row] += static_cast<char>('0' + random() % 2);
            rows[row].append(64, 'x');
            ASSERT_TRUE(target.packDigits({rows[row].data(), 70}, &blocks[row % 64].words[row / 64], 64 * blockWords));
        }
        target.transpose(blocks.data());
        target.transpose(&blocks[64]);
        for (std::size_t cell = 0; cell < 70 * blockPatterns; ++cell)
            ASSERT_EQ(blocks[cell % 70].bit(cell / 70), rows[cell / 70][cell % 70] == '1') << target.name;
        std::array<std::uint64_t, 2> words{};
        EXPECT_FALSE(target.packDigits({rows[0].data(), 71}, words.data(), 1));
    }
}

TEST(Program, ReusesSlotsSoThatAChainNeedsFew) {
    const CircuitNetwork view(*chain(1000));
    EXPECT_LE(compileProgram(view.network, {}, std::span(view.literals).last(1)).slotCount, 5U);
}

} // namespace
} // namespace fraig::test
