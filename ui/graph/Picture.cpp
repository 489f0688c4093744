#include "ui/graph/Picture.h"

#include "core/base/Text.h"
#include "core/commands/Words.h"
#include "ui/graph/Arrows.h"
#include "ui/graph/DotText.h"
#include "ui/graph/Renderer.h"
#include "ui/graph/Schematic.h"
#include "ui/graph/VectorSurface.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>

namespace fraig::ui {
namespace {

QRectF pictureBounds(const Scene& scene) {
    return scene.layout()->bounds | QRectF(0, 0, 2 * metrics::margin, 2 * metrics::margin);
}

void paintVectors(const Scene& scene, QPaintDevice& device, double scale) {
    const QRectF bounds = pictureBounds(scene);
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    const auto& sheets = scene.layout()->sheets;
    painter.fillRect(bounds, QColor(sheets.size() > 1 ? scene.scheme().desk : scene.scheme().paper));
    for (const Sheet& sheet : sheets)
        painter.fillRect(sheet.bounds, QColor(scene.scheme().paper));
    VectorSurface surface(painter, scene.scheme().font);
    paintWires(scene, surface, bounds, 1);
    paintSymbols(scene, surface, bounds, 1);
    paintArrows(scene, surface, bounds, 1);
}

void writeSvg(const Scene& scene, QIODevice& file) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setResolution(96);
    svg.setSize(pictureBounds(scene).size().toSize());
    svg.setViewBox(pictureBounds(scene));
    svg.setTitle(QStringLiteral("And-Inverter Graph"));
    svg.setDescription(QStringLiteral("Drawn by Fraig Explorer"));
    paintVectors(scene, svg, 1);
}

void writePdf(const Scene& scene, QIODevice& file) {
    // PDF's largest page is 200 inches.
    constexpr double mostPoints = 14'400;
    const QSizeF size = pictureBounds(scene).size();
    const double scale = std::min(0.75, mostPoints / std::max(size.width(), size.height()));
    QPdfWriter pdf(&file);
    pdf.setResolution(72);
    pdf.setCreator(QStringLiteral("Fraig Explorer"));
    pdf.setPageSize(QPageSize(size * scale, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintVectors(scene, pdf, scale);
}

void writePng(const Scene& scene, QIODevice& file) {
    const QRectF bounds = pictureBounds(scene);
    const double zoom = std::min({2.0, mostPngSide / std::max(bounds.width(), bounds.height()),
                                  std::sqrt(mostPngPixels / (bounds.width() * bounds.height()))});
    const QSizeF size(std::floor(bounds.width() * zoom), std::floor(bounds.height() * zoom));
    Renderer renderer;
    if (!renderer.render(scene, {size, bounds.center(), zoom}, 1).save(&file, "PNG"))
        throw std::bad_alloc();
}

} // namespace

std::string encodePicture(const Scene& scene, const std::filesystem::path& name) {
    const std::string file = lowerCase(name.filename().native());
    if (file.ends_with(".dot"))
        return dotText(scene).toStdString();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (file.ends_with(".png"))
        writePng(scene, buffer);
    else if (const std::size_t symbols = scene.layout()->diagram->size(); symbols > mostPictureSymbols)
        throw Error("Error: the view has " + std::to_string(symbols) +
                    " symbols, and the limit for an SVG or PDF picture is " + std::to_string(mostPictureSymbols) +
                    "; show a cone, or save as PNG or DOT!!");
    else if (file.ends_with(".pdf"))
        writePdf(scene, buffer);
    else
        writeSvg(scene, buffer);
    return buffer.data().toStdString();
}

} // namespace fraig::ui
