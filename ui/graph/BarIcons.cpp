#include "ui/graph/BarIcons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace fraig::ui {
namespace {

/// On a square of 16 units.
QPainterPath iconStrokes(BarIcon icon) {
    QPainterPath path;
    const auto stroke = [&](std::initializer_list<QPointF> points) {
        path.addPolygon(QPolygonF(QList<QPointF>(points)));
    };
    switch (icon) {
    case BarIcon::Back:
        stroke({{10, 3}, {5, 8}, {10, 13}});
        break;
    case BarIcon::Forward:
        stroke({{6, 3}, {11, 8}, {6, 13}});
        break;
    case BarIcon::Whole:
        stroke({{2, 8}, {8, 2.5}, {14, 8}});
        stroke({{3.5, 7}, {3.5, 13.5}, {12.5, 13.5}, {12.5, 7}});
        break;
    case BarIcon::ZoomIn:
        stroke({{8, 3}, {8, 13}});
        [[fallthrough]];
    case BarIcon::ZoomOut:
        stroke({{3, 8}, {13, 8}});
        break;
    case BarIcon::Fit:
        for (const QPointF way : {QPointF(1, 1), QPointF(1, -1), QPointF(-1, 1), QPointF(-1, -1)})
            stroke({{8 + 2.5 * way.x(), 8 + 5.5 * way.y()},
                    QPointF(8, 8) + 5.5 * way,
                    {8 + 5.5 * way.x(), 8 + 2.5 * way.y()}});
        break;
    case BarIcon::Minimap:
        path.addRect(1.5, 2.5, 13, 11);
        path.addRect(7.5, 7.5, 4.5, 3.5);
        break;
    }
    return path;
}

class StrokeEngine final : public QIconEngine {
public:
    explicit StrokeEngine(BarIcon icon) : m_icon(icon) {}

    [[nodiscard]] QIconEngine* clone() const override { return new StrokeEngine(m_icon); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour = QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(area.topLeft());
        painter->scale(area.width() / 16.0, area.height() / 16.0);
        painter->strokePath(iconStrokes(m_icon), QPen(colour, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    BarIcon m_icon;
};

} // namespace

QIcon barIcon(BarIcon icon) {
    return QIcon(new StrokeEngine(icon));
}

} // namespace fraig::ui
