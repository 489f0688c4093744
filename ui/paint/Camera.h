#pragma once

#include <QRectF>

#include <algorithm>

namespace fraig::ui {

/// Which part of the drawing a rectangle of pixels shows.
struct Camera {
    QSizeF screen;
    QPointF centre;
    /// Pixels for each unit of the drawing.
    double zoom = 1;

    [[nodiscard]] QPointF middle() const { return {screen.width() / 2, screen.height() / 2}; }
    [[nodiscard]] QPointF toScreen(QPointF point) const { return (point - centre) * zoom + middle(); }
    [[nodiscard]] QRectF toScreen(const QRectF& box) const { return {toScreen(box.topLeft()), box.size() * zoom}; }
    [[nodiscard]] QPointF toDrawing(QPointF pixel) const { return (pixel - middle()) / zoom + centre; }
    [[nodiscard]] QRectF visible() const { return {toDrawing({0, 0}), screen / zoom}; }

    /// The same zoom, moved so that `point` lies at `pixel`.
    [[nodiscard]] Camera holding(QPointF point, QPointF pixel) const {
        return {screen, point - (pixel - middle()) / zoom, zoom};
    }
    /// Shows all of the box, with `border` pixels to spare.
    [[nodiscard]] Camera fitting(const QRectF& box, double border, double mostZoom) const {
        const auto along = [border](double pixels, double units) {
            return std::max(pixels - 2 * border, pixels / 2 + 1) / std::max(units, 1.0);
        };
        return {screen, box.center(),
                std::min({along(screen.width(), box.width()), along(screen.height(), box.height()), mostZoom})};
    }
    /// The same view on a screen with `ratio` device pixels to a pixel.
    [[nodiscard]] Camera inDevicePixels(double ratio) const { return {screen * ratio, centre, zoom * ratio}; }

    bool operator==(const Camera&) const = default;
};

} // namespace fraig::ui
