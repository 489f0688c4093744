#pragma once

#include "core/structure/Blocks.h"
#include "core/structure/Buckets.h"

namespace fraig::structure {

/// What a part of a circuit is made of.
struct Contents {
    std::uint32_t ands = 0;
    /// Those of them that were made or repaired.
    std::uint32_t made = 0;
    /// Its latches and next states.
    std::uint32_t ports = 0;
    /// By CellKind.
    std::array<std::uint32_t, cellKindCount> cells{};

    [[nodiscard]] std::uint32_t cellCount() const { return std::accumulate(cells.begin(), cells.end(), 0U); }
    void add(const Contents& more);
};

/// The cells of one step's circuit, in the blocks of the circuit as it was read.
class Cover {
public:
    Cover(CircuitPtr covered, std::shared_ptr<const Cells> cells, std::shared_ptr<const Blocks> blocks);

    [[nodiscard]] const CircuitPtr& circuit() const { return m_circuit; }
    [[nodiscard]] const Cells& cells() const { return *m_cells; }
    [[nodiscard]] const Blocks& blocks() const { return *m_blocks; }
    [[nodiscard]] const Block& block(BlockId id) const { return m_blocks->list[id]; }

    /// The innermost block of a gate, which may be one that is gone.
    [[nodiscard]] BlockId blockOf(Gate gate) const;
    [[nodiscard]] std::span<const BlockId> children(BlockId id) const { return m_children[id]; }
    /// Without those of its children, ascending.
    [[nodiscard]] std::span<const CellIndex> ownCells(BlockId id) const { return m_ownCells[id]; }
    [[nodiscard]] std::span<const Gate> ownPorts(BlockId id) const { return m_ownPorts[id]; }
    [[nodiscard]] std::span<const Gate> gatesOf(CellIndex cell) const { return m_gates[cell]; }
    /// The block and all inside it, each before its children.
    [[nodiscard]] std::span<const BlockId> subtree(BlockId id) const {
        return std::span(m_order).subspan(m_places[id], m_sizes[id]);
    }
    [[nodiscard]] bool holds(BlockId outer, BlockId inner) const {
        return m_places[inner] - m_places[outer] < m_sizes[outer];
    }
    /// From the outermost below the top down to the block.
    [[nodiscard]] std::vector<BlockId> pathTo(BlockId id) const;
    /// Its ANDs, latches and next states.
    [[nodiscard]] std::vector<Gate> gatesIn(BlockId id) const;

    [[nodiscard]] const Contents& contents(BlockId id) const { return m_contents[id]; }
    /// Passes have changed its gates, so it may no longer do by itself all that its title says.
    [[nodiscard]] bool isChanged(BlockId id) const {
        return contents(id).ands != block(id).andsAsRead || contents(id).made > 0;
    }
    /// Passes have left it neither a gate nor a latch.
    [[nodiscard]] bool isEmptied(BlockId id) const {
        return contents(id).ands == 0 && contents(id).ports == 0 && block(id).andsAsRead > 0;
    }
    /// Where an operator or an instance was written. For any other block, that is not known.
    [[nodiscard]] SourceSpan spanOf(BlockId id) const;
    /// By block: the most ANDs on a path that stays inside it.
    [[nodiscard]] std::vector<std::uint32_t> depths() const;

private:
    CircuitPtr m_circuit;
    std::shared_ptr<const Cells> m_cells;
    std::shared_ptr<const Blocks> m_blocks;
    Buckets<BlockId> m_children;
    Buckets<CellIndex> m_ownCells;
    Buckets<Gate> m_ownPorts;
    Buckets<Gate> m_gates;
    std::vector<BlockId> m_order;
    /// By block: where its subtree begins in m_order, and how long it is.
    std::vector<std::uint32_t> m_places;
    std::vector<std::uint32_t> m_sizes;
    std::vector<Contents> m_contents;
};

using CoverPtr = std::shared_ptr<const Cover>;

} // namespace fraig::structure
