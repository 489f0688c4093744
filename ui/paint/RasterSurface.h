#pragma once

#include "ui/paint/Camera.h"
#include "ui/paint/Pixels.h"
#include "ui/paint/Sprites.h"
#include "ui/paint/Surface.h"

namespace fraig::ui {

/// Paints into an RGB32 image from sprites, with everything snapped to its pixels.
class RasterSurface final : public Surface {
public:
    /// The camera is in the image's own pixels.
    RasterSurface(QImage& image, const Camera& camera, Sprites& sprites)
        : m_image(image), m_pixels(image), m_camera(camera), m_sprites(sprites) {}

    void wire(const QLineF& line, QRgb colour, double width) override;
    void box(const QRectF& rectangle, QRgb stroke, QRgb fill, double width) override;
    void symbol(QPointF centre, const Symbol& symbol) override;
    void text(QPointF point, const QString& text, const TextStyle& style) override;
    void arrow(const Arrow& arrow) override;

    [[nodiscard]] Pixels& pixels() { return m_pixels; }
    /// The pixel that holds the point. Far outside the image it is only roughly right, but never overflows.
    [[nodiscard]] QPoint pixelAt(QPointF point) const {
        const QPointF exact = m_camera.toScreen(point);
        const auto down = [](double value) {
            constexpr int far = 1 << 20;
            return static_cast<int>(std::clamp<double>(value, -far, far) + far) - far;
        };
        return {down(exact.x()), down(exact.y())};
    }

private:
    QImage& m_image;
    Pixels m_pixels;
    Camera m_camera;
    Sprites& m_sprites;
};

} // namespace fraig::ui
