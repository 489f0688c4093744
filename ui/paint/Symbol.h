#pragma once

#include "ui/layout/Diagram.h"

#include <QRgb>

class QPainter;

namespace fraig::ui {

/// A small figure about a centre. Equal symbols look the same, so the screen paints each only once.
struct Symbol {
    enum class Figure : std::uint8_t {
        /// The outline of `shape`.
        Body,
        Disc,
        Pill,
        Diamond,
        Cross,
        /// A triangle that points to the right, and one that points back.
        Wedge,
        BackWedge,
        /// The mark on a bus.
        Slash,
    };
    enum class Line : std::uint8_t { None, Thin, Plain, Bold, Dashed };

    Figure figure = Figure::Body;
    Shape shape = Shape::And;
    Line line = Line::Plain;
    int width = 0;
    int height = 0;
    QRgb stroke = 0;
    /// 0 leaves it empty.
    QRgb fill = 0;

    bool operator==(const Symbol&) const = default;
};

/// Paints it about the painter's origin, with no line thinner than `hairline` units.
void paintSymbol(QPainter& painter, const Symbol& symbol, double hairline);

/// The letter that marks a latch or a property, or 0.
[[nodiscard]] char roleLetter(Shape shape);

} // namespace fraig::ui
