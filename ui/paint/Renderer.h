#pragma once

#include "ui/paint/Camera.h"
#include "ui/paint/Scene.h"
#include "ui/paint/Sprites.h"

namespace fraig::ui {

/// Paints a scene into pixels, with the detail that the zoom allows: symbols, then dots and lines, then only density.
class Renderer {
public:
    Renderer() = default;
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;

    /// The image has `ratio` pixels for each of the camera's, and stays valid until the next call.
    const QImage& render(const Scene& scene, const Camera& camera, double ratio);
    [[nodiscard]] const QImage& image() const { return m_image; }

private:
    void resize(QSize size);

    /// The image's pixels lie within this.
    std::vector<QRgb> m_memory;
    QImage m_image;
    Sprites m_sprites;
};

} // namespace fraig::ui
