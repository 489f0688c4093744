#pragma once

#include "ui/paint/Scene.h"
#include "ui/paint/Surface.h"

namespace fraig::ui {

/// An arrow from each removed gate in `area` to what stands for it, as long as they are few enough to follow, and
/// always for the current change. Also from the hovered net's source to readers that no wire leads to.
void paintArrows(const Scene& scene, Surface& surface, const QRectF& area, double zoom);

} // namespace fraig::ui
