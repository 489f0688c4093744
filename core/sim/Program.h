#pragma once

#include "core/sim/Kernel.h"
#include "core/sim/Partition.h"

namespace fraig {

/// The part of a network that some results depend on, compiled for the kernel. A slot is used again after its last
/// reader, so the blocks in play fit the cache long after the network would not. Slot 0 is the constant, and the
/// inputs follow it.
struct Program {
    std::vector<Instruction> instructions;
    std::uint32_t slotCount = 0;
    /// Ascending. Signature i tells how node i of these differs from the head that it had when compiled.
    std::vector<Node> compared;
    /// Where each probe's value is after a run.
    std::vector<Literal> probeSlots;
};

/// Compares each member of the partition with its head.
[[nodiscard]] Program compileComparisons(const Network& network, const Partition& partition);

/// Computes the given signals.
[[nodiscard]] Program compileProbes(const Network& network, std::span<const Literal> probes);

} // namespace fraig
