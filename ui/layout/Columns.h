#pragma once

#include "ui/layout/Ranks.h"

namespace fraig::ui {

using SlotIndex = std::uint32_t;
inline constexpr SlotIndex noSlot = ~0U;

/// A piece of a net between slots of neighbouring columns.
struct Link {
    SlotIndex from = 0;
    SlotIndex to = 0;
    NetIndex net = 0;
    /// The pin that it ends at, or noPin.
    PinIndex pin = noPin;
    /// Below the middles of the two.
    std::int16_t fromRow = 0;
    std::int16_t toRow = 0;
};

/// A place in a column.
struct Slot {
    enum class Kind : std::uint8_t {
        Symbol,
        /// A net on its way through, forwards or back.
        Passing,
        Returning,
        /// Where a net turns round. It only holds the two ends together while they are ordered, and is not drawn.
        Turn,
    };

    /// For all but a symbol, the net's source.
    NodeIndex node = 0;
    /// Of the links that end here.
    std::uint32_t firstLink = 0;
    /// In rows.
    float y = 0;
    std::uint16_t linkCount = 0;
    /// The rows that it covers on either side of its middle.
    std::uint16_t reach = 0;
    Kind kind = Kind::Symbol;
    bool hasFreePins = false;
    bool hasFreeNets = false;

    [[nodiscard]] bool passes() const { return kind != Kind::Symbol; }
    /// How much it matters that the wire from `source` is straight. Long wires matter most.
    [[nodiscard]] int pull(const Slot& source) const {
        return passes() && source.passes() ? 4 : passes() || source.passes() ? 2 : 1;
    }
    /// The least distance between the middles of neighbours.
    [[nodiscard]] int gapTo(const Slot& other) const {
        return kind == Kind::Turn ? other.reach : other.kind == Kind::Turn ? reach + 1 : reach + other.reach + 1;
    }
};

/// A sheet as a proper layered graph: each link joins neighbouring columns. All readers of a net share its passing
/// slots, so the net comes out as one trunk with branches.
struct Columns {
    /// The sheet's nodes in their own order, then the other slots.
    std::vector<Slot> cells;
    /// By the slot that they end at.
    std::vector<Link> links;
    /// The slots of each column in turn, from top to bottom.
    std::vector<SlotIndex> order;
    /// Where each column begins in `order`, and where the last one ends.
    std::vector<std::uint32_t> starts;
    Ranks ranks;
    /// By pin and by net of the sheet, from these.
    std::vector<PinSpot> pins;
    std::vector<NetSpot> nets;
    PinIndex firstPin = 0;
    NetIndex firstNet = 0;

    [[nodiscard]] std::size_t count() const { return starts.size() - 1; }
    /// The rows that the fullest column needs.
    [[nodiscard]] int mostRows() const;
    [[nodiscard]] std::span<SlotIndex> operator[](std::size_t column) {
        return std::span(order).subspan(starts[column], starts[column + 1] - starts[column]);
    }
    [[nodiscard]] std::span<const SlotIndex> operator[](std::size_t column) const {
        return std::span(order).subspan(starts[column], starts[column + 1] - starts[column]);
    }
    [[nodiscard]] std::span<Link> into(SlotIndex slot) {
        return std::span(links).subspan(cells[slot].firstLink, cells[slot].linkCount);
    }
    [[nodiscard]] std::span<const Link> into(SlotIndex slot) const {
        return std::span(links).subspan(cells[slot].firstLink, cells[slot].linkCount);
    }
    /// The rows of a link's ends below their slots' middles, where those cannot change.
    [[nodiscard]] int fixedStart(const Link& link) const { return cells[link.from].hasFreeNets ? 0 : link.fromRow; }
    [[nodiscard]] int fixedEnd(const Link& link) const { return cells[link.to].hasFreePins ? 0 : link.toRow; }
};

struct ColumnRules {
    /// A wire across more columns than this becomes a stub.
    std::uint32_t longestWire = ~0U;
    std::size_t mostSlots = ~std::size_t{0};
};

/// Empty if that takes more slots than allowed.
[[nodiscard]] std::optional<Columns> makeColumns(const Wiring& wiring, Ranks ranks, const ColumnRules& rules = {});

/// Gives the pins and nets that may be in any order that of their wires' other ends.
void sortPins(const Diagram& diagram, Columns& columns);

} // namespace fraig::ui
