#pragma once

#include "ui/paint/Camera.h"
#include "ui/paint/Scene.h"

class QPainter;

namespace fraig::ui {

/// Writes the IDs of a few selected gates above them, in pixels, for zooms at which gates have no labels.
void paintCallouts(QPainter& painter, const Scene& scene, const Camera& camera);

} // namespace fraig::ui
