#pragma once

#include "ui/layout/Chart.h"

namespace fraig::ui {

/// A view of more cells than this is drawn as blocks, which bounds its memory and the time to paint it.
inline constexpr std::size_t mostChartCells = 60'000;

/// The subject at its level, which is that of cells or of blocks. What `previous` shows too keeps its order; it may be
/// null. Null if there are more than `mostCells` to draw at once. Throws Cancelled.
[[nodiscard]] ChartPtr drawChart(const structure::CoverPtr& cover, const Subject& subject, const Chart* previous,
                                 const Progress& progress, std::size_t mostCells = mostChartCells);

} // namespace fraig::ui
