#include "ui/graph/ChartWalk.h"

#include <cmath>

namespace fraig::ui {

ItemIndex nearestItem(const Chart& chart, QPointF from, QPointF way) {
    ItemIndex nearest = noItem;
    double least = HUGE_VAL;
    for (ItemIndex index = 0; index < chart.items.size(); ++index) {
        const Item& item = chart.items[index];
        // Symbols in a column share their left edge.
        const QPointF span = QPointF(item.left, item.middle) - from;
        const double ahead = QPointF::dotProduct(span, way);
        const double distance = ahead + 3 * (span - way * ahead).manhattanLength();
        const bool isThere = !item.open && !item.isBorder() && !(item.inputs.empty() && item.outputs.empty());
        if (isThere && (ahead > 0 || way.isNull()) && distance < least) {
            least = distance;
            nearest = index;
        }
    }
    return nearest;
}

} // namespace fraig::ui
