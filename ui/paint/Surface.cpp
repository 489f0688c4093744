#include "ui/paint/Surface.h"

#include <QPainter>
#include <QPainterPath>

namespace fraig::ui {

void paintArrow(QPainter& painter, const Arrow& arrow) {
    const QLineF last(arrow.bend, arrow.to);
    if (last.length() <= 0)
        return;
    const QPointF along = (arrow.to - arrow.bend) / last.length() * (4 + 3 * arrow.width);
    const QPointF across(-along.y() * 0.42, along.x() * 0.42);
    QPainterPath path(arrow.from);
    path.quadTo(arrow.bend, arrow.to - along * 0.8);
    const QColor colour = QColor::fromRgba(arrow.colour);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colour, arrow.width, Qt::SolidLine, Qt::FlatCap));
    painter.drawPath(path);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({arrow.to, arrow.to - along + across, arrow.to - along - across}));
}

} // namespace fraig::ui
