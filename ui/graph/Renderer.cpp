#include "ui/graph/Renderer.h"

#include "ui/graph/Arrows.h"
#include "ui/graph/RasterSurface.h"
#include "ui/graph/Schematic.h"

#include <QtMath>

namespace fraig::ui {
namespace {

/// The side of the square that a gate counts as when it is a dot.
constexpr double dotUnits = 46;

/// Far out, the wires of a large drawing are only a haze, and would take most of a frame. The count is an average, so
/// that wires do not come and go while panning.
bool showsWires(const Layout& layout, const Camera& camera) {
    constexpr double mostWiresInView = 150'000;
    constexpr double closeZoom = 0.05;
    double wires = 0;
    for (const Sheet& sheet : layout.sheets)
        wires += static_cast<double>(sheet.wires.size());
    const QSizeF seen = camera.visible().size().boundedTo(layout.bounds.size());
    return camera.zoom >= closeZoom ||
           wires * seen.width() * seen.height() <= mostWiresInView * layout.bounds.width() * layout.bounds.height();
}

void paintPaper(const Scene& scene, RasterSurface& surface, const QRectF& area) {
    for (const Sheet& sheet : scene.layout()->sheets) {
        if (!sheet.bounds.intersects(area))
            continue;
        const QPoint from = surface.pixelAt(sheet.bounds.topLeft());
        const QPoint to = surface.pixelAt(sheet.bounds.bottomRight());
        surface.pixels().fill(from.x(), from.y(), to.x(), to.y(), scene.scheme().paper);
    }
}

/// Dots smaller than a pixel are see-through, so that they add up to a picture of density.
void paintDots(const Scene& scene, Pixels& pixels, const Camera& camera) {
    const Layout& layout = *scene.layout();
    const std::vector<QRgb>& colours = scene.dotColours();
    const QRectF area = camera.visible();
    const double size = dotUnits * camera.zoom;
    const int side = std::max(1, qRound(size - 0.3));
    const auto share = static_cast<unsigned>(std::clamp(256 * 3.0 * std::pow(size / side, 1.7), 6.0, 256.0));
    // Single precision is enough at these zooms. The bias makes truncation round down.
    constexpr int bias = 1 << 14;
    const auto zoom = static_cast<float>(camera.zoom);
    const QPointF origin = camera.toScreen(QPointF(0, 0)) + QPointF(1, 1) * (bias - (side - 1) / 2.0);
    const auto originX = static_cast<float>(origin.x());
    const auto originY = static_cast<float>(origin.y());
    for (const Sheet& sheet : layout.sheets) {
        if (!sheet.bounds.intersects(area))
            continue;
        for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
            const int x = static_cast<int>(static_cast<float>(layout.places[index].x) * zoom + originX) - bias;
            const int y = static_cast<int>(static_cast<float>(layout.places[index].y) * zoom + originY) - bias;
            if (side == 1)
                pixels.dot(x, y, colours[index], share);
            else
                pixels.fill(x, y, x + side, y + side, colours[index], share);
        }
    }
}

/// The fewer they are, the larger, so that one change among a million gates is still seen. A few get a figure of their
/// own, as close up.
void paintSpots(const Layout& layout, RasterSurface& surface, const std::vector<NodeIndex>& nodes, const Symbol& figure,
                const Camera& camera) {
    const double roomEach = camera.screen.width() * camera.screen.height() / static_cast<double>(nodes.size() + 1);
    if (const double pixels = figure.width * camera.zoom; roomEach > 12 * pixels * pixels) {
        for (const NodeIndex node : nodes)
            surface.symbol(layout.centre(node), figure);
        return;
    }
    const QRgb colour = figure.fill != 0 ? figure.fill : figure.stroke;
    const int side = std::max({1, qRound(dotUnits * camera.zoom), std::min(qRound(std::sqrt(roomEach) / 9), 4)});
    const unsigned share = roomEach < 4 ? 60 : 256;
    for (const NodeIndex node : nodes) {
        const QPoint corner = surface.pixelAt(layout.centre(node)) - QPoint(side / 2, side / 2);
        surface.pixels().fill(corner.x(), corner.y(), corner.x() + side, corner.y() + side, colour, share);
    }
}

void paintMarkedDots(const Scene& scene, RasterSurface& surface, const Camera& device, double zoom) {
    const Scheme& scheme = scene.scheme();
    const auto sized = [zoom](Symbol::Figure figure, Symbol::Line line, int pixels, QRgb stroke, QRgb fill) {
        const int units = qRound(pixels / zoom);
        return Symbol{figure, {}, line, units, units, stroke, fill};
    };
    paintSpots(*scene.layout(), surface, scene.changedNodes(),
               scene.marks().before
                   ? sized(Symbol::Figure::Cross, Symbol::Line::Bold, 6, scheme.change, 0)
                   : sized(Symbol::Figure::Diamond, Symbol::Line::Thin, 8, scheme.paper, scheme.change),
               device);
    paintSpots(*scene.layout(), surface, scene.selectedNodes(),
               sized(Symbol::Figure::Disc, Symbol::Line::Bold, 13, scheme.selection, 0), device);
}

} // namespace

const QImage& Renderer::render(const Scene& scene, const Camera& camera, double ratio) {
    const Camera device = camera.inDevicePixels(ratio);
    const QSize size(std::max(1, qCeil(device.screen.width())), std::max(1, qCeil(device.screen.height())));
    if (m_image.size() != size)
        m_image = QImage(size, QImage::Format_RGB32);
    if (m_image.isNull())
        return m_image;
    m_image.setDevicePixelRatio(ratio);
    const Scheme& scheme = scene.scheme();
    const bool folded = scene.layout() && scene.layout()->sheets.size() > 1;
    m_image.fill(folded ? scheme.desk : scheme.paper);
    if (!scene.layout())
        return m_image;

    const Layout& layout = *scene.layout();
    const QRectF area = device.visible();
    m_sprites.prepare(device.zoom, scheme.font);
    RasterSurface surface(m_image, device, m_sprites);
    if (folded)
        paintPaper(scene, surface, area);
    if (showsWires(layout, camera))
        paintWires(scene, surface, area, camera.zoom);
    if (camera.zoom >= detail::symbols) {
        paintSymbols(scene, surface, area, camera.zoom);
    } else {
        paintDots(scene, surface.pixels(), device);
        paintMarkedDots(scene, surface, device, camera.zoom);
    }
    paintArrows(scene, surface, area, camera.zoom);
    return m_image;
}

} // namespace fraig::ui
