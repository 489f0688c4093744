#pragma once

#include "ui/layout/Columns.h"

namespace fraig::ui {

/// Turns rough rows into whole ones, from 0, with as many straight wires as it can. Keeps the order within each
/// column, and chooses which fanin goes to which pin.
void straighten(Columns& columns);

} // namespace fraig::ui
