// Wires that are nearly straight are made exactly so by joining their ends into rigid blocks. Joins never cross, so
// the blocks can be ordered from top to bottom, and pushing them apart in that order always succeeds.

#include "ui/layout/Straighten.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <numeric>

namespace fraig::ui {
namespace {

class Straightener {
public:
    explicit Straightener(Columns& columns) : m_columns(columns), m_cells(columns.cells), m_links(m_cells.size()) {
        for (std::size_t column = 0; column < columns.count(); ++column) {
            const auto members = columns[column];
            for (std::uint32_t place = 0; place < members.size(); ++place) {
                Link& link = m_links[members[place]];
                link.place = place;
                link.above = place > 0 ? members[place - 1] : noSlot;
                link.below = place + 1 < members.size() ? members[place + 1] : noSlot;
                choosePins(m_cells[members[place]], column);
            }
            if (column > 0)
                join(column);
            for (const SlotIndex slot : members)
                enterBlock(slot);
        }
    }

    void run() {
        sortBlocks();
        pushApart();
        listTies();
        for (const std::uint32_t block : m_sorted)
            slide(block);
        std::for_each(m_sorted.rbegin(), m_sorted.rend(), [this](std::uint32_t block) { slide(block); });
        int top = INT_MAX;
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot)
            top = std::min(top, rowOf(slot) - m_cells[slot].reach);
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot)
            m_cells[slot].y = static_cast<float>(rowOf(slot) - top);
    }

private:
    struct Link {
        std::uint32_t place = 0;
        SlotIndex above = noSlot;
        SlotIndex below = noSlot;
        /// The next slot of the same block.
        SlotIndex next = noSlot;
        std::uint32_t block = 0;
        /// Rows from the block's own row.
        int offset = 0;
        /// The fanin whose wire is straight, or -1.
        int joined = -1;
    };
    struct Block {
        SlotIndex head = noSlot;
        float rowSum = 0;
        int size = 0;
        int row = 0;
    };
    /// A wire to another block, which is straight when this block's row is the other's plus `shift`.
    struct Tie {
        std::uint32_t other = 0;
        int shift = 0;
    };
    struct Join {
        SlotIndex slot = noSlot;
        int fanin = 0;
        int previous = -1;
        float total = 0;
    };

    [[nodiscard]] int rowOf(SlotIndex slot) const { return m_blocks[m_links[slot].block].row + m_links[slot].offset; }

    /// The upper source gets the upper pin. Where it makes no difference the pins alternate, so a chain stays level.
    void choosePins(Slot& slot, std::size_t column) const {
        const auto sourceRow = [&](int fanin) {
            return slot.from[fanin] == noSlot ? slot.y : m_cells[slot.from[fanin]].y;
        };
        const float lead = sourceRow(0) - sourceRow(1);
        const bool free = std::abs(lead) < 0.9F && (slot.from[0] == noSlot) != (slot.from[1] == noSlot);
        slot.swapped = slot.isAnd() && (free ? (column % 2 == 0) == (slot.from[0] == noSlot) : lead > 0);
    }

    /// The heaviest set of joins into this column that do not cross: an increasing subsequence, by a Fenwick tree.
    void join(std::size_t column) {
        m_joins.clear();
        m_bestBefore.assign(m_columns[column - 1].size() + 1, -1);
        const auto totalOf = [&](int join) { return join < 0 ? 0.0F : m_joins[join].total; };
        const auto bestAbove = [&](std::size_t place) {
            int best = -1;
            for (; place > 0; place &= place - 1)
                best = totalOf(m_bestBefore[place]) > totalOf(best) ? m_bestBefore[place] : best;
            return best;
        };
        for (const SlotIndex index : m_columns[column]) {
            const Slot& slot = m_cells[index];
            const auto firstNew = static_cast<int>(m_joins.size());
            for (int fanin = 0; fanin < 2; ++fanin) {
                if (slot.from[fanin] == noSlot)
                    continue;
                const Slot& source = m_cells[slot.from[fanin]];
                const auto pull = static_cast<float>(slot.pull(source));
                const float bend = std::abs(slot.y + static_cast<float>(slot.pinRow(fanin)) - source.y);
                const float gain = pull * (1 - bend / (2.2F + 0.8F * pull));
                if (gain <= 0)
                    continue;
                const int previous = bestAbove(m_links[slot.from[fanin]].place);
                m_joins.push_back({index, fanin, previous, totalOf(previous) + gain});
            }
            for (int join = firstNew; join < std::ssize(m_joins); ++join)
                for (std::size_t place = m_links[slot.from[m_joins[join].fanin]].place + 1; place < m_bestBefore.size();
                     place += place & -place)
                    m_bestBefore[place] = totalOf(join) > totalOf(m_bestBefore[place]) ? join : m_bestBefore[place];
        }
        for (int join = bestAbove(m_bestBefore.size() - 1); join >= 0; join = m_joins[join].previous)
            m_links[m_joins[join].slot].joined = m_joins[join].fanin;
    }

    void enterBlock(SlotIndex slot) {
        Link& link = m_links[slot];
        if (link.joined < 0) {
            link.block = static_cast<std::uint32_t>(m_blocks.size());
            m_blocks.push_back({slot});
        } else {
            Link& source = m_links[m_cells[slot].from[link.joined]];
            source.next = slot;
            link.block = source.block;
            link.offset = source.offset - m_cells[slot].pinRow(link.joined);
        }
        m_blocks[link.block].rowSum += m_cells[slot].y - static_cast<float>(link.offset);
        ++m_blocks[link.block].size;
    }

    void sortBlocks() {
        std::vector<std::uint32_t> waiting(m_blocks.size());
        for (const Link& link : m_links)
            waiting[link.block] += link.above == noSlot ? 0 : 1;
        for (std::uint32_t block = 0; block < m_blocks.size(); ++block)
            if (waiting[block] == 0)
                m_sorted.push_back(block);
        for (std::size_t done = 0; done < m_sorted.size(); ++done)
            for (SlotIndex slot = m_blocks[m_sorted[done]].head; slot != noSlot; slot = m_links[slot].next)
                if (const SlotIndex below = m_links[slot].below;
                    below != noSlot && --waiting[m_links[below].block] == 0)
                    m_sorted.push_back(m_links[below].block);
    }

    /// The rows between which a block clears its neighbours.
    [[nodiscard]] std::pair<int, int> roomOf(std::uint32_t block) const {
        int low = INT_MIN;
        int high = INT_MAX;
        for (SlotIndex slot = m_blocks[block].head; slot != noSlot; slot = m_links[slot].next) {
            const Link& link = m_links[slot];
            if (link.above != noSlot)
                low = std::max(low, rowOf(link.above) + m_cells[slot].gapTo(m_cells[link.above]) - link.offset);
            if (link.below != noSlot)
                high = std::min(high, rowOf(link.below) - m_cells[slot].gapTo(m_cells[link.below]) - link.offset);
        }
        return {low, high};
    }

    /// Pushing down and pushing up both clear all overlaps, and so does the mean of the two.
    void pushApart() {
        const auto wishOf = [&](std::uint32_t block) {
            return static_cast<int>(
                std::floor(m_blocks[block].rowSum / static_cast<float>(m_blocks[block].size) + 0.5F));
        };
        std::vector<int> pushedDown(m_blocks.size());
        for (const std::uint32_t block : m_sorted)
            pushedDown[block] = m_blocks[block].row = std::max(wishOf(block), roomOf(block).first);
        std::for_each(m_sorted.rbegin(), m_sorted.rend(), [&](std::uint32_t block) {
            m_blocks[block].row = std::min(wishOf(block), roomOf(block).second);
        });
        for (std::uint32_t block = 0; block < m_blocks.size(); ++block)
            m_blocks[block].row = (m_blocks[block].row + pushedDown[block]) >> 1;
    }

    void listTies() {
        const auto forEachTie = [&](const auto& visit) {
            for (SlotIndex slot = 0; slot < m_cells.size(); ++slot) {
                for (int fanin = 0; fanin < 2; ++fanin) {
                    const SlotIndex from = m_cells[slot].from[fanin];
                    if (from == noSlot || m_links[from].block == m_links[slot].block)
                        continue;
                    const int shift = m_links[from].offset - m_links[slot].offset - m_cells[slot].pinRow(fanin);
                    visit(m_links[slot].block, Tie{m_links[from].block, shift});
                    visit(m_links[from].block, Tie{m_links[slot].block, -shift});
                }
            }
        };
        m_tieStarts.assign(m_blocks.size() + 1, 0);
        forEachTie([&](std::uint32_t block, Tie) { ++m_tieStarts[block]; });
        std::partial_sum(m_tieStarts.begin(), m_tieStarts.end(), m_tieStarts.begin());
        m_ties.resize(m_tieStarts.back());
        forEachTie([&](std::uint32_t block, Tie tie) { m_ties[--m_tieStarts[block]] = tie; });
    }

    /// Moves a block within its room to where its wires are shortest, preferring a row that straightens one.
    void slide(std::uint32_t block) {
        m_targets.clear();
        for (std::uint32_t tie = m_tieStarts[block]; tie < m_tieStarts[block + 1]; ++tie)
            m_targets.push_back(m_blocks[m_ties[tie].other].row + m_ties[tie].shift);
        if (m_targets.empty())
            return;
        std::sort(m_targets.begin(), m_targets.end());
        const int upper = m_targets[(m_targets.size() - 1) / 2];
        const int lower = m_targets[m_targets.size() / 2];
        const std::pair<int, int> room = roomOf(block);
        const auto fits = [&](int row) { return row >= room.first && row <= room.second; };
        int& row = m_blocks[block].row;
        if (fits(upper) && (!fits(lower) || row - upper <= lower - row))
            row = upper;
        else
            row = fits(lower) ? lower : std::clamp(std::clamp(row, upper, lower), room.first, room.second);
    }

    Columns& m_columns;
    std::vector<Slot>& m_cells;
    std::vector<Link> m_links;
    std::vector<Block> m_blocks;
    std::vector<std::uint32_t> m_sorted;
    std::vector<Join> m_joins;
    std::vector<int> m_bestBefore;
    std::vector<Tie> m_ties;
    std::vector<std::uint32_t> m_tieStarts;
    std::vector<int> m_targets;
};

} // namespace

void straighten(Columns& columns) {
    Straightener(columns).run();
}

} // namespace fraig::ui
