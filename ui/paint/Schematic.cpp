#include "ui/paint/Schematic.h"

#include "ui/model/Wording.h"
#include "ui/paint/Labels.h"
#include "ui/paint/Sprites.h"

namespace fraig::ui {
namespace {

/// How much of its colour an unused gate keeps, of 256.
constexpr unsigned fadedShare = 100;

struct WirePen {
    QRgb colour = 0;
    double width = wireWidth;
};

/// A wire that carries 1 is thicker as well as coloured.
WirePen penOfNet(const Scene& scene, NodeIndex net) {
    const Scheme& scheme = scene.scheme();
    const Node& node = scene.layout()->node(net);
    const std::optional<bool> value = scene.valueOf(node.gate);
    if (net == scene.hovered())
        return {scheme.selection, 3.2};
    if (value == true)
        return {scheme.high, 2.4};
    if (scene.isSelected(net) && !value)
        return {scheme.selection, 2};
    return {node.unused ? scheme.tint(scheme.wire, fadedShare) : scheme.wire};
}

class SymbolPainter {
public:
    SymbolPainter(const Scene& scene, Surface& surface, double zoom)
        : m_scene(scene), m_layout(*scene.layout()), m_scheme(scene.scheme()), m_surface(surface), m_zoom(zoom) {}

    void paint(NodeIndex index) const {
        const Node& node = m_layout.node(index);
        const QRectF box = m_layout.box(index);
        const Symbol body = bodyOf(index);
        if (m_scene.isSelected(index)) {
            const int border = std::max(12, qRound(7 / m_zoom));
            m_surface.symbol(box.center(), {Symbol::Figure::Pill,
                                            {},
                                            Symbol::Line::Plain,
                                            body.width + border,
                                            body.height + border,
                                            m_scheme.selection,
                                            (m_scheme.selection & 0xFFFFFFU) | 0x38000000U});
        }
        if (m_zoom >= detail::bubbles)
            paintPins(index, body.stroke);
        m_surface.symbol(box.center(), body);
        if (m_zoom >= detail::labels)
            paintLabels(index, box);
        if (const Change* const removal = m_scene.removalOf(node.gate))
            paintRemoval(*removal, box);
        if (m_scene.isNew(node.gate) && m_zoom >= detail::labels)
            paintBadge(box.bottomLeft() + QPointF(4, 1), Labels::made(), m_scheme.made);
        if (m_scene.marks().divergence == node.gate)
            paintBadge(box.bottomLeft() + QPointF(-2, 4), Labels::divergence(), m_scheme.change);
        if (m_scene.absorbedBy(node.gate) > 0) {
            const int side = std::max(11, qRound(5 / m_zoom));
            m_surface.symbol(
                box.topLeft() + QPointF(5, -1),
                {Symbol::Figure::Diamond, {}, Symbol::Line::Thin, side, side, m_scheme.paper, m_scheme.change});
        }
    }

private:
    [[nodiscard]] QRgb fillOf(const Node& node) const {
        if (node.shape == Shape::And)
            // Too small for a label, a gate shows its level, as it does in the zoomed-out picture.
            return m_zoom < detail::bubbles && m_scene.colouring() == Scene::Colouring::Levels
                       ? m_scheme.tint(m_scheme.level(node.level, m_layout.diagram->topLevel), 190)
                       : m_scheme.gateFill;
        if (isInput(node.shape))
            return m_scheme.inputFill;
        if (node.shape == Shape::Output || node.shape == Shape::NextState)
            return m_scheme.outputFill;
        return isOutput(node.shape) ? m_scheme.propertyFill : m_scheme.paper;
    }

    [[nodiscard]] Symbol bodyOf(NodeIndex index) const {
        const Node& node = m_layout.node(index);
        Symbol body{
            Symbol::Figure::Body, node.shape,  Symbol::Line::Plain, node.width, qRound(m_layout.box(index).height()),
            m_scheme.ink,         fillOf(node)};
        if (const auto member = m_scene.groupOf(node.gate)) {
            body.stroke = m_scheme.group(member->group);
            body.fill = m_scheme.tint(body.stroke, m_zoom < detail::bubbles ? 170 : 64);
        }
        if (node.shape == Shape::Undefined || node.shape == Shape::Cut)
            body.line = Symbol::Line::Dashed;
        if (node.shape == Shape::Cut)
            body.stroke = m_scheme.selection;
        if (node.unused) {
            body.stroke = m_scheme.tint(body.stroke, fadedShare);
            body.fill = m_scheme.tint(body.fill, fadedShare);
        }
        if (m_scene.removalOf(node.gate) != nullptr) {
            body.stroke = m_scheme.change;
            body.fill = m_scheme.tint(m_scheme.change, m_zoom < detail::bubbles ? 170 : 36);
            const auto& current = m_scene.marks().currentChange;
            body.line = current && current->gate == node.gate ? Symbol::Line::Bold : body.line;
        }
        if (m_scene.isNew(node.gate)) {
            body.stroke = m_scheme.made;
            body.fill = m_scheme.tint(m_scheme.made, m_zoom < detail::bubbles ? 170 : 36);
        }
        if (index == m_scene.hovered())
            body.stroke = m_scheme.selection;
        return body;
    }

    void paintTag(const QRectF& box, const QString& text, QRgb stroke, QRgb fill, QRgb ink) const {
        m_surface.symbol(
            box.center(),
            {Symbol::Figure::Pill, {}, Symbol::Line::Thin, qRound(box.width()), metrics::tagHeight, stroke, fill});
        m_surface.text(box.center(), text, {10, ink, false, 0.5, qRound(box.width())});
    }

    /// A filled tag with its left end at the point.
    void paintBadge(QPointF left, const QString& text, QRgb colour) const {
        const QSizeF size(metrics::tagWidth(static_cast<int>(text.size() + text.toUtf8().size()) / 2),
                          metrics::tagHeight);
        paintTag({left - QPointF(0, size.height() / 2), size}, text, colour, colour, m_scheme.paper);
    }

    void paintValue(QPointF point, Gate gate) const {
        if (const auto value = m_scene.valueOf(gate))
            m_surface.text(point, QString(QChar(*value ? u'1' : u'0')),
                           {11, *value ? m_scheme.high : m_scheme.quiet, true});
    }

    void paintPins(NodeIndex index, QRgb stroke) const {
        const Node& node = m_layout.node(index);
        const bool labelled = m_zoom >= detail::labels;
        for (int fanin = 0; fanin < 2 && node.sources[fanin] != noNode; ++fanin) {
            const QPointF pin = m_layout.inputPin(index, fanin);
            const NodeIndex source = node.sources[fanin];
            const Gate gate = m_layout.node(source).gate;
            if (m_layout.places[index].stub[fanin]) {
                const WirePen pen = penOfNet(m_scene, source);
                const QRectF tag = m_layout.stubBox(index, fanin);
                m_surface.wire({QPointF(tag.right(), pin.y()), pin}, pen.colour, pen.width);
                paintTag(tag, labelled ? idText(m_layout.circuit(), gate) : QString(), m_scheme.tint(pen.colour, 170),
                         pen.width > wireWidth ? m_scheme.tint(pen.colour, 50) : m_scheme.paper, m_scheme.ink);
            }
            if (m_layout.diagram->inverts(node, fanin))
                m_surface.symbol(pin - QPointF(metrics::bubbleRadius + 0.7, 0), {Symbol::Figure::Disc,
                                                                                 {},
                                                                                 Symbol::Line::Plain,
                                                                                 2 * metrics::bubbleRadius,
                                                                                 2 * metrics::bubbleRadius,
                                                                                 stroke,
                                                                                 m_scheme.paper});
            // A wire's far end may be out of sight, so its value is given at each pin too.
            if (labelled && m_scene.marks().values && (pin - m_layout.outputPin(source)).manhattanLength() > 110)
                paintValue(pin + QPointF(-13, pin.y() > m_layout.centre(index).y() ? 8 : -8), gate);
        }
        const std::uint32_t unwired = m_layout.unwiredReaders(index);
        if (unwired == 0)
            return;
        const WirePen pen = penOfNet(m_scene, index);
        const QPointF pin = m_layout.outputPin(index);
        const QRectF tag = m_layout.readersBox(index);
        const QPointF corner = pin + QPointF(11, 0);
        m_surface.wire({pin, corner}, pen.colour, pen.width);
        m_surface.wire({corner, QPointF(corner.x(), tag.top())}, pen.colour, pen.width);
        const bool opens = node.shape != Shape::Cut && node.hidden > 0;
        const QRgb colour = opens ? m_scheme.selection : m_scheme.quiet;
        paintTag(tag, labelled ? (opens ? u'+' : u'>') + QString::number(unwired) : QString(),
                 m_scheme.tint(colour, 170), m_scheme.paper, colour);
    }

    void paintLabels(NodeIndex index, const QRectF& box) const {
        const Node& node = m_layout.node(index);
        const QRgb ink = node.shape == Shape::Cut ? m_scheme.selection
                         : node.unused            ? m_scheme.tint(m_scheme.ink, 150)
                                                  : m_scheme.ink;
        QRectF inside = box.adjusted(3, 0, node.shape == Shape::And || isPort(node.shape) ? -6 : -3, 0);
        if (const char letter = roleLetter(node.shape); letter != 0) {
            // A latch's output is on its right.
            const bool right = node.shape == Shape::Latch;
            m_surface.text({right ? box.right() - 9 : box.left() + 11, box.center().y()}, QString(QLatin1Char(letter)),
                           {11, ink, true});
            inside.adjust(right ? 4 : metrics::roleLetter, 0, right ? 4 - metrics::roleLetter : 0, 0);
        }
        const bool twoLines = node.named && node.shape == Shape::And;
        m_surface.text(inside.center() - QPointF(0, twoLines ? 4 : 0), Labels::symbol(*m_layout.diagram, node),
                       {twoLines ? 11 : 12, ink, node.shape == Shape::Constant, 0.5, qRound(inside.width())});
        if (twoLines) {
            m_surface.text(inside.center() + QPointF(0, 9), idText(m_layout.circuit(), node.gate), {9, m_scheme.quiet});
        } else if (node.named || (node.shape == Shape::Cut && node.hidden > 0)) {
            const bool right = isOutput(node.shape);
            const int pastValue = m_scene.marks().values ? 17 : 5;
            m_surface.text({right ? box.right() + pastValue : box.left() - 5, box.center().y()},
                           idText(m_layout.circuit(), node.gate), {10, m_scheme.quiet, false, right ? 0.0 : 1.0});
        }
        if (const auto member = m_scene.groupOf(node.gate))
            paintBadge(box.topLeft() + QPointF(12, -2),
                       (member->inverted ? QStringLiteral("!#") : QStringLiteral("#")) + QString::number(member->group),
                       m_scheme.group(member->group));
        paintValue(m_layout.outputPin(index) + QPointF(9, isOutput(node.shape) ? 0 : -8), node.gate);
    }

    void paintRemoval(const Change& removal, const QRectF& box) const {
        if (m_zoom < detail::bubbles)
            return;
        m_surface.symbol(box.topLeft() + QPointF(4, -1),
                         {Symbol::Figure::Disc, {}, Symbol::Line::None, 13, 13, 0, m_scheme.change});
        m_surface.symbol(box.topLeft() + QPointF(4, -1),
                         {Symbol::Figure::Cross, {}, Symbol::Line::Plain, 6, 6, m_scheme.paper});
        if (!removal.isMerge() || m_zoom < detail::labels)
            return;
        const Literal standIn = removal.replacement;
        paintBadge(
            box.bottomLeft() + QPointF(4, 1),
            u'=' + (standIn.isConstant() ? QString::number(standIn.code()) : literalText(m_layout.circuit(), standIn)),
            m_scheme.change);
    }

    const Scene& m_scene;
    const Layout& m_layout;
    const Scheme& m_scheme;
    Surface& m_surface;
    double m_zoom;
};

} // namespace

void paintWires(const Scene& scene, Surface& surface, const QRectF& area, double zoom) {
    const QRect reach = area.toAlignedRect().adjusted(-4, -4, 4, 4);
    // Far out, the dots carry the colours.
    const bool plain = zoom < (scene.marks().values ? detail::symbols / 2 : detail::symbols);
    for (const Sheet& sheet : scene.layout()->sheets) {
        if (!sheet.bounds.intersects(area))
            continue;
        for (const Wire& wire : sheet.wires) {
            if (wire.x1 < reach.left() || wire.x0 > reach.right() || wire.y1 < reach.top() || wire.y0 > reach.bottom())
                continue;
            const WirePen pen =
                plain && wire.net != scene.hovered() ? WirePen{scene.scheme().wire} : penOfNet(scene, wire.net);
            if (!wire.isJunction())
                surface.wire(QLineF(wire.x0, wire.y0, wire.x1, wire.y1), pen.colour,
                             wire.net == scene.hovered() ? std::max(pen.width, 2 / zoom) : pen.width);
            else if (const int size = pen.width > wireWidth ? 7 : 5; zoom >= detail::bubbles)
                surface.symbol(QPoint(wire.x0, wire.y0),
                               {Symbol::Figure::Disc, {}, Symbol::Line::None, size, size, 0, pen.colour});
        }
    }
}

void paintSymbols(const Scene& scene, Surface& surface, const QRectF& area, double zoom) {
    const Layout& layout = *scene.layout();
    // The widest flag with its labels reaches this far from its centre.
    const QRectF reach = area.adjusted(-190, -40, 190, 40);
    const SymbolPainter painter(scene, surface, zoom);
    for (const Sheet& sheet : layout.sheets) {
        if (!sheet.bounds.intersects(area))
            continue;
        if (layout.sheets.size() > 1 && zoom >= detail::bubbles)
            surface.text(
                sheet.bounds.topLeft() + QPointF(12, 17), Labels::sheet(layout, sheet),
                {zoom < detail::labels ? 24 : 14, scene.scheme().quiet, false, 0, qRound(sheet.bounds.width()) - 24});
        for (NodeIndex index = sheet.first; index < sheet.end; ++index)
            if (reach.contains(layout.centre(index)))
                painter.paint(index);
    }
}

} // namespace fraig::ui
