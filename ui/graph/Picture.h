#pragma once

#include "ui/graph/Scene.h"

#include <filesystem>

namespace fraig::ui {

/// An SVG or PDF with more symbols than this is refused: viewers cannot open it.
inline constexpr std::size_t mostPictureSymbols = 20'000;
/// A PNG is scaled down, with less detail, to stay within both of these.
inline constexpr int mostPngSide = 8192;
inline constexpr double mostPngPixels = 24e6;

/// The whole of the scene's drawing, in the format that the name's ending asks for. Throws Error.
[[nodiscard]] std::string encodePicture(const Scene& scene, const std::filesystem::path& name);

} // namespace fraig::ui
