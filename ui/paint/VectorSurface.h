#pragma once

#include "ui/paint/Surface.h"

#include <QFont>

namespace fraig::ui {

/// Paints through QPainter in the drawing's units, for SVG and PDF.
class VectorSurface final : public Surface {
public:
    VectorSurface(QPainter& painter, const QFont& font) : m_painter(painter), m_font(font) {}

    void wire(const QLineF& line, QRgb colour, double width) override;
    void box(const QRectF& rectangle, QRgb stroke, QRgb fill, double width) override;
    void symbol(QPointF centre, const Symbol& symbol) override;
    void text(QPointF point, const QString& text, const TextStyle& style) override;
    void arrow(const Arrow& arrow) override { paintArrow(m_painter, arrow); }

private:
    QPainter& m_painter;
    QFont m_font;
};

} // namespace fraig::ui
