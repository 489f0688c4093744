#pragma once

#include "ui/layout/Columns.h"

namespace fraig::ui {

/// Orders each column and gives every slot a rough row, by moving slots toward the mean row of their neighbours.
/// A round is one sweep toward the inputs and one back.
void orderByBarycentre(Columns& columns, int rounds);

} // namespace fraig::ui
