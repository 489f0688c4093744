#pragma once

#include "core/sim/FecGroups.h"
#include "core/sim/Partition.h"

namespace fraig {

/// The groups as classes over the circuit's network.
[[nodiscard]] Partition partitionOf(const FecGroups& groups, const CircuitNetwork& view);

enum class Inputs : std::uint8_t { Kept, LeftOut };

/// The classes as groups of the circuit's gates.
[[nodiscard]] FecGroups groupsOf(const Partition& partition, const CircuitNetwork& view, Inputs inputs);

} // namespace fraig
