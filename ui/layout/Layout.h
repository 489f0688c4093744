#pragma once

#include "ui/layout/Diagram.h"
#include "ui/layout/Metrics.h"

#include <QRectF>

namespace fraig::ui {

/// Where a node is.
struct Spot {
    /// The middle of the symbol.
    std::int32_t x = 0;
    std::int32_t y = 0;
};

struct PinSpot {
    /// Below the node's middle.
    std::int16_t row = 0;
    /// It has a label that names its source, and no wire.
    bool isStub = false;
};

struct NetSpot {
    /// Pins that read it through a stub.
    std::uint32_t farReaders = 0;
    std::int16_t row = 0;
};

/// A horizontal or vertical piece of a net, from its top or left end. One of no length is a junction dot.
struct Wire {
    std::int32_t x0 = 0;
    std::int32_t y0 = 0;
    std::int32_t x1 = 0;
    std::int32_t y1 = 0;
    NetIndex net = 0;

    [[nodiscard]] bool isJunction() const { return x0 == x1 && y0 == y1; }
};

/// A run of nodes that is laid out by itself, like a page of a schematic. No wire leaves a sheet. Sheets are small
/// enough to scan, so they are also the spatial index.
struct Sheet {
    NodeIndex first = 0;
    NodeIndex end = 0;
    QRectF bounds;
    std::vector<Wire> wires;
    /// The positions in `wires` of those that run from right to left.
    std::vector<std::uint32_t> returns;
    std::uint32_t lowestLevel = 0;
    std::uint32_t highestLevel = 0;

    [[nodiscard]] bool holds(NodeIndex node) const { return node >= first && node < end; }
};

/// What lies at a point of the drawing.
struct Hit {
    enum class Part : std::uint8_t {
        Nothing,
        /// On a row of a multiplexer, `index` is the row's pin.
        Symbol,
        /// A wire of net `index`, which `node` drives.
        Net,
        /// A label that stands for such a wire.
        Stub,
        /// The start of net `index`, or the count of readers beside it.
        Readers,
        /// Pin `index` of a cell or a block, or its label if its source is not drawn.
        Pin,
        /// The button that opens a block.
        Handle,
    };
    Part part = Part::Nothing;
    NodeIndex node = noNode;
    std::uint32_t index = noPin;

    bool operator==(const Hit&) const = default;
};

/// A diagram with geometry. Immutable once it is shared.
struct Layout {
    /// Kept follows the order of an earlier layout.
    enum class Engine : std::uint8_t { Layered, Graphviz, Kept };

    DiagramPtr diagram;
    /// By node, by pin and by net.
    std::vector<Spot> places;
    std::vector<PinSpot> pins;
    std::vector<NetSpot> nets;
    /// By node. Only a drawing on one sheet has them.
    std::vector<std::uint32_t> columns;
    std::vector<Sheet> sheets;
    QRectF bounds;
    Engine engine = Engine::Layered;

    [[nodiscard]] const Circuit& circuit() const { return *diagram->circuit; }
    [[nodiscard]] const Subject& subject() const { return diagram->subject; }
    [[nodiscard]] const Node& node(NodeIndex index) const { return diagram->nodes[index]; }
    [[nodiscard]] QPointF centre(NodeIndex index) const { return QPoint(places[index].x, places[index].y); }
    [[nodiscard]] QRectF box(NodeIndex index) const;
    /// That of the symbol that is or holds the gate.
    [[nodiscard]] std::optional<QRectF> boxOf(Gate gate) const;
    /// `own` counts among the node's own pins, or its own nets.
    [[nodiscard]] QPointF inputPin(NodeIndex index, std::uint32_t own) const;
    [[nodiscard]] QPointF outputPin(NodeIndex index, std::uint32_t own = 0) const;
    /// The label of a pin that has a stub.
    [[nodiscard]] QRectF stubBox(NodeIndex index, std::uint32_t own) const;
    /// Readers that no wire leads to: those outside the view if there are any, otherwise those with stubs.
    [[nodiscard]] std::uint32_t unwiredReaders(NetIndex net) const;
    /// The label that counts unwiredReaders().
    [[nodiscard]] QRectF readersBox(NetIndex net) const;
    /// Null unless it is a box that can be opened.
    [[nodiscard]] QRectF handleBox(NodeIndex index) const;
    /// Where the badges of a block go.
    [[nodiscard]] QRectF badgeStrip(NodeIndex index) const;
    [[nodiscard]] const Sheet& sheetOf(NodeIndex index) const;

    /// The nearest symbol within `reach`. With `details`, labels, pins and wires are found too.
    [[nodiscard]] Hit hitAt(QPointF point, double reach, bool details) const;
};

using LayoutPtr = std::shared_ptr<const Layout>;

/// How hard a drawing on one sheet is to follow.
struct Tangle {
    std::size_t crossings = 0;
    std::int64_t length = 0;
};
/// Quadratic in the wires.
[[nodiscard]] Tangle tangleOf(const Layout& layout);

} // namespace fraig::ui
