#include "core/diagnose/TestPatterns.h"

#include "core/base/Hash.h"
#include "core/sim/Patterns.h"

#include <set>

namespace fraig::diagnosis {
namespace {

class PatternPool {
public:
    explicit PatternPool(Testbed& bed) : m_bed(bed) {}

    /// Takes up to `most` of each sort, the failing ones from each wrong output in turn.
    void takeFrom(std::span<const Block> inputs, std::size_t most) {
        const WhatIf outcome(m_bed, inputs);
        Block taken{};
        const auto take = [&](const Block& wanted, std::size_t start, std::vector<Pattern>& into) {
            for (std::size_t step = 0; step < blockPatterns && into.size() < blockPatterns; ++step) {
                const std::size_t column = (start + step) % blockPatterns;
                if (!wanted.bit(column) || taken.bit(column))
                    continue;
                addPattern(taken, column);
                if (const auto [pattern, isNew] = m_known.insert(patternAt(inputs, column)); isNew)
                    into.push_back(*pattern);
                return;
            }
        };
        const std::vector<std::uint32_t>& wrong = outcome.failing();
        const Block passes = ~outcome.errors();
        for (std::size_t count = 0; count < most; ++count) {
            const std::size_t start = mix(m_turn++, 0) % blockPatterns;
            if (!wrong.empty())
                take(outcome.errors(wrong[m_turn % wrong.size()]), start, patterns.failing);
            take(passes, start, patterns.passing);
        }
    }

    void addFailing(const Pattern& pattern) {
        if (m_known.insert(pattern).second)
            patterns.failing.push_back(pattern);
    }

    TestPatterns patterns;

private:
    Testbed& m_bed;
    std::set<Pattern> m_known;
    std::size_t m_turn = 0;
};

} // namespace

std::vector<Block> variationsOf(std::span<const Pattern> patterns, std::uint64_t seed) {
    std::vector<Block> inputs = blocksOf(patterns);
    std::vector<Block> flips(inputs.size());
    kernel().fillRandom(flips, seed, {{{6}, {6}, {5}, {5}, {4}, {4}, {3}, {2}}});
    Block kept{};
    for (std::size_t column = 0; column < std::min<std::size_t>(patterns.size(), 64); ++column)
        addPattern(kept, column);
    for (std::size_t input = 0; input < inputs.size(); ++input)
        inputs[input] = inputs[input] ^ (flips[input] & ~kept);
    return inputs;
}

TestPatterns gatherPatterns(Testbed& bed, std::span<const Pattern> counterExamples, std::uint64_t seed) {
    constexpr std::size_t rounds = 4;
    PatternPool pool(bed);
    for (const Pattern& pattern : counterExamples.first(std::min(counterExamples.size(), blockPatterns / 4)))
        pool.addFailing(pattern);
    std::vector<Block> inputs(bed.inputCount);
    for (std::size_t round = 0; round < rounds; ++round) {
        randomPatterns(seed, rounds).fill(round, inputs);
        pool.takeFrom(inputs, blockPatterns / (3 * rounds));
    }
    for (std::size_t round = 0; round < rounds; ++round)
        pool.takeFrom(variationsOf(pool.patterns.failing, mix(seed, round)), blockPatterns / rounds);
    return std::move(pool.patterns);
}

// Each pattern has one word of a block, in which it is tried with 64 random sets of its inputs cleared.
std::vector<Pattern> simplified(Testbed& bed, std::span<const Pattern> failing, std::uint64_t seed) {
    constexpr std::array<std::uint8_t, 16> rarities = {1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 6, 1, 2, 2, 3, 4};
    std::vector<Block> inputs(bed.inputCount);
    for (std::size_t word = 0; word < blockWords; ++word) {
        const Pattern& pattern = failing[word * failing.size() / blockWords];
        for (std::size_t input = 0; input < inputs.size(); ++input)
            inputs[input].words[word] = -std::uint64_t{pattern[input]};
    }
    std::vector<Block> tried(inputs.size());
    for (std::size_t round = 0; round < rarities.size(); ++round) {
        std::array<RandomStyle, blockWords> styles;
        styles.fill({rarities[round], true});
        kernel().fillRandom(tried, mix(seed, round), styles);
        std::ranges::transform(tried, inputs, tried.begin(), std::bit_and());
        const Block fails = WhatIf(bed, tried).errors();
        for (std::size_t word = 0; word < blockWords; ++word) {
            for (std::size_t input = 0; input < inputs.size() && fails.words[word] != 0; ++input)
                inputs[input].words[word] = -(tried[input].words[word] >> std::countr_zero(fails.words[word]) & 1U);
        }
    }
    std::vector<Pattern> patterns;
    for (std::size_t word = 0; word < blockWords; ++word) {
        if (Pattern pattern = patternAt(inputs, 64 * word); std::ranges::count(patterns, pattern) == 0)
            patterns.push_back(std::move(pattern));
    }
    std::ranges::stable_sort(patterns, {},
                             [](const Pattern& pattern) { return std::count(pattern.begin(), pattern.end(), true); });
    return patterns;
}

} // namespace fraig::diagnosis
