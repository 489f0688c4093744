#pragma once

#include "ui/layout/Columns.h"

namespace fraig::ui {

/// Turns rough rows into whole ones, from 0, with as many straight wires as it can. Keeps the order within each
/// column. With `mostRows`, wires are left bent rather than make the drawing taller than that.
void straighten(Columns& columns, std::optional<int> mostRows = std::nullopt);

} // namespace fraig::ui
