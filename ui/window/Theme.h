#pragma once

#include <cstdint>

namespace fraig::ui {

enum class Theme : std::uint8_t { System, Light, Dark };

[[nodiscard]] Theme rememberedTheme();
/// Gives the whole application this palette, and remembers the choice.
void applyTheme(Theme theme);

} // namespace fraig::ui
