#include "ui/layout/Glide.h"

#include <algorithm>

namespace fraig::ui {

bool canGlide(const Layout& from, const Layout& to) {
    constexpr NodeIndex mostNodes = 1500;
    return from.circuit().sharesGatesWith(to.circuit()) && from.sheets.size() == 1 && to.sheets.size() == 1 &&
           std::max(from.diagram->size(), to.diagram->size()) <= mostNodes;
}

LayoutPtr glideFrame(const Layout& from, const Layout& to, double share) {
    const auto frame = std::make_shared<Layout>(to);
    Sheet& sheet = frame->sheets.front();
    frame->bounds = sheet.bounds = from.bounds | to.bounds;
    sheet.wires.clear();
    const auto addWire = [&](QPoint one, QPoint other, NodeIndex net) {
        if (one != other)
            sheet.wires.push_back({std::min(one.x(), other.x()), std::min(one.y(), other.y()),
                                   std::max(one.x(), other.x()), std::max(one.y(), other.y()), net});
    };
    for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
        Spot& place = frame->places[index];
        if (const NodeIndex old = from.diagram->nodeOf(to.node(index).gate); old != noNode) {
            const QPoint between = (from.centre(old) * (1 - share) + to.centre(index) * share).toPoint();
            place.x = between.x();
            place.y = between.y();
        }
        for (int fanin = 0; fanin < 2; ++fanin) {
            const NodeIndex source = to.node(index).sources[fanin];
            if (source == noNode || place.stub[fanin])
                continue;
            const QPoint start = frame->outputPin(source).toPoint();
            const QPoint end = frame->inputPin(index, fanin).toPoint();
            const int turn = end.x() - metrics::lead - fanin * metrics::track;
            addWire(start, {turn, start.y()}, source);
            addWire({turn, start.y()}, {turn, end.y()}, source);
            addWire({turn, end.y()}, end, source);
        }
    }
    return frame;
}

} // namespace fraig::ui
