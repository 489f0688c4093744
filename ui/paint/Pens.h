#pragma once

#include "ui/paint/Scene.h"
#include "ui/paint/Sprites.h"

namespace fraig::ui {

/// How much of its colour an unused gate keeps, of 256.
inline constexpr unsigned fadedShare = 100;
inline constexpr double busWidth = 3;

struct WirePen {
    QRgb colour = 0;
    double width = wireWidth;
};

/// A wire that carries 1 is thicker as well as coloured. A word is thickest, and a box's wires have its colour.
[[nodiscard]] WirePen penOfNet(const Scene& scene, NetIndex net);
/// The same for what a pin reads, which may be less than its net or have none.
[[nodiscard]] WirePen penOfPin(const Scene& scene, PinIndex pin);
/// The colour of a cell's or an operator's kind, or a box's own.
[[nodiscard]] QRgb hueOf(const Diagram& diagram, NodeIndex index);

} // namespace fraig::ui
