#include "ui/graph/Minimap.h"

#include <QMouseEvent>
#include <QPainter>

namespace fraig::ui {

Minimap::Minimap(Viewport& viewport) : QWidget(&viewport), m_viewport(viewport) {
    setAccessibleName(tr("Minimap"));
    setToolTip(tr("Click or drag to move the view"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::OpenHandCursor);
    hide();
    connect(&viewport, &Viewport::cameraChanged, this, &Minimap::follow);
    connect(&viewport, &Viewport::sceneChanged, this, [this] {
        m_stale = true;
        follow();
    });
}

void Minimap::setWanted(bool wanted) {
    m_wanted = wanted;
    follow();
}

Camera Minimap::camera() const {
    constexpr double mostZoom = 0.4;
    return Camera{size(), {}, 1}.fitting(m_viewport.scene().layout()->bounds, 3, mostZoom);
}

std::optional<QRect> Minimap::freeCorner(QSize size) const {
    constexpr int gap = 8;
    // Room for a gate's badges and its callout.
    const int clearance = fontMetrics().height() * 3 / 2;
    const int right = m_viewport.width() - size.width() - gap;
    const int bottom = m_viewport.height() - size.height() - gap;
    const Camera& view = m_viewport.camera();
    // The fourth corner is the legend's.
    for (const QPoint corner : {QPoint(right, bottom), QPoint(right, gap), QPoint(gap, gap)}) {
        const QRectF covered = QRectF(corner, size).adjusted(-clearance, -clearance, clearance, clearance);
        if (!m_viewport.scene().hasSelectionIn({view.toDrawing(covered.topLeft()), covered.size() / view.zoom}))
            return QRect(corner, size);
    }
    return std::nullopt;
}

void Minimap::follow() {
    const LayoutPtr& layout = m_viewport.scene().layout();
    const int margin = layout && layout->diagram->grain != Grain::Bits ? metrics::blockMargin : metrics::margin;
    if (!m_wanted || !m_viewport.scene().hasSymbols() ||
        m_viewport.camera().visible().contains(layout->bounds.adjusted(margin, margin, -margin, -margin))) {
        m_held = false;
        hide();
        return;
    }
    const QSize most = (m_viewport.size() / 4).boundedTo({260, 170});
    const QSize wanted = layout->bounds.size().scaled(most, Qt::KeepAspectRatio).toSize().expandedTo(most / 3);
    const std::optional<QRect> place = m_held ? geometry() : freeCorner(wanted);
    if (!place) {
        hide();
        return;
    }
    m_stale = m_stale || place->size() != size();
    setGeometry(*place);
    show();
    update();
}

void Minimap::paintEvent(QPaintEvent* /*event*/) {
    if (!m_viewport.scene().layout())
        return;
    if (std::exchange(m_stale, false) || m_renderer.image().devicePixelRatio() != devicePixelRatioF()) {
        // Colours are made by the viewport's own scene, so that the copy shares them.
        std::ignore = m_viewport.scene().dotColours();
        std::ignore = m_viewport.scene().changedNodes();
        Scene unhovered = m_viewport.scene();
        unhovered.setHovered({});
        m_renderer.render(unhovered, camera(), devicePixelRatioF());
    }
    const Scheme& scheme = m_viewport.scene().scheme();
    QPainter painter(this);
    painter.drawImage(0, 0, m_renderer.image());
    painter.setPen(QColor(scheme.quiet));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));

    QRectF seen = camera().toScreen(m_viewport.camera().visible());
    const bool tiny = seen.width() < 8;
    painter.setPen(QPen(QColor(scheme.ink), 1));
    if (tiny) {
        // Cross-hairs lead the eye to a box that is too small to see.
        const QPointF middle = seen.center();
        painter.drawLine(QLineF(0, middle.y(), width(), middle.y()));
        painter.drawLine(QLineF(middle.x(), 0, middle.x(), height()));
        seen = QRectF(middle - QPointF(4, 3), QSizeF(8, 6));
    }
    painter.setBrush(QColor::fromRgba((scheme.selection & 0xFFFFFFU) | 0x30000000U));
    painter.drawRect(seen & QRectF(rect().adjusted(0, 0, -1, -1)));
}

void Minimap::mousePressEvent(QMouseEvent* event) {
    m_held = true;
    mouseMoveEvent(event);
}

void Minimap::mouseReleaseEvent(QMouseEvent* event) {
    m_held = event->buttons() != Qt::NoButton;
    follow();
}

void Minimap::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) && m_viewport.scene().layout())
        m_viewport.centreOn(camera().toDrawing(event->position()));
}

} // namespace fraig::ui
