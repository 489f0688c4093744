#include "ui/paint/Renderer.h"

#include "ui/model/LargePages.h"
#include "ui/paint/Arrows.h"
#include "ui/paint/RasterSurface.h"
#include "ui/paint/Schematic.h"

#include <QVector2D>
#include <QtMath>

namespace fraig::ui {
namespace {

/// The side of the square that a gate counts as when it is a dot.
constexpr double dotUnits = 46;

/// Far out, the wires of a large drawing are only a haze, and would take most of a frame. The count is an average, so
/// that wires do not come and go while panning.
bool showsWires(const Layout& layout, const Camera& camera) {
    constexpr double mostWiresInView = 120'000;
    constexpr double closeZoom = 0.05;
    double wires = 0;
    for (const Sheet& sheet : layout.sheets)
        wires += static_cast<double>(sheet.wires.size());
    const QSizeF seen = camera.visible().size().boundedTo(layout.bounds.size());
    return camera.zoom >= closeZoom ||
           wires * seen.width() * seen.height() <= mostWiresInView * layout.bounds.width() * layout.bounds.height();
}

void paintPaper(const Scene& scene, RasterSurface& surface, const Sheet& sheet) {
    const QPoint from = surface.pixelAt(sheet.bounds.topLeft());
    const QPoint to = surface.pixelAt(sheet.bounds.bottomRight());
    surface.pixels().fill(from.x(), from.y(), to.x(), to.y(), scene.scheme().paper);
}

/// Squares of one size. This loop runs a million times a frame, and single precision is enough at these zooms.
class Dots {
public:
    Dots(Pixels& pixels, const Camera& camera, int side, unsigned share)
        : m_pixels(pixels), m_zoom(static_cast<float>(camera.zoom)),
          m_origin(camera.toScreen(QPointF(0, 0)) + QPointF(1, 1) * (bias - (side - 1) / 2.0)), m_side(side),
          m_share(share) {}

    void paint(const Spot& place, QRgb colour) {
        const int x = static_cast<int>(static_cast<float>(place.x) * m_zoom + m_origin.x()) - bias;
        const int y = static_cast<int>(static_cast<float>(place.y) * m_zoom + m_origin.y()) - bias;
        if (m_side == 1)
            m_pixels.dot(x, y, colour, m_share);
        else
            m_pixels.fill(x, y, x + m_side, y + m_side, colour, m_share);
    }

private:
    /// Makes truncation round down.
    static constexpr int bias = 1 << 14;

    Pixels m_pixels;
    float m_zoom;
    QVector2D m_origin;
    int m_side;
    unsigned m_share;
};

/// Dots smaller than a pixel are see-through, so that they add up to a picture of density. `withPaper` paints each
/// sheet's paper just before its dots, while its pixels are in the cache.
void paintDots(const Scene& scene, RasterSurface& surface, const Camera& camera, bool withPaper) {
    const Layout& layout = *scene.layout();
    const std::vector<QRgb>& colours = scene.dotColours();
    const QRectF area = camera.visible();
    // The tiny dots of a sparse drawing are made larger, or it would fade away.
    const double spacing = std::sqrt(layout.bounds.width() * layout.bounds.height() / (layout.diagram->size() + 1));
    const double size = std::max(dotUnits * camera.zoom, std::min(0.27 * spacing * camera.zoom, 2.0));
    const int side = std::max(1, qRound(size - 0.2));
    Dots dots(surface.pixels(), camera, side,
              static_cast<unsigned>(std::clamp(256 * 3.0 * std::pow(size / side, 1.7), 6.0, 256.0)));
    for (const Sheet& sheet : layout.sheets) {
        if (!sheet.bounds.intersects(area))
            continue;
        if (withPaper)
            paintPaper(scene, surface, sheet);
        for (NodeIndex index = sheet.first; index < sheet.end; ++index)
            dots.paint(layout.places[index], colours[index]);
    }
}

/// On one sheet there are few enough dots to give each its symbol's outline, a little larger than life.
void paintSilhouettes(const Scene& scene, Surface& surface, const QRectF& area) {
    const Layout& layout = *scene.layout();
    for (NodeIndex index = 0; index < layout.diagram->size(); ++index) {
        const QRectF box = layout.box(index);
        if (box.intersects(area))
            surface.symbol(box.center(),
                           {Symbol::Figure::Body, layout.node(index).shape, Symbol::Line::None,
                            qRound(box.width()) + 16, qRound(box.height()) + 8, 0, scene.dotColours()[index]});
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
    const int side = std::max({1, qRound(dotUnits * camera.zoom), std::min(qRound(std::sqrt(roomEach) / 7), 4)});
    Dots dots(surface.pixels(), camera, side, roomEach < 4 ? 60 : 256);
    for (const NodeIndex node : nodes)
        dots.paint(layout.places[node], colour);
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

void Renderer::resize(QSize size) {
    const std::size_t pixels = static_cast<std::size_t>(size.width()) * size.height();
    m_image = {};
    if (pixels > m_memory.size()) {
        m_memory = std::vector<QRgb>();
        // With room to spare, since a window grows a few pixels at a time.
        reserveInLargePages(m_memory, pixels + pixels / 4);
        m_memory.resize(m_memory.capacity());
    }
    m_image = QImage(reinterpret_cast<uchar*>(m_memory.data()), size.width(), size.height(), QImage::Format_RGB32);
}

const QImage& Renderer::render(const Scene& scene, const Camera& camera, double ratio) {
    const Camera device = camera.inDevicePixels(ratio);
    const QSize size(std::max(1, qCeil(device.screen.width())), std::max(1, qCeil(device.screen.height())));
    if (m_image.size() != size)
        resize(size);
    m_image.setDevicePixelRatio(ratio);
    const Scheme& scheme = scene.scheme();
    const bool folded = scene.layout() && scene.layout()->sheets.size() > 1;
    m_image.fill(folded ? scheme.desk : scheme.paper);
    const QRectF area = device.visible();
    m_sprites.prepare(device.zoom, scheme.font);
    RasterSurface surface(m_image, device, m_sprites);
    if (!scene.layout())
        return m_image;

    const Layout& layout = *scene.layout();
    const bool wired = showsWires(layout, camera);
    if (wired) {
        for (const Sheet& sheet : layout.sheets)
            if (folded && sheet.bounds.intersects(area))
                paintPaper(scene, surface, sheet);
        paintWires(scene, surface, area, camera.zoom);
    }
    if (camera.zoom >= detail::symbols) {
        paintSymbols(scene, surface, area, camera.zoom);
    } else {
        if (!folded && device.zoom >= detail::symbols / 2)
            paintSilhouettes(scene, surface, area);
        else
            paintDots(scene, surface, device, !wired);
        paintMarkedDots(scene, surface, device, camera.zoom);
    }
    paintArrows(scene, surface, area, camera.zoom);
    return m_image;
}

} // namespace fraig::ui
