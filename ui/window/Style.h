#pragma once

namespace fraig::ui {

/// Keeps the desktop's widget style, but makes the state of toggles readable in any palette. Harmless to call twice.
void installStyle();

} // namespace fraig::ui
