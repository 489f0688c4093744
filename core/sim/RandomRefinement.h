#pragma once

#include "core/sim/Refiner.h"

namespace fraig {

/// With so few inputs, random simulation tries every pattern instead.
inline constexpr std::uint32_t mostInputsForAllPatterns = 12;

/// Told of each run of patterns after the classes were split by it.
using PatternObserver = std::function<void(const Patterns&)>;

/// The classes that the last word of the patterns tells apart: a cheap start for a Refiner that will go on to
/// simulate those patterns.
[[nodiscard]] Partition firstClasses(const Network& network, const Patterns& patterns);

/// The patterns of one round of random simulation.
[[nodiscard]] Patterns randomRound(const Network& network, std::uint64_t seed, std::size_t round);

/// Simulates random patterns until more would cost more than the proofs that they save. Returns the number of rounds.
std::size_t refineRandomly(const Network& network, Refiner& refiner, std::uint64_t seed,
                           const PatternObserver& observer);

} // namespace fraig
