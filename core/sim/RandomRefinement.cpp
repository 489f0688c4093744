#include "core/sim/RandomRefinement.h"

#include "core/base/Hash.h"

namespace fraig {

Partition firstClasses(const Network& network, const Patterns& patterns) {
    return Partition::fromWords(
        simulateWord(network, inputWords(patterns, network.inputCount, patterns.blockCount - 1, blockWords - 1)));
}

Patterns randomRound(const Network& network, std::uint64_t seed, std::size_t round) {
    if (network.inputCount <= mostInputsForAllPatterns)
        return allPatterns(network.inputCount);
    return randomPatterns(mix(seed, round), randomRoundBlocks);
}

std::size_t refineRandomly(const Network& network, Refiner& refiner, std::uint64_t seed,
                           const PatternObserver& observer) {
    // What it costs the prover to refute one candidate, in kernel instructions.
    constexpr std::size_t refutationCost = 150;
    constexpr std::size_t mostRounds = 256;
    std::size_t round = 0;
    for (int poorRounds = 0; poorRounds < 2 && round < mostRounds;) {
        const Patterns patterns = randomRound(network, seed, round++);
        const std::size_t refuted = refiner.refine(patterns);
        observer(patterns);
        if (network.inputCount <= mostInputsForAllPatterns)
            break;
        poorRounds = refuted * refutationCost <= patterns.blockCount * refiner.blockCost() ? poorRounds + 1 : 0;
    }
    return round;
}

} // namespace fraig
