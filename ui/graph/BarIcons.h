#pragma once

#include <QIcon>

namespace fraig::ui {

enum class BarIcon : std::uint8_t { Back, Forward, Whole, ZoomIn, ZoomOut, Fit, Minimap };

/// Painted when shown, so it has the palette's text colour and the screen's resolution.
[[nodiscard]] QIcon barIcon(BarIcon icon);

} // namespace fraig::ui
