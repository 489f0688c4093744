#pragma once

#include "ui/layout/Chart.h"

// Changes to which cells and blocks of a view are open.
namespace fraig::ui {

void setBlockOpen(Subject& subject, const structure::Cover& cover, structure::BlockId block, bool open);

/// Opens a closed item of the chart, and closes an open one.
void toggleItem(Subject& subject, const Chart& chart, ItemIndex index);

/// Opens all that hides the gate. A cell stays closed if the gate is its output.
void openAround(Subject& subject, const structure::Cover& cover, Gate gate);

} // namespace fraig::ui
