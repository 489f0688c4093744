#pragma once

#include <QColor>
#include <QPalette>

#include <cstdint>

namespace fraig::ui {

[[nodiscard]] bool isDark(const QPalette& palette);

/// The colour of an FEC group: strong enough for a line on the palette's base, and for a badge with text in the
/// base's colour. Colours repeat, so the group's number must be shown too.
[[nodiscard]] QColor groupColour(std::uint32_t group, const QPalette& palette);

enum class Tone : std::uint8_t { Good, Bad, Doubtful, Quiet, Link };

/// For text and marks on the palette's base.
[[nodiscard]] QColor toneColour(Tone tone, const QPalette& palette);

/// `from`, moved towards `to` by `amount` of the way.
[[nodiscard]] QColor mixed(const QColor& from, const QColor& to, float amount);

} // namespace fraig::ui
