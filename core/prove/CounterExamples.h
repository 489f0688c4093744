#pragma once

#include "core/prove/Answer.h"
#include "core/sim/Patterns.h"

namespace fraig {

/// Patterns in which every cube holds at least once. Cubes that agree share a pattern, spare patterns repeat a cube
/// with one input flipped, and inputs that no cube sets are random.
[[nodiscard]] Patterns packCubes(std::span<const Cube> cubes, std::uint32_t inputCount, std::uint64_t seed);

} // namespace fraig
