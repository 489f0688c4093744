#pragma once

#include "ui/layout/Chart.h"

namespace fraig::ui {

/// The closed symbol nearest to the point, among those that lie that way from it. With no way, among all.
[[nodiscard]] ItemIndex nearestItem(const Chart& chart, QPointF from, QPointF way);

} // namespace fraig::ui
