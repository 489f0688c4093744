#pragma once

#include "ui/layout/Chart.h"

namespace fraig::ui {

/// Gives the item the size that it has when closed, and its pins their first offsets.
void sizeItem(Item& item, const structure::Cover& cover);

/// Whether the pins may be put in any order.
[[nodiscard]] bool hasFreeInputs(const Item& item, const structure::Cover& cover);

/// Whether an output's name is written above its wire.
[[nodiscard]] bool showsName(const Item& item, const Pin& output);

/// What the roles of these pins take up inside the symbol.
[[nodiscard]] int roleWidth(const std::vector<Pin>& pins);

/// The room that labels and leads take to the left and to the right of the item.
[[nodiscard]] int roomBefore(const Item& item);
[[nodiscard]] int roomAfter(const Item& item);

/// An opened item's heading.
[[nodiscard]] QString frameTitle(const Item& item);

} // namespace fraig::ui
