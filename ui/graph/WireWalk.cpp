#include "ui/graph/WireWalk.h"

#include <algorithm>

namespace fraig::ui {
namespace {

using Direction = WireWalk::Direction;

std::vector<NodeIndex> acrossWires(const Layout& layout, NodeIndex from, Direction direction) {
    if (direction == Direction::Right)
        return layout.diagram->readers(from);
    std::vector<NodeIndex> sources;
    for (const Pin& pin : layout.diagram->pinsOf(layout.node(from)))
        if (const NodeIndex source = layout.diagram->sourceOf(pin);
            source != noNode && source != from && std::ranges::count(sources, source) == 0)
            sources.push_back(source);
    return sources;
}

std::vector<NodeIndex> sameColumn(const Layout& layout, NodeIndex from) {
    const QRectF own = layout.box(from);
    const Sheet& sheet = layout.sheetOf(from);
    std::vector<NodeIndex> column;
    for (NodeIndex index = sheet.first; index < sheet.end; ++index)
        if (layout.box(index).left() < own.right() && layout.box(index).right() > own.left())
            column.push_back(index);
    return column;
}

/// The next of the candidates above or below `from`.
NodeIndex nextInHeight(const Layout& layout, const std::vector<NodeIndex>& candidates, NodeIndex from, bool down) {
    const auto precedes = [&](NodeIndex one, NodeIndex other) {
        const std::pair first(layout.places[one].y, one);
        const std::pair second(layout.places[other].y, other);
        return down ? first < second : second < first;
    };
    NodeIndex next = noNode;
    for (const NodeIndex candidate : candidates)
        if (precedes(from, candidate) && (next == noNode || precedes(candidate, next)))
            next = candidate;
    return next;
}

} // namespace

NodeIndex WireWalk::step(const LayoutPtr& shown, NodeIndex from, Direction direction) {
    const Layout& layout = *shown;
    const NodeIndex origin = m_last && m_last->layout.lock() == shown && m_last->to == from ? m_last->from : noNode;
    if (direction == Direction::Up || direction == Direction::Down) {
        if (m_last && origin != noNode) {
            const std::vector<NodeIndex> choices = acrossWires(layout, origin, m_last->direction);
            if (choices.size() > 1) {
                const NodeIndex next = nextInHeight(layout, choices, from, direction == Direction::Down);
                m_last->to = next == noNode ? from : next;
                return next;
            }
        }
        return nextInHeight(layout, sameColumn(layout, from), from, direction == Direction::Down);
    }
    const std::vector<NodeIndex> choices = acrossWires(layout, from, direction);
    if (choices.empty())
        return noNode;
    // Turning round leads back the same way; otherwise the nearest is the least surprise.
    const auto distance = [&](NodeIndex node) {
        return node == origin ? 0 : (layout.centre(node) - layout.centre(from)).manhattanLength();
    };
    const NodeIndex next = *std::min_element(choices.begin(), choices.end(), [&](NodeIndex one, NodeIndex other) {
        return distance(one) < distance(other);
    });
    m_last = Move{shown, from, next, direction};
    return next;
}

} // namespace fraig::ui
