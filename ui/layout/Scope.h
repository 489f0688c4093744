#pragma once

#include "ui/layout/PinNames.h"

namespace fraig::ui {

/// The items that lie directly in a chart or in one frame.
struct Scope {
    ItemIndex first = 0;
    ItemIndex end = 0;

    [[nodiscard]] bool holds(ItemIndex item) const { return item >= first && item < end; }
};

/// Adds a chart's items scope by scope, with their pins joined but without geometry.
class ScopeBuilder {
public:
    /// `shown` is by gate.
    ScopeBuilder(Chart& chart, std::vector<bool> shown, const Progress& progress);

    [[nodiscard]] Scope addTop();
    /// The parts of an opened cell or block, whose pins must have their final order.
    [[nodiscard]] Scope addInside(ItemIndex frame);

private:
    /// Wires without names are split by who reads them only if that makes so few buses.
    static constexpr std::size_t mostBusesByReader = 4;

    void begin(ItemIndex frame, std::uint32_t instance);
    ItemIndex add(Item item, std::vector<Literal> reads);
    void addOutput(ItemIndex item, Pin pin);
    void addCell(structure::CellIndex index);
    void addGate(Gate gate);
    void addBlock(structure::BlockId id);
    void addPartsOf(structure::BlockId id);
    void addPort(const std::vector<Gate>& gates, Item::Side side);
    void addEveryCell();
    void addOutputWords();
    void addInputWords();
    void findReaders();
    void addBlockOutputs();
    void joinSingly(ItemIndex reader);
    void joinByBus(ItemIndex reader);
    [[nodiscard]] Scope finish();
    /// A box of many unrelated things, whose wires say little one by one.
    [[nodiscard]] bool isCoarse(const Item& item) const;
    [[nodiscard]] Outlet outletOf(Gate gate) const;
    [[nodiscard]] std::uint32_t instanceShownBy(const Item& item) const;

    Chart& m_chart;
    Items& m_items;
    const structure::Cover& m_cover;
    const structure::Cells& m_cells;
    const Circuit& m_circuit;
    const Progress& m_progress;
    PinNames m_names;
    /// By gate, by cell and by cell.
    std::vector<bool> m_shown;
    std::vector<bool> m_shownCells;
    std::vector<bool> m_openCells;

    // Of the scope being made.
    ItemIndex m_first = 0;
    ItemIndex m_frame = noItem;
    std::uint32_t m_instance = 0;
    /// By item, from m_first.
    std::vector<std::vector<Literal>> m_reads;
    /// The gates that are read across items.
    std::vector<Gate> m_crossing;
    /// By gate: where it is driven. An item before m_first is of an earlier scope.
    std::vector<Outlet> m_outlets;
    /// By gate: a hash of the items that read it, and the last of those.
    std::vector<std::pair<std::uint32_t, ItemIndex>> m_readers;
};

} // namespace fraig::ui
