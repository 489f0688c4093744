#include "ui/layout/Columns.h"

#include <algorithm>
#include <numeric>

namespace fraig::ui {
namespace {

/// Works on slots whose `from` still names the source node's own slot.
class Ranking {
public:
    Ranking(const std::vector<Slot>& cells, std::span<const Node> nodes, bool portsAtEdges)
        : m_cells(cells), m_nodes(nodes), m_portsAtEdges(portsAtEdges), m_column(cells.size()) {
        placeEarly();
        placeLate();
        shortenFanins();
        // A leaf stays beside its first reader.
        placeLate(true);
        if (m_portsAtEdges)
            lineUpOutputs();
    }

    [[nodiscard]] std::vector<std::uint32_t> take() { return std::move(m_column); }

private:
    [[nodiscard]] bool isPinned(SlotIndex slot) const { return m_portsAtEdges && isPort(m_nodes[slot].shape); }

    [[nodiscard]] std::uint32_t earliest(SlotIndex slot) const {
        std::uint32_t column = m_portsAtEdges && m_nodes[slot].sources[0] != noNode ? 1 : 0;
        for (const SlotIndex source : m_cells[slot].from)
            if (source != noSlot)
                column = std::max(column, m_column[source] + 1);
        return column;
    }

    void placeEarly() {
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot)
            m_column[slot] = earliest(slot);
    }

    /// Last of all, so that the outputs do not draw their cones after them.
    void lineUpOutputs() {
        std::uint32_t last = 0;
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot)
            last = std::max(last, m_column[slot] + (isOutput(m_nodes[slot].shape) ? 0 : 1));
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot)
            if (isOutput(m_nodes[slot].shape))
                m_column[slot] = last;
    }

    /// Moves nodes up to their first reader.
    void placeLate(bool leavesOnly = false) {
        std::vector<std::uint32_t> firstReader(m_cells.size(), noSlot);
        for (auto slot = static_cast<SlotIndex>(m_cells.size()); slot-- > 0;) {
            const auto& from = m_cells[slot].from;
            const bool moves = !isPinned(slot) && (!leavesOnly || (from[0] == noSlot && from[1] == noSlot));
            if (moves && firstReader[slot] != noSlot)
                m_column[slot] = firstReader[slot] - 1;
            for (const SlotIndex source : from)
                if (source != noSlot)
                    firstReader[source] = std::min(firstReader[source], m_column[slot]);
        }
    }

    /// Moves a gate back for as long as that shortens two nets and lengthens one, or one and none.
    void shortenFanins() {
        // By net: the columns of its two farthest readers.
        std::vector<std::array<std::uint32_t, 2>> farthest(m_cells.size());
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot) {
            for (const SlotIndex source : m_cells[slot].from) {
                if (source == noSlot)
                    continue;
                auto& two = farthest[source];
                two = {std::max(two[0], m_column[slot]), std::max(two[1], std::min(two[0], m_column[slot]))};
            }
        }
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot) {
            const auto& from = m_cells[slot].from;
            if (isPinned(slot))
                continue;
            if (farthest[slot][0] == 0) {
                m_column[slot] = earliest(slot);
            } else if (from[0] != noSlot && from[1] != noSlot) {
                const std::uint32_t others = std::max(farthest[from[0]][1], farthest[from[1]][1]);
                m_column[slot] = std::max(earliest(slot), std::min(m_column[slot], others));
            }
        }
    }

    const std::vector<Slot>& m_cells;
    std::span<const Node> m_nodes;
    bool m_portsAtEdges;
    std::vector<std::uint32_t> m_column;
};

/// Lists each column's slots in node order, which draws a tree without crossings.
void listColumns(Columns& columns, const std::vector<std::uint32_t>& columnOf,
                 const std::vector<std::uint32_t>& passingStarts) {
    columns.starts.assign(*std::max_element(columnOf.begin(), columnOf.end()) + 2, 0);
    for (const std::uint32_t column : columnOf)
        ++columns.starts[column + 1];
    std::partial_sum(columns.starts.begin(), columns.starts.end(), columns.starts.begin());
    columns.order.resize(columnOf.size());
    std::vector<std::uint32_t> next = columns.starts;
    for (SlotIndex slot = 0; slot + 1 < passingStarts.size(); ++slot) {
        columns.order[next[columnOf[slot]]++] = slot;
        for (SlotIndex passing = passingStarts[slot]; passing < passingStarts[slot + 1]; ++passing)
            columns.order[next[columnOf[passing]]++] = passing;
    }
}

} // namespace

int Columns::mostRows() const {
    int most = 0;
    for (std::size_t column = 0; column < count(); ++column) {
        int rows = 0;
        for (const SlotIndex slot : (*this)[column])
            rows += cells[slot].gapTo(cells[slot]);
        most = std::max(most, rows);
    }
    return most;
}

std::optional<Columns> assignColumns(const Diagram& diagram, const Sheet& sheet, const ColumnRules& rules) {
    const auto nodes = std::span(diagram.nodes).subspan(sheet.first, sheet.end - sheet.first);
    const auto nodeCount = static_cast<SlotIndex>(nodes.size());
    std::vector<std::uint32_t> readers(nodeCount);
    for (const Node& node : nodes)
        for (const NodeIndex source : node.sources)
            if (sheet.holds(source))
                ++readers[source - sheet.first];

    Columns columns;
    std::vector<Slot>& cells = columns.cells;
    cells.resize(nodeCount);
    for (SlotIndex slot = 0; slot < nodeCount; ++slot) {
        cells[slot].node = sheet.first + slot;
        cells[slot].reach = nodes[slot].shape == Shape::And ? 2 : 1;
        for (int fanin = 0; fanin < 2; ++fanin) {
            const NodeIndex source = nodes[slot].sources[fanin];
            if (sheet.holds(source) && readers[source - sheet.first] <= mostWiredReaders)
                cells[slot].from[fanin] = source - sheet.first;
        }
    }
    std::vector<std::uint32_t> columnOf = Ranking(cells, nodes, rules.portsAtEdges).take();

    // Holds each net's number of passing slots one place to the right, until the sum turns them into starts.
    std::vector<std::uint32_t> passingStarts(nodeCount + 1);
    for (SlotIndex slot = 0; slot < nodeCount; ++slot) {
        for (SlotIndex& source : cells[slot].from) {
            if (source != noSlot && columnOf[slot] - columnOf[source] > rules.longestWire)
                source = noSlot;
            if (source != noSlot)
                passingStarts[source + 1] = std::max(passingStarts[source + 1], columnOf[slot] - columnOf[source] - 1);
        }
    }
    passingStarts[0] = nodeCount;
    std::partial_sum(passingStarts.begin(), passingStarts.end(), passingStarts.begin());
    if (passingStarts.back() > rules.mostSlots)
        return std::nullopt;

    cells.resize(passingStarts.back());
    columnOf.resize(cells.size());
    for (SlotIndex slot = 0; slot < nodeCount; ++slot) {
        for (SlotIndex& source : cells[slot].from)
            if (source != noSlot && columnOf[slot] > columnOf[source] + 1)
                source = passingStarts[source] + (columnOf[slot] - columnOf[source] - 2);
        SlotIndex previous = slot;
        for (SlotIndex passing = passingStarts[slot]; passing < passingStarts[slot + 1]; previous = passing++) {
            cells[passing].node = cells[slot].node;
            cells[passing].from[0] = previous;
            columnOf[passing] = columnOf[previous] + 1;
        }
    }
    listColumns(columns, columnOf, passingStarts);
    return columns;
}

} // namespace fraig::ui
