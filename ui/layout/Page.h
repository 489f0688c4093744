#pragma once

#include "ui/layout/Chart.h"

namespace fraig::ui {

/// Some items in columns, with the wires between them. Ordering comes first and looks at closed sizes only, so that
/// opening an item never rearranges its neighbours.
class Page {
public:
    /// `members` are in the order of the flow. An input whose source is not earlier among them gets a label.
    /// So does one whose source must share its column, to keep within `mostColumns`.
    Page(Items& items, const structure::Cover& cover, std::span<const ItemIndex> members, std::size_t mostColumns);

    [[nodiscard]] std::size_t columnCount() const { return m_columns.size(); }

    /// Places the items for their present sizes and draws the wires, with the top left corner at the origin.
    QSize draw(int leastWidth);
    void moveBy(QPoint shift);
    [[nodiscard]] const std::vector<Wire>& wires() const { return m_wires; }

private:
    /// An item, or a net on its way through a column.
    struct Place {
        ItemIndex item = noItem;
        int column = 0;
        int y = 0;
        std::vector<std::uint32_t> in = {};
        std::vector<std::uint32_t> out = {};
    };
    /// Joins places in neighbouring columns.
    struct Link {
        std::uint32_t from = 0;
        std::uint32_t fromPin = 0;
        std::uint32_t to = 0;
        std::uint32_t toPin = 0;
        std::uint32_t net = 0;
    };

    void assignColumns(const std::unordered_map<ItemIndex, std::uint32_t>& placeOf);
    void mergeCheapestColumns(const std::unordered_map<ItemIndex, std::uint32_t>& placeOf);
    void link(const std::unordered_map<ItemIndex, std::uint32_t>& placeOf);
    void order();
    void sortColumn(std::vector<std::uint32_t>& column, bool bySources);
    void sortPins(const Place& place);
    [[nodiscard]] std::size_t crossings() const;
    void pack(const std::vector<std::uint32_t>& column, const std::vector<double>& wishes);
    void align(const std::vector<std::uint32_t>& column, bool bySources, bool looseOnly);
    [[nodiscard]] int startOf(const Link& link) const;
    [[nodiscard]] int endOf(const Link& link) const;
    [[nodiscard]] int reachOf(std::uint32_t place) const;
    [[nodiscard]] int gapBetween(std::uint32_t upper, std::uint32_t lower) const {
        return reachOf(upper) + reachOf(lower);
    }

    Items& m_items;
    const structure::Cover& m_cover;
    std::vector<Place> m_places;
    std::vector<Link> m_links;
    /// Places from top to bottom.
    std::vector<std::vector<std::uint32_t>> m_columns;
    std::vector<Wire> m_wires;
};

} // namespace fraig::ui
