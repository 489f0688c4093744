#pragma once

#include "ui/layout/Layout.h"
#include "ui/paint/Camera.h"

namespace fraig::ui {

/// The gate itself if it exists in the circuit, otherwise what stands for it there.
[[nodiscard]] std::optional<Gate> survivorOf(const History& history, const Circuit& circuit, Gate gate);

/// A camera on `to` that keeps a gate where `camera` showed it on `from`: the last of `preferred` that was in view,
/// otherwise the survivor nearest the middle. None if nothing in view is left.
[[nodiscard]] std::optional<Camera> anchoredCamera(const Camera& camera, const Layout& from, const Layout& to,
                                                   const History& history, std::span<const Gate> preferred);

} // namespace fraig::ui
