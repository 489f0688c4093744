#pragma once

#include "ui/paint/Symbol.h"

#include <QLineF>
#include <QRectF>

namespace fraig::ui {

struct TextStyle {
    /// The font's height in the drawing's units.
    int size = 12;
    QRgb colour = 0;
    bool bold = false;
    /// Which part of the text lies at its point: 0 the left end, 0.5 the middle, 1 the right end.
    double anchor = 0.5;
    /// Wider text is set smaller. 0 for no limit.
    int room = 0;
};

/// A curve with an arrowhead.
struct Arrow {
    QPointF from;
    QPointF bend;
    QPointF to;
    QRgb colour = 0;
    double width = 1;
};

/// Paints an arrow in the painter's own coordinates.
void paintArrow(QPainter& painter, const Arrow& arrow);

/// What a schematic is painted on: pixels for the screen, or vectors for a file. All takes the drawing's units.
class Surface {
public:
    virtual ~Surface() = default;

    /// Horizontal or vertical, from its top or left end.
    virtual void wire(const QLineF& line, QRgb colour, double width) = 0;
    /// Of any size. A stroke or fill of 0 is left out.
    virtual void box(const QRectF& rectangle, QRgb stroke, QRgb fill, double width) = 0;
    virtual void symbol(QPointF centre, const Symbol& symbol) = 0;
    /// Centred vertically on the point.
    virtual void text(QPointF point, const QString& text, const TextStyle& style) = 0;
    virtual void arrow(const Arrow& arrow) = 0;
};

} // namespace fraig::ui
