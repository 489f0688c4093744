#pragma once

/// Sizes in the drawing's own units, which are pixels at a zoom of 100%.
namespace fraig::ui::metrics {

/// Wires run on a grid of this pitch. An AND's pins are one row above and below its output.
inline constexpr int row = 10;
inline constexpr int track = 8;
inline constexpr int andHeight = 36;
inline constexpr int flagHeight = 20;
inline constexpr int bubbleRadius = 4;
/// The room that a character of a label is given.
inline constexpr int character = 7;
/// A longer name is shortened in the middle.
inline constexpr int nameCharacters = 24;
inline constexpr int wireNameCharacters = 14;
/// The letter that tells a latch or a property from a plain port.
inline constexpr int roleLetter = 14;
/// The straight wire at each pin, which holds the bubble or the value.
inline constexpr int lead = 18;
/// The label that stands for a wire that is not drawn.
inline constexpr int tagHeight = 12;
/// Around a sheet's symbols.
inline constexpr int margin = 40;

[[nodiscard]] constexpr int digits(unsigned long long value) {
    int count = 1;
    for (; value >= 10; value /= 10)
        ++count;
    return count;
}

[[nodiscard]] constexpr int tagWidth(int characters) {
    return 8 + 6 * characters;
}

} // namespace fraig::ui::metrics
