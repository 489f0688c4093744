#include "ui/layout/Channel.h"

#include "ui/layout/ChartMetrics.h"
#include "ui/layout/Metrics.h"

namespace fraig::ui {

int Channel::Crossing::entry() const {
    return from + (sidesteps ? chart::grid / 2 : 0);
}

void Channel::add(std::uint32_t net, int from, int to) {
    const auto known = std::ranges::find(m_crossings, net, &Crossing::net);
    (known != m_crossings.end() ? *known : m_crossings.emplace_back(Crossing{net, from})).to.push_back(to);
}

int Channel::plan() {
    // Of nets that go up the highest turns first, and of those that go down the lowest, so that they do not cross.
    std::ranges::stable_sort(m_crossings, {}, [](const Crossing& crossing) {
        const bool rises = crossing.top() + crossing.bottom() < 2 * crossing.from;
        return std::pair(!rises, rises ? crossing.from : -crossing.from);
    });
    // A net must have left its row before another comes onto it.
    const auto waitsFor = [](const Crossing& one, const Crossing& other) {
        return one.track < 0 && other.track < 0 && &one != &other && std::ranges::count(one.to, other.entry()) > 0;
    };
    const auto isFree = [&](const Crossing& one) {
        return one.track < 0 &&
               std::ranges::none_of(m_crossings, [&](const Crossing& other) { return waitsFor(one, other); });
    };
    const auto isAwaited = [&](const Crossing& other) {
        return std::ranges::any_of(m_crossings, [&](const Crossing& one) { return waitsFor(one, other); });
    };
    int tracks = 0;
    for (std::size_t left = m_crossings.size(); left > 0;) {
        const auto next = std::ranges::find_if(m_crossings, isFree);
        if (next == m_crossings.end()) {
            std::ranges::find_if(m_crossings, isAwaited)->sidesteps = true;
            continue;
        }
        int track = 0;
        for (const Crossing& other : m_crossings)
            if (other.track >= track && other.top() <= next->bottom() && next->top() <= other.bottom() &&
                other.top() != other.bottom())
                track = other.track + 1;
        next->track = track;
        tracks = std::max(tracks, next->top() == next->bottom() ? 0 : track + 1);
        --left;
    }
    return (tracks + 1) * metrics::track;
}

void Channel::draw(int left, int right, std::vector<Wire>& wires) const {
    for (const Crossing& crossing : m_crossings) {
        const auto line = [&](int x0, int y0, int x1, int y1) { wires.push_back({x0, y0, x1, y1, crossing.net}); };
        if (crossing.top() == crossing.bottom()) {
            line(left, crossing.from, right, crossing.from);
            continue;
        }
        const int x = left + (crossing.track + 1) * metrics::track;
        if (crossing.sidesteps)
            line(left, crossing.from, left, crossing.entry());
        line(left, crossing.entry(), x, crossing.entry());
        line(x, crossing.top(), x, crossing.bottom());
        std::vector<int> rows = crossing.to;
        for (const int row : rows)
            line(x, row, right, row);
        rows.push_back(crossing.entry());
        for (const int row : rows)
            if ((row > crossing.top() && row < crossing.bottom()) || std::ranges::count(rows, row) > 1)
                line(x, row, x, row);
    }
}

} // namespace fraig::ui
