#pragma once

#include <QString>

#include <algorithm>

/// The sizes of a chart, in the drawing's units.
namespace fraig::ui::chart {

/// Every pin and every middle of an item lies on this grid, so half a step off it no other wire runs.
inline constexpr int grid = 8;
inline constexpr int cellPitch = 2 * grid;
/// Room for a width above a bus.
inline constexpr int busPitch = 3 * grid;
/// Room for a name above a wire and a value below it.
inline constexpr int blockPitch = 5 * grid;
inline constexpr int tagHeight = 14;
inline constexpr int frameHeader = 4 * grid;
inline constexpr int margin = 16;

inline constexpr int titleText = 16;
inline constexpr int plainText = 13;
inline constexpr int smallText = 12;
inline constexpr int lineHeight = 18;
/// A longer value loses its middle.
inline constexpr int valueCharacters = 10;

/// Layout has no font, so it guesses; text that turns out wider is set smaller.
[[nodiscard]] inline int textWidth(const QString& text, int size) {
    const auto wide = std::count_if(text.begin(), text.end(), [](QChar letter) { return letter.unicode() >= 0x2E80; });
    return static_cast<int>((text.size() * 6 + wide * 4) * size / 10);
}

[[nodiscard]] inline int tagWidth(const QString& text) {
    return 10 + textWidth(text, smallText);
}

/// The straight wire at a pin, which holds a bubble, or the slash and the width of a bus.
[[nodiscard]] constexpr int leadOf(std::size_t bits) {
    return bits > 9999 ? 54 : bits > 999 ? 42 : bits > 99 ? 32 : bits > 1 ? 26 : 14;
}

[[nodiscard]] constexpr int roundUp(int value, int step) {
    return (value + step - 1) / step * step;
}

} // namespace fraig::ui::chart
