#include "ui/layout/Ranks.h"

#include <algorithm>
#include <numeric>

namespace fraig::ui {
namespace {

/// It looks only at wires that run forwards, whose source comes first among the nodes.
class Ranking {
public:
    explicit Ranking(const Wiring& wiring) : m_wiring(wiring), m_column(wiring.nodes.size()) {
        for (std::uint32_t node = 0; node < m_column.size(); ++node)
            m_column[node] = earliest(node);
        placeLate(false);
        shortenFanins();
        // A leaf stays beside its first reader.
        placeLate(true);
    }

    [[nodiscard]] Ranks take() { return std::move(m_column); }

private:
    [[nodiscard]] bool isPinned(std::uint32_t node) const {
        return m_wiring.flagsAtEdges && isFlag(m_wiring.nodes[node].shape);
    }

    [[nodiscard]] std::ptrdiff_t wiresInto(std::uint32_t node) const {
        return std::ranges::count_if(m_wiring.sourcesOf(node), [&](std::uint32_t source) { return source < node; });
    }

    [[nodiscard]] std::uint32_t earliest(std::uint32_t node) const {
        std::uint32_t column = m_wiring.flagsAtEdges && m_wiring.nodes[node].pinCount > 0 ? 1 : 0;
        for (const std::uint32_t source : m_wiring.sourcesOf(node))
            if (source < node)
                column = std::max(column, m_column[source] + 1);
        return column;
    }

    /// Moves nodes up to their first reader.
    void placeLate(bool leavesOnly) {
        std::vector<std::uint32_t> firstReader(m_column.size(), noNode);
        for (auto node = static_cast<std::uint32_t>(m_column.size()); node-- > 0;) {
            if (!isPinned(node) && (!leavesOnly || wiresInto(node) == 0) && firstReader[node] != noNode)
                m_column[node] = firstReader[node] - 1;
            for (const std::uint32_t source : m_wiring.sourcesOf(node))
                if (source < node)
                    firstReader[source] = std::min(firstReader[source], m_column[node]);
        }
    }

    /// Moves a node back for as long as that shortens two nets and lengthens one, or one and none.
    void shortenFanins() {
        // By source: the columns of its two farthest readers.
        std::vector<std::array<std::uint32_t, 2>> farthest(m_column.size());
        for (std::uint32_t node = 0; node < m_column.size(); ++node) {
            for (const std::uint32_t source : m_wiring.sourcesOf(node)) {
                if (source >= node)
                    continue;
                auto& two = farthest[source];
                two = {std::max(two[0], m_column[node]), std::max(two[1], std::min(two[0], m_column[node]))};
            }
        }
        for (std::uint32_t node = 0; node < m_column.size(); ++node) {
            if (isPinned(node))
                continue;
            std::uint32_t others = 0;
            for (const std::uint32_t source : m_wiring.sourcesOf(node))
                others = source < node ? std::max(others, farthest[source][1]) : others;
            if (farthest[node][0] == 0)
                m_column[node] = earliest(node);
            else if (wiresInto(node) >= 2)
                m_column[node] = std::max(earliest(node), std::min(m_column[node], others));
        }
    }

    const Wiring& m_wiring;
    Ranks m_column;
};

} // namespace

Wiring::Wiring(const Diagram& whole, const Sheet& sheet)
    : diagram(whole), nodes(std::span(whole.nodes).subspan(sheet.first, sheet.end - sheet.first)), first(sheet.first),
      firstPin(nodes.front().firstPin), firstNet(nodes.front().firstNet),
      pinCount(nodes.back().firstPin + nodes.back().pinCount - firstPin),
      netCount(nodes.back().firstNet + nodes.back().netCount - firstNet), m_sources(pinCount, noNode) {
    const std::span<const Pin> pins = std::span(whole.pins).subspan(firstPin, pinCount);
    // A net before the sheet's wraps round, so that one test does for both sides.
    std::vector<std::uint32_t> readers(netCount);
    for (const Pin& pin : pins)
        if (pin.net != noNet && pin.net - firstNet < netCount)
            ++readers[pin.net - firstNet];
    for (std::uint32_t pin = 0; pin < pinCount; ++pin)
        if (const NetIndex net = pins[pin].net;
            net != noNet && net - firstNet < netCount &&
            (readers[net - firstNet] <= mostWiredReaders || whole.grain != Grain::Bits))
            m_sources[pin] = whole.nets[net].node - first;
}

Ranks rankByFlow(const Wiring& wiring) {
    Ranks ranks = Ranking(wiring).take();
    if (wiring.flagsAtEdges)
        settleRanks(wiring, ranks);
    return ranks;
}

void settleRanks(const Wiring& wiring, Ranks& ranks) {
    const std::uint32_t last = std::ranges::max(ranks) + 2;
    std::vector<std::uint32_t> numbers(last + 1);
    for (std::size_t node = 0; node < ranks.size(); ++node) {
        const Shape shape = wiring.nodes[node].shape;
        ranks[node] = !wiring.flagsAtEdges || !isFlag(shape) ? ranks[node] + 1 : isSink(shape) ? last : 0;
        numbers[ranks[node]] = 1;
    }
    std::partial_sum(numbers.begin(), numbers.end(), numbers.begin());
    for (std::uint32_t& rank : ranks)
        rank = numbers[rank] - 1;
}

} // namespace fraig::ui
