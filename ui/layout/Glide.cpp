#include "ui/layout/Glide.h"

#include <algorithm>

namespace fraig::ui {

bool canGlide(const Layout& from, const Layout& to) {
    constexpr NodeIndex mostNodes = 1500;
    return from.circuit().sharesGatesWith(to.circuit()) && from.subject().level == to.subject().level &&
           from.subject().scope == to.subject().scope && from.sheets.size() == 1 && to.sheets.size() == 1 &&
           std::max(from.diagram->size(), to.diagram->size()) <= mostNodes;
}

LayoutPtr glideFrame(const Layout& from, const Layout& to, double share) {
    const auto frame = std::make_shared<Layout>(to);
    Sheet& sheet = frame->sheets.front();
    frame->bounds = sheet.bounds = from.bounds | to.bounds;
    sheet.wires.clear();
    sheet.returns.clear();
    const auto addWire = [&](QPoint one, QPoint other, NetIndex net) {
        if (one != other)
            sheet.wires.push_back({std::min(one.x(), other.x()), std::min(one.y(), other.y()),
                                   std::max(one.x(), other.x()), std::max(one.y(), other.y()), net});
    };
    for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
        Spot& place = frame->places[index];
        if (const NodeIndex old = to.diagram->twinIn(*from.diagram, index); old != noNode) {
            const QPoint between = (from.centre(old) * (1 - share) + to.centre(index) * share).toPoint();
            place.x = between.x();
            place.y = between.y();
        }
    }
    for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
        const Node& node = to.node(index);
        for (std::uint32_t own = 0; own < node.pinCount; ++own) {
            if (to.pins[node.firstPin + own].isStub)
                continue;
            const NetIndex net = to.diagram->pins[node.firstPin + own].net;
            const NodeIndex source = to.diagram->nets[net].node;
            const QPoint start = frame->outputPin(source, net - to.node(source).firstNet).toPoint();
            const QPoint end = frame->inputPin(index, own).toPoint();
            const int turn = end.x() - metrics::lead - static_cast<int>(own) * metrics::track;
            addWire(start, {turn, start.y()}, net);
            addWire({turn, start.y()}, {turn, end.y()}, net);
            addWire({turn, end.y()}, end, net);
        }
    }
    return frame;
}

} // namespace fraig::ui
