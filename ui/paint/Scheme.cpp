#include "ui/paint/Scheme.h"

#include "ui/model/GroupColours.h"

namespace fraig::ui {

Scheme::Scheme(const QPalette& palette, const QFont& labelFont)
    : font(labelFont), paper(palette.color(QPalette::Base).rgb()), ink(palette.color(QPalette::Text).rgb()),
      change(toneColour(Tone::Bad, palette).rgb()), high(toneColour(Tone::Good, palette).rgb()) {
    const bool dark = isDark(palette);
    desk = dark ? blend(paper, 0, 90) : blend(paper, 0x56647A, 26);
    quiet = tint(ink, 140);
    detail = tint(ink, 180);
    wire = blend(tint(ink, 165), 0x5B7BA6, 70);
    ink = tint(ink, 228);
    gateFill = tint(0x7F95B5, dark ? 56 : 30);
    inputFill = tint(0x3D8FE8, dark ? 84 : 52);
    outputFill = tint(0xF0A020, dark ? 76 : 66);
    propertyFill = tint(0xA566DD, dark ? 84 : 52);
    made = toneColour(Tone::Good, palette).rgb();
    selection = dark ? 0xFF5EB0FF : 0xFF0B66E4;

    // One period of the shared colours.
    do
        groups.push_back(groupColour(static_cast<std::uint32_t>(groups.size()), palette).rgb());
    while (groups.size() < 64 && groupColour(static_cast<std::uint32_t>(groups.size()), palette).rgb() != groups[0]);

    // Lightness changes in one direction, so the ramp reads without hue. Red is kept for changes.
    constexpr std::array<QRgb, 5> onLight = {0x5BA82E, 0x14938A, 0x2A68B0, 0x4B3C9E, 0x440154};
    constexpr std::array<QRgb, 5> onDark = {0x6A63D8, 0x3A94D0, 0x2DBFA0, 0x93DB55, 0xFDE725};
    const auto& stops = dark ? onDark : onLight;
    for (std::size_t step = 0; step < levels.size(); ++step) {
        const std::size_t along = step * 256 * (stops.size() - 1) / levels.size();
        levels[step] = blend(stops[along / 256], stops[along / 256 + 1], along % 256);
    }
}

Scheme Scheme::forPrint(const QFont& labelFont) {
    QPalette palette;
    palette.setColor(QPalette::Base, Qt::white);
    palette.setColor(QPalette::Text, Qt::black);
    return {palette, labelFont};
}

QRgb Scheme::tint(QRgb colour, unsigned share) const {
    return blend(paper, colour, share);
}

} // namespace fraig::ui
