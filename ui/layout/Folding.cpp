#include "ui/layout/Folding.h"

#include <algorithm>
#include <cmath>

namespace fraig::ui {
namespace {

constexpr double screenAspect = 1.7;
constexpr double sheetGap = 60;

/// By node: its column if the whole diagram were one sheet, with each node just before its first reader.
std::vector<std::uint32_t> lateColumns(const Diagram& diagram) {
    std::vector<std::uint32_t> columns(diagram.size(), ~0U);
    for (NodeIndex index = diagram.size(); index-- > 0;) {
        const Node& node = diagram.nodes[index];
        if (columns[index] == ~0U)
            columns[index] = node.level + (isSink(node.shape) ? 1 : 0);
        for (const Pin& pin : diagram.pinsOf(node))
            if (const NodeIndex source = diagram.sourceOf(pin); source < index)
                columns[source] = std::min(columns[source], columns[index] - 1);
    }
    return columns;
}

/// Each sheet's corner when rows have this size. A sheet rises until it meets those above it, so short ones stack up
/// within a row, and a tall one reaches into the next row and is passed by there.
QSizeF arrangeInRows(const std::vector<Sheet>& sheets, QSizeF row, std::vector<QPointF>& corners) {
    const auto cellsFor = [](double width) { return static_cast<std::ptrdiff_t>(std::ceil(width / sheetGap)); };
    std::vector<double> skyline(cellsFor(row.width()));
    corners.clear();
    QSizeF whole(0, 0);
    double rowEnd = row.height();
    auto left = skyline.begin();
    for (const Sheet& sheet : sheets) {
        const QSizeF size = sheet.bounds.size();
        const std::ptrdiff_t cells = cellsFor(size.width() + sheetGap);
        for (;;) {
            if (skyline.end() - left < cells) {
                left = skyline.begin();
                rowEnd += row.height();
            }
            const auto obstacle = std::max_element(std::reverse_iterator(left + cells), std::reverse_iterator(left));
            if (*obstacle + std::min(size.height(), row.height()) / 2 <= rowEnd) {
                corners.emplace_back(static_cast<double>(left - skyline.begin()) * sheetGap, *obstacle);
                break;
            }
            left = obstacle.base();
        }
        std::fill_n(left, cells, corners.back().y() + size.height() + sheetGap);
        whole = whole.expandedTo(size + QSizeF(corners.back().x(), corners.back().y()));
    }
    return whole;
}

} // namespace

std::vector<Sheet> cutIntoSheets(const Diagram& diagram) {
    // Smaller pages for a smaller diagram, so that there are always enough of them to fill a screen's shape.
    const auto side = static_cast<std::uint32_t>(std::clamp(std::sqrt(diagram.size()), 12.0, 64.0));
    const std::vector<std::uint32_t> columnOf = lateColumns(diagram);
    std::vector<std::uint32_t> filled(diagram.topLevel + 2);
    // Gates from all levels can pile up in one column when their neighbours are on other sheets, so they are also
    // counted by their depth within the sheet. Those that something reads may still move, and count for less.
    constexpr std::uint32_t unmovable = 3;
    std::vector<std::uint32_t> piled(side + 1);
    std::vector<std::uint32_t> depths;
    std::vector<bool> isRead(diagram.size());
    for (const Pin& pin : diagram.pins)
        if (pin.net != noNet)
            isRead[diagram.sourceOf(pin)] = true;
    std::vector<Sheet> sheets;
    Sheet sheet;
    std::uint32_t rows = 0;
    std::uint32_t columns = 0;
    for (NodeIndex index = 0; index < diagram.size(); ++index) {
        const Node& node = diagram.nodes[index];
        std::uint32_t depth = 1;
        for (const Pin& pin : diagram.pinsOf(node))
            if (const NodeIndex source = diagram.sourceOf(pin); sheet.holds(source))
                depth = std::max(depth, depths[source - sheet.first] + 1);
        depths.push_back(depth);
        columns = std::max(columns, depth);
        piled[depth] += isRead[index] ? 1 : unmovable;
        rows = std::max({rows, ++filled[columnOf[index]], piled[depth] / unmovable});
        sheet.end = index + 1;

        // The end of a cone is the best place to cut, and between a leaf and its reader the worst.
        const std::uint32_t mostRows = isSink(node.shape) ? side * 3 / 4 : node.pinCount > 0 ? side : side + 4;
        if (rows < mostRows && columns < side && sheet.end < diagram.size())
            continue;
        for (NodeIndex member = sheet.first; member < sheet.end; ++member)
            filled[columnOf[member]] = 0;
        sheets.push_back(sheet);
        sheet.first = sheet.end;
        depths.clear();
        std::fill(piled.begin(), piled.end(), 0);
        rows = columns = 0;
    }
    return sheets;
}

void packSheets(Layout& layout) {
    double area = 0;
    double widest = 0;
    double heightByArea = 0;
    for (const Sheet& sheet : layout.sheets) {
        const double own = (sheet.bounds.width() + sheetGap) * (sheet.bounds.height() + sheetGap);
        area += own;
        heightByArea += own * (sheet.bounds.height() + sheetGap);
        widest = std::max(widest, sheet.bounds.width() + sheetGap);
    }
    // Rows leave gaps that are hard to foresee, so several widths are tried for the one that fills a screen best.
    std::vector<QPointF> corners;
    std::vector<QPointF> best;
    const auto extent = [](QSizeF size) { return std::max(size.width(), size.height() * screenAspect); };
    for (int step = 0; step < 8; ++step) {
        const double rowWidth = std::max(widest, std::sqrt(area * screenAspect) * (1 + 0.05 * step));
        const QSizeF size = arrangeInRows(layout.sheets, {rowWidth, heightByArea / area}, corners);
        if (best.empty() || extent(size) < extent(layout.bounds.size())) {
            best = corners;
            layout.bounds = QRectF(QPointF(), size);
        }
    }
    for (std::size_t index = 0; index < best.size(); ++index) {
        Sheet& sheet = layout.sheets[index];
        const QPoint shift = best[index].toPoint();
        sheet.bounds.translate(shift);
        for (Wire& wire : sheet.wires)
            wire = {wire.x0 + shift.x(), wire.y0 + shift.y(), wire.x1 + shift.x(), wire.y1 + shift.y(), wire.net};
        for (NodeIndex node = sheet.first; node < sheet.end; ++node) {
            layout.places[node].x += shift.x();
            layout.places[node].y += shift.y();
        }
    }
}

} // namespace fraig::ui
