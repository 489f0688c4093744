#include "ui/paint/Sprites.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QtMath>

namespace fraig::ui {

const Sprites::Glyph& Sprites::Face::ascii(char16_t letter) {
    Glyph& glyph = m_ascii[letter];
    if (glyph.mask.isNull())
        glyph = paint(QString(QChar(letter)));
    return glyph;
}

const Sprites::Glyph& Sprites::Face::shaped(const QString& text) {
    constexpr qsizetype mostKept = 1000;
    if (m_shaped.size() > mostKept)
        m_shaped.clear();
    Glyph& glyph = m_shaped[text];
    if (glyph.mask.isNull())
        glyph = paint(text);
    return glyph;
}

Sprites::Glyph Sprites::Face::paint(const QString& text) const {
    const QFontMetricsF sizes(m_font);
    const QRect ink = sizes.tightBoundingRect(text).toAlignedRect().adjusted(-1, -1, 2, 2);
    QImage image(ink.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(0);
    {
        QPainter painter(&image);
        painter.setFont(m_font);
        painter.drawText(-ink.topLeft(), text);
    }
    return {image.convertToFormat(QImage::Format_Alpha8), ink.topLeft() + QPoint(0, qCeil(sizes.capHeight() / 2)),
            sizes.horizontalAdvance(text)};
}

void Sprites::prepare(double zoom, const QFont& font) {
    if (zoom != m_zoom)
        m_symbols.clear();
    if (font != m_font)
        m_faces.clear();
    m_zoom = zoom;
    m_font = font;
}

const QImage& Sprites::symbol(const Symbol& symbol) {
    QImage& image = m_symbols[symbol];
    if (!image.isNull())
        return image;
    // The sides are odd if wires are an odd number of pixels wide, so that a symbol is centred on its wire.
    const int odd = linePixels(wireWidth, m_zoom) % 2;
    const auto side = [&](int units) { return 2 * qCeil(units / 2.0 * m_zoom + std::max(1.5 * m_zoom, 1.0)) + odd; };
    image = QImage(side(symbol.width), side(symbol.height), QImage::Format_ARGB32_Premultiplied);
    image.fill(0);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(image.width() / 2.0, image.height() / 2.0);
    painter.scale(m_zoom, m_zoom);
    paintSymbol(painter, symbol, 0.9 / m_zoom);
    return image;
}

Sprites::Face& Sprites::face(int pixelSize, bool bold) {
    const auto known = m_faces.find({pixelSize, bold});
    if (known != m_faces.end())
        return known->second;
    QFont font = m_font;
    font.setPixelSize(pixelSize);
    font.setBold(bold);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return m_faces.try_emplace({pixelSize, bold}, font).first->second;
}

std::size_t Sprites::SymbolHash::operator()(const Symbol& symbol) const {
    const auto kind = static_cast<std::size_t>(symbol.figure) * 32 + static_cast<std::size_t>(symbol.shape);
    return ((kind * 1021 + symbol.width) * 8191 + symbol.stroke) * 131071 + symbol.fill;
}

} // namespace fraig::ui
