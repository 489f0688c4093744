#pragma once

#include "ui/paint/Scene.h"
#include "ui/paint/Surface.h"

namespace fraig::ui {

/// The zooms from which each kind of detail is painted.
namespace detail {
inline constexpr double symbols = 0.14;
inline constexpr double bubbles = 0.26;
inline constexpr double labels = 0.46;
} // namespace detail

/// The wires that cross `area`.
void paintWires(const Scene& scene, Surface& surface, const QRectF& area, double zoom);

/// The symbols in `area`, with as much detail as the zoom can show.
void paintSymbols(const Scene& scene, Surface& surface, const QRectF& area, double zoom);

} // namespace fraig::ui
