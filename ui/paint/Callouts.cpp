#include "ui/paint/Callouts.h"

#include "ui/model/Wording.h"

#include <QPainter>

namespace fraig::ui {

void paintCallouts(QPainter& painter, const Scene& scene, const Camera& camera) {
    constexpr std::size_t mostCallouts = 12;
    if (scene.selectedNodes().size() > mostCallouts || scene.layout()->diagram->cover)
        return;
    const Layout& layout = *scene.layout();
    QRegion taken;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // The last is the one being inspected, so it gets its place first.
    for (auto node = scene.selectedNodes().rbegin(); node != scene.selectedNodes().rend(); ++node) {
        if (!camera.visible().contains(layout.centre(*node)))
            continue;
        const Gate gate = layout.node(*node).gate;
        const QString text = idText(layout.circuit(), gate);
        const QRect box = camera.toScreen(layout.box(*node)).toRect();
        QRect plate(QPoint(), painter.fontMetrics().size(0, text) + QSize(8, 0));
        plate.moveCenter({box.center().x(), box.top() - plate.height()});
        if (taken.intersects(plate))
            plate.moveCenter({box.center().x(), box.bottom() + plate.height()});
        if (taken.intersects(plate))
            continue;
        taken += plate;
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(scene.removalOf(gate) != nullptr ? scene.scheme().change : scene.scheme().selection));
        painter.drawRoundedRect(plate, 4, 4);
        painter.setPen(QColor(scene.scheme().paper));
        painter.drawText(plate, Qt::AlignCenter, text);
    }
    painter.restore();
}

} // namespace fraig::ui
