#pragma once

#include "core/base/Progress.h"
#include "core/base/Workers.h"
#include "core/sim/Partition.h"
#include "core/sim/Patterns.h"
#include "core/sim/Program.h"

namespace fraig {

/// Simulates what the classes of a partition depend on, and splits them by what it sees.
///
/// A class only ever splits, so its members share the head that they had when the program was compiled. Their
/// differences from that old head tell them apart as well as their values would, and the program stays right while the
/// partition changes. It is compiled anew only to get faster.
class Refiner {
public:
    /// Each thread needs its own slots, and with very many inputs those are most of the program's memory. When it is
    /// tight, such a network is simulated on one thread.
    enum class Memory : std::uint8_t { Ample, Tight };

    /// Between calls the network may be rewired if no node's function changes, and members may retire.
    Refiner(const Network& network, Partition& partition, Workers& workers, Progress& progress,
            Memory memory = Memory::Ample);

    /// Returns how many nodes left their head.
    std::size_t refine(const Patterns& patterns);
    /// The work in one block, in kernel instructions.
    [[nodiscard]] std::size_t blockCost() const;
    /// Whether blocks go to several threads, if there are several.
    [[nodiscard]] bool sharesBlocks() const;

private:
    struct Scratch {
        std::vector<Block> slots;
        std::vector<std::uint64_t> signatures;
    };

    void compileIfWorthIt(std::size_t blockCount);

    const Network& m_network;
    Partition& m_partition;
    Workers& m_workers;
    Progress& m_progress;
    Memory m_memory;
    Program m_program;
    /// By signature: the member whose difference from its old head it sums up.
    std::vector<Node> m_compared;
    std::size_t m_workSinceCompiled = 0;
    std::vector<Scratch> m_scratch;
};

} // namespace fraig
