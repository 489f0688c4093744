#pragma once

#include "ui/layout/Ranks.h"

namespace fraig::ui {

/// The room that a node's labels take on its left and on its right, beyond the leads of its pins.
[[nodiscard]] std::pair<int, int> roomAround(const Diagram& diagram, const Node& node, std::span<const PinSpot> pins,
                                             std::span<const NetSpot> nets);

/// Moves blocks between columns until the drawing has the shape of a screen, at the cost of wires that run backwards.
/// Ranks that fit are left alone.
void fitToScreen(const Wiring& wiring, Ranks& ranks);

} // namespace fraig::ui
