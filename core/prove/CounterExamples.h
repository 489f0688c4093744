#pragma once

#include "core/prove/Answer.h"
#include "core/sim/Patterns.h"

namespace fraig {

/// Patterns in which every cube holds at least once. Cubes that agree share a pattern, spare patterns repeat a cube
/// with one input flipped, and inputs that no cube sets are random.
/// If they take fewer blocks than asked for, they come again with other values on the free inputs.
[[nodiscard]] Patterns packCubes(std::span<const Cube> cubes, std::uint32_t inputCount, std::size_t fewestBlocks,
                                 std::uint64_t seed);

} // namespace fraig
