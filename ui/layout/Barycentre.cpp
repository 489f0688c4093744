#include "ui/layout/Barycentre.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace fraig::ui {
namespace {

class Sweeper {
public:
    explicit Sweeper(Columns& columns, std::span<const float> formerRows = {})
        : m_columns(columns), m_cells(columns.cells), m_formerRows(formerRows), m_wishes(m_cells.size()) {}

    enum class Side : std::uint8_t { Sources, Readers };

    /// Sorts and moves one column by its neighbours on one side.
    void relax(std::size_t column, Side side, bool sorts = true) {
        const std::span<SlotIndex> members = m_columns[column];
        for (const SlotIndex slot : members) {
            // A slot with no neighbour there stays where it is, but gives way to all others.
            m_wishes[slot] = {m_cells[slot].y * idleWeight, idleWeight};
            for (const Link& link : side == Side::Sources ? m_columns.into(slot) : std::span<Link>())
                m_wishes[slot].add(m_cells[link.from].y + dropOf(link), m_cells[slot].pull(m_cells[link.from]));
        }
        if (side == Side::Readers && column + 1 < m_columns.count())
            for (const SlotIndex reader : m_columns[column + 1])
                for (const Link& link : m_columns.into(reader))
                    m_wishes[link.from].add(m_cells[reader].y - dropOf(link), m_cells[reader].pull(m_cells[link.from]));

        m_keys.clear();
        for (const SlotIndex slot : members) {
            if (m_formerRows.empty())
                m_wishes[slot].sum *= contraction;
            else if (const float row = m_formerRows[slot]; !std::isnan(row) && !m_cells[slot].passes())
                m_wishes[slot] = {row * formerWeight, formerWeight};
            else if (!std::isnan(row))
                m_wishes[slot].add(row, formerPull);
            m_keys.emplace_back(m_wishes[slot].mean(), slot);
        }
        if (sorts && !std::is_sorted(m_keys.begin(), m_keys.end()))
            std::sort(m_keys.begin(), m_keys.end());
        for (std::size_t place = 0; place < members.size(); ++place)
            members[place] = m_keys[place].second;
        separate(members);
    }

private:
    /// Making room only ever pushes slots apart. This draws them back toward row 0, or a deep drawing would drift.
    static constexpr float contraction = 0.98F;
    static constexpr float idleWeight = 1.0F / 64;
    /// How firmly a symbol, and a passing net, hold on to their former rows.
    static constexpr float formerWeight = 16;
    static constexpr int formerPull = 8;

    /// How far below its source's middle a reader's must be for the link to be straight.
    [[nodiscard]] float dropOf(const Link& link) const {
        return static_cast<float>(m_columns.fixedStart(link) - m_columns.fixedEnd(link));
    }

    struct Wish {
        float sum = 0;
        float weight = 0;

        void add(float y, int pull) {
            sum += y * static_cast<float>(pull);
            weight += static_cast<float>(pull);
        }
        [[nodiscard]] float mean() const { return sum / weight; }
    };
    struct Pool {
        Wish wish;
        std::size_t end = 0;
    };

    /// The rows nearest to the wishes, in least squares, that leave room between neighbours. With the gaps taken out
    /// this is isotonic regression, which pooling adjacent violators solves in linear time.
    void separate(std::span<const SlotIndex> members) {
        m_pools.clear();
        int offset = 0;
        for (std::size_t place = 0; place < members.size(); ++place) {
            Slot& slot = m_cells[members[place]];
            offset += place == 0 ? 0 : m_cells[members[place - 1]].gapTo(slot);
            slot.y = static_cast<float>(offset);
            Wish wish = m_wishes[members[place]];
            wish.sum -= slot.y * wish.weight;
            for (; !m_pools.empty() && m_pools.back().wish.sum * wish.weight > wish.sum * m_pools.back().wish.weight;
                 m_pools.pop_back())
                wish = {wish.sum + m_pools.back().wish.sum, wish.weight + m_pools.back().wish.weight};
            m_pools.push_back({wish, place + 1});
        }
        std::size_t place = 0;
        for (const Pool& pool : m_pools)
            for (const float shift = pool.wish.mean(); place < pool.end; ++place)
                m_cells[members[place]].y += shift;
    }

    Columns& m_columns;
    std::vector<Slot>& m_cells;
    std::span<const float> m_formerRows;
    std::vector<Wish> m_wishes;
    std::vector<std::pair<float, SlotIndex>> m_keys;
    std::vector<Pool> m_pools;
};

} // namespace

void orderByBarycentre(Columns& columns, int rounds, unsigned shuffle) {
    // Node order gives the first rows: spread over the height of the tallest column, it keeps cones together.
    const auto rows = static_cast<float>(columns.mostRows());
    const auto nodes = static_cast<float>(
        std::count_if(columns.cells.begin(), columns.cells.end(), [](const Slot& slot) { return !slot.passes(); }));
    const NodeIndex first = columns.cells.front().node;
    for (Slot& slot : columns.cells)
        slot.y = (static_cast<float>(slot.node - first) / nodes - 0.5F) * rows;

    std::minstd_rand random(shuffle);
    for (Slot& slot : shuffle != 0 ? columns.cells : std::span<Slot>())
        slot.y = static_cast<float>(random() % 1000) / 1000 * rows;
    Sweeper sweeper(columns);
    const auto sweepBack = [&] {
        for (std::size_t column = columns.count(); column-- > 0;)
            sweeper.relax(column, Sweeper::Side::Readers);
    };
    for (int round = 0; round < rounds; ++round) {
        sweepBack();
        for (std::size_t column = 1; column < columns.count(); ++column)
            sweeper.relax(column, Sweeper::Side::Sources);
    }
    // A last sweep back puts each leaf beside its reader.
    sweepBack();
}

void settleRows(Columns& columns) {
    constexpr int rounds = 10;
    Sweeper sweeper(columns);
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t column = 0; column < columns.count(); ++column)
            sweeper.relax(column, Sweeper::Side::Sources, false);
        for (std::size_t column = columns.count(); column-- > 0;)
            sweeper.relax(column, Sweeper::Side::Readers, false);
    }
}

void orderAfter(Columns& columns, std::span<const float> formerRows) {
    for (SlotIndex slot = 0; slot < columns.cells.size(); ++slot)
        columns.cells[slot].y = std::isnan(formerRows[slot]) ? 0 : formerRows[slot];
    Sweeper sweeper(columns, formerRows);
    for (int round = 0; round < 4; ++round) {
        for (std::size_t column = 1; round > 0 && column < columns.count(); ++column)
            sweeper.relax(column, Sweeper::Side::Sources);
        for (std::size_t column = columns.count(); column-- > 0;)
            sweeper.relax(column, Sweeper::Side::Readers);
    }
}

} // namespace fraig::ui
