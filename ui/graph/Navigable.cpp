#include "ui/graph/Navigable.h"

#include "ui/model/Wording.h"
#include "ui/paint/Schematic.h"
#include "ui/paint/Tips.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

#include <cmath>

namespace fraig::ui {

Navigable::Navigable(QWidget* parent) : Viewport(parent) {
    setMouseTracking(true);
    setMinimumSize(160, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

Hit Navigable::hitAt(QPointF pixel) const {
    constexpr double reachPixels = 4;
    if (!scene().layout())
        return {};
    const double zoom = camera().zoom;
    return scene().layout()->hitAt(camera().toDrawing(pixel), reachPixels / zoom, zoom >= detail::bubbles);
}

bool Navigable::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* const help = static_cast<QHelpEvent*>(event);
        const QString text = Tips::describe(scene(), hitAt(help->pos()));
        QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this,
                           QRect(help->pos() - QPoint(8, 8), QSize(17, 17)));
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto* const gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            zoomBy(1 + gesture->value(), gesture->position());
            return true;
        }
    }
    return Viewport::event(event);
}

void Navigable::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton) {
        event->ignore();
        return;
    }
    settle();
    m_drag = Drag{event->position(), camera().toDrawing(event->position())};
}

void Navigable::mouseMoveEvent(QMouseEvent* event) {
    if (m_drag && (event->buttons() & (Qt::LeftButton | Qt::MiddleButton))) {
        if (!m_drag->moved && (event->position() - m_drag->start).manhattanLength() < QApplication::startDragDistance())
            return;
        m_drag->moved = true;
        setCursor(Qt::ClosedHandCursor);
        centreOn(camera().holding(m_drag->held, event->position()).centre);
        return;
    }
    const Hit hit = isMoving() ? Hit() : hitAt(event->position());
    setHovered(hit);
    setCursor(hit.part == Hit::Part::Nothing ? Qt::ArrowCursor : Qt::PointingHandCursor);
}

void Navigable::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (drag && drag->moved)
        unsetCursor();
    else if (drag && event->button() == Qt::LeftButton)
        click(hitAt(drag->start), event->modifiers().testFlag(Qt::ControlModifier));
}

void Navigable::leaveEvent(QEvent* /*event*/) {
    setHovered({});
}

void Navigable::wheelEvent(QWheelEvent* event) {
    constexpr double zoomPerNotch = 1.25;
    const QPoint turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y()))
        centreOn(camera().centre - QPointF(turn.x() + turn.y(), 0) / camera().zoom);
    else
        zoomBy(std::pow(zoomPerNotch, turn.y() / 120.0), event->position());
}

} // namespace fraig::ui
