#pragma once

#include "ui/layout/Columns.h"

namespace fraig::ui {

/// Orders each column and gives every slot a rough row, by moving slots toward the mean row of their neighbours.
/// A round is one sweep toward the inputs and one back. Each `shuffle` but 0 starts from another random order.
void orderByBarycentre(Columns& columns, int rounds, unsigned shuffle = 0);

/// Gives the rows only, and keeps the order.
void settleRows(Columns& columns);

/// The same, but slots start on their former rows, and symbols that had one keep that order. The others' are NaN.
void orderAfter(Columns& columns, std::span<const float> formerRows);

} // namespace fraig::ui
