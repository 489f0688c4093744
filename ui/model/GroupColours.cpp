#include "ui/model/GroupColours.h"

#include <array>

namespace fraig::ui {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness();
}

QColor groupColour(std::uint32_t group, const QPalette& palette) {
    // Neighbours differ most. Pure red and blue are left to removals and the selection.
    constexpr std::array<QRgb, 10> onLight = {0xC25E00, 0x00838F, 0x8E44AD, 0x3B7D23, 0xC2378A,
                                              0x8A6D00, 0x5457C9, 0x8D5B45, 0x00795C, 0x56707E};
    constexpr std::array<QRgb, 10> onDark = {0xFFAB57, 0x4DD0E1, 0xCE9BF0, 0x8FD46F, 0xF78CC8,
                                             0xE6CB54, 0xA3A6FF, 0xD2A48E, 0x55D6B0, 0xA4BCC9};
    return QColor::fromRgb((isDark(palette) ? onDark : onLight)[group % onLight.size()]);
}

QColor toneColour(Tone tone, const QPalette& palette) {
    const bool dark = isDark(palette);
    switch (tone) {
    case Tone::Good:
        return QColor::fromRgb(dark ? 0x6FD38A : 0x1A7F37);
    case Tone::Bad:
        return QColor::fromRgb(dark ? 0xFF8A80 : 0xC62828);
    case Tone::Doubtful:
        return QColor::fromRgb(dark ? 0xF0C050 : 0x946200);
    case Tone::Link:
        return palette.color(QPalette::Link);
    case Tone::Quiet:
        break;
    }
    return mixed(palette.color(QPalette::Text), palette.color(QPalette::Base), 0.35F);
}

QColor mixed(const QColor& from, const QColor& to, float amount) {
    const auto between = [amount](float start, float end) { return start + (end - start) * amount; };
    return QColor::fromRgbF(between(from.redF(), to.redF()), between(from.greenF(), to.greenF()),
                            between(from.blueF(), to.blueF()));
}

} // namespace fraig::ui
