#pragma once

#include "ui/graph/Camera.h"
#include "ui/graph/Scene.h"

class QPainter;

namespace fraig::ui {

/// Writes the IDs of a few selected gates above them, in pixels, for zooms at which gates have no labels.
void paintCallouts(QPainter& painter, const Scene& scene, const Camera& camera);

} // namespace fraig::ui
