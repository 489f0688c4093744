#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Fanouts.h"
#include "ui/model/ViewState.h"

namespace fraig::ui {

/// A position in Diagram::nodes.
using NodeIndex = std::uint32_t;
inline constexpr NodeIndex noNode = ~0U;

/// The ports come first, in the order of Role.
enum class Shape : std::uint8_t {
    Input,
    Latch,
    Output,
    NextState,
    Bad,
    Constraint,
    Justice,
    Fairness,
    And,
    Constant,
    Undefined,
    /// Stands for an AND that a focus view leaves out, and for all that lies behind it.
    Cut,
};

[[nodiscard]] constexpr bool isInput(Shape shape) {
    return shape <= Shape::Latch;
}
[[nodiscard]] constexpr bool isPort(Shape shape) {
    return shape <= Shape::Fairness;
}
[[nodiscard]] constexpr bool isOutput(Shape shape) {
    return isPort(shape) && !isInput(shape);
}

/// One symbol of the drawing.
struct Node {
    Gate gate = 0;
    /// By fanin. A source always comes before its readers.
    std::array<NodeIndex, 2> sources = {noNode, noNode};
    std::uint32_t level = 0;
    /// For a cut, the ANDs behind it. Otherwise the pins that the gate drives outside the view. 0 in an exact view.
    std::uint32_t hidden = 0;
    std::uint16_t width = 0;
    Shape shape = Shape::And;
    /// No output depends on it.
    bool unused : 1 = false;
    /// A cut hides more than was counted.
    bool hidesMore : 1 = false;
    /// A port, an AND or a cut of an exact view that has a name.
    bool named : 1 = false;
};

/// A cut edge that was opened.
struct Expansion {
    enum class Side : std::uint8_t { Fanins, Readers };
    Gate gate = 0;
    Side side = Side::Fanins;

    bool operator==(const Expansion&) const = default;
};

/// Which part of a circuit to draw.
struct Subject {
    Focus focus;
    std::vector<Expansion> expansions;
    /// None until the most detailed that is legible has been chosen.
    std::optional<Level> level = Level::Gates;
    /// Those that are open, or closed although they start open.
    std::vector<structure::BlockId> toggledBlocks = {};
    /// A gate of each cell that is open.
    std::vector<Gate> openCells = {};

    [[nodiscard]] bool isWhole() const { return focus.kind == Focus::Kind::Whole; }
    [[nodiscard]] bool operator==(const Subject& other) const;
};

/// The symbols of a view and how they connect, without geometry. Nodes are in depth-first post-order, deeper fanin
/// first, so any run of them is a closely connected piece of the circuit.
struct Diagram {
    /// The subject's roots must exist in the circuit.
    Diagram(CircuitPtr drawn, Subject part, const Progress& progress);

    /// noNode if the gate is not drawn. A cut counts as its gate.
    [[nodiscard]] NodeIndex nodeOf(Gate gate) const { return gate < nodeByGate.size() ? nodeByGate[gate] : noNode; }
    /// Drawn as itself, and not as a cut.
    [[nodiscard]] bool shows(Gate gate) const {
        return nodeOf(gate) != noNode && nodes[nodeOf(gate)].shape != Shape::Cut;
    }
    [[nodiscard]] NodeIndex size() const { return static_cast<NodeIndex>(nodes.size()); }
    [[nodiscard]] bool inverts(const Node& node, int fanin) const {
        return circuit->allFanins()[node.gate][fanin].inverted();
    }
    /// The nodes that read this one, each once.
    [[nodiscard]] std::vector<NodeIndex> readers(NodeIndex source) const;

    CircuitPtr circuit;
    Subject subject;
    Fanouts fanouts;
    std::vector<Node> nodes;
    std::vector<NodeIndex> nodeByGate;
    /// The highest level of any node.
    std::uint32_t topLevel = 0;
    /// ANDs that are drawn as themselves.
    std::uint32_t andCount = 0;
};

} // namespace fraig::ui
