#include "ui/layout/Uncross.h"

namespace fraig::ui {
namespace {

class Uncrosser {
public:
    explicit Uncrosser(Columns& columns)
        : m_columns(columns), m_place(columns.cells.size()), m_readers(columns.cells.size()) {
        for (std::uint32_t place = 0; place < columns.order.size(); ++place) {
            const SlotIndex slot = columns.order[place];
            m_place[slot] = place;
            for (const SlotIndex source : columns.cells[slot].from)
                if (source != noSlot)
                    m_readers[source].push_back(slot);
        }
    }

    /// A swap that gains nothing can still open the way for one that does, so every other sweep makes those too.
    void sweep(bool swapsTies) {
        for (std::size_t column = 0; column < m_columns.count(); ++column) {
            const std::span<SlotIndex> members = m_columns[column];
            for (std::size_t place = 1; place < members.size(); ++place)
                trySwap(members[place - 1], members[place], swapsTies);
            for (std::size_t place = members.size(); place-- > 1;)
                trySwap(members[place - 1], members[place], false);
        }
    }

private:
    void trySwap(SlotIndex& upper, SlotIndex& lower, bool swapsTies) {
        int now = 0;
        int swapped = 0;
        const auto count = [&](std::span<const SlotIndex> upperEnds, std::span<const SlotIndex> lowerEnds) {
            for (const SlotIndex one : upperEnds) {
                for (const SlotIndex other : lowerEnds)
                    if (one != noSlot && other != noSlot && one != other)
                        ++(m_place[one] > m_place[other] ? now : swapped);
            }
        };
        count(m_columns.cells[upper].from, m_columns.cells[lower].from);
        count(m_readers[upper], m_readers[lower]);
        if (swapped > now || (swapped == now && (!swapsTies || now == 0)))
            return;
        std::swap(m_place[upper], m_place[lower]);
        std::swap(m_columns.cells[upper].y, m_columns.cells[lower].y);
        std::swap(upper, lower);
    }

    Columns& m_columns;
    std::vector<std::uint32_t> m_place;
    std::vector<std::vector<SlotIndex>> m_readers;
};

} // namespace

void uncross(Columns& columns, int sweeps) {
    Uncrosser uncrosser(columns);
    for (int left = sweeps; left > 0; --left)
        uncrosser.sweep(left % 2 == 0);
}

} // namespace fraig::ui
