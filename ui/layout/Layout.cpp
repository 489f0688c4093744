#include "ui/layout/Layout.h"

#include <algorithm>

namespace fraig::ui {
namespace {

double distanceTo(const QRectF& box, QPointF point) {
    return std::max({box.left() - point.x(), point.x() - box.right(), box.top() - point.y(), point.y() - box.bottom()});
}

} // namespace

QRectF Layout::box(NodeIndex index) const {
    const QSizeF size(node(index).width, node(index).shape == Shape::And ? metrics::andHeight : metrics::flagHeight);
    return {centre(index) - QPointF(size.width() / 2, size.height() / 2), size};
}

QPointF Layout::inputPin(NodeIndex index, int fanin) const {
    const bool lower = (fanin == 1) != places[index].swapped;
    const int offset = node(index).shape != Shape::And ? 0 : lower ? metrics::row : -metrics::row;
    return centre(index) + QPoint(-node(index).width / 2, offset);
}

QPointF Layout::outputPin(NodeIndex index) const {
    return centre(index) + QPoint(node(index).width / 2, 0);
}

QRectF Layout::stubBox(NodeIndex index, int fanin) const {
    const Gate source = node(node(index).sources[fanin]).gate;
    const int width = metrics::tagWidth(metrics::digits(number(circuit().id(source))));
    return {inputPin(index, fanin) - QPoint(metrics::lead + width, metrics::tagHeight / 2),
            QSizeF(width, metrics::tagHeight)};
}

std::uint32_t Layout::unwiredReaders(NodeIndex index) const {
    const bool hides = node(index).shape != Shape::Cut && node(index).hidden > 0;
    return hides ? node(index).hidden : places[index].farReaders;
}

QRectF Layout::readersBox(NodeIndex index) const {
    return {outputPin(index) + QPoint(4, 4),
            QSizeF(metrics::tagWidth(1 + metrics::digits(unwiredReaders(index))), metrics::tagHeight)};
}

const Sheet& Layout::sheetOf(NodeIndex index) const {
    return *std::partition_point(sheets.begin(), sheets.end(), [&](const Sheet& sheet) { return sheet.end <= index; });
}

Hit Layout::hitAt(QPointF point, double reach, bool details) const {
    Hit best;
    double nearest = reach;
    const auto consider = [&](double distance, Hit hit) {
        if (distance < nearest) {
            nearest = distance;
            best = hit;
        }
    };
    for (const Sheet& sheet : sheets) {
        if (distanceTo(sheet.bounds, point) > reach)
            continue;
        for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
            consider(distanceTo(box(index), point), {Hit::Part::Symbol, index});
            if (!details)
                continue;
            if (unwiredReaders(index) > 0)
                consider(distanceTo(readersBox(index), point), {Hit::Part::Readers, index});
            for (int fanin = 0; fanin < 2; ++fanin)
                if (places[index].stub[fanin])
                    consider(distanceTo(stubBox(index, fanin), point), {Hit::Part::Stub, node(index).sources[fanin]});
        }
        if (!details)
            continue;
        for (const Wire& wire : sheet.wires)
            consider(distanceTo(QRectF(QPointF(wire.x0, wire.y0), QPointF(wire.x1, wire.y1)), point),
                     {Hit::Part::Net, wire.net});
    }
    return best;
}

} // namespace fraig::ui
