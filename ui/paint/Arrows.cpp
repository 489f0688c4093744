#include "ui/paint/Arrows.h"

#include "ui/paint/Schematic.h"

namespace fraig::ui {
namespace {

constexpr std::size_t mostArrows = 48;

QRgb seeThrough(QRgb colour, unsigned alpha) {
    return (colour & 0xFFFFFFU) | (alpha << 24U);
}

/// Where a ray from the box's centre leaves it.
QPointF exitPoint(const QRectF& box, QPointF toward) {
    const QPointF ray = toward - box.center();
    return box.center() +
           ray / std::max({2 * std::abs(ray.x()) / box.width(), 2 * std::abs(ray.y()) / box.height(), 1.0});
}

/// Bowed, so that it is not taken for a wire. An end that is out of sight is brought in to the edge of the area.
void paintLink(Surface& surface, const QRectF& area, const QRectF& from, const QRectF& to, QRgb colour, double width) {
    const bool startsInSight = area.intersects(from);
    if (!startsInSight && !area.intersects(to))
        return;
    QPointF start = from.center();
    QPointF end = to.center();
    QPointF& far = startsInSight ? end : start;
    const QPointF near = startsInSight ? start : end;
    const double longest = area.width() + area.height();
    if (const double length = QLineF(near, far).length(); length > longest) {
        far = near + (far - near) * (longest / length);
        const QPointF middle = (start + end) / 2;
        surface.arrow({startsInSight ? exitPoint(from, end) : start, middle, startsInSight ? end : exitPoint(to, start),
                       colour, width});
        return;
    }
    const QPointF span = end - start;
    const double bow = std::min(0.2 + 36 / QLineF(start, end).length(), 260 / QLineF(start, end).length());
    const QPointF bend = (start + end) / 2 + QPointF(span.y(), -span.x()) * bow;
    surface.arrow({exitPoint(from, bend), bend, exitPoint(to.adjusted(-2, -2, 2, 2), bend), colour, width});
}

void paintChange(const Scene& scene, Surface& surface, const QRectF& area, const Change& change, QRgb colour,
                 double width) {
    const std::optional<QRectF> removed = scene.layout()->boxOf(change.gate);
    const std::optional<QRectF> standIn = scene.layout()->boxOf(change.replacement.gate());
    if (change.isMerge() && removed && standIn && removed != standIn)
        paintLink(surface, area, *removed, *standIn, colour, width);
}

void paintChanges(const Scene& scene, Surface& surface, const QRectF& area, double zoom) {
    const Layout& layout = *scene.layout();
    const auto& current = scene.marks().currentChange;
    const QRgb colour = scene.scheme().change;
    std::vector<const Change*> inSight;
    if (zoom >= detail::symbols && !layout.diagram->cover) {
        for (const NodeIndex node : scene.changedNodes()) {
            if (area.contains(layout.centre(node)))
                inSight.push_back(scene.removalOf(layout.node(node).gate));
            if (inSight.size() > mostArrows) {
                inSight.clear();
                break;
            }
        }
    }
    for (const Change* const change : inSight)
        if (!current || current->gate != change->gate)
            paintChange(scene, surface, area, *change, seeThrough(colour, current ? 70 : 190), std::min(1.4, 1 / zoom));
    if (current)
        paintChange(scene, surface, area, *current, colour, std::max(2.6, 2.2 / zoom));
    if (const NodeIndex hovered = scene.hovered(); hovered != noNode && !layout.diagram->cover)
        if (const Change* const change = scene.removalOf(layout.node(hovered).gate))
            paintChange(scene, surface, area, *change, colour, std::max(1.8, 1.6 / zoom));
}

void paintFarReaders(const Scene& scene, Surface& surface, const QRectF& area, double zoom) {
    const Layout& layout = *scene.layout();
    const NodeIndex source = scene.hovered();
    const auto isWorthArrows = [&](NetIndex net) {
        return net != noNet && scene.isHoveredNet(net) && layout.nets[net].farReaders - 1 < mostArrows;
    };
    if (source == noNode || layout.node(source).netCount == 0 ||
        !(isWorthArrows(layout.node(source).firstNet) ||
          isWorthArrows(layout.node(source).firstNet + layout.node(source).netCount - 1)))
        return;
    for (const NodeIndex reader : layout.diagram->readers(source))
        for (std::uint32_t own = 0; own < layout.node(reader).pinCount; ++own)
            if (const PinIndex pin = layout.node(reader).firstPin + own;
                layout.pins[pin].isStub && isWorthArrows(layout.diagram->pins[pin].net))
                paintLink(surface, area, layout.box(source), layout.stubBox(reader, own),
                          seeThrough(scene.scheme().selection, 170), 1 / zoom);
}

} // namespace

void paintArrows(const Scene& scene, Surface& surface, const QRectF& area, double zoom) {
    if (scene.marks().changes && scene.marks().before)
        paintChanges(scene, surface, area, zoom);
    paintFarReaders(scene, surface, area, zoom);
}

} // namespace fraig::ui
