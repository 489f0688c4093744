#include "ui/layout/Router.h"

#include "ui/layout/Fitting.h"

#include <algorithm>
#include <climits>

// Between two columns lies a channel. Each net that changes rows there gets one vertical trunk, on a track that it
// shares only with trunks that it does not touch.

namespace fraig::ui {
namespace {

class Router {
public:
    Router(const Columns& columns, Sheet& sheet, Layout& layout)
        : m_diagram(*layout.diagram), m_columns(columns), m_cells(columns.cells), m_sheet(sheet), m_layout(layout),
          m_margin(m_diagram.grain == Grain::Bits ? metrics::margin : metrics::blockMargin),
          m_trunks(columns.nets.size()), m_wiredPins(columns.nets.size()), m_runStarts(m_cells.size()) {
        for (const Slot& slot : m_cells)
            m_rows = std::max(m_rows, slot.kind == Slot::Kind::Turn ? 0 : rowOf(slot) + slot.reach + 1);
        for (const Link& link : columns.links)
            m_wiredPins[link.net - columns.firstNet] += link.pin != noPin ? 1 : 0;
        m_enteringNet.assign(m_rows, noNet);
        m_skyline.assign(m_rows + 1, 0);
    }

    void run() {
        std::ranges::copy(m_columns.pins, m_layout.pins.begin() + m_columns.firstPin);
        std::ranges::copy(m_columns.nets, m_layout.nets.begin() + m_columns.firstNet);
        int x = m_margin;
        for (std::size_t column = 0; column < m_columns.count(); ++column) {
            const int channel = x;
            x += metrics::track * assignTracks(column);
            x = placeColumn(column, x);
            drawChannel(column, channel + metrics::track / 2);
        }
        m_sheet.bounds = QRectF(0, 0, x + m_margin, yOf(m_rows - 1) + m_margin);
        m_sheet.wires.assign(m_wires.begin(), m_wires.end());
    }

private:
    /// Where a net comes into a channel from the left.
    struct Start {
        SlotIndex slot = noSlot;
        int row = 0;
        /// The net that ends on this row, and so must turn after this one.
        NetIndex before = noNet;
        /// Where it first steps half a row aside, if nets wait for each other in a circle.
        int sidestep = -1;
        bool goesStraightOn = false;
    };

    /// A net's way across the present channel.
    struct Trunk {
        /// Its source or its way forwards, and its way back.
        std::array<Start, 2> starts = {};
        int startCount = 0;
        int top = INT_MAX;
        int bottom = INT_MIN;
        int track = -1;
        int waitsFor = 0;
        bool isListed = false;
        bool due = false;

        [[nodiscard]] std::span<Start> own() { return std::span(starts).first(startCount); }
        void reach(int row) {
            top = std::min(top, row);
            bottom = std::max(bottom, row);
        }
    };

    static int rowOf(const Slot& slot) { return static_cast<int>(slot.y); }
    [[nodiscard]] int yOf(int row) const { return m_margin + row * metrics::row; }
    [[nodiscard]] Trunk& trunkOf(NetIndex net) { return m_trunks[net - m_columns.firstNet]; }

    /// With each link that ends in the column at something that is drawn, and its row.
    template <typename Visit>
    void forEachEnd(std::size_t column, const Visit& visit) const {
        for (const SlotIndex slot : m_columns[column])
            for (const Link& link :
                 m_cells[slot].kind == Slot::Kind::Turn ? std::span<const Link>() : m_columns.into(slot))
                visit(link, rowOf(m_cells[slot]) + link.toRow);
    }

    /// The first track to the right of all that touch these rows.
    int takeTrack(int top, int bottom) {
        const auto rows = std::span(m_skyline).subspan(top, bottom - top + 1);
        const int track = *std::max_element(rows.begin(), rows.end());
        std::fill(rows.begin(), rows.end(), track + 1);
        m_trackCount = std::max(m_trackCount, track + 1);
        return track;
    }

    /// Gives the net its track if it is free to turn, and then the nets that were waiting for it.
    void settle(NetIndex first) {
        for (m_waiting.assign(1, first); !m_waiting.empty();) {
            Trunk& trunk = trunkOf(m_waiting.back());
            m_waiting.pop_back();
            if (!trunk.due || trunk.waitsFor > 0 || trunk.track >= 0)
                continue;
            const bool sidesteps =
                std::ranges::any_of(trunk.own(), [](const Start& start) { return start.sidestep >= 0; });
            trunk.track = takeTrack(trunk.top, trunk.bottom + (sidesteps ? 1 : 0));
            for (const Start& start : trunk.own()) {
                if (start.before != noNet) {
                    --trunkOf(start.before).waitsFor;
                    m_waiting.push_back(start.before);
                }
            }
        }
    }

    void gatherTrunks(std::size_t column) {
        for (const NetIndex net : m_crossing)
            trunkOf(net) = {};
        m_crossing.clear();
        for (const SlotIndex slot : m_columns[column]) {
            for (const Link& link : m_columns.into(slot)) {
                Trunk& trunk = trunkOf(link.net);
                if (!std::exchange(trunk.isListed, true))
                    m_crossing.push_back(link.net);
                if (m_cells[link.from].kind == Slot::Kind::Turn ||
                    std::ranges::count(trunk.own(), link.from, &Start::slot) > 0)
                    continue;
                trunk.starts[trunk.startCount++] = {link.from, rowOf(m_cells[link.from]) + link.fromRow};
                trunk.reach(trunk.own().back().row);
            }
        }
        forEachEnd(column, [&](const Link& link, int row) {
            Trunk& trunk = trunkOf(link.net);
            trunk.reach(row);
            for (Start& start : trunk.own())
                start.goesStraightOn = start.goesStraightOn || start.row == row;
            m_enteringNet[row] = link.net;
        });
    }

    /// Returns the number of tracks in the channel to the left of the column.
    int assignTracks(std::size_t column) {
        gatherTrunks(column);
        m_turning.clear();
        for (const NetIndex net : m_crossing) {
            Trunk& trunk = trunkOf(net);
            if (trunk.top == trunk.bottom)
                continue;
            // Nets that turn back go nearest their sources, and those that come back nearest their readers, the short
            // ones inside. Of nets that rise together the highest turns first, and of those that fall the lowest.
            const int row = trunk.starts[0].row;
            const int height = trunk.bottom - trunk.top;
            m_turning.emplace_back(trunk.startCount == 2                ? std::pair(0, height)
                                   : trunk.startCount == 0              ? std::pair(3, -height)
                                   : trunk.top + trunk.bottom < 2 * row ? std::pair(1, row)
                                                                        : std::pair(2, -row),
                                   net);
            for (Start& start : trunk.own()) {
                if (const NetIndex entering = m_enteringNet[start.row]; entering != noNet && entering != net) {
                    start.before = entering;
                    ++trunkOf(entering).waitsFor;
                }
            }
        }
        std::ranges::sort(m_turning);
        forEachEnd(column, [&](const Link& /*link*/, int row) { m_enteringNet[row] = noNet; });
        m_trackCount = 0;
        std::fill(m_skyline.begin(), m_skyline.end(), 0);
        for (const auto& [key, net] : m_turning) {
            trunkOf(net).due = true;
            settle(net);
        }
        for (const auto& [key, net] : m_turning) {
            for (Start& start : trunkOf(net).own()) {
                if (trunkOf(net).track >= 0 || start.before == noNet)
                    continue;
                start.sidestep = takeTrack(start.row, start.row + 1);
                const NetIndex freed = std::exchange(start.before, noNet);
                --trunkOf(freed).waitsFor;
                settle(freed);
            }
        }
        return m_trackCount;
    }

    /// Returns where the next channel begins.
    int placeColumn(std::size_t column, int x) {
        int left = 0;
        int width = 0;
        int right = 0;
        // The round and pointed figures of operators stand under each other.
        int figures = 0;
        for (const SlotIndex slot : m_columns[column]) {
            if (m_cells[slot].passes())
                continue;
            const Node& node = m_diagram.nodes[m_cells[slot].node];
            // Stubs on other sheets are not counted yet, but the gates know their readers.
            m_unwired.assign(node.netCount, {});
            if (m_diagram.fanouts &&
                (*m_diagram.fanouts)[node.gate].size() > m_wiredPins[node.firstNet - m_columns.firstNet])
                m_unwired[0].farReaders = static_cast<std::uint32_t>((*m_diagram.fanouts)[node.gate].size());
            const auto [before, after] =
                roomAround(m_diagram, node, std::span(m_layout.pins).subspan(node.firstPin, node.pinCount), m_unwired);
            left = std::max(left, before);
            figures = std::max<int>(figures, isBlock(node.shape) && node.shape <= Shape::Shift ? node.width : 0);
            right = std::max(right, node.pinCount == 0 ? after : 0);
            width = std::max(width, node.width + (node.pinCount == 0 ? 0 : after));
        }
        if (width == 0)
            return x;
        x += left + (column == 0 && m_diagram.cover && left == 0 ? 0 : metrics::lead);
        for (const SlotIndex slot : m_columns[column]) {
            if (m_cells[slot].passes())
                continue;
            const Node& node = m_diagram.nodes[m_cells[slot].node];
            Spot& place = m_layout.places[m_cells[slot].node];
            const bool isFigure = isBlock(node.shape) && node.shape <= Shape::Shift;
            place = {node.pinCount == 0 ? x + width - node.width / 2 : x + (isFigure ? figures : node.width) / 2,
                     yOf(rowOf(m_cells[slot]))};
            m_runStarts[slot] = place.x + node.width / 2;
        }
        return x + width + metrics::lead + right;
    }

    void addWire(NetIndex net, int x0, int y0, int x1, int y1) { m_wires.push_back({x0, y0, x1, y1, net}); }

    void drawTrunk(NetIndex net, int firstTrack) {
        Trunk& trunk = trunkOf(net);
        const int x = firstTrack + trunk.track * metrics::track;
        int top = yOf(trunk.top);
        int bottom = yOf(trunk.bottom);
        for (const Start& start : trunk.own()) {
            int y = yOf(start.row);
            int from = m_runStarts[start.slot];
            if (start.sidestep >= 0) {
                const int turn = firstTrack + start.sidestep * metrics::track;
                addWire(net, from, y, turn, y);
                addWire(net, turn, y, turn, y + metrics::row / 2);
                y += metrics::row / 2;
                from = turn;
                top = trunk.top == start.row ? y : top;
                bottom = trunk.bottom == start.row ? y : bottom;
            }
            if (m_cells[start.slot].kind == Slot::Kind::Returning && !start.goesStraightOn)
                m_sheet.returns.push_back(static_cast<std::uint32_t>(m_wires.size()));
            if (!start.goesStraightOn)
                addWire(net, from, y, x, y);
            if (start.goesStraightOn || (trunk.top < start.row && start.row < trunk.bottom))
                addWire(net, x, y, x, y);
        }
        addWire(net, x, top, x, bottom);
    }

    /// A horizontal run is written only where it ends, so one that passes many columns is one wire.
    void drawChannel(std::size_t column, int firstTrack) {
        for (const auto& [key, net] : m_turning)
            drawTrunk(net, firstTrack);
        forEachEnd(column, [&](const Link& link, int row) {
            Trunk& trunk = trunkOf(link.net);
            const std::span<Start> starts = trunk.own();
            const auto straight = std::ranges::find(starts, row, &Start::row);
            const int from =
                straight != starts.end() ? m_runStarts[straight->slot] : firstTrack + trunk.track * metrics::track;
            if (straight == starts.end() && trunk.top < row && row < trunk.bottom)
                addWire(link.net, from, yOf(row), from, yOf(row));
            const NodeIndex node = m_cells[link.to].node;
            if (m_cells[link.to].passes())
                m_runStarts[link.to] = from;
            else
                addWire(link.net, from, yOf(row), m_layout.places[node].x - m_diagram.nodes[node].width / 2, yOf(row));
        });
    }

    const Diagram& m_diagram;
    const Columns& m_columns;
    const std::vector<Slot>& m_cells;
    Sheet& m_sheet;
    Layout& m_layout;
    int m_margin;
    /// Both by net.
    std::vector<Trunk> m_trunks;
    std::vector<std::uint32_t> m_wiredPins;
    /// By slot: where the horizontal wire that leaves it began.
    std::vector<int> m_runStarts;
    /// By row: the net that enters the next column there.
    std::vector<NetIndex> m_enteringNet;
    /// By row: the tracks taken so far.
    std::vector<int> m_skyline;
    /// The nets in the present channel, and in the order of their tracks those that change rows there.
    std::vector<NetIndex> m_crossing;
    std::vector<std::pair<std::pair<int, int>, NetIndex>> m_turning;
    std::vector<NetIndex> m_waiting;
    std::vector<NetSpot> m_unwired;
    std::vector<Wire> m_wires;
    int m_rows = 0;
    int m_trackCount = 0;
};

} // namespace

void route(const Columns& columns, Sheet& sheet, Layout& layout) {
    Router(columns, sheet, layout).run();
}

} // namespace fraig::ui
