#pragma once

#include "core/structure/Blocks.h"
#include "core/structure/Buckets.h"

namespace fraig::structure {

/// Cells that together are something with a name.
struct Motif {
    BlockKind kind = BlockKind::Adder;
    /// As for a Block.
    std::uint32_t width = 0;
    std::uint32_t count = 0;
    std::vector<CellIndex> members;
    /// A multiplier's ANDs, which are not among its members.
    std::vector<CellIndex> products = {};
    std::array<std::vector<Literal>, 2> operands = {};
};

/// The wires between cells, and the motifs found on them so far.
class Wiring {
public:
    Wiring(const Circuit& whole, const Cells& found);

    /// The cell that drives the pin, if it is in no motif yet and in the same home as `reader`; else noCell.
    [[nodiscard]] CellIndex freeDriver(Literal pin, CellIndex reader) const;
    [[nodiscard]] bool areFreeNeighbours(CellIndex one, CellIndex other) const {
        return !taken[one] && homes[one] == homes[other];
    }
    /// Pins and outputs that read the gate.
    [[nodiscard]] std::size_t fanout(Gate gate) const { return readers[gate].size() + (drivesOutput[gate] ? 1 : 0); }
    [[nodiscard]] std::uint32_t instance(CellIndex cell) const {
        return instanceOf(circuit, cells.list[cell].results[0].gate());
    }
    [[nodiscard]] std::span<const Literal> inputs(CellIndex cell) const { return cells.inputsOf(cells.list[cell]); }
    [[nodiscard]] CellKind kind(CellIndex cell) const { return cells.list[cell].kind; }
    /// If the literal is the AND of the inputs of a free cell, or of their opposites, those; otherwise none.
    [[nodiscard]] std::vector<Literal> factorsOf(Literal product, CellIndex reader) const;

    void add(Motif motif);

    const Circuit& circuit;
    const Cells& cells;
    /// By gate, with an entry for each pin.
    Buckets<CellIndex> readers;
    std::vector<bool> drivesOutput;
    /// By gate: it chooses between the inputs of a motif.
    std::vector<bool> selects;
    /// By cell.
    std::vector<bool> taken;
    /// By cell: the instance or formula that it lies in. No motif reaches across the edge of one.
    std::vector<BlockId> homes;
    std::vector<Motif> motifs;
};

/// Ripple adders, arrays of adders and multipliers.
void findArithmetic(Wiring& wiring);

/// Comparators, parity trees, and rows of MUXes, of AND-ORs and of XORs.
void findRowsAndTrees(Wiring& wiring);

/// The numbers of inputs and outputs, if trying every value shows the cells to be a decoder. They must ascend.
[[nodiscard]] std::optional<std::pair<std::uint32_t, std::uint32_t>> asDecoder(const Wiring& wiring,
                                                                               std::span<const CellIndex> members);

} // namespace fraig::structure
