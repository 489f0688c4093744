#pragma once

#include "core/sim/Network.h"

namespace fraig {

/// The reduced network as the provers see it. A node is entered once its fanins are final, and then reads only nodes
/// that are kept. Nothing here changes while provers run.
struct Reduction {
    const Network& network;
    /// By node.
    std::vector<std::uint32_t> levels;
    /// By node: how many pins read it or a node merged into it. It saturates, and only guides heuristics.
    std::vector<std::uint8_t> readers;
};

} // namespace fraig
