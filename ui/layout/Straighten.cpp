// Wires that are nearly straight are made exactly so by joining their ends into rigid blocks. Joins never cross, so
// the blocks can be ordered from top to bottom, and pushing them apart in that order always succeeds.

#include "ui/layout/Straighten.h"

#include "core/base/Reversed.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <numeric>

namespace fraig::ui {
namespace {

class Straightener {
public:
    Straightener(Columns& columns, float boldness)
        : m_boldness(boldness), m_columns(columns), m_cells(columns.cells), m_members(m_cells.size()) {
        for (std::size_t column = 0; column < columns.count(); ++column) {
            const auto members = columns[column];
            for (std::uint32_t place = 0; place < members.size(); ++place) {
                Member& member = m_members[members[place]];
                member.place = place;
                member.above = place > 0 ? members[place - 1] : noSlot;
                member.below = place + 1 < members.size() ? members[place + 1] : noSlot;
            }
            if (column > 0)
                join(column);
            for (const SlotIndex slot : members)
                enterBlock(slot);
        }
    }

    /// Returns the rows that it takes.
    int run(std::optional<int> mostRows) {
        sortBlocks();
        pushApart();
        if (mostRows)
            squeeze(*mostRows);
        listTies();
        for (const std::uint32_t block : m_sorted)
            slide(block);
        std::for_each(m_sorted.rbegin(), m_sorted.rend(), [this](std::uint32_t block) { slide(block); });
        int top = INT_MAX;
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot)
            top = m_cells[slot].kind == Slot::Kind::Turn ? top : std::min(top, rowOf(slot) - m_cells[slot].reach);
        int rows = 0;
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot) {
            m_cells[slot].y = static_cast<float>(rowOf(slot) - top);
            rows = m_cells[slot].kind == Slot::Kind::Turn ? rows
                                                          : std::max(rows, rowOf(slot) - top + m_cells[slot].reach + 1);
        }
        return rows;
    }

private:
    struct Member {
        std::uint32_t place = 0;
        SlotIndex above = noSlot;
        SlotIndex below = noSlot;
        /// The next slot of the same block.
        SlotIndex next = noSlot;
        std::uint32_t block = 0;
        /// Rows from the block's own row.
        int offset = 0;
        /// The link into it that is straight, or null.
        const Link* joined = nullptr;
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
        const Link* link = nullptr;
        int previous = -1;
        float total = 0;
    };

    [[nodiscard]] int rowOf(SlotIndex slot) const {
        return m_blocks[m_members[slot].block].row + m_members[slot].offset;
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
            for (const Link& link : m_columns.into(index)) {
                const Slot& source = m_cells[link.from];
                const auto pull = static_cast<float>(slot.pull(source));
                const float bend = std::abs(slot.y + static_cast<float>(link.toRow - link.fromRow) - source.y);
                const float gain = pull * (1 - bend / (2.2F + 0.8F * pull) / m_boldness);
                if (gain <= 0 || slot.kind == Slot::Kind::Turn || source.kind == Slot::Kind::Turn)
                    continue;
                const int previous = bestAbove(m_members[link.from].place);
                m_joins.push_back({&link, previous, totalOf(previous) + gain});
            }
            for (int join = firstNew; join < std::ssize(m_joins); ++join)
                for (std::size_t place = m_members[m_joins[join].link->from].place + 1; place < m_bestBefore.size();
                     place += place & -place)
                    m_bestBefore[place] = totalOf(join) > totalOf(m_bestBefore[place]) ? join : m_bestBefore[place];
        }
        for (int join = bestAbove(m_bestBefore.size() - 1); join >= 0; join = m_joins[join].previous)
            m_members[m_joins[join].link->to].joined = m_joins[join].link;
    }

    void enterBlock(SlotIndex slot) {
        Member& member = m_members[slot];
        if (member.joined == nullptr) {
            member.block = static_cast<std::uint32_t>(m_blocks.size());
            m_blocks.push_back({slot});
        } else {
            Member& source = m_members[member.joined->from];
            source.next = slot;
            member.block = source.block;
            member.offset = source.offset + member.joined->fromRow - member.joined->toRow;
        }
        m_blocks[member.block].rowSum += m_cells[slot].y - static_cast<float>(member.offset);
        ++m_blocks[member.block].size;
    }

    void sortBlocks() {
        std::vector<std::uint32_t> waiting(m_blocks.size());
        for (const Member& member : m_members)
            waiting[member.block] += member.above == noSlot ? 0 : 1;
        for (std::uint32_t block = 0; block < m_blocks.size(); ++block)
            if (waiting[block] == 0)
                m_sorted.push_back(block);
        for (std::size_t done = 0; done < m_sorted.size(); ++done)
            for (SlotIndex slot = m_blocks[m_sorted[done]].head; slot != noSlot; slot = m_members[slot].next)
                if (const SlotIndex below = m_members[slot].below;
                    below != noSlot && --waiting[m_members[below].block] == 0)
                    m_sorted.push_back(m_members[below].block);
    }

    /// The rows between which a block clears its neighbours.
    [[nodiscard]] std::pair<int, int> roomOf(std::uint32_t block) const {
        int low = INT_MIN;
        int high = INT_MAX;
        for (SlotIndex slot = m_blocks[block].head; slot != noSlot; slot = m_members[slot].next) {
            const Member& member = m_members[slot];
            if (m_band) {
                low = std::max(low, m_band->first + m_cells[slot].reach - member.offset);
                high = std::min(high, m_band->second - m_cells[slot].reach - member.offset);
            }
            if (member.above != noSlot)
                low = std::max(low, rowOf(member.above) + m_cells[member.above].gapTo(m_cells[slot]) - member.offset);
            if (member.below != noSlot)
                high = std::min(high, rowOf(member.below) - m_cells[slot].gapTo(m_cells[member.below]) - member.offset);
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

    /// Pushes all into a band of so many rows, or of as few more as the blocks need.
    void squeeze(int rows) {
        const std::vector<Block> wished = m_blocks;
        int top = INT_MAX;
        int bottom = INT_MIN;
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot) {
            top = std::min(top, rowOf(slot) - m_cells[slot].reach);
            bottom = std::max(bottom, rowOf(slot) + m_cells[slot].reach);
        }
        top += std::max(0, bottom - top - rows) / 2;
        m_band = {top, INT_MAX / 2};
        for (const std::uint32_t block : m_sorted)
            m_blocks[block].row = roomOf(block).first;
        bottom = top + rows - 1;
        for (SlotIndex slot = 0; slot < m_cells.size(); ++slot)
            bottom = std::max(bottom, rowOf(slot) + m_cells[slot].reach);
        m_band = {top, bottom};
        // Each block is now as high as it can be, so it has room to come down to where it wished.
        for (const std::uint32_t block : Reversed(m_sorted))
            m_blocks[block].row = std::max(m_blocks[block].row, std::min(wished[block].row, roomOf(block).second));
    }

    void listTies() {
        const auto forEachTie = [&](const auto& visit) {
            for (const Link& link : m_columns.links) {
                const Member& from = m_members[link.from];
                const Member& to = m_members[link.to];
                if (from.block == to.block)
                    continue;
                const int shift = from.offset + link.fromRow - to.offset - link.toRow;
                visit(to.block, Tie{from.block, shift});
                visit(from.block, Tie{to.block, -shift});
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

    /// Scales how far from straight a wire may be and still be made so.
    float m_boldness;
    Columns& m_columns;
    std::vector<Slot>& m_cells;
    std::vector<Member> m_members;
    std::vector<Block> m_blocks;
    std::vector<std::uint32_t> m_sorted;
    std::vector<Join> m_joins;
    std::vector<int> m_bestBefore;
    std::vector<Tie> m_ties;
    std::vector<std::uint32_t> m_tieStarts;
    std::vector<int> m_targets;
    /// The first and the last row that may be used.
    std::optional<std::pair<int, int>> m_band;
};

} // namespace

void straighten(Columns& columns, std::optional<int> mostRows) {
    if (!mostRows) {
        Straightener(columns, 1).run(mostRows);
        return;
    }
    // Straight wires tie columns together, so the fewer there are, the tighter each can be packed.
    const std::vector<Slot> rough = columns.cells;
    for (const float boldness : {3.0F, 1.5F, 0.8F, 0.4F, 0.1F}) {
        columns.cells = rough;
        if (Straightener(columns, boldness).run(mostRows) <= *mostRows)
            break;
    }
}

} // namespace fraig::ui
