#include "ui/layout/Columns.h"

#include <algorithm>
#include <numeric>

namespace fraig::ui {
namespace {

// A net that runs backwards takes a slot in each column from its earliest reader's to its own, and a turn in the column
// on either side of those. Its links then all point forwards like any others, so ordering need not know of it.
class ColumnMaker {
public:
    ColumnMaker(const Wiring& wiring, Ranks ranks, const ColumnRules& rules)
        : m_wiring(wiring), m_diagram(wiring.diagram), m_rules(rules), m_columnOf(ranks), m_spans(wiring.netCount) {
        m_columns.ranks = std::move(ranks);
        m_columns.firstPin = wiring.firstPin;
        m_columns.firstNet = wiring.firstNet;
    }

    std::optional<Columns> make() && {
        measureNets();
        std::size_t slotCount = m_wiring.nodes.size();
        for (Span& span : m_spans) {
            span.firstSlot = static_cast<SlotIndex>(slotCount);
            slotCount += span.slotCount();
        }
        if (slotCount > m_rules.mostSlots)
            return std::nullopt;
        m_columns.cells.reserve(slotCount);
        m_columns.links.reserve(slotCount + m_wiring.pinCount);
        m_columnOf.resize(slotCount);
        for (std::uint32_t node = 0; node < m_wiring.nodes.size(); ++node)
            addSymbol(node);
        for (std::uint32_t net = 0; net < m_spans.size(); ++net)
            addPassing(net);
        listColumns();
        return std::move(m_columns);
    }

private:
    /// The columns that a net passes forwards and back, and where its slots begin.
    struct Span {
        std::uint32_t forwards = 0;
        std::uint32_t backwards = 0;
        SlotIndex firstSlot = 0;

        [[nodiscard]] std::uint32_t slotCount() const { return forwards + (backwards > 0 ? backwards + 2 : 0); }
    };

    void measureNets() {
        m_columns.pins.resize(m_wiring.pinCount);
        for (std::uint32_t net = 0; net < m_wiring.netCount; ++net)
            m_columns.nets.push_back({0, m_diagram.nets[m_wiring.firstNet + net].row});
        bool turnsAtLeft = false;
        for (std::uint32_t node = 0; node < m_wiring.nodes.size(); ++node) {
            const Node& reader = m_wiring.nodes[node];
            for (PinIndex pin = reader.firstPin; pin < reader.firstPin + reader.pinCount; ++pin) {
                const std::uint32_t source = m_wiring.sourceOf(pin);
                const std::uint32_t to = m_columnOf[node];
                const std::uint32_t from = source == noNode ? 0 : m_columnOf[source];
                const bool isStub = source == noNode || (to > from && to - from > m_rules.longestWire);
                m_columns.pins[pin - m_wiring.firstPin] = {m_diagram.pins[pin].row, isStub};
                if (isStub)
                    continue;
                Span& span = m_spans[m_diagram.pins[pin].net - m_wiring.firstNet];
                std::uint32_t& length = to > from ? span.forwards : span.backwards;
                length = std::max(length, to > from ? to - from - 1 : from - to + 1);
                turnsAtLeft = turnsAtLeft || to == 0;
            }
        }
        for (std::uint32_t& column : m_columnOf)
            column += turnsAtLeft ? 1 : 0;
    }

    void addSlot(Slot slot) {
        slot.firstLink = static_cast<std::uint32_t>(m_columns.links.size());
        m_columns.cells.push_back(slot);
    }

    void addLink(SlotIndex from, NetIndex net, PinIndex pin = noPin) {
        m_columns.links.push_back({from, static_cast<SlotIndex>(m_columns.cells.size() - 1), net, pin,
                                   from < m_wiring.nodes.size() ? m_diagram.nets[net].row : std::int16_t{0},
                                   pin == noPin ? std::int16_t{0} : m_diagram.pins[pin].row});
        ++m_columns.cells.back().linkCount;
    }

    void addSymbol(std::uint32_t index) {
        const Node& node = m_wiring.nodes[index];
        addSlot({.node = m_wiring.first + index,
                 .reach = node.reach,
                 .hasFreePins = node.hasFreePins,
                 .hasFreeNets = node.hasFreeNets});
        for (PinIndex pin = node.firstPin; pin < node.firstPin + node.pinCount; ++pin) {
            if (m_columns.pins[pin - m_wiring.firstPin].isStub)
                continue;
            const NetIndex net = m_diagram.pins[pin].net;
            const Span& span = m_spans[net - m_wiring.firstNet];
            const std::uint32_t source = m_wiring.sourceOf(pin);
            const std::uint32_t from = m_columnOf[source];
            const std::uint32_t to = m_columnOf[index];
            addLink(to == from + 1 ? source
                    : to > from    ? span.firstSlot + (to - from - 2)
                                   : span.firstSlot + span.forwards + (span.backwards - 1 - (from - to)),
                    net, pin);
        }
    }

    void addPassing(std::uint32_t own) {
        const Span& span = m_spans[own];
        const NetIndex net = m_wiring.firstNet + own;
        const NodeIndex node = m_diagram.nets[net].node;
        const SlotIndex source = node - m_wiring.first;
        for (std::uint32_t step = 0; step < span.slotCount(); ++step) {
            const SlotIndex slot = span.firstSlot + step;
            const bool isTurn = step == span.forwards || (step > span.forwards && step + 1 == span.slotCount());
            addSlot({.node = node,
                     .kind = step < span.forwards ? Slot::Kind::Passing
                             : isTurn             ? Slot::Kind::Turn
                                                  : Slot::Kind::Returning});
            m_columnOf[slot] = step < span.forwards ? m_columnOf[source] + 1 + step
                                                    : m_columnOf[source] - span.backwards + (step - span.forwards);
            if (step != span.forwards)
                addLink(step == 0 ? source : slot - 1, net);
            if (isTurn && step != span.forwards)
                addLink(source, net);
        }
    }

    /// In node order, which draws a tree without crossings.
    void listColumns() {
        std::vector<std::uint32_t>& starts = m_columns.starts;
        starts.assign(std::ranges::max(m_columnOf) + 2, 0);
        for (const std::uint32_t column : m_columnOf)
            ++starts[column + 1];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        m_columns.order.resize(m_columnOf.size());
        std::vector<std::uint32_t> next = starts;
        for (SlotIndex slot = 0; slot < m_wiring.nodes.size(); ++slot) {
            m_columns.order[next[m_columnOf[slot]]++] = slot;
            const Node& node = m_wiring.nodes[slot];
            for (const Span& span : std::span(m_spans).subspan(node.firstNet - m_wiring.firstNet, node.netCount))
                for (SlotIndex passing = span.firstSlot; passing < span.firstSlot + span.slotCount(); ++passing)
                    m_columns.order[next[m_columnOf[passing]]++] = passing;
        }
    }

    const Wiring& m_wiring;
    const Diagram& m_diagram;
    const ColumnRules& m_rules;
    /// By slot.
    std::vector<std::uint32_t> m_columnOf;
    /// By net.
    std::vector<Span> m_spans;
    Columns m_columns;
};

/// Hands the rows that the ends have round, in the order of their keys.
template <typename End>
void sortRows(std::span<End> ends, std::vector<std::pair<float, std::uint32_t>>& keys,
              std::vector<std::int16_t>& rows) {
    rows.resize(ends.size());
    std::ranges::transform(ends, rows.begin(), &End::row);
    std::ranges::sort(rows);
    std::ranges::sort(keys);
    for (std::size_t rank = 0; rank < ends.size(); ++rank)
        ends[keys[rank].second].row = rows[rank];
}

void sortNets(const Diagram& diagram, Columns& columns) {
    std::vector<std::pair<float, float>> wishes(columns.nets.size());
    for (const Link& link : columns.links) {
        if (!columns.cells[link.from].passes()) {
            wishes[link.net - columns.firstNet].first += columns.cells[link.to].y + static_cast<float>(link.toRow);
            ++wishes[link.net - columns.firstNet].second;
        }
    }
    std::vector<std::pair<float, std::uint32_t>> keys;
    std::vector<std::int16_t> rows;
    for (const Slot& slot : columns.cells) {
        const Node& node = diagram.nodes[slot.node];
        keys.clear();
        for (std::uint32_t own = 0; slot.hasFreeNets && own < node.netCount; ++own) {
            const auto [sum, count] = wishes[node.firstNet - columns.firstNet + own];
            keys.emplace_back(count > 0 ? sum / count : slot.y, own);
        }
        sortRows(std::span(columns.nets).subspan(node.firstNet - columns.firstNet, keys.size()), keys, rows);
    }
    for (Link& link : columns.links)
        if (!columns.cells[link.from].passes())
            link.fromRow = columns.nets[link.net - columns.firstNet].row;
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

std::optional<Columns> makeColumns(const Wiring& wiring, Ranks ranks, const ColumnRules& rules) {
    return ColumnMaker(wiring, std::move(ranks), rules).make();
}

void sortPins(const Diagram& diagram, Columns& columns) {
    if (diagram.grain != Grain::Bits)
        sortNets(diagram, columns);
    std::vector<std::pair<float, std::uint32_t>> keys;
    std::vector<std::int16_t> rows;
    for (SlotIndex index = 0; index < columns.ranks.size(); ++index) {
        const Slot& slot = columns.cells[index];
        const Node& node = diagram.nodes[slot.node];
        if (!slot.hasFreePins || node.pinCount < 2)
            continue;
        // Where it makes no difference, a label goes above and below in turn, so that a chain stays level.
        const float nudge = columns.ranks[index] % 2 == 0 ? 0.9F : -0.9F;
        keys.clear();
        for (std::uint32_t own = 0; own < node.pinCount; ++own)
            keys.emplace_back(slot.y + nudge, own);
        for (const Link& link : columns.into(index))
            keys[link.pin - node.firstPin].first = columns.cells[link.from].y + static_cast<float>(link.fromRow);
        sortRows(std::span(columns.pins).subspan(node.firstPin - columns.firstPin, node.pinCount), keys, rows);
        for (Link& link : columns.into(index))
            link.toRow = columns.pins[link.pin - columns.firstPin].row;
    }
}

} // namespace fraig::ui
