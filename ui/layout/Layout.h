#pragma once

#include "ui/layout/Diagram.h"
#include "ui/layout/Metrics.h"

#include <QRectF>

namespace fraig::ui {

/// Where a node is, and how its pins are connected.
struct Spot {
    /// The middle of the symbol.
    std::int32_t x = 0;
    std::int32_t y = 0;
    /// Pins that read this node through a stub.
    std::uint32_t farReaders = 0;
    /// By fanin: the pin has a label that names its source, and no wire.
    std::array<bool, 2> stub = {false, false};
    /// An AND's first fanin is on the lower pin, which saves a crossing.
    bool swapped = false;
};

/// A horizontal or vertical piece of a net, from its top or left end. One of no length is a junction dot.
struct Wire {
    std::int32_t x0 = 0;
    std::int32_t y0 = 0;
    std::int32_t x1 = 0;
    std::int32_t y1 = 0;
    /// The node that drives it.
    NodeIndex net = 0;

    [[nodiscard]] bool isJunction() const { return x0 == x1 && y0 == y1; }
};

/// A run of nodes that is laid out by itself, like a page of a schematic. No wire leaves a sheet. Sheets are small
/// enough to scan, so they are also the spatial index.
struct Sheet {
    NodeIndex first = 0;
    NodeIndex end = 0;
    QRectF bounds;
    std::vector<Wire> wires;
    std::uint32_t lowestLevel = 0;
    std::uint32_t highestLevel = 0;

    [[nodiscard]] bool holds(NodeIndex node) const { return node >= first && node < end; }
};

/// What lies at a point of the drawing.
struct Hit {
    enum class Part : std::uint8_t {
        Nothing,
        Symbol,
        /// A wire that `node` drives.
        Net,
        /// A label that stands for a wire from `node`.
        Stub,
        /// The count of readers beside `node`'s output.
        Readers,
        /// The button that opens or closes a block.
        Handle,
    };
    Part part = Part::Nothing;
    NodeIndex node = noNode;

    bool operator==(const Hit&) const = default;
};

/// A diagram with geometry. Immutable once it is shared.
struct Layout {
    /// Kept follows the order of an earlier layout.
    enum class Engine : std::uint8_t { Layered, Graphviz, Kept };

    std::shared_ptr<const Diagram> diagram;
    /// By node.
    std::vector<Spot> places;
    std::vector<Sheet> sheets;
    QRectF bounds;
    Engine engine = Engine::Layered;

    [[nodiscard]] const Circuit& circuit() const { return *diagram->circuit; }
    [[nodiscard]] const Node& node(NodeIndex index) const { return diagram->nodes[index]; }
    [[nodiscard]] QPointF centre(NodeIndex index) const { return QPoint(places[index].x, places[index].y); }
    [[nodiscard]] QRectF box(NodeIndex index) const;
    [[nodiscard]] QPointF inputPin(NodeIndex index, int fanin) const;
    [[nodiscard]] QPointF outputPin(NodeIndex index) const;
    /// The label of a pin that has a stub.
    [[nodiscard]] QRectF stubBox(NodeIndex index, int fanin) const;
    /// Readers that no wire leads to: those outside the view if there are any, otherwise those with stubs.
    [[nodiscard]] std::uint32_t unwiredReaders(NodeIndex index) const;
    /// The label that counts unwiredReaders().
    [[nodiscard]] QRectF readersBox(NodeIndex index) const;
    [[nodiscard]] const Sheet& sheetOf(NodeIndex index) const;

    /// The nearest symbol within `reach`. With `details`, labels and wires are found too.
    [[nodiscard]] Hit hitAt(QPointF point, double reach, bool details) const;
};

using LayoutPtr = std::shared_ptr<const Layout>;

} // namespace fraig::ui
