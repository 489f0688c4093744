#include "ui/paint/ChartPainter.h"

#include "ui/layout/ChartMetrics.h"
#include "ui/layout/ItemSizes.h"
#include "ui/layout/Metrics.h"
#include "ui/model/BlockWording.h"
#include "ui/model/Wording.h"
#include "ui/paint/ChartLabels.h"
#include "ui/paint/Schematic.h"
#include "ui/paint/Sprites.h"

namespace fraig::ui {

namespace {

using structure::BlockKind;
using structure::CellKind;

constexpr double busWidth = 3;
/// A chart's text is larger than that of the gates, so it stays for longer.
constexpr double chartLabelZoom = 0.36;

/// Blocks of one family share a hue.
QRgb hueOf(const structure::Block& block) {
    switch (block.kind == BlockKind::Collection ? block.of : block.kind) {
    case BlockKind::Instance:
    case BlockKind::Group:
        return 0x3D8FE8;
    case BlockKind::Register:
        return 0x14A3B8;
    case BlockKind::Adder:
    case BlockKind::Incrementer:
    case BlockKind::AdderArray:
    case BlockKind::Products:
    case BlockKind::Multiplier:
        return 0x3FAE52;
    case BlockKind::MuxRow:
    case BlockKind::Selector:
    case BlockKind::Decoder:
        return 0xA566DD;
    case BlockKind::Parity:
    case BlockKind::XorRow:
    case BlockKind::Comparator:
        return 0xD9B310;
    default:
        return 0x7F95B5;
    }
}

class ChartPainter {
public:
    ChartPainter(const Scene& scene, Surface& surface, double zoom)
        : m_scene(scene), m_chart(*scene.chart()), m_scheme(scene.scheme()), m_tallies(scene.tallies()),
          m_surface(surface), m_zoom(zoom), m_labelled(zoom >= chartLabelZoom),
          m_selectedBlock(scene.marks().block ? m_chart.itemOfBlock(*scene.marks().block) : noItem) {}

    void paint(const QRectF& area) const {
        const QRectF reach = area.adjusted(-240, -16, 240, 16);
        const auto isInSight = [&](const Item& item) { return reach.intersects(item.box().adjusted(-1, -1, 1, 1)); };
        for (ItemIndex index = 0; index < m_chart.items.size(); ++index)
            if (m_chart.items[index].open && isInSight(m_chart.items[index]))
                paintFrame(index);
        if (m_zoom >= detail::symbols / 4)
            paintWires(area.toAlignedRect().adjusted(-4, -4, 4, 4));
        for (ItemIndex index = 0; index < m_chart.items.size(); ++index)
            if (isInSight(m_chart.items[index]))
                paintItem(index);
    }

private:
    struct Pen {
        QRgb colour = 0;
        double width = wireWidth;
    };

    [[nodiscard]] std::optional<bool> valueOf(Literal literal) const {
        const std::optional<bool> value = m_scene.valueOf(literal.gate());
        return value ? std::optional(*value != literal.inverted()) : std::nullopt;
    }

    [[nodiscard]] Pen penOf(const Pin& pin) const {
        const bool isBus = pin.bits.size() > 1;
        if (const Hit hovered = m_scene.hoveredPart(); hovered.part == Hit::Part::Net && hovered.node == pin.net)
            return {m_scheme.selection, isBus ? busWidth + 1.5 : busWidth};
        if (isBus)
            return {m_scheme.wire, busWidth};
        return valueOf(pin.bits[0]) == true ? Pen{m_scheme.high, 2} : Pen{m_scheme.wire};
    }

    void dot(QPointF centre, int size, QRgb colour) const {
        m_surface.symbol(centre, {Symbol::Figure::Disc, {}, Symbol::Line::None, size, size, 0, colour});
    }

    void paintWires(const QRect& reach) const {
        for (const Wire& wire : m_chart.wires) {
            if (wire.x1 < reach.left() || wire.x0 > reach.right() || wire.y1 < reach.top() || wire.y0 > reach.bottom())
                continue;
            const Pen pen = m_zoom < detail::symbols ? Pen{m_scheme.wire} : penOf(m_chart.driverOf(wire.net));
            if (!wire.isJunction())
                m_surface.wire(QLineF(wire.x0, wire.y0, wire.x1, wire.y1), pen.colour, pen.width);
            else if (m_zoom >= detail::bubbles)
                dot(QPoint(wire.x0, wire.y0), pen.width > 2 ? 8 : 5, pen.colour);
        }
    }

    [[nodiscard]] QRgb hueOfItem(const Item& item) const {
        if (item.form == Item::Form::Block)
            return hueOf(m_chart.cover->block(item.id));
        const CellKind kind = item.form == Item::Form::Cell ? m_chart.cover->cells().list[item.id].kind : CellKind::And;
        return hueOf({kind <= CellKind::HalfAdder ? BlockKind::Adder
                      : kind == CellKind::Xor     ? BlockKind::Parity
                      : kind == CellKind::Mux     ? BlockKind::MuxRow
                                                  : BlockKind::Logic});
    }

    [[nodiscard]] bool isHovered(ItemIndex index) const {
        const Hit hovered = m_scene.hoveredPart();
        return hovered.node == index && (hovered.part == Hit::Part::Symbol || hovered.part == Hit::Part::Handle);
    }

    void text(QPointF point, const QString& words, const TextStyle& style) const {
        if (m_labelled && !words.isEmpty())
            m_surface.text(point, words, style);
    }

    void paintHandle(const Item& item) const {
        if (!m_labelled || !m_chart.canOpen(item))
            return;
        const QRectF box = Chart::handleOf(item);
        m_surface.box(box, m_scheme.quiet, m_scheme.paper, 1);
        m_surface.wire({box.center() - QPointF(3, 0), box.center() + QPointF(3, 0)}, m_scheme.ink, 1);
        if (!item.open)
            m_surface.wire({box.center() - QPointF(0, 3), box.center() + QPointF(0, 3)}, m_scheme.ink, 1);
    }

    void paintFrame(ItemIndex index) const {
        const Item& item = m_chart.items[index];
        const QRectF box = item.box();
        const QRgb hue = hueOfItem(item);
        m_surface.box(box, isHovered(index) ? m_scheme.selection : m_scheme.tint(hue, 200), m_scheme.tint(hue, 16),
                      1.5);
        // The heading is what tells frames apart from afar.
        const int size = std::clamp(qRound(11 / m_zoom), chart::titleText, chart::frameHeader - 6);
        m_surface.text(box.topLeft() + QPointF(10, chart::frameHeader / 2.0), frameTitle(item),
                       {size, m_scheme.ink, true, 0, item.width - 32});
        paintHandle(item);
    }

    void paintBlock(const Item& item, QRgb stroke) const {
        const QRectF box = item.box();
        const bool isEmpty = item.inputs.empty() && item.outputs.empty();
        const QRgb ink = isEmpty ? m_scheme.quiet : m_scheme.ink;
        m_surface.box(box, isEmpty ? m_scheme.quiet : stroke,
                      isEmpty ? m_scheme.paper : m_scheme.tint(hueOfItem(item), 52), isEmpty ? 1 : 1.6);
        const int before = roleWidth(item.inputs);
        const int room = item.width - before - roleWidth(item.outputs);
        QPointF at(box.left() + before + room / 2.0,
                   box.center().y() + 7 - (static_cast<double>(item.lines.size()) - 1) * chart::lineHeight / 2);
        for (int line = 0; line < item.lines.size(); ++line, at.ry() += chart::lineHeight) {
            const bool isTitle = line < item.titleLines;
            text(at, item.lines[line], {isTitle ? chart::titleText : chart::plainText, ink, isTitle, 0.5, room - 6});
        }
        text(box.topLeft() + QPointF(5, 11), BlockWording::number(item.id),
             {chart::smallText, m_scheme.quiet, false, 0});
        paintHandle(item);
    }

    void paintPort(const Item& item, Symbol body) const {
        const QRectF box = item.box();
        body.shape = static_cast<Shape>(m_chart.circuit().port(item.id).role);
        body.fill = isInput(body.shape)              ? m_scheme.inputFill
                    : body.shape <= Shape::NextState ? m_scheme.outputFill
                                                     : m_scheme.propertyFill;
        m_surface.symbol(box.center(), body);
        QRectF inside = box.adjusted(3, 0, -7, 0);
        if (const char letter = roleLetter(body.shape); letter != 0) {
            const bool right = body.shape == Shape::Latch;
            text({right ? box.right() - 9 : box.left() + 11, box.center().y()}, QString(QLatin1Char(letter)),
                 {11, m_scheme.ink, true});
            inside.adjust(right ? 4 : metrics::roleLetter, 0, right ? 4 - metrics::roleLetter : 0, 0);
        }
        QPointF at = inside.center() - QPointF(0, (static_cast<double>(item.lines.size()) - 1) * chart::lineHeight / 2);
        for (int line = 0; line < item.lines.size(); ++line, at.ry() += chart::lineHeight)
            text(at, item.lines[line],
                 {chart::plainText, line == 0 ? m_scheme.ink : m_scheme.quiet, false, 0.5, qRound(inside.width())});
        if (item.outputs.empty() && m_scene.marks().values && (item.ports.size() == 1 || item.lines.size() == 1)) {
            std::vector<Literal> bits;
            for (const Gate port : item.ports)
                bits.emplace_back(port);
            paintValue({box.right() + 5, box.center().y()}, bits);
        }
    }

    void paintCell(const Item& item, Symbol body) const {
        QRectF box = item.box();
        const CellKind kind = item.form == Item::Form::Cell ? m_chart.cover->cells().list[item.id].kind : CellKind::And;
        double shift = -2;
        if (kind == CellKind::Mux) {
            const Pen pen = penOf(item.inputs[0]);
            const QPointF corner = item.inputAt(item.inputs[0]) + QPointF(box.width() / 2, 0);
            m_surface.wire({item.inputAt(item.inputs[0]), corner}, pen.colour, pen.width);
            m_surface.wire({box.center(), corner}, pen.colour, pen.width);
            box.adjust(0, 0, 0, -2 * chart::grid);
            body.height = qRound(box.height());
            body.figure = Symbol::Figure::Mux;
        } else if (kind == CellKind::Or || kind == CellKind::Xor) {
            // The back is hollow, so the wires go on to meet it.
            for (const Pin& pin : item.inputs)
                m_surface.wire({item.inputAt(pin), item.inputAt(pin) + QPointF(14, 0)}, penOf(pin).colour,
                               penOf(pin).width);
            body.figure = kind == CellKind::Or ? Symbol::Figure::Or : Symbol::Figure::Xor;
            shift = kind == CellKind::Or ? 0 : 3;
        } else if (kind != CellKind::And) {
            body.figure = Symbol::Figure::Box;
        }
        m_surface.symbol(box.center(), body);
        if (kind != CellKind::Mux)
            text(box.center() + QPointF(shift, 0), item.lines[0],
                 {kind <= CellKind::HalfAdder ? chart::titleText : chart::smallText, m_scheme.ink,
                  kind <= CellKind::HalfAdder, 0.5, item.width - 10});
    }

    void paintValue(QPointF left, std::span<const Literal> bits) const {
        if (!m_labelled)
            return;
        const QString value = ChartLabels::value(m_scene, bits);
        text(left, shortened(value, chart::valueCharacters),
             {chart::smallText, bits.size() > 1 || value == u'1' ? m_scheme.high : m_scheme.quiet, true, 0});
    }

    void paintSlash(QPointF at, const Pin& pin) const {
        m_surface.symbol(at, {Symbol::Figure::Slash, {}, Symbol::Line::Plain, 6, 8, m_scheme.ink});
        text(at + QPointF(0, -12), QString::number(pin.bits.size()), {chart::smallText, m_scheme.ink});
    }

    /// `way` is -1 for an input and 1 for an output.
    void paintPin(const Item& item, const Pin& pin, int way, QRgb stroke) const {
        const QPointF at = way < 0 ? item.inputAt(pin) : item.outputAt(pin);
        const Pen pen = penOf(pin);
        const int lead = chart::leadOf(pin.bits.size());
        if (pin.tagged) {
            const QRectF tag = Chart::tagOf(item, pin, way < 0);
            m_surface.wire(way < 0 ? QLineF(at - QPointF(lead, 0), at) : QLineF(at, at + QPointF(lead, 0)), pen.colour,
                           pen.width);
            m_surface.symbol(tag.center(), {Symbol::Figure::Pill,
                                            {},
                                            Symbol::Line::Thin,
                                            qRound(tag.width()),
                                            chart::tagHeight,
                                            m_scheme.tint(pen.colour, 170),
                                            m_scheme.paper});
            text(tag.center(), pin.name, {chart::smallText, m_scheme.ink, false, 0.5, qRound(tag.width()) - 3});
        }
        if (way > 0 && !pin.tagged && pin.bits.size() > 1)
            m_surface.wire({at, at + QPointF(lead, 0)}, pen.colour, pen.width);
        if (pin.bubble)
            m_surface.symbol(at + QPointF(way * (metrics::bubbleRadius + 0.7), 0), {Symbol::Figure::Disc,
                                                                                    {},
                                                                                    Symbol::Line::Plain,
                                                                                    2 * metrics::bubbleRadius,
                                                                                    2 * metrics::bubbleRadius,
                                                                                    stroke,
                                                                                    m_scheme.paper});
        // A reader gives the width only if it takes part of the bus.
        if (pin.bits.size() > 1 && (way > 0 || pin.tagged || m_chart.driverOf(pin.net).bits.size() != pin.bits.size()))
            paintSlash(at + QPointF(way * lead / 2.0, 0), pin);
        if (!item.open)
            text(at - QPointF(way * 4, 0), pin.role, {chart::smallText, m_scheme.ink, false, way < 0 ? 0.0 : 1.0});
        if (way < 0)
            return;
        if (showsName(item, pin))
            text(at + QPointF(pin.bits.size() > 1 ? lead : 9, -10), pin.name,
                 {chart::smallText, m_scheme.ink, false, 0, roomAfter(item) - 6});
        if (m_scene.marks().values && (pin.isWord || pin.bits.size() == 1))
            paintValue(at + QPointF(4, pin.tagged && pin.isWord ? 15 : 11), pin.bits);
    }

    /// Returns where the next one begins.
    [[nodiscard]] QPointF paintBadge(QPointF left, const QString& words, QRgb colour) const {
        const int width = chart::tagWidth(words);
        const QPointF centre = left + QPointF(width / 2.0, 0);
        m_surface.symbol(centre,
                         {Symbol::Figure::Pill, {}, Symbol::Line::Thin, width, chart::tagHeight, colour, colour});
        text(centre, words, {chart::smallText, m_scheme.paper, false, 0.5, width - 2});
        return left + QPointF(width + 3, 0);
    }

    [[nodiscard]] std::optional<FecGroups::Membership> groupOf(const Item& item) const {
        if (item.form == Item::Form::Block || item.open || item.isBorder())
            return std::nullopt;
        for (const Pin& pin : item.outputs)
            if (const auto member = m_scene.groupOf(pin.bits[0].gate()); member && pin.bits.size() == 1)
                return FecGroups::Membership{member->group, member->inverted != pin.bits[0].inverted()};
        return std::nullopt;
    }

    void paintBadges(const Item& item, const Tally& tally) const {
        const bool roomy = item.form == Item::Form::Block;
        QPointF at = item.box().bottomLeft() + QPointF(4, roomy ? 2 : 1);
        if (tally.removed > 0)
            at = paintBadge(at, ChartLabels::removed(tally.removed, roomy), m_scheme.change);
        if (tally.made > 0)
            at = paintBadge(at, u'+' + countText(tally.made), m_scheme.made);
        if (!roomy)
            at = item.box().topLeft() + QPointF(10, -3);
        if (const auto member = groupOf(item))
            static_cast<void>(paintBadge(
                at, (member->inverted ? QStringLiteral("!#") : QStringLiteral("#")) + QString::number(member->group),
                m_scheme.group(member->group)));
        else if (tally.grouped > 0 && (roomy || !item.open))
            static_cast<void>(paintBadge(at, roomy ? ChartLabels::grouped(tally.grouped) : QStringLiteral("FEC"),
                                         m_scheme.selection));
        if (tally.absorbed > 0 && !roomy && !item.open)
            m_surface.symbol(
                item.box().topLeft() + QPointF(3, -1),
                {Symbol::Figure::Diamond, {}, Symbol::Line::Thin, 11, 11, m_scheme.paper, m_scheme.change});
    }

    void paintItem(ItemIndex index) const {
        const Item& item = m_chart.items[index];
        const Tally& tally = m_tallies[index];
        const QRectF box = item.box();
        Symbol body{Symbol::Figure::Body,
                    Shape::And,
                    Symbol::Line::Plain,
                    item.width,
                    item.height,
                    m_scheme.ink,
                    m_scheme.tint(hueOfItem(item), 52)};
        if (const auto member = groupOf(item))
            body.stroke = m_scheme.group(member->group);
        if (tally.removed > 0 && item.form != Item::Form::Block) {
            body.stroke = m_scheme.change;
            body.fill = m_scheme.tint(m_scheme.change, 36);
        }
        if (isHovered(index))
            body.stroke = m_scheme.selection;
        if (m_selectedBlock != noItem ? index == m_selectedBlock : tally.selected > 0 && !item.open) {
            const double border = std::max(6.0, 4 / m_zoom);
            m_surface.box(box.adjusted(-border, -border, border, border), m_scheme.selection, 0,
                          std::max(2.0, 1.5 / m_zoom));
        }

        if (item.open) {
            // Its frame lies under the wires.
        } else if (item.isBorder()) {
            if (item.inputs.size() > 1)
                m_surface.wire({box.topLeft() + QPointF(0, chart::grid), box.bottomLeft() - QPointF(0, chart::grid)},
                               m_scheme.wire, busWidth);
        } else if (item.form == Item::Form::Block) {
            paintBlock(item, body.stroke);
        } else if (m_zoom < detail::symbols) {
            m_surface.box(box, 0, body.stroke == m_scheme.ink ? m_scheme.tint(hueOfItem(item), 220) : body.stroke, 0);
        } else if (item.form == Item::Form::Port) {
            paintPort(item, body);
        } else {
            paintCell(item, body);
        }
        if (m_zoom < detail::bubbles)
            return;
        for (const Pin& pin : item.inputs)
            paintPin(item, pin, -1, body.stroke);
        for (const Pin& pin : item.outputs)
            paintPin(item, pin, 1, body.stroke);
        paintBadges(item, tally);
    }

    const Scene& m_scene;
    const Chart& m_chart;
    const Scheme& m_scheme;
    const std::vector<Tally>& m_tallies;
    Surface& m_surface;
    double m_zoom;
    bool m_labelled;
    ItemIndex m_selectedBlock;
};

} // namespace

void paintChart(const Scene& scene, Surface& surface, const QRectF& area, double zoom) {
    ChartPainter(scene, surface, zoom).paint(area);
}

} // namespace fraig::ui
