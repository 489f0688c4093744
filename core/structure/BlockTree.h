#pragma once

#include "core/structure/Blocks.h"

namespace fraig::structure {

/// Blocks while they are being found.
class BlockTree {
public:
    struct Node {
        Block block;
        std::vector<BlockId> children = {};
        /// Its own, not those of its children.
        std::vector<CellIndex> cells = {};
        /// A register's latches and next states.
        std::vector<Gate> ports = {};
    };

    /// The block takes its parent's instance unless it is one.
    BlockId add(Block block);
    void move(BlockId block, BlockId parent);
    [[nodiscard]] Node& operator[](BlockId block) { return m_nodes[block]; }
    [[nodiscard]] BlockId size() const { return static_cast<BlockId>(m_nodes.size()); }

    /// Drops empty blocks, gathers siblings that are too many for one view, cuts up blocks of too many cells, and
    /// numbers all in the order of the tree.
    [[nodiscard]] Blocks finish(const Circuit& circuit, const Cells& cells);

private:
    void prune();
    void cutIntoParts(BlockId block);
    void gather(BlockId block);
    /// Gives the members to a new child of `parent`, or a single member to `parent` itself.
    void collect(BlockId parent, const std::vector<BlockId>& members, Block collection);

    std::vector<Node> m_nodes = {Node{}};
};

} // namespace fraig::structure
