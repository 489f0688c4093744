#include "ui/paint/Symbol.h"

#include "ui/layout/Metrics.h"

#include <QPainter>
#include <QPainterPath>

namespace fraig::ui {
namespace {

QPainterPath closedPath(std::initializer_list<QPointF> corners) {
    QPainterPath path;
    path.addPolygon(QPolygonF(QList<QPointF>(corners)));
    path.closeSubpath();
    return path;
}

/// A flat back and a half-round front.
QPainterPath roundFront(const QRectF& box) {
    QPainterPath path(box.bottomLeft());
    path.lineTo(box.topLeft());
    const double across = std::min(box.height(), box.width());
    path.arcTo(QRectF(box.right() - across, box.top(), across, box.height()), 90, -180);
    path.closeSubpath();
    return path;
}

QPainterPath hollowBack(const QRectF& box) {
    QPainterPath path(box.bottomLeft());
    path.quadTo({box.left() + 14, 0}, box.topLeft());
    return path;
}

QPainterPath orPath(const QRectF& box) {
    QPainterPath path = hollowBack(box);
    const double shoulder = box.left() + 0.7 * box.width();
    path.quadTo({shoulder, box.top()}, {box.right(), 0});
    path.quadTo({shoulder, box.bottom()}, box.bottomLeft());
    return path;
}

QPainterPath bodyPath(Shape shape, const QRectF& box) {
    const double left = box.left();
    const double right = box.right();
    const double top = box.top();
    const double bottom = box.bottom();
    constexpr double tip = 9;
    constexpr double corner = 6;
    const double slant = std::min(11.0, box.height() / 4);
    QPainterPath path;
    switch (shape) {
    case Shape::And:
    case Shape::Fairness:
        return roundFront(box);
    case Shape::Input:
    case Shape::Output:
    case Shape::Entry:
    case Shape::Exit:
        return closedPath({{left, top}, {right - tip, top}, {right, 0}, {right - tip, bottom}, {left, bottom}});
    case Shape::Bad:
        return closedPath({{left, top + corner},
                           {left + corner, top},
                           {right - corner, top},
                           {right, top + corner},
                           {right, bottom - corner},
                           {right - corner, bottom},
                           {left + corner, bottom},
                           {left, bottom - corner}});
    case Shape::Constraint:
        return closedPath({{left, top}, {right, top}, {right - tip, 0}, {right, bottom}, {left, bottom}});
    case Shape::Justice:
        return closedPath({{left, 0},
                           {left + corner, top},
                           {right - tip, top},
                           {right, 0},
                           {right - tip, bottom},
                           {left + corner, bottom}});
    case Shape::Latch:
    case Shape::NextState:
    case Shape::Constant:
    case Shape::Undefined:
    case Shape::Adder:
    case Shape::Register:
    case Shape::Memory:
    case Shape::Box:
        path.addRect(box);
        break;
    case Shape::Or:
        return orPath(box);
    case Shape::Xor:
        return orPath(box.adjusted(5, 0, 0, 0));
    case Shape::Mux:
    case Shape::Choice:
        return closedPath({{left, top}, {right, top + slant}, {right, bottom - slant}, {left, bottom}});
    case Shape::Arithmetic:
        path.addEllipse(box);
        break;
    case Shape::Comparison:
        return closedPath({{left, top}, {right - 2 * tip, top}, {right, 0}, {right - 2 * tip, bottom}, {left, bottom}});
    case Shape::Shift:
        return closedPath({{left + tip, top}, {right, top}, {right - tip, bottom}, {left, bottom}});
    case Shape::Expression:
        path.addRoundedRect(box, tip, tip);
        break;
    case Shape::Cut:
        path.addRoundedRect(box, box.height() / 2, box.height() / 2);
        break;
    }
    return path;
}

QPen symbolPen(const Symbol& symbol, double hairline) {
    if (symbol.line == Symbol::Line::None)
        return {Qt::NoPen};
    const double width = symbol.line == Symbol::Line::Bold ? 2.6 : symbol.line == Symbol::Line::Thin ? 1 : 1.5;
    QPen pen(QColor(symbol.stroke),
             std::max(width, symbol.line == Symbol::Line::Bold ? 2.2 * hairline : hairline * width / 1.5),
             Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (symbol.line == Symbol::Line::Dashed)
        pen.setDashPattern({2.6, 1.8});
    return pen;
}

} // namespace

void paintSymbol(QPainter& painter, const Symbol& symbol, double hairline) {
    const QRectF box(-symbol.width / 2.0, -symbol.height / 2.0, symbol.width, symbol.height);
    painter.setPen(symbolPen(symbol, hairline));
    painter.setBrush(symbol.fill == 0 ? QBrush() : QBrush(QColor::fromRgba(symbol.fill)));
    switch (symbol.figure) {
    case Symbol::Figure::Body:
        painter.drawPath(bodyPath(symbol.shape, box));
        if (symbol.shape == Shape::Xor)
            painter.strokePath(hollowBack(box), painter.pen());
        // A flip-flop's clock wedge, on the side that has no wire.
        if (symbol.shape == Shape::Latch)
            painter.drawPolyline(QPolygonF({{box.left(), -5}, {box.left() + 6, 0}, {box.left(), 5}}));
        else if (symbol.shape == Shape::NextState)
            painter.drawPolyline(QPolygonF({{box.right(), -5}, {box.right() - 6, 0}, {box.right(), 5}}));
        break;
    case Symbol::Figure::Disc:
        painter.drawEllipse(box);
        break;
    case Symbol::Figure::Pill:
        painter.drawRoundedRect(box, metrics::tagHeight / 2.0, metrics::tagHeight / 2.0);
        break;
    case Symbol::Figure::Diamond:
        painter.drawPath(closedPath({{box.left(), 0}, {0, box.top()}, {box.right(), 0}, {0, box.bottom()}}));
        break;
    case Symbol::Figure::Wedge:
        painter.drawPath(closedPath({box.topLeft(), {box.right(), 0}, box.bottomLeft()}));
        break;
    case Symbol::Figure::BackWedge:
        painter.drawPath(closedPath({box.topRight(), {box.left(), 0}, box.bottomRight()}));
        break;
    case Symbol::Figure::Slash:
        painter.drawLine(box.bottomLeft(), box.topRight());
        break;
    case Symbol::Figure::Cross:
        painter.drawLine(box.topLeft(), box.bottomRight());
        painter.drawLine(box.bottomLeft(), box.topRight());
        break;
    }
}

char roleLetter(Shape shape) {
    constexpr std::array<char, roleCount> letters = {0, 'Q', 0, 'D', 'B', 'C', 'J', 'F'};
    return isPort(shape) ? letters[static_cast<std::size_t>(shape)] : '\0';
}

} // namespace fraig::ui
