#pragma once

namespace fraig::ui {

/// Keeps the desktop's widget style, but with the explorer's own icons, and toggles that are readable in any palette.
/// Harmless to call twice.
void installStyle();

} // namespace fraig::ui
