#include "ui/graph/Legend.h"

#include "ui/model/Wording.h"

#include <QPainter>

namespace fraig::ui {

void Legend::paint(QPainter& painter, const Scene& scene, QPoint corner) {
    struct Entry {
        std::span<const QRgb> colours;
        QString text;
    };
    const Scheme& scheme = scene.scheme();
    std::vector<Entry> entries;
    switch (scene.colouring()) {
    case Scene::Colouring::Levels:
        entries.push_back({scheme.levels, tr("Level 0 to %1").arg(countText(scene.layout()->diagram->topLevel))});
        break;
    case Scene::Colouring::Groups:
        entries.push_back({scheme.groups, tr("In an FEC group")});
        break;
    case Scene::Colouring::Values:
        entries.push_back({{&scheme.high, 1}, tr("Value 1")});
        break;
    }
    if (!scene.changedNodes().empty())
        entries.push_back(
            {{&scheme.change, 1}, scene.marks().before ? tr("Removed") : tr("Stands for a removed gate")});

    constexpr int gap = 6;
    const QFontMetrics sizes = painter.fontMetrics();
    const auto swatchWidth = [](const Entry& entry) { return entry.colours.size() > 1 ? 64 : 10; };
    int width = 0;
    for (const Entry& entry : entries)
        width += swatchWidth(entry) + sizes.horizontalAdvance(entry.text) + 3 * gap;
    const QRect plate(corner - QPoint(0, sizes.height() + gap), QSize(width, sizes.height() + gap));
    painter.setPen(QColor(scheme.tint(scheme.quiet, 110)));
    painter.setBrush(QColor(scheme.paper));
    painter.drawRect(plate);
    painter.setPen(QColor(scheme.ink));
    int x = plate.left() + gap;
    for (const Entry& entry : entries) {
        const int swatch = swatchWidth(entry);
        for (int column = 0; column < swatch; ++column)
            painter.fillRect(x + column, plate.center().y() - 4, 1, 10,
                             QColor(entry.colours[column * entry.colours.size() / swatch]));
        x += swatch + gap;
        painter.drawText(x, plate.top() + gap / 2 + sizes.ascent(), entry.text);
        x += sizes.horizontalAdvance(entry.text) + 2 * gap;
    }
}

} // namespace fraig::ui
