#pragma once

#include "ui/layout/Layout.h"

namespace fraig::ui {

/// Whether both drawings are of one circuit, and small enough for the eye to follow gates from one to the other.
[[nodiscard]] bool canGlide(const Layout& from, const Layout& to);

/// The symbols of `to`, `share` of the way from their places in `from`, joined by plain elbows.
[[nodiscard]] LayoutPtr glideFrame(const Layout& from, const Layout& to, double share);

} // namespace fraig::ui
