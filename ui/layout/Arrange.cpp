#include "ui/layout/Arrange.h"

#include "ui/layout/Barycentre.h"
#include "ui/layout/Fitting.h"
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
/// A drawing of blocks with few enough slots is ordered from so many starts.
constexpr unsigned startsForBlocks = 24;
constexpr std::size_t mostRestartedSlots = 500;
/// A crossing is as bad as so much wire, and shrinking the text by 1% as bad as 2% more of both.
constexpr double wirePerCrossing = 250;
constexpr double weightOfZoom = 2;

std::shared_ptr<Layout> blankLayout(const DiagramPtr& diagram) {
    auto layout = std::make_shared<Layout>();
    layout->diagram = diagram;
    reserveInLargePages(layout->places, diagram->size());
    layout->places.resize(diagram->size());
    reserveInLargePages(layout->pins, diagram->pins.size());
    layout->pins.resize(diagram->pins.size());
    reserveInLargePages(layout->nets, diagram->nets.size());
    layout->nets.resize(diagram->nets.size());
    return layout;
}

Sheet sheetOfAll(const Diagram& diagram) {
    Sheet sheet;
    sheet.end = diagram.size();
    return sheet;
}

/// Nothing draws a clock's flag or a constant output anywhere, so they go under the rest of their column.
void gatherUnwired(Columns& columns) {
    std::vector<bool> isWired(columns.cells.size());
    for (const Link& link : columns.links)
        isWired[link.from] = isWired[link.to] = true;
    for (std::size_t column = 0; column < columns.count(); ++column) {
        const std::span<SlotIndex> members = columns[column];
        const auto unwired =
            std::stable_partition(members.begin(), members.end(), [&](SlotIndex slot) { return isWired[slot]; });
        std::sort(unwired, members.end());
        for (auto slot = std::max(unwired, members.begin() + (members.empty() ? 0 : 1)); slot != members.end(); ++slot)
            columns.cells[*slot].y =
                columns.cells[slot[-1]].y +
                static_cast<float>(columns.cells[slot[-1]].gapTo(columns.cells[*slot]) + (slot == unwired ? 1 : 0));
    }
}

/// Touches only the sheet and its own nodes' places, so sheets can be drawn side by side.
void drawSheet(Layout& layout, Sheet& sheet, Columns& columns) {
    if (layout.diagram->grain != Grain::Bits)
        gatherUnwired(columns);
    sortPins(*layout.diagram, columns);
    // Blocks may take a little more than their fullest column, or else the height of the screen.
    const int screenRows = static_cast<int>(metrics::screenHeight / metrics::comfortableZoom) / metrics::row;
    straighten(columns, layout.diagram->grain == Grain::Bits
                            ? std::nullopt
                            : std::optional(std::max(screenRows, columns.mostRows() * 11 / 10)));
    route(columns, sheet, layout);
    sheet.lowestLevel = ~0U;
    for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
        sheet.lowestLevel = std::min(sheet.lowestLevel, layout.node(index).level);
        sheet.highestLevel = std::max(sheet.highestLevel, layout.node(index).level);
    }
}

void countFarReaders(Layout& layout) {
    for (PinIndex pin = 0; pin < layout.pins.size(); ++pin)
        if (const NetIndex net = layout.diagram->pins[pin].net; layout.pins[pin].isStub && net != noNet)
            ++layout.nets[net].farReaders;
}

/// A drawing on one sheet from columns that have their order and rough rows.
LayoutPtr drawColumns(const DiagramPtr& diagram, Columns columns, Layout::Engine engine) {
    const std::shared_ptr<Layout> layout = blankLayout(diagram);
    layout->engine = engine;
    layout->sheets = {sheetOfAll(*diagram)};
    drawSheet(*layout, layout->sheets.front(), columns);
    layout->bounds = layout->sheets.front().bounds;
    layout->columns = std::move(columns.ranks);
    countFarReaders(*layout);
    return layout;
}

/// Fitted to a screen, it would be a thin line, level or slanting.
bool isSliver(QSizeF size, const Columns& columns, bool isOfCells) {
    // Cells are what a chain of adders is read as, so they are folded sooner.
    const double longest = isOfCells ? 2000 : 5000;
    const double thickness = metrics::row * columns.mostRows();
    return (size.width() > longest && size.width() > (isOfCells ? 8 : 24) * thickness) ||
           (size.height() > 0.8 * longest && size.height() > (isOfCells ? 2 : 4) * size.width());
}

/// By slot: its row in the earlier layout, or NaN. A passing net has that of its longest wire there.
std::vector<float> formerRows(const Diagram& diagram, const Columns& columns, const Layout& previous) {
    std::vector<Wire> longest(previous.diagram->size());
    for (const Wire& wire : previous.sheets[0].wires)
        if (Wire& known = longest[previous.diagram->nets[wire.net].node]; wire.x1 - wire.x0 > known.x1 - known.x0)
            known = wire;
    std::vector<float> rows;
    rows.reserve(columns.cells.size());
    for (const Slot& slot : columns.cells) {
        const NodeIndex old = slot.kind == Slot::Kind::Turn ? noNode : diagram.twinIn(*previous.diagram, slot.node);
        const bool wired = old != noNode && slot.passes() && !longest[old].isJunction();
        rows.push_back(
            old == noNode ? NAN : static_cast<float>(wired ? longest[old].y0 : previous.places[old].y) / metrics::row);
    }
    return rows;
}

/// The columns that the earlier layout gave, if it has all the blocks.
std::optional<Ranks> formerRanks(const Wiring& wiring, const Layout& previous) {
    Ranks ranks;
    for (NodeIndex node = 0; node < wiring.diagram.size(); ++node) {
        const NodeIndex old = wiring.diagram.twinIn(*previous.diagram, node);
        if (old == noNode && !(wiring.flagsAtEdges && isFlag(wiring.nodes[node].shape)))
            return std::nullopt;
        ranks.push_back(old == noNode ? 0 : previous.columns[old]);
    }
    settleRanks(wiring, ranks);
    return ranks;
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

Wiring wiringOfAll(const Diagram& diagram) {
    Wiring wiring(diagram, sheetOfAll(diagram));
    // A cone shows only some ports, and is easier to read with each beside its gate. So is the inside of a block.
    wiring.flagsAtEdges = diagram.subject.isWhole() && (diagram.subject.scope == 0 || diagram.grain != Grain::Bits) &&
                          std::ranges::count_if(diagram.nodes, isFlag, &Node::shape) <= mostPortsAtEdges;
    return wiring;
}

double badnessOf(const Layout& layout) {
    Tangle tangle = tangleOf(layout);
    // The eye expects words to go from left to right.
    constexpr int weightOfWordBack = 3;
    for (const std::uint32_t position : layout.sheets[0].returns)
        if (const Wire& wire = layout.sheets[0].wires[position]; layout.diagram->netBuses[wire.net].isData)
            tangle.length += std::int64_t{weightOfWordBack} * (wire.x1 - wire.x0);
    return (wirePerCrossing * static_cast<double>(tangle.crossings + 1) + static_cast<double>(tangle.length)) /
           std::pow(std::min(zoomOf(layout), metrics::comfortableZoom), weightOfZoom);
}

/// Few blocks have many wires, and the order that one start leads to is a matter of luck.
Arrangement orderFromManyStarts(const DiagramPtr& diagram, const Columns& start, const Progress& progress) {
    Arrangement best;
    double least = HUGE_VAL;
    for (unsigned shuffle = 0; shuffle < startsForBlocks; ++shuffle) {
        progress.check();
        Columns columns = start;
        orderByBarycentre(columns, 8, shuffle);
        uncross(columns, 8);
        settleRows(columns);
        LayoutPtr layout = drawColumns(diagram, columns, Layout::Engine::Layered);
        if (const double badness = badnessOf(*layout); badness < least) {
            least = badness;
            best = {std::move(layout), std::move(columns)};
        }
    }
    return best;
}

std::optional<Arrangement> arrangeOnOneSheet(const DiagramPtr& diagram, const Layout* previous,
                                             const Progress& progress) {
    if (diagram->size() > mostNodesOnOneSheet)
        return std::nullopt;
    const Wiring wiring = wiringOfAll(*diagram);
    const bool hasBlocks = diagram->grain != Grain::Bits;
    const bool keepsOrder = previous != nullptr && previous->sheets.size() == 1;
    std::optional<Ranks> ranks = hasBlocks && keepsOrder ? formerRanks(wiring, *previous) : std::nullopt;
    if (!ranks) {
        ranks = rankByFlow(wiring);
        if (hasBlocks)
            fitToScreen(wiring, *ranks);
    }
    std::optional<Columns> columns = makeColumns(wiring, std::move(*ranks), {.mostSlots = mostSlotsOnOneSheet});
    if (!columns)
        return std::nullopt;
    if (keepsOrder) {
        orderAfter(*columns, formerRows(*diagram, *columns, *previous));
        return Arrangement{drawColumns(diagram, std::move(*columns), Layout::Engine::Kept), std::nullopt};
    }
    if (hasBlocks && columns->cells.size() <= mostRestartedSlots)
        return orderFromManyStarts(diagram, *columns, progress);
    orderByBarycentre(*columns, 16);
    uncross(*columns, 8);
    if (!diagram->subject.focus.below.empty()) {
        orderAfter(*columns, rowsApart(*diagram, *columns));
        return Arrangement{drawColumns(diagram, std::move(*columns), Layout::Engine::Layered), std::nullopt};
    }
    LayoutPtr layout = drawColumns(diagram, *columns, Layout::Engine::Layered);
    if (!hasBlocks && isSliver(layout->bounds.size(), *columns, diagram->cover != nullptr))
        return std::nullopt;
    return Arrangement{std::move(layout), std::move(columns)};
}

LayoutPtr arrangeFolded(const DiagramPtr& diagram, const Progress& progress) {
    const std::shared_ptr<Layout> layout = blankLayout(diagram);
    layout->sheets = cutIntoSheets(*diagram);
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t index = next++; index < layout->sheets.size(); index = next++) {
            progress.check();
            const Wiring wiring(*diagram, layout->sheets[index]);
            if (std::optional<Columns> columns = makeColumns(wiring, rankByFlow(wiring), {longestFoldedWire})) {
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

Arrangement arrange(const DiagramPtr& diagram, const Progress& progress, const Layout* previous) {
    if (diagram->nodes.empty())
        return {blankLayout(diagram), std::nullopt};
    if (std::optional<Arrangement> single = arrangeOnOneSheet(diagram, previous, progress))
        return std::move(*single);
    return {arrangeFolded(diagram, progress), std::nullopt};
}

LayoutPtr arrangeByGraphviz(const Arrangement& ours, const Helper& helper, const std::function<void()>& waiting,
                            HelperOutcome& outcome) {
    const DiagramPtr& diagram = ours.layout->diagram;
    const bool hasBlocks = diagram->grain != Grain::Bits;
    std::optional<Columns> columns = ours.columns;
    if (diagram->cover) {
        const Wiring wiring = wiringOfAll(*diagram);
        Ranks ranks;
        if ((outcome = rankByGraphviz(wiring, ranks, helper, waiting)) != HelperOutcome::Done)
            return nullptr;
        if (hasBlocks)
            fitToScreen(wiring, ranks);
        if (std::optional<Columns> ranked = makeColumns(wiring, std::move(ranks), {.mostSlots = mostGraphvizSlots})) {
            orderByBarycentre(*ranked, 4);
            columns = std::move(ranked);
        }
    }
    if (!columns || (outcome = orderByGraphviz(*columns, helper, waiting)) != HelperOutcome::Done)
        return nullptr;
    if (hasBlocks)
        settleRows(*columns);
    return drawColumns(diagram, std::move(*columns), Layout::Engine::Graphviz);
}

double zoomOf(const Layout& layout) {
    return std::min(metrics::screenWidth / layout.bounds.width(), metrics::screenHeight / layout.bounds.height());
}

bool isBetter(const Layout& one, const Layout& other) {
    constexpr double clearly = 0.97;
    return badnessOf(one) < clearly * badnessOf(other);
}

} // namespace fraig::ui
