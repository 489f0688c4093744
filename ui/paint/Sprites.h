#pragma once

#include "ui/paint/Symbol.h"

#include <QFont>
#include <QHash>
#include <QImage>

#include <map>
#include <unordered_map>

namespace fraig::ui {

/// Symbols and letters, painted once and then copied. Kept from frame to frame.
class Sprites {
public:
    struct Glyph {
        /// Alpha8.
        QImage mask;
        /// From the pen, which is level with the middle of a capital, to the mask's corner.
        QPoint offset;
        double advance = 0;
    };

    /// A font at one size.
    class Face {
    public:
        explicit Face(const QFont& font) : m_font(font) {}
        [[nodiscard]] const Glyph& ascii(char16_t letter);
        /// Other scripts must be shaped, so their text is kept whole.
        [[nodiscard]] const Glyph& shaped(const QString& text);

    private:
        [[nodiscard]] Glyph paint(const QString& text) const;

        QFont m_font;
        std::array<Glyph, 128> m_ascii;
        QHash<QString, Glyph> m_shaped;
    };

    /// Forgets what was painted for another zoom or font.
    void prepare(double zoom, const QFont& font);
    /// Premultiplied, with the symbol's centre at the image's.
    [[nodiscard]] const QImage& symbol(const Symbol& symbol);
    [[nodiscard]] Face& face(int pixelSize, bool bold);

private:
    struct SymbolHash {
        std::size_t operator()(const Symbol& symbol) const;
    };

    double m_zoom = 0;
    QFont m_font;
    std::unordered_map<Symbol, QImage, SymbolHash> m_symbols;
    std::map<std::pair<int, bool>, Face> m_faces;
};

/// A line's width in whole pixels. Wires are snapped to pixels, which keeps them sharp.
[[nodiscard]] inline int linePixels(double width, double zoom) {
    return std::max(1, qRound(width * zoom));
}

inline constexpr double wireWidth = 1.2;

} // namespace fraig::ui
