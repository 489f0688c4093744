#pragma once

#include <QFont>
#include <QPalette>

#include <array>
#include <vector>

namespace fraig::ui {

/// The drawing's colours and font, as plain values that any thread may use.
struct Scheme {
    Scheme(const QPalette& palette, const QFont& labelFont);
    /// Black on white, for pictures that go into documents.
    [[nodiscard]] static Scheme forPrint(const QFont& labelFont);

    [[nodiscard]] QRgb group(std::uint32_t number) const { return groups[number % groups.size()]; }
    [[nodiscard]] QRgb level(std::uint32_t value, std::uint32_t top) const {
        return levels[std::uint64_t{value} * (levels.size() - 1) / std::max(top, 1U)];
    }
    /// The colour, moved toward the paper's until `share` of 256 is left.
    [[nodiscard]] QRgb tint(QRgb colour, unsigned share) const;

    QFont font;
    QRgb paper = 0;
    /// Around the sheets of a folded drawing.
    QRgb desk = 0;
    QRgb ink = 0;
    QRgb quiet = 0;
    /// Small text that is still meant to be read.
    QRgb detail = 0;
    QRgb wire = 0;
    QRgb gateFill = 0;
    QRgb inputFill = 0;
    QRgb outputFill = 0;
    QRgb propertyFill = 0;
    QRgb selection = 0;
    QRgb change = 0;
    /// A gate that the step made.
    QRgb made = 0;
    /// A wire that carries 1.
    QRgb high = 0;
    std::vector<QRgb> groups;
    std::array<QRgb, 32> levels{};
};

/// `over` laid on `under`, covering `share` of 256. Opaque.
[[nodiscard]] constexpr QRgb blend(QRgb under, QRgb over, unsigned share) {
    const unsigned rest = 256 - share;
    const QRgb redBlue = ((over & 0xFF00FFU) * share + (under & 0xFF00FFU) * rest) & 0xFF00FF00U;
    const QRgb green = ((over & 0xFF00U) * share + (under & 0xFF00U) * rest) & 0xFF0000U;
    return 0xFF000000U | ((redBlue | green) >> 8U);
}

} // namespace fraig::ui
