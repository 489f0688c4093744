#include "ui/paint/Figures.h"

#include "ui/model/Wording.h"
#include "ui/paint/Labels.h"
#include "ui/paint/Pens.h"

namespace fraig::ui {
namespace {

class FigurePainter {
public:
    FigurePainter(const Scene& scene, Surface& surface, NodeIndex index, Symbol body, bool withText)
        : m_scene(scene), m_layout(*scene.layout()), m_diagram(*m_layout.diagram), m_scheme(scene.scheme()),
          m_surface(surface), m_index(index), m_node(m_layout.node(index)), m_box(m_layout.box(index)), m_body(body),
          m_withText(withText) {}

    void paint() const {
        const Shape shape = m_node.shape;
        if (!m_diagram.cover)
            paintGate();
        else if (isFlag(shape))
            paintFlag();
        else if (!isBlock(shape))
            paintCell();
        else if (shape <= Shape::Shift)
            paintOperator();
        else if (shape == Shape::Choice)
            paintChoice();
        else
            paintBox();
    }

private:
    [[nodiscard]] const Caption& caption() const { return m_diagram.captions[m_index]; }

    void text(QPointF point, const QString& words, const TextStyle& style) const {
        if (m_withText && !words.isEmpty())
            m_surface.text(point, words, style);
    }

    /// Returns the middle of the line after them.
    QPointF lines(QPointF first, const QStringList& all, const TextStyle& style) const {
        for (const QString& line : all) {
            text(first, line, style);
            first.ry() += metrics::lineHeight;
        }
        return first;
    }

    void bodyIn(const QRectF& box) const {
        Symbol body = m_body;
        body.width = qRound(box.width());
        body.height = qRound(box.height());
        m_surface.symbol(box.center(), body);
    }

    void line(QPointF from, QPointF to, WirePen pen) const { m_surface.wire({from, to}, pen.colour, pen.width); }

    /// Where the figure does not fill the node, the wires go on to meet it.
    void leadIn(double x) const {
        for (std::uint32_t own = 0; own < m_node.pinCount; ++own)
            line(m_layout.inputPin(m_index, own), {x, m_layout.inputPin(m_index, own).y()},
                 penOfPin(m_scene, m_node.firstPin + own));
    }

    /// Returns the room that is left for the name.
    [[nodiscard]] QRectF paintRoleLetter(QRgb ink) const {
        QRectF inside = m_box.adjusted(3, 0, m_node.shape == Shape::And || isFlag(m_node.shape) ? -6 : -3, 0);
        if (const char letter = roleLetter(m_node.shape); letter != 0) {
            // A latch's output is on its right.
            const bool right = m_node.shape == Shape::Latch;
            text({right ? m_box.right() - 9 : m_box.left() + 11, m_box.center().y()}, QString(QLatin1Char(letter)),
                 {11, ink, true});
            inside.adjust(right ? 4 : metrics::roleLetter, 0, right ? 4 - metrics::roleLetter : 0, 0);
        }
        return inside;
    }

    void paintGate() const {
        m_surface.symbol(m_box.center(), m_body);
        if (!m_withText)
            return;
        const QRgb ink = m_node.shape == Shape::Cut ? m_scheme.selection
                         : m_node.unused            ? m_scheme.tint(m_scheme.ink, 150)
                                                    : m_scheme.ink;
        const QRectF inside = paintRoleLetter(ink);
        const bool twoLines = m_node.named && m_node.shape == Shape::And;
        text(inside.center() - QPointF(0, twoLines ? 4 : 0), Labels::symbol(m_diagram, m_node),
             {twoLines ? 11 : 12, ink, m_node.shape == Shape::Constant, 0.5, qRound(inside.width())});
        if (twoLines) {
            text(inside.center() + QPointF(0, 9), idText(m_layout.circuit(), m_node.gate), {9, m_scheme.quiet});
        } else if (m_node.named || (m_node.shape == Shape::Cut && m_node.hidden > 0)) {
            const bool right = isOutput(m_node.shape);
            const int pastValue = m_scene.marks().values ? 17 : 5;
            text({right ? m_box.right() + pastValue : m_box.left() - 5, m_box.center().y()},
                 idText(m_layout.circuit(), m_node.gate), {10, m_scheme.quiet, false, right ? 0.0 : 1.0});
        }
    }

    void paintFlag() const {
        m_surface.symbol(m_box.center(), m_body);
        const QRectF inside = paintRoleLetter(m_scheme.ink);
        const QPointF first =
            inside.center() - QPointF(0, static_cast<double>(caption().details.size()) * metrics::lineHeight / 2);
        lines(lines(first, caption().title, {metrics::plainText, m_scheme.ink, false, 0.5, qRound(inside.width())}),
              caption().details, {metrics::smallText, m_scheme.detail, false, 0.5, qRound(inside.width())});
    }

    /// Each select runs in below the figure, whose lower edge is at `edge`, and turns up into it.
    void paintSelects(double edge, double firstTurn) const {
        for (std::uint32_t own = 0; own < m_node.pinCount; ++own) {
            if (!m_diagram.pinBuses[m_node.firstPin + own].isSelect)
                continue;
            const WirePen pen = penOfPin(m_scene, m_node.firstPin + own);
            const QPointF pin = m_layout.inputPin(m_index, own);
            const QPointF corner(pin.x() + firstTurn, pin.y());
            line(pin, corner, pen);
            line({corner.x(), edge}, corner, pen);
            firstTurn += metrics::track;
        }
    }

    void paintCell() const {
        if (m_node.shape == Shape::Mux) {
            paintSelects(m_box.center().y(), m_box.width() / 2);
            bodyIn(m_box.adjusted(0, 0, 0, -2 * metrics::row));
            return;
        }
        const bool isHollow = m_node.shape == Shape::Or || m_node.shape == Shape::Xor;
        if (isHollow)
            leadIn(m_box.left() + 14);
        m_surface.symbol(m_box.center(), m_body);
        const bool isAdder = m_node.shape == Shape::Adder;
        text(m_box.center() + QPointF(m_node.shape == Shape::Xor ? 3
                                      : isHollow                 ? 0
                                                                 : -2,
                                      0),
             caption().title.value(0),
             {isAdder ? metrics::titleText : metrics::smallText, m_scheme.ink, isAdder, 0.5, m_node.width - 10});
    }

    void paintOperator() const {
        const int radius = metrics::figureRadius(m_node.pinCount - 1);
        const QPointF middle = m_box.center();
        leadIn(middle.x());
        if (m_node.netCount > 0)
            line(middle, m_layout.outputPin(m_index), penOfNet(m_scene, m_node.firstNet));
        const double across = radius + (m_node.shape == Shape::Arithmetic ? 0 : 7);
        bodyIn({middle - QPointF(across, radius), middle + QPointF(across, radius)});
        text(middle, caption().symbol, {caption().symbol.size() > 1 ? 16 : 22, m_scheme.ink, true, 0.5, radius + 12});
        lines(middle - QPointF(0, radius + metrics::lineHeight * static_cast<double>(caption().title.size()) - 6),
              caption().title, {metrics::plainText, m_scheme.ink, true, 0.5, m_node.width});
        text(middle + QPointF(0, radius + 10), caption().size,
             {metrics::smallText, m_scheme.detail, false, 0.5, m_node.width});
    }

    void paintChoice() const {
        double top = m_box.bottom();
        double bottom = m_box.top();
        for (std::uint32_t own = 0; own < m_node.pinCount; ++own) {
            if (!m_diagram.pinBuses[m_node.firstPin + own].isSelect) {
                top = std::min(top, m_layout.inputPin(m_index, own).y());
                bottom = std::max(bottom, m_layout.inputPin(m_index, own).y());
            }
        }
        constexpr double overhang = 18;
        const QRectF figure(QPointF(m_box.left(), top - overhang), QPointF(m_box.right(), bottom + overhang));
        paintSelects(bottom, 10);
        bodyIn(figure);
        const auto above = static_cast<double>(caption().title.size() + caption().details.size());
        const QPointF first(m_box.left(), figure.top() + 7 - metrics::lineHeight * above);
        lines(lines(first, caption().title, {metrics::plainText, m_scheme.ink, true, 0, m_node.width}),
              caption().details, {metrics::smallText, m_scheme.ink, false, 0, m_node.width});
        text({m_box.right(), figure.bottom() + 4}, caption().size, {metrics::smallText, m_scheme.detail, false, 1});
    }

    [[nodiscard]] int widestRole(std::span<const Bus> buses) const {
        int widest = 0;
        for (const Bus& bus : buses)
            widest = std::max(widest, bus.role.isEmpty() ? 0 : 6 + metrics::textWidth(bus.role, metrics::smallText));
        return widest;
    }

    void paintBox() const {
        const Caption& own = caption();
        // A memory is a stack of registers.
        for (int layer = m_node.shape == Shape::Memory ? 2 : 0; layer > 0; --layer)
            m_surface.box(m_box.translated(QPointF(0.5, -0.5) * metrics::stackDepth * layer), m_body.stroke,
                          m_body.fill, 1);
        if (m_node.shape == Shape::Expression || own.isUnproved)
            m_surface.symbol(m_box.center(), m_body);
        else
            m_surface.box(m_box, m_body.stroke, m_body.fill, 1.6);
        const QRectF inside =
            m_box.adjusted(3 + widestRole(std::span(m_diagram.pinBuses).subspan(m_node.firstPin, m_node.pinCount)), 0,
                           -3 - widestRole(std::span(m_diagram.netBuses).subspan(m_node.firstNet, m_node.netCount)),
                           own.clocks.isEmpty() ? 0 : -metrics::lineHeight);
        const auto count = static_cast<double>(own.title.size() + own.details.size() + (own.size.isEmpty() ? 0 : 1));
        const int room = qRound(inside.width());
        const QRectF handle = m_layout.handleBox(m_index);
        const QPointF shift(handle.isNull() ? 0 : -6, 0);
        QPointF at = inside.center() - QPointF(0, (count - 1) * metrics::lineHeight / 2);
        at = lines(at + shift, own.title,
                   {m_node.shape == Shape::Expression ? metrics::plainText : metrics::titleText, m_scheme.ink, true,
                    0.5, room}) -
             shift;
        at = lines(at, own.details,
                   {metrics::smallText, own.isUnproved ? m_scheme.change : m_scheme.ink, false, 0.5, room});
        text(at, own.size, {metrics::smallText, m_scheme.detail, false, 0.5, room});
        if (!own.clocks.isEmpty() || m_node.shape == Shape::Register) {
            const QPointF wedge = m_box.bottomLeft() + QPointF(4, -10);
            m_surface.symbol(wedge, {Symbol::Figure::Wedge, {}, Symbol::Line::Thin, 8, 10, m_body.stroke});
            text(wedge + QPointF(8, 0), own.clocks, {metrics::smallText, m_scheme.detail, false, 0, m_node.width - 15});
        }
        if (handle.isNull() || !m_withText)
            return;
        m_surface.box(handle, m_scheme.quiet, m_scheme.paper, 1);
        line(handle.center() - QPointF(3, 0), handle.center() + QPointF(3, 0), {m_scheme.ink, 1});
        line(handle.center() - QPointF(0, 3), handle.center() + QPointF(0, 3), {m_scheme.ink, 1});
    }

    const Scene& m_scene;
    const Layout& m_layout;
    const Diagram& m_diagram;
    const Scheme& m_scheme;
    Surface& m_surface;
    NodeIndex m_index;
    const Node& m_node;
    QRectF m_box;
    Symbol m_body;
    bool m_withText;
};

} // namespace

void paintFigure(const Scene& scene, Surface& surface, NodeIndex index, Symbol body, bool withText) {
    FigurePainter(scene, surface, index, body, withText).paint();
}

} // namespace fraig::ui
