#pragma once

#include "ui/layout/Columns.h"

namespace fraig::ui {

/// Swaps neighbours in a column wherever that saves crossings, in at most this many sweeps. Rows are swapped with them.
void uncross(Columns& columns, int sweeps);

} // namespace fraig::ui
