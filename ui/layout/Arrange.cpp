#include "ui/layout/Arrange.h"

#include "ui/layout/Barycentre.h"
#include "ui/layout/Folding.h"
#include "ui/layout/Router.h"
#include "ui/layout/Straighten.h"
#include "ui/layout/Uncross.h"
#include "ui/model/LargePages.h"

#include <algorithm>
#include <cmath>
#include <future>
#include <thread>

namespace fraig::ui {
namespace {

constexpr std::size_t mostNodesOnOneSheet = 6000;
/// More ports than this make a wall of parallel wires when they are lined up at the edges.
constexpr std::ptrdiff_t mostPortsAtEdges = 100;
constexpr std::uint32_t longestFoldedWire = 12;

std::shared_ptr<Layout> blankLayout(const std::shared_ptr<const Diagram>& diagram) {
    auto layout = std::make_shared<Layout>();
    layout->diagram = diagram;
    reserveInLargePages(layout->places, diagram->size());
    layout->places.resize(diagram->size());
    return layout;
}

Sheet sheetOfAll(const Diagram& diagram) {
    Sheet sheet;
    sheet.end = diagram.size();
    return sheet;
}

/// Touches only the sheet and its own nodes' places, so sheets can be drawn side by side.
void drawSheet(Layout& layout, Sheet& sheet, Columns& columns) {
    straighten(columns);
    route(*layout.diagram, columns, sheet, layout.places);
    sheet.lowestLevel = ~0U;
    for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
        sheet.lowestLevel = std::min(sheet.lowestLevel, layout.node(index).level);
        sheet.highestLevel = std::max(sheet.highestLevel, layout.node(index).level);
    }
}

void countFarReaders(Layout& layout) {
    for (NodeIndex index = 0; index < layout.diagram->size(); ++index)
        for (int fanin = 0; fanin < 2; ++fanin)
            if (layout.places[index].stub[fanin])
                ++layout.places[layout.node(index).sources[fanin]].farReaders;
}

/// Fitted to a screen, it would be a thin line, level or slanting.
bool isSliver(QSizeF size, const Columns& columns) {
    const double thickness = metrics::row * columns.mostRows();
    return (size.width() > 5000 && size.width() > 24 * thickness) ||
           (size.height() > 4000 && size.height() > 4 * size.width());
}

/// By slot: its row in the earlier layout, or NaN. A passing net has that of its longest wire there.
std::vector<float> formerRows(const Diagram& diagram, const Columns& columns, const Layout& previous) {
    std::vector<Wire> longest(previous.diagram->size());
    for (const Wire& wire : previous.sheets[0].wires)
        if (wire.x1 - wire.x0 > longest[wire.net].x1 - longest[wire.net].x0)
            longest[wire.net] = wire;
    std::vector<float> rows;
    rows.reserve(columns.cells.size());
    for (const Slot& slot : columns.cells) {
        const NodeIndex old = previous.diagram->nodeOf(diagram.nodes[slot.node].gate);
        const bool wired = old != noNode && slot.passes() && !longest[old].isJunction();
        rows.push_back(
            old == noNode ? NAN : static_cast<float>(wired ? longest[old].y0 : previous.places[old].y) / metrics::row);
    }
    return rows;
}

/// By slot: its row, moved by a whole drawing's height if its gate belongs above or below.
std::vector<float> rowsApart(const Diagram& diagram, const Columns& columns) {
    const Focus& focus = diagram.subject.focus;
    const auto height = static_cast<float>(columns.mostRows());
    std::vector<float> rows(columns.cells.size());
    std::ranges::transform(columns.cells, rows.begin(), [&](const Slot& slot) {
        const Gate gate = diagram.nodes[slot.node].gate;
        return std::ranges::binary_search(focus.above, gate)   ? slot.y - height
               : std::ranges::binary_search(focus.below, gate) ? slot.y + height
                                                               : slot.y;
    });
    return rows;
}

std::optional<Arrangement> arrangeOnOneSheet(const std::shared_ptr<const Diagram>& diagram, const Layout* previous) {
    if (diagram->size() > mostNodesOnOneSheet)
        return std::nullopt;
    ColumnRules rules;
    rules.mostSlots = mostSlotsOnOneSheet;
    // A cone shows only some ports, and is easier to read with each beside its gate.
    rules.portsAtEdges = diagram->subject.isWhole() &&
                         std::count_if(diagram->nodes.begin(), diagram->nodes.end(),
                                       [](const Node& node) { return isPort(node.shape); }) <= mostPortsAtEdges;
    std::optional<Columns> columns = assignColumns(*diagram, sheetOfAll(*diagram), rules);
    if (!columns)
        return std::nullopt;
    if (previous != nullptr && previous->sheets.size() == 1) {
        orderAfter(*columns, formerRows(*diagram, *columns, *previous));
        return Arrangement{drawColumns(diagram, std::move(*columns), Layout::Engine::Kept), std::nullopt};
    }
    orderByBarycentre(*columns, 16);
    uncross(*columns, 8);
    if (!diagram->subject.focus.below.empty()) {
        orderAfter(*columns, rowsApart(*diagram, *columns));
        return Arrangement{drawColumns(diagram, std::move(*columns), Layout::Engine::Layered), std::nullopt};
    }
    LayoutPtr layout = drawColumns(diagram, *columns, Layout::Engine::Layered);
    if (isSliver(layout->bounds.size(), *columns))
        return std::nullopt;
    return Arrangement{std::move(layout), std::move(columns)};
}

LayoutPtr arrangeFolded(const std::shared_ptr<const Diagram>& diagram, const Progress& progress) {
    const std::shared_ptr<Layout> layout = blankLayout(diagram);
    layout->sheets = cutIntoSheets(*diagram);
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        ColumnRules rules;
        rules.longestWire = longestFoldedWire;
        for (std::size_t index = next++; index < layout->sheets.size(); index = next++) {
            progress.check();
            if (std::optional<Columns> columns = assignColumns(*diagram, layout->sheets[index], rules)) {
                orderByBarycentre(*columns, 1);
                drawSheet(*layout, layout->sheets[index], *columns);
            }
        }
    };
    // One core is left to the window and the passes.
    const unsigned threads = std::clamp(std::thread::hardware_concurrency(), 2U, 5U) - 1;
    std::vector<std::future<void>> others;
    for (unsigned thread = 1; thread < threads; ++thread)
        others.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& other : others)
        other.get();
    packSheets(*layout);
    countFarReaders(*layout);
    return layout;
}

} // namespace

Arrangement arrange(const std::shared_ptr<const Diagram>& diagram, const Progress& progress, const Layout* previous) {
    if (diagram->nodes.empty())
        return {blankLayout(diagram), std::nullopt};
    if (std::optional<Arrangement> single = arrangeOnOneSheet(diagram, previous))
        return std::move(*single);
    return {arrangeFolded(diagram, progress), std::nullopt};
}

LayoutPtr drawColumns(const std::shared_ptr<const Diagram>& diagram, Columns columns, Layout::Engine engine) {
    const std::shared_ptr<Layout> layout = blankLayout(diagram);
    layout->engine = engine;
    layout->sheets = {sheetOfAll(*diagram)};

    drawSheet(*layout, layout->sheets.front(), columns);
    layout->bounds = layout->sheets.front().bounds;
    countFarReaders(*layout);
    return layout;
}

} // namespace fraig::ui
