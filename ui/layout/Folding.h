#pragma once

#include "ui/layout/Layout.h"

namespace fraig::ui {

/// Cuts the diagram into runs of nodes that each fill about a page. Only `first` and `end` are set.
[[nodiscard]] std::vector<Sheet> cutIntoSheets(const Diagram& diagram);

/// Moves sheets that each begin at the origin into rows, in reading order, so that together they have about the
/// shape of a screen.
void packSheets(Layout& layout);

} // namespace fraig::ui
