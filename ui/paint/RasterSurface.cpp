#include "ui/paint/RasterSurface.h"

#include <QPainter>

namespace fraig::ui {
namespace {

/// Smaller text is only noise.
constexpr int smallestTextPixels = 5;

template <typename Visit>
void forEachGlyph(Sprites::Face& face, const QString& text, const Visit& visit) {
    if (std::any_of(text.begin(), text.end(), [](QChar letter) { return letter.unicode() >= 128; })) {
        visit(face.shaped(text));
        return;
    }
    for (const QChar letter : text)
        visit(face.ascii(letter.unicode()));
}

double advanceOf(Sprites::Face& face, const QString& text) {
    double advance = 0;
    forEachGlyph(face, text, [&](const Sprites::Glyph& glyph) { advance += glyph.advance; });
    return advance;
}

} // namespace

void RasterSurface::wire(const QLineF& line, QRgb colour, double width) {
    const int thickness = linePixels(width, m_camera.zoom);
    const QPoint from = pixelAt(line.p1()) - QPoint(thickness / 2, thickness / 2);
    const QPoint to = pixelAt(line.p2()) + QPoint((thickness + 1) / 2, (thickness + 1) / 2);
    // A wire thinner than a pixel is painted paler, but not as pale as it truly is.
    const double truth = width * m_camera.zoom;
    const auto share = static_cast<unsigned>(std::min(50 + 330 * truth, 3 + 1200 * truth));
    m_pixels.fill(from.x(), from.y(), to.x(), to.y(), colour, share);
}

void RasterSurface::box(const QRectF& rectangle, QRgb stroke, QRgb fill, double width) {
    const QPoint from = pixelAt(rectangle.topLeft());
    const QPoint to = pixelAt(rectangle.bottomRight());
    if (fill != 0)
        m_pixels.fill(from.x(), from.y(), to.x() + 1, to.y() + 1, fill);
    if (stroke == 0)
        return;
    wire({rectangle.topLeft(), rectangle.topRight()}, stroke, width);
    wire({rectangle.bottomLeft(), rectangle.bottomRight()}, stroke, width);
    wire({rectangle.topLeft(), rectangle.bottomLeft()}, stroke, width);
    wire({rectangle.topRight(), rectangle.bottomRight()}, stroke, width);
}

void RasterSurface::symbol(QPointF centre, const Symbol& symbol) {
    const QImage& sprite = m_sprites.symbol(symbol);
    m_pixels.stamp(pixelAt(centre) - QPoint(sprite.width() / 2, sprite.height() / 2), sprite);
}

void RasterSurface::text(QPointF point, const QString& text, const TextStyle& style) {
    int size = qRound(style.size * m_camera.zoom);
    if (size < smallestTextPixels)
        return;
    double advance = advanceOf(m_sprites.face(size, style.bold), text);
    if (const double room = style.room * m_camera.zoom; room > 0 && advance > room) {
        size = std::max(1, static_cast<int>(size * room / advance));
        advance = advanceOf(m_sprites.face(size, style.bold), text);
    }
    const QPoint origin = pixelAt(point);
    double pen = 0.5 - advance * style.anchor;
    forEachGlyph(m_sprites.face(size, style.bold), text, [&](const Sprites::Glyph& glyph) {
        m_pixels.stencil(origin + glyph.offset + QPoint(qRound(pen), 0), glyph.mask, style.colour);
        pen += glyph.advance;
    });
}

void RasterSurface::arrow(const Arrow& arrow) {
    QPainter painter(&m_image);
    painter.setRenderHint(QPainter::Antialiasing);
    // The camera is in device pixels already.
    painter.scale(1 / m_image.devicePixelRatio(), 1 / m_image.devicePixelRatio());
    paintArrow(painter, {m_camera.toScreen(arrow.from), m_camera.toScreen(arrow.bend), m_camera.toScreen(arrow.to),
                         arrow.colour, std::max(arrow.width * m_camera.zoom, 1.0)});
}

} // namespace fraig::ui
