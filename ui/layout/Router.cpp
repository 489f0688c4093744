// Between two columns lies a channel. Each net that changes rows there gets one vertical trunk, on a track that it
// shares only with trunks that it does not touch.

#include "ui/layout/Router.h"

#include <algorithm>

namespace fraig::ui {
namespace {

class Router {
public:
    Router(const Diagram& diagram, const Columns& columns, Sheet& sheet, std::span<Spot> places)
        : m_diagram(diagram), m_columns(columns), m_cells(columns.cells), m_sheet(sheet), m_places(places),
          m_trunks(m_cells.size()), m_runStarts(m_cells.size()) {
        for (const Slot& slot : m_cells)
            m_rows = std::max(m_rows, rowOf(slot) + slot.reach + 1);
        for (const Slot& slot : m_cells)
            for (const SlotIndex from : slot.from)
                if (from != noSlot && !slot.passes())
                    ++m_trunks[m_cells[from].node - sheet.first].wiredPins;
        m_enteringNet.assign(m_rows, noSlot);
        m_skyline.assign(m_rows + 1, 0);
    }

    void run() {
        int x = metrics::margin;
        for (std::size_t column = 0; column < m_columns.count(); ++column) {
            const int channel = x;
            if (column > 0)
                x += metrics::track * assignTracks(column);
            x = placeColumn(column, x);
            if (column > 0)
                drawChannel(column, channel + metrics::track / 2);
        }
        m_sheet.bounds = QRectF(0, 0, x + metrics::margin, yOf(m_rows - 1) + metrics::margin);
        m_sheet.wires.assign(m_wires.begin(), m_wires.end());
    }

private:
    /// A net's way across the channel to the right of its slot.
    struct Trunk {
        int top = 0;
        int bottom = 0;
        int track = -1;
        /// Nets that must turn before this one, because it ends on the row where they begin.
        int waitsFor = 0;
        SlotIndex before = noSlot;
        /// Where it first steps half a row aside, if nets wait for each other in a circle.
        int sidestep = -1;
        /// Of the whole net, kept at the slot of its source.
        std::uint32_t wiredPins = 0;
        bool goesStraightOn = false;
        bool due = false;
    };

    static int rowOf(const Slot& slot) { return static_cast<int>(slot.y); }
    static int yOf(int row) { return metrics::margin + row * metrics::row; }

    template <typename Visit>
    void forEachPin(std::size_t column, const Visit& visit) const {
        for (const SlotIndex slot : m_columns[column])
            for (int fanin = 0; fanin < 2; ++fanin)
                if (const SlotIndex from = m_cells[slot].from[fanin]; from != noSlot)
                    visit(from, slot, rowOf(m_cells[slot]) + m_cells[slot].pinRow(fanin));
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
    void settle(SlotIndex net) {
        while (net != noSlot && m_trunks[net].due && m_trunks[net].waitsFor == 0 && m_trunks[net].track < 0) {
            Trunk& trunk = m_trunks[net];
            trunk.track = takeTrack(trunk.top, trunk.bottom + (trunk.sidestep >= 0 ? 1 : 0));
            net = trunk.before;
            if (net != noSlot)
                --m_trunks[net].waitsFor;
        }
    }

    /// Returns the number of tracks in the channel to the left of the column.
    int assignTracks(std::size_t column) {
        const auto sources = m_columns[column - 1];
        for (const SlotIndex net : sources)
            m_trunks[net].top = m_trunks[net].bottom = rowOf(m_cells[net]);
        forEachPin(column, [&](SlotIndex net, SlotIndex, int row) {
            Trunk& trunk = m_trunks[net];
            trunk.top = std::min(trunk.top, row);
            trunk.bottom = std::max(trunk.bottom, row);
            trunk.goesStraightOn = trunk.goesStraightOn || row == rowOf(m_cells[net]);
            m_enteringNet[row] = net;
        });

        // Of nets that rise together the highest turns first, and of those that fall the lowest: then they do not
        // cross.
        m_turning.clear();
        const auto rises = [&](SlotIndex net) {
            return m_trunks[net].top + m_trunks[net].bottom < 2 * rowOf(m_cells[net]);
        };
        std::copy_if(sources.begin(), sources.end(), std::back_inserter(m_turning), rises);
        std::copy_if(sources.rbegin(), sources.rend(), std::back_inserter(m_turning),
                     [&](SlotIndex net) { return !rises(net) && m_trunks[net].top < m_trunks[net].bottom; });
        for (const SlotIndex net : m_turning) {
            const SlotIndex entering = m_enteringNet[rowOf(m_cells[net])];
            if (entering != noSlot && entering != net) {
                m_trunks[net].before = entering;
                ++m_trunks[entering].waitsFor;
            }
        }
        forEachPin(column, [&](SlotIndex, SlotIndex, int row) { m_enteringNet[row] = noSlot; });

        m_trackCount = 0;
        std::fill(m_skyline.begin(), m_skyline.end(), 0);
        for (const SlotIndex net : m_turning) {
            m_trunks[net].due = true;
            settle(net);
        }
        for (const SlotIndex net : m_turning) {
            Trunk& trunk = m_trunks[net];
            if (trunk.track >= 0)
                continue;
            trunk.sidestep = takeTrack(rowOf(m_cells[net]), rowOf(m_cells[net]) + 1);
            const SlotIndex freed = std::exchange(trunk.before, noSlot);
            --m_trunks[freed].waitsFor;
            settle(freed);
        }
        return m_trackCount;
    }

    [[nodiscard]] int idWidth(NodeIndex node) const {
        return metrics::tagWidth(metrics::digits(number(m_diagram.circuit->id(m_diagram.nodes[node].gate))));
    }

    /// Returns where the next channel begins.
    int placeColumn(std::size_t column, int x) {
        int left = 0;
        int width = 0;
        int right = 0;
        for (const SlotIndex slot : m_columns[column]) {
            if (m_cells[slot].passes())
                continue;
            const NodeIndex index = m_cells[slot].node;
            const Node& node = m_diagram.nodes[index];
            Spot& place = m_places[index];
            for (int fanin = 0; fanin < 2; ++fanin) {
                place.stub[fanin] = node.sources[fanin] != noNode && m_cells[slot].from[fanin] == noSlot;
                if (place.stub[fanin])
                    left = std::max(left, idWidth(node.sources[fanin]) + 2);
            }
            // A name or a count takes the ID's place in the symbol, so the ID goes beside it.
            if (node.named || node.shape == Shape::Cut) {
                int& side = isOutput(node.shape) ? right : left;
                side = std::max(side, idWidth(index) - metrics::lead);
            }
            const std::size_t readers = m_diagram.fanouts[node.gate].size();
            if (readers > m_trunks[slot].wiredPins)
                right = std::max(right, metrics::tagWidth(1 + metrics::digits(readers)) + 4 - metrics::lead);
            width = std::max<int>(width, node.width);
        }
        x += left + metrics::lead;
        for (const SlotIndex slot : m_columns[column]) {
            if (m_cells[slot].passes())
                continue;
            const Node& node = m_diagram.nodes[m_cells[slot].node];
            Spot& place = m_places[m_cells[slot].node];
            place.x = node.sources[0] == noNode ? x + width - node.width / 2 : x + node.width / 2;
            place.y = yOf(rowOf(m_cells[slot]));
            place.swapped = m_cells[slot].swapped;
            m_runStarts[slot] = place.x + node.width / 2;
        }
        return x + width + metrics::lead + right;
    }

    void addWire(SlotIndex net, int x0, int y0, int x1, int y1) {
        m_wires.push_back({x0, y0, x1, y1, m_cells[net].node});
    }

    /// A horizontal run is written only where it ends, so one that passes many columns is one wire.
    void drawChannel(std::size_t column, int firstTrack) {
        const auto trackX = [&](int track) { return firstTrack + track * metrics::track; };
        for (const SlotIndex net : m_turning) {
            const Trunk& trunk = m_trunks[net];
            const int x = trackX(trunk.track);
            const int row = rowOf(m_cells[net]);
            int y = yOf(row);
            int start = m_runStarts[net];
            if (trunk.sidestep >= 0) {
                const int turn = trackX(trunk.sidestep);
                addWire(net, start, y, turn, y);
                addWire(net, turn, y, turn, y + metrics::row / 2);
                y += metrics::row / 2;
                start = turn;
            }
            if (!trunk.goesStraightOn)
                addWire(net, start, y, x, y);
            addWire(net, x, trunk.top == row ? y : yOf(trunk.top), x, trunk.bottom == row ? y : yOf(trunk.bottom));
            if (trunk.goesStraightOn || (trunk.top < row && row < trunk.bottom))
                addWire(net, x, y, x, y);
        }
        forEachPin(column, [&](SlotIndex net, SlotIndex reader, int row) {
            const Trunk& trunk = m_trunks[net];
            const bool straight = row == rowOf(m_cells[net]);
            const int start = straight ? m_runStarts[net] : trackX(trunk.track);
            if (!straight && trunk.top < row && row < trunk.bottom)
                addWire(net, start, yOf(row), start, yOf(row));
            const NodeIndex node = m_cells[reader].node;
            if (m_cells[reader].passes())
                m_runStarts[reader] = start;
            else
                addWire(net, start, yOf(row), m_places[node].x - m_diagram.nodes[node].width / 2, yOf(row));
        });
    }

    const Diagram& m_diagram;
    const Columns& m_columns;
    const std::vector<Slot>& m_cells;
    Sheet& m_sheet;
    std::span<Spot> m_places;
    std::vector<Trunk> m_trunks;
    /// By slot: where the horizontal wire that leaves it began.
    std::vector<int> m_runStarts;
    /// By row: the net that enters the next column there.
    std::vector<SlotIndex> m_enteringNet;
    /// By row: the tracks taken so far.
    std::vector<int> m_skyline;
    std::vector<SlotIndex> m_turning;
    std::vector<Wire> m_wires;
    int m_rows = 0;
    int m_trackCount = 0;
};

} // namespace

void route(const Diagram& diagram, const Columns& columns, Sheet& sheet, std::span<Spot> places) {
    Router(diagram, columns, sheet, places).run();
}

} // namespace fraig::ui
