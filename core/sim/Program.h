#pragma once

#include "core/sim/Kernel.h"
#include "core/sim/Network.h"

namespace fraig {

/// The part of a network that some results depend on, compiled for the kernel. A slot is used again after its last
/// reader, so the blocks in play fit the cache long after the network would not. Slot 0 is the constant, and the
/// inputs follow it.
struct Program {
    std::vector<Instruction> instructions;
    std::uint32_t slotCount = 0;
    /// Where each probe's value is after a run.
    std::vector<Literal> probeSlots;
};

/// Two signals whose differences are hashed into a signature.
struct Comparison {
    Literal later;
    /// Its node does not come after the other's.
    Literal earlier;
    std::uint32_t signature = 0;
};

/// Whether three ANDs that make an XOR become one instruction, which only the wide kernel runs.
enum class Xors : std::uint8_t { AsAnds, Fused };

/// The comparisons ascend by their later node. The probes are signals to be read after a run.
[[nodiscard]] Program compileProgram(const Network& network, std::span<const Comparison> comparisons,
                                     std::span<const Literal> probes, Xors xors = Xors::AsAnds);

} // namespace fraig
