#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"

namespace fraig::structure {

enum class CellKind : std::uint8_t { FullAdder, HalfAdder, Xor, Mux, And, Or };
inline constexpr std::size_t cellKindCount = 6;

/// "FA", "HA", "XOR", "MUX", "AND" or "OR".
[[nodiscard]] std::string_view nameOf(CellKind kind);

/// A position in Cells::list.
using CellIndex = std::uint32_t;
inline constexpr CellIndex noCell = ~0U;

struct Cell {
    CellKind kind = CellKind::And;
    std::uint8_t inputCount = 0;
    std::uint32_t firstInput = 0;
    /// The literals that equal the function of the inputs. An adder has its sum, then its carry.
    std::array<Literal, 2> results;

    [[nodiscard]] bool isAdder() const { return kind <= CellKind::HalfAdder; }
    [[nodiscard]] std::span<const Literal> outputs() const { return {results.data(), isAdder() ? 2U : 1U}; }
};

/// A partition of a circuit's ANDs into textbook cells. Buffers, and gates that are plainly constant, count
/// as wires.
struct Cells {
    /// Each after the cells that it reads.
    std::vector<Cell> list;
    std::vector<Literal> pins;
    /// By gate. A buffer goes with a cell that it touches, and has none on a path from a port to a port.
    std::vector<CellIndex> ofGate;
    /// By gate: itself, or for a buffer what it repeats.
    std::vector<Literal> sources;
    /// By gate: whether its wire is drawn as carrying the gate's opposite.
    std::vector<bool> inverted;

    /// None is a buffer. A MUX has its select, then the inputs for 0 and for 1.
    [[nodiscard]] std::span<const Literal> inputsOf(const Cell& cell) const {
        return std::span(pins).subspan(cell.firstInput, cell.inputCount);
    }
    [[nodiscard]] Literal source(Literal literal) const { return mapped(sources, literal); }
    /// What the gate's wire carries. A pin that wants the opposite has a bubble.
    [[nodiscard]] Literal wire(Gate gate) const { return Literal(gate, inverted[gate]); }
    [[nodiscard]] bool hasBubble(Literal pin) const { return pin != wire(pin.gate()); }
    [[nodiscard]] CellIndex size() const { return static_cast<CellIndex>(list.size()); }
};

/// In time that is linear but for one sort. No cell reaches across the edge of an instance or an operator. Throws
/// Cancelled.
[[nodiscard]] Cells findCells(const Circuit& circuit, const Progress& progress);

/// The instance that a gate was written in. One from a library counts as part of its parent.
[[nodiscard]] std::uint32_t instanceOf(const Circuit& circuit, Gate gate);

} // namespace fraig::structure
