#pragma once

#include "ui/paint/Scene.h"
#include "ui/paint/Surface.h"

namespace fraig::ui {

/// The part of the scene's chart that lies in `area`, with as much detail as the zoom can show.
void paintChart(const Scene& scene, Surface& surface, const QRectF& area, double zoom);

} // namespace fraig::ui
