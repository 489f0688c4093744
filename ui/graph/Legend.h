#pragma once

#include "ui/graph/Scene.h"

#include <QCoreApplication>

class QPainter;

namespace fraig::ui {

/// Says what the colours mean while the gates are too small for labels.
class Legend {
    Q_DECLARE_TR_FUNCTIONS(Legend)

public:
    /// One line, with its bottom left corner at `corner`.
    static void paint(QPainter& painter, const Scene& scene, QPoint corner);
};

} // namespace fraig::ui
