#pragma once

#include "ui/layout/Layout.h"

namespace fraig::ui {

using SlotIndex = std::uint32_t;
inline constexpr SlotIndex noSlot = ~0U;

/// A net with more readers than this is drawn as labelled stubs.
inline constexpr std::size_t mostWiredReaders = 32;

/// A place in a column: a symbol, or a net on its way through.
struct Slot {
    NodeIndex node = 0;
    /// By fanin: the slot in the previous column that it is wired to.
    std::array<SlotIndex, 2> from = {noSlot, noSlot};
    /// In rows.
    float y = 0;
    /// The rows that it covers on either side of its middle: 2 for an AND, 1 for a flag and 0 for a passing net.
    std::int8_t reach = 0;
    bool swapped = false;

    [[nodiscard]] bool passes() const { return reach == 0; }
    [[nodiscard]] bool isAnd() const { return reach == 2; }
    /// The pin's row, counted from the middle.
    [[nodiscard]] int pinRow(int fanin) const { return !isAnd() ? 0 : (fanin == 1) != swapped ? 1 : -1; }
    /// How much it matters that the wire from `source` is straight. Long wires matter most.
    [[nodiscard]] int pull(const Slot& source) const {
        return passes() && source.passes() ? 4 : passes() || source.passes() ? 2 : 1;
    }
    /// The least distance between the middles of neighbours.
    [[nodiscard]] int gapTo(const Slot& other) const { return reach + other.reach + 1; }
};

/// A sheet as a proper layered graph: each wire joins neighbouring columns. All readers of a net share its passing
/// slots, so the net comes out as one trunk with branches.
struct Columns {
    /// The sheet's nodes in their own order, then the passing slots.
    std::vector<Slot> cells;
    /// The slots of each column in turn, from top to bottom.
    std::vector<SlotIndex> order;
    /// Where each column begins in `order`, and where the last one ends.
    std::vector<std::uint32_t> starts;

    [[nodiscard]] std::size_t count() const { return starts.size() - 1; }
    /// The rows that the fullest column needs.
    [[nodiscard]] int mostRows() const;
    [[nodiscard]] std::span<SlotIndex> operator[](std::size_t column) {
        return std::span(order).subspan(starts[column], starts[column + 1] - starts[column]);
    }
    [[nodiscard]] std::span<const SlotIndex> operator[](std::size_t column) const {
        return std::span(order).subspan(starts[column], starts[column + 1] - starts[column]);
    }
};

struct ColumnRules {
    /// Inputs go in the first column and outputs in the last, instead of beside their gates.
    bool portsAtEdges = false;
    /// A wire across more columns than this becomes a stub.
    std::uint32_t longestWire = ~0U;
    std::size_t mostSlots = ~std::size_t{0};
};

/// Gives each of the sheet's nodes a column, keeping nets short. Empty if that takes more slots than allowed.
[[nodiscard]] std::optional<Columns> assignColumns(const Diagram& diagram, const Sheet& sheet,
                                                   const ColumnRules& rules);

} // namespace fraig::ui
