#pragma once

#include "ui/layout/Layout.h"
#include "ui/paint/Scheme.h"

namespace fraig::ui {

/// A step's changes, looked up by gate.
class ChangeIndex {
public:
    ChangeIndex(std::shared_ptr<const std::vector<Change>> changes, Gate gateCount);

    [[nodiscard]] const std::vector<Change>& all() const { return *m_changes; }
    /// Null unless the step removed the gate.
    [[nodiscard]] const Change* removalOf(Gate gate) const {
        return entryOf(gate) > 0 && all()[entryOf(gate) - 1].removes() ? &all()[entryOf(gate) - 1] : nullptr;
    }
    /// The step made or rewired it, and it stays.
    [[nodiscard]] bool isNew(Gate gate) const { return entryOf(gate) > 0 && removalOf(gate) == nullptr; }
    /// How many removed gates one that is not new stands for.
    [[nodiscard]] std::uint32_t absorbedBy(Gate gate) const { return entryOf(gate) < 0 ? -entryOf(gate) : 0; }

private:
    [[nodiscard]] std::int32_t entryOf(Gate gate) const { return gate < m_entries.size() ? m_entries[gate] : 0; }

    std::shared_ptr<const std::vector<Change>> m_changes;
    /// The position of the gate's last change plus one; for a stand-in that has none, minus the count.
    std::vector<std::int32_t> m_entries;
};

/// All that is shown on a layout without moving anything. Every part may be null.
struct Marks {
    std::shared_ptr<const FecGroups> groups;
    std::shared_ptr<const std::vector<bool>> values;
    /// Which gates have a value. Null for all.
    std::shared_ptr<const std::vector<bool>> known;
    std::shared_ptr<const ChangeIndex> changes;
    /// The layout is of the step's input, so the removed gates are in it.
    bool before = false;
    std::optional<Change> currentChange;
    std::shared_ptr<const std::vector<Gate>> selection;
    /// The block whose gates the selection is, if it was selected as one.
    std::optional<structure::BlockId> block;
    /// The row of it that was chosen.
    SourceSpan span;
    /// What stands for the gate that was selected last, if that is gone.
    std::optional<Gate> standIn;
    /// Where this circuit first differs from another.
    std::optional<Gate> divergence;
};

/// How many of a node's gates bear each mark.
struct Tally {
    std::uint32_t removed = 0;
    std::uint32_t made = 0;
    /// They stand for removed gates.
    std::uint32_t absorbed = 0;
    std::uint32_t grouped = 0;
};

/// What a picture is painted from. A copy may be painted on another thread.
class Scene {
public:
    explicit Scene(Scheme scheme) : m_scheme(std::move(scheme)) {}

    /// The marks must be of a circuit that shares its gates with the layout's.
    void set(LayoutPtr layout, Marks marks);
    void setScheme(Scheme scheme);
    void setHovered(Hit hit);

    /// Null while there is nothing to draw.
    [[nodiscard]] const LayoutPtr& layout() const { return m_layout; }
    [[nodiscard]] bool hasSymbols() const { return m_layout && !m_layout->sheets.empty(); }
    [[nodiscard]] Tally tallyOf(NodeIndex node) const;
    [[nodiscard]] const Marks& marks() const { return m_marks; }
    [[nodiscard]] const Scheme& scheme() const { return m_scheme; }
    /// The node that the pointer is on, or whose wire it is on, or noNode.
    [[nodiscard]] NodeIndex hovered() const { return m_hovered.node; }
    [[nodiscard]] Hit hoveredPart() const { return m_hovered; }
    /// On a symbol, all its nets are highlighted, and on a pin the one that it reads.
    [[nodiscard]] bool isHoveredNet(NetIndex net) const { return net - m_hoveredNets.first < m_hoveredNets.second; }

    [[nodiscard]] bool isSelected(NodeIndex node) const { return m_selected[node]; }
    [[nodiscard]] const std::vector<NodeIndex>& selectedNodes() const { return *m_selectedNodes; }
    /// Whether a selected gate, or the stand-in of one that is gone, reaches into this part of the drawing.
    [[nodiscard]] bool hasSelectionIn(const QRectF& area) const;
    [[nodiscard]] std::optional<bool> valueOf(Gate gate) const {
        return m_marks.values && gate < m_marks.values->size() && (!m_marks.known || (*m_marks.known)[gate])
                   ? std::optional<bool>((*m_marks.values)[gate])
                   : std::nullopt;
    }
    [[nodiscard]] std::optional<FecGroups::Membership> groupOf(Gate gate) const {
        return m_marks.groups ? m_marks.groups->find(gate) : std::nullopt;
    }
    [[nodiscard]] const Change* removalOf(Gate gate) const {
        return m_marks.changes && m_marks.before ? m_marks.changes->removalOf(gate) : nullptr;
    }
    [[nodiscard]] std::uint32_t absorbedBy(Gate gate) const {
        return m_marks.changes ? m_marks.changes->absorbedBy(gate) : 0;
    }
    [[nodiscard]] bool isNew(Gate gate) const { return m_marks.changes && m_marks.changes->isNew(gate); }

    /// What the colours of the zoomed-out picture mean.
    enum class Colouring : std::uint8_t { Levels, Groups, Values };
    [[nodiscard]] Colouring colouring() const;
    /// By node: its colour in the zoomed-out picture.
    [[nodiscard]] const std::vector<QRgb>& dotColours() const;
    /// The removed gates before a pass, and their stand-ins and the new gates after it.
    [[nodiscard]] const std::vector<NodeIndex>& changedNodes() const;

private:
    void findSelectedNodes();
    [[nodiscard]] std::vector<Tally> countMarks() const;

    Scheme m_scheme;
    LayoutPtr m_layout;
    Marks m_marks;
    Hit m_hovered;
    /// The first, and how many.
    std::pair<NetIndex, std::uint32_t> m_hoveredNets;
    std::vector<bool> m_selected;
    std::shared_ptr<const std::vector<NodeIndex>> m_selectedNodes = std::make_shared<std::vector<NodeIndex>>();
    /// These take a pass over all nodes, so they are made when first needed and kept until their causes change.
    mutable std::shared_ptr<const std::vector<QRgb>> m_dotColours;
    mutable std::shared_ptr<const std::vector<NodeIndex>> m_changedNodes;
    mutable std::shared_ptr<const std::vector<Tally>> m_tallies;
};

} // namespace fraig::ui
