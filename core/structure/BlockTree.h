#pragma once

#include "core/structure/Blocks.h"
#include "core/structure/Clusters.h"

namespace fraig::structure {

/// Blocks while they are being found.
class BlockTree {
public:
    struct Node {
        Block block;
        std::vector<BlockId> children = {};
        /// Its own, not those of its children.
        std::vector<CellIndex> cells = {};
        /// A register's latches and next states, and a black box's pins.
        std::vector<Gate> ports = {};
    };

    BlockTree(const Circuit& circuit, const Cells& cells);

    /// The block takes its parent's instance unless it is one.
    BlockId add(Block block);
    /// Adds a block for each instance that `isShown`, and gives for each instance its own or the nearest above.
    [[nodiscard]] std::vector<BlockId> addInstances(const std::vector<bool>& isShown);
    void move(BlockId block, BlockId parent);
    [[nodiscard]] Node& operator[](BlockId block) { return m_nodes[block]; }
    [[nodiscard]] BlockId size() const { return static_cast<BlockId>(m_nodes.size()); }

    /// The wires between the cells and latches of different blocks.
    [[nodiscard]] std::vector<Link> linksOfCells() const;
    /// Drops empty blocks, gathers siblings that are too many for one view into units, cuts up logic of too many cells,
    /// and numbers all in the order of the tree. The links are between blocks that have no children.
    [[nodiscard]] Blocks finish(std::vector<Link> links);

private:
    void prune();
    void cutIntoParts(BlockId block);
    [[nodiscard]] Block partOf(BlockId whole, std::span<const CellIndex> cells) const;

    const Circuit& m_circuit;
    const Cells& m_cells;
    std::vector<Node> m_nodes = {Node{}};
};

} // namespace fraig::structure
