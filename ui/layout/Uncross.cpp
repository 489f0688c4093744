#include "ui/layout/Uncross.h"

namespace fraig::ui {
namespace {

class Uncrosser {
public:
    explicit Uncrosser(Columns& columns)
        : m_columns(columns), m_place(columns.cells.size()), m_sources(m_place.size()), m_readers(m_place.size()) {
        for (std::uint32_t place = 0; place < columns.order.size(); ++place)
            m_place[columns.order[place]] = place;
        for (const Link& link : columns.links) {
            m_sources[link.to].push_back({link.from, columns.fixedStart(link)});
            m_readers[link.from].push_back({link.to, columns.fixedEnd(link)});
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
    /// The far end of a link.
    struct End {
        SlotIndex slot = 0;
        int row = 0;
    };

    void trySwap(SlotIndex& upper, SlotIndex& lower, bool swapsTies) {
        int now = 0;
        int swapped = 0;
        const auto count = [&](std::span<const End> upperEnds, std::span<const End> lowerEnds) {
            for (const End one : upperEnds) {
                for (const End other : lowerEnds)
                    if (one.slot != other.slot || one.row != other.row)
                        ++(std::pair(m_place[one.slot], one.row) > std::pair(m_place[other.slot], other.row) ? now
                                                                                                             : swapped);
            }
        };
        count(m_sources[upper], m_sources[lower]);
        count(m_readers[upper], m_readers[lower]);
        if (swapped > now || (swapped == now && (!swapsTies || now == 0)))
            return;
        // Together they keep the rows that they covered.
        Slot& first = m_columns.cells[upper];
        Slot& second = m_columns.cells[lower];
        const auto taller = static_cast<float>(second.reach - first.reach);
        second.y = std::exchange(first.y, second.y + taller) + taller;
        std::swap(m_place[upper], m_place[lower]);
        std::swap(upper, lower);
    }

    Columns& m_columns;
    std::vector<std::uint32_t> m_place;
    std::vector<std::vector<End>> m_sources;
    std::vector<std::vector<End>> m_readers;
};

} // namespace

void uncross(Columns& columns, int sweeps) {
    Uncrosser uncrosser(columns);
    for (int left = sweeps; left > 0; --left)
        uncrosser.sweep(left % 2 == 0);
}

} // namespace fraig::ui
