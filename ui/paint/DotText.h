#pragma once

#include "ui/paint/Scene.h"

namespace fraig::ui {

/// The scene's diagram in Graphviz's language, as UTF-8, without positions. Gates are named by their IDs.
[[nodiscard]] QByteArray dotText(const Scene& scene);

} // namespace fraig::ui
