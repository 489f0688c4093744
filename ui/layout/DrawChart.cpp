// Scopes are ordered from the outside in, so that a frame's pins are known before its parts are arranged, and measured
// from the inside out.
#include "ui/layout/DrawChart.h"

#include "core/circuit/Traversal.h"
#include "ui/layout/ChartMetrics.h"
#include "ui/layout/Extract.h"
#include "ui/layout/ItemSizes.h"
#include "ui/layout/Page.h"
#include "ui/layout/Scope.h"

#include <map>
#include <set>

namespace fraig::ui {

namespace {

constexpr std::size_t mostItemsOnOnePage = 420;
constexpr std::size_t itemsPerPage = 100;
constexpr double wantedAspect = 1.7;
/// A drawing of about that shape can be read in a common window up to this width.
constexpr int longestLegible = 1450;
/// How far from that shape a larger one may be before it is folded.
constexpr double mostSkew = 2.2;
constexpr int pageGap = 3 * chart::grid;

class ChartDrawer {
public:
    ChartDrawer(Chart& chart, std::vector<bool> shown, const Chart* previous, const Progress& progress)
        : m_chart(chart), m_items(chart.items), m_builder(chart, std::move(shown), progress), m_progress(progress) {
        for (std::size_t index = 0; previous != nullptr && index < previous->items.size(); ++index)
            if (const Item& item = previous->items[index]; !item.isBorder())
                m_anchors[keyOf(*previous, item)] = item.middle;
    }

    void draw() {
        const QSize size = drawScope(m_builder.addTop(), noItem, 0);
        m_chart.bounds = QRectF({}, size).adjusted(-chart::margin, -chart::margin, chart::margin, chart::margin);
        // Until now each scope has had its frame's corner as its origin.
        for (Item& item : m_items) {
            const QPoint shift = cornerOf(item.parent);
            item.left += shift.x();
            item.middle += shift.y();
        }
        for (auto& [frame, page] : m_pages) {
            const QPoint shift = cornerOf(frame);
            for (const Wire& wire : page.wires())
                m_chart.wires.push_back(
                    {wire.x0 + shift.x(), wire.y0 + shift.y(), wire.x1 + shift.x(), wire.y1 + shift.y(), wire.net});
        }
        placeGoneGates();
    }

private:
    using Key = std::pair<Item::Form, std::uint32_t>;

    /// The same in every step.
    static Key keyOf(const Chart& chart, const Item& item) {
        return {item.form,
                item.form == Item::Form::Cell ? chart.cover->cells().list[item.id].results[0].gate() : item.id};
    }

    [[nodiscard]] QPoint cornerOf(ItemIndex frame) const {
        return frame == noItem ? QPoint() : m_items[frame].box().topLeft().toPoint();
    }

    void placeGoneGates() {
        const structure::Cover& cover = *m_chart.cover;
        std::vector<ItemIndex> itemOfBlock(cover.blocks().list.size(), noItem);
        for (ItemIndex index = 0; index < m_items.size(); ++index)
            if (m_items[index].form == Item::Form::Block)
                itemOfBlock[m_items[index].id] = index;
        for (const structure::BlockId block : cover.subtree(0))
            if (itemOfBlock[block] == noItem)
                itemOfBlock[block] = itemOfBlock[cover.block(block).parent];
        for (Gate gate = 0; gate < cover.circuit()->size(); ++gate)
            if (!cover.circuit()->exists(gate))
                m_chart.itemByGate[gate] = itemOfBlock[cover.blockOf(gate)];
    }

    /// Sources before their readers. Blocks can form loops, which are cut where the least flows back: at a register's
    /// output if possible.
    [[nodiscard]] std::vector<ItemIndex> flowOrder(Scope scope) const {
        std::vector<std::size_t> waiting(scope.end - scope.first);
        std::vector<std::vector<std::pair<ItemIndex, std::size_t>>> readers(waiting.size());
        std::set<ItemIndex> ready;
        std::set<ItemIndex> left;
        for (ItemIndex index = scope.first; index < scope.end; ++index) {
            for (const Pin& pin : m_items[index].inputs) {
                if (!scope.holds(pin.source.item))
                    continue;
                const Item& source = m_items[pin.source.item];
                const bool stores =
                    source.form == Item::Form::Block && m_chart.circuit().kind(pin.bits[0].gate()) == GateKind::Input;
                const std::size_t weight = stores ? 1 : 64 * (1 + std::bit_width(pin.bits.size()));
                readers[pin.source.item - scope.first].emplace_back(index, weight);
                waiting[index - scope.first] += weight;
            }
            (waiting[index - scope.first] == 0 ? ready : left).insert(index);
        }
        const auto backflow = [&](ItemIndex index) {
            std::size_t onward = 1;
            for (const auto& [reader, weight] : readers[index - scope.first])
                onward += left.contains(reader) && m_items[reader].side != Item::Side::Right ? weight : 0;
            return std::pair(m_items[index].side == Item::Side::Right,
                             static_cast<double>(waiting[index - scope.first]) / static_cast<double>(onward));
        };
        std::vector<ItemIndex> order;
        while (order.size() < waiting.size()) {
            if (ready.empty())
                ready.insert(left.extract(std::ranges::min(left, {}, backflow)));
            order.push_back(ready.extract(ready.begin()).value());
            for (const auto& [reader, weight] : readers[order.back() - scope.first])
                if ((waiting[reader - scope.first] -= weight) == 0 && left.contains(reader))
                    ready.insert(left.extract(reader));
        }
        return order;
    }

    struct Plan {
        std::size_t pages = 1;
        std::size_t mostColumns = SIZE_MAX;
    };

    /// The size and the columns that one page would have. It leaves no trace on the members.
    [[nodiscard]] std::pair<QSizeF, std::size_t> tryPage(const std::vector<ItemIndex>& order,
                                                         std::size_t mostColumns) const {
        Items trial;
        std::vector<ItemIndex> members;
        members.reserve(order.size());
        std::map<ItemIndex, ItemIndex> copyOf;
        for (const ItemIndex index : order)
            members.push_back(copyOf[index] = static_cast<ItemIndex>(members.size()));
        for (const ItemIndex index : order)
            for (Pin& pin : trial.emplace_back(m_items[index]).inputs)
                pin.source.item = copyOf.contains(pin.source.item) ? copyOf[pin.source.item] : noItem;
        Page page(trial, *m_chart.cover, members, mostColumns);
        for (const Item& item : trial)
            labelSources(trial, item);
        return {page.draw(0), page.columnCount()};
    }

    /// Blocks that would not be legible on a screen are packed into fewer columns, and cells are folded into pages.
    [[nodiscard]] Plan planFor(const std::vector<ItemIndex>& order) const {
        if (order.size() > mostItemsOnOnePage)
            return {1 + order.size() / itemsPerPage};
        const auto lengthOf = [](QSizeF size) { return std::max(size.width(), size.height() * wantedAspect); };
        auto [size, columns] = tryPage(order, SIZE_MAX);
        const double skew = size.width() / size.height() / wantedAspect;
        Plan plan;
        if (skew > 1 &&
            std::ranges::any_of(order, [&](ItemIndex index) { return m_items[index].form == Item::Form::Block; })) {
            constexpr std::size_t leastColumns = 4;
            for (double best = lengthOf(size); best > longestLegible && --columns >= leastColumns;) {
                if (const double length = lengthOf(tryPage(order, columns).first); length < best) {
                    best = length;
                    plan.mostColumns = columns;
                }
            }
        } else if (lengthOf(size) > longestLegible && std::max(skew, 1 / skew) > mostSkew) {
            // A page from the middle stands for all of them, stacked if they are wide and side by side if tall.
            constexpr std::size_t mostPages = 24;
            constexpr double strips = 300;
            double best = lengthOf(size);
            for (std::size_t pages = 2; pages <= std::min(mostPages, order.size() / 2); ++pages) {
                const std::size_t length = (order.size() + pages - 1) / pages;
                const auto first = order.begin() + static_cast<std::ptrdiff_t>((order.size() - length) / 2);
                const QSizeF page = tryPage({first, first + static_cast<std::ptrdiff_t>(length)}, SIZE_MAX).first +
                                    QSizeF(pageGap, pageGap);
                const auto count = static_cast<double>(pages);
                const double whole = lengthOf(skew > 1 ? QSizeF(page.width() + strips, count * page.height())
                                                       : QSizeF(count * page.width(), page.height()));
                if (whole < best) {
                    best = whole;
                    plan.pages = pages;
                }
            }
        }
        return plan;
    }

    QSize drawScope(Scope scope, ItemIndex frame, int leastWidth) {
        if (scope.first == scope.end)
            return {leastWidth, 0};
        for (ItemIndex index = scope.first; index < scope.end; ++index) {
            Item& item = m_items[index];
            sizeItem(item, *m_chart.cover);
            if (const auto anchor = m_anchors.find(keyOf(m_chart, item)); anchor != m_anchors.end())
                item.anchor = anchor->second;
        }
        const std::vector<ItemIndex> order = flowOrder(scope);
        const Plan plan = planFor(order);
        const std::size_t count = plan.pages;
        // When folded, what belongs at an edge stands in a strip of its own there.
        std::array<std::vector<ItemIndex>, 3> bySide;
        for (const ItemIndex index : order)
            bySide[count == 1 ? 0 : static_cast<std::size_t>(m_items[index].side)].push_back(index);
        const auto addPage = [&](std::span<const ItemIndex> members) {
            m_progress.check();
            return members.empty()
                       ? nullptr
                       : &m_pages.emplace_back(frame, Page(m_items, *m_chart.cover, members, plan.mostColumns)).second;
        };
        std::vector<Page*> pages;
        const std::size_t length = (bySide[0].size() + count - 1) / count;
        for (std::size_t first = 0; first < bySide[0].size(); first += length)
            pages.push_back(addPage(std::span(bySide[0]).subspan(first, std::min(length, bySide[0].size() - first))));
        Page* const leftStrip = addPage(bySide[1]);
        Page* const rightStrip = addPage(bySide[2]);

        for (ItemIndex index = scope.first; index < scope.end; ++index)
            labelSources(m_items, m_items[index]);
        for (ItemIndex index = scope.first; index < scope.end; ++index)
            if (m_items[index].open)
                drawFrame(index);
        const int top = frame == noItem ? 0 : chart::frameHeader;
        if (count > 1)
            return packPages(leftStrip, pages, rightStrip, top, leastWidth);
        const QSize size = pages[0]->draw(leastWidth);
        pages[0]->moveBy({0, top});
        return size + QSize(0, top);
    }

    /// A source bears the label that its readers refer to, unless it has that name on it already.
    static void labelSources(Items& items, const Item& reader) {
        for (const Pin& pin : reader.inputs) {
            if (!pin.tagged || pin.source.item == noItem)
                continue;
            Item& source = items[pin.source.item];
            if (source.form != Item::Form::Port)
                source.outputs[pin.source.pin].tagged = true;
        }
    }

    static QSize packPages(Page* leftStrip, const std::vector<Page*>& pages, Page* rightStrip, int top,
                           int leastWidth) {
        std::vector<QSize> sizes;
        double area = 0;
        int widest = 0;
        for (Page* const page : pages) {
            sizes.push_back(page->draw(0) + QSize(pageGap, pageGap));
            area += static_cast<double>(sizes.back().width()) * sizes.back().height();
            widest = std::max(widest, sizes.back().width());
        }
        const int shelf = std::max(widest, static_cast<int>(std::sqrt(area * wantedAspect) * 1.1));
        QSize whole = leftStrip != nullptr ? leftStrip->draw(0) : QSize(0, 0);
        if (leftStrip != nullptr)
            leftStrip->moveBy({0, top});
        const int start = whole.width() + pageGap;
        QPoint at(start, 0);
        int next = 0;
        for (std::size_t index = 0; index < pages.size(); ++index) {
            if (at.x() + sizes[index].width() > start + shelf)
                at = {start, next};
            pages[index]->moveBy(at + QPoint(0, top));
            at.rx() += sizes[index].width();
            next = std::max(next, at.y() + sizes[index].height());
            whole = whole.expandedTo({at.x(), next - pageGap});
        }
        const QSize strip = rightStrip != nullptr ? rightStrip->draw(0) : QSize(0, 0);
        whole = QSize(std::max(leastWidth, whole.width() + strip.width()), std::max(whole.height(), strip.height()));
        if (rightStrip != nullptr)
            rightStrip->moveBy(
                {whole.width() - strip.width(), top + chart::roundUp(whole.height() - strip.height(), chart::grid)});
        return whole + QSize(0, top);
    }

    void drawFrame(ItemIndex index) {
        const Scope inner = m_builder.addInside(index);
        Item& frame = m_items[index];
        const int heading = 80 + chart::textWidth(frameTitle(frame), chart::titleText) * 11 / 10;
        const QSize size = drawScope(inner, index, heading);
        frame.width = size.width() + (frame.outputs.empty() ? chart::margin : 0);
        frame.height = chart::roundUp(size.height() + chart::grid, 2 * chart::grid);
        for (ItemIndex part = inner.first; part < inner.end; ++part)
            if (const Item& border = m_items[part]; border.isBorder())
                (border.form == Item::Form::Entry ? frame.inputs : frame.outputs)[border.id].offset =
                    border.middle - frame.height / 2;
    }

    Chart& m_chart;
    Items& m_items;
    ScopeBuilder m_builder;
    const Progress& m_progress;
    std::map<Key, int> m_anchors;
    /// Each with its frame.
    std::deque<std::pair<ItemIndex, Page>> m_pages;
};

} // namespace

ChartPtr drawChart(const structure::CoverPtr& cover, const Subject& subject, const Chart* previous,
                   const Progress& progress, std::size_t mostCells) {
    const Circuit& circuit = *cover->circuit();
    std::vector<bool> shown(circuit.size(), true);
    if (!subject.isWhole())
        shown = extract(circuit, Fanouts(circuit), levels(circuit), subject);
    const auto isShown = [&](const structure::Cell& cell) { return shown[cell.results[0].gate()]; };
    if (subject.level == Level::Cells &&
        static_cast<std::size_t>(std::ranges::count_if(cover->cells().list, isShown)) > mostCells)
        return nullptr;

    const auto chart = std::make_shared<Chart>();
    chart->cover = cover;
    chart->subject = subject;
    ChartDrawer(*chart, std::move(shown), previous, progress).draw();
    return chart;
}

} // namespace fraig::ui
