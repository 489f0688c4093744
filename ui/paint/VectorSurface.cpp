#include "ui/paint/VectorSurface.h"

#include <QFontMetricsF>
#include <QPainter>

namespace fraig::ui {

void VectorSurface::wire(const QLineF& line, QRgb colour, double width) {
    m_painter.setPen(QPen(QColor(colour), width, Qt::SolidLine, Qt::SquareCap));
    m_painter.drawLine(line);
}

void VectorSurface::box(const QRectF& rectangle, QRgb stroke, QRgb fill, double width) {
    m_painter.setPen(stroke == 0 ? QPen(Qt::NoPen) : QPen(QColor(stroke), width));
    m_painter.setBrush(fill == 0 ? QBrush() : QBrush(QColor(fill)));
    m_painter.drawRect(rectangle);
}

void VectorSurface::symbol(QPointF centre, const Symbol& symbol) {
    const QTransform drawing = m_painter.transform();
    m_painter.translate(centre);
    paintSymbol(m_painter, symbol, 0);
    m_painter.setTransform(drawing);
}

void VectorSurface::text(QPointF point, const QString& text, const TextStyle& style) {
    m_font.setHintingPreference(QFont::PreferNoHinting);
    m_font.setBold(style.bold);
    m_font.setPixelSize(style.size);
    double width = QFontMetricsF(m_font).horizontalAdvance(text);
    if (style.room > 0 && width > style.room) {
        m_font.setPixelSize(std::max(1, static_cast<int>(style.size * style.room / width)));
        width = QFontMetricsF(m_font).horizontalAdvance(text);
    }
    m_painter.setFont(m_font);
    m_painter.setPen(QColor(style.colour));
    m_painter.drawText(point + QPointF(-width * style.anchor, QFontMetricsF(m_font).capHeight() / 2), text);
}

} // namespace fraig::ui
