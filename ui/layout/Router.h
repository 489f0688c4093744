#pragma once

#include "ui/layout/Columns.h"

namespace fraig::ui {

/// Draws right-angled wires between straightened columns, each gap as wide as its wires need. Fills in the sheet's
/// wires and bounds and the places of its nodes, pins and nets, with the sheet's top left corner at the origin. No two
/// nets share a line.
void route(const Columns& columns, Sheet& sheet, Layout& layout);

} // namespace fraig::ui
