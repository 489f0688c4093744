#pragma once

#include "ui/paint/Scene.h"
#include "ui/paint/Surface.h"

namespace fraig::ui {

/// The body of a node with what is written on it, but not its pins or marks. `body` has its colours and its full size.
void paintFigure(const Scene& scene, Surface& surface, NodeIndex index, Symbol body, bool withText);

} // namespace fraig::ui
