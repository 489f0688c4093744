#include "ui/paint/Scene.h"

#include "ui/model/LargePages.h"

namespace fraig::ui {

ChangeIndex::ChangeIndex(std::shared_ptr<const std::vector<Change>> changes, Gate gateCount)
    : m_changes(std::move(changes)) {
    reserveInLargePages(m_entries, gateCount);
    m_entries.resize(gateCount);
    std::int32_t row = 0;
    for (const Change& change : all()) {
        m_entries[change.gate] = ++row;
        if (change.isMerge() && m_entries[change.replacement.gate()] <= 0)
            --m_entries[change.replacement.gate()];
    }
}

void Scene::set(LayoutPtr layout, Marks marks) {
    const bool moved = layout != m_layout;
    const bool changesDiffer = moved || marks.changes != m_marks.changes || marks.before != m_marks.before;
    if (changesDiffer)
        m_changedNodes.reset();
    if (changesDiffer || marks.groups != m_marks.groups || marks.values != m_marks.values)
        m_dotColours.reset();
    if (moved)
        setHovered({});
    const bool selectionDiffers = moved || marks.selection != m_marks.selection || marks.block != m_marks.block;
    if (changesDiffer || marks.groups != m_marks.groups)
        m_tallies.reset();
    m_layout = std::move(layout);
    m_marks = std::move(marks);
    if (selectionDiffers)
        findSelectedNodes();
}

void Scene::setHovered(Hit hit) {
    m_hovered = hit;
    m_hoveredNets = {};
    if (hit.part == Hit::Part::Symbol || hit.part == Hit::Part::Handle)
        m_hoveredNets = {m_layout->node(hit.node).firstNet, m_layout->node(hit.node).netCount};
    else if (const NetIndex net = hit.part == Hit::Part::Pin ? m_layout->diagram->pins[hit.index].net : hit.index;
             net != noNet)
        m_hoveredNets = {net, 1};
}

void Scene::findSelectedNodes() {
    const auto nodes = std::make_shared<std::vector<NodeIndex>>();
    m_selectedNodes = nodes;
    m_selected.assign(m_layout ? m_layout->diagram->size() : 0, false);
    if (!m_layout || !m_marks.selection)
        return;
    const Diagram& diagram = *m_layout->diagram;
    // A block without gates can be selected too.
    if (const NodeIndex node = m_marks.block ? diagram.nodeOfBlock(*m_marks.block) : noNode; node != noNode) {
        m_selected[node] = true;
        nodes->push_back(node);
        return;
    }
    // Inside the selected block, all would be marked.
    if (m_marks.block && diagram.cover && diagram.subject.scope != 0 &&
        *m_marks.block < diagram.cover->blocks().list.size() &&
        diagram.cover->holds(*m_marks.block, diagram.subject.scope))
        return;
    reserveInLargePages(*nodes, std::min<std::size_t>(m_marks.selection->size(), diagram.size()));
    for (const Gate gate : *m_marks.selection) {
        if (const NodeIndex node = diagram.nodeOf(gate);
            node != noNode && !m_selected[node] && diagram.circuit->exists(gate)) {
            m_selected[node] = true;
            nodes->push_back(node);
        }
    }
}

std::vector<Tally> Scene::countMarks() const {
    const Diagram& diagram = *m_layout->diagram;
    std::vector<Tally> tallies(diagram.size());
    const auto count = [&](Gate gate, std::uint32_t Tally::*mark) {
        if (const NodeIndex node = diagram.nodeOf(gate); node != noNode)
            ++(tallies[node].*mark);
    };
    for (const Change& change : m_marks.changes ? std::span(m_marks.changes->all()) : std::span<const Change>()) {
        if (change.removes())
            count(change.gate, &Tally::removed);
        else if (isNew(change.gate))
            count(change.gate, &Tally::made);
        if (change.isMerge() && absorbedBy(change.replacement.gate()) > 0)
            count(change.replacement.gate(), &Tally::absorbed);
    }
    for (std::uint32_t group = 0; m_marks.groups && group < m_marks.groups->size(); ++group)
        for (const Literal member : (*m_marks.groups)[group])
            if (diagram.circuit->isAnd(member.gate()))
                count(member.gate(), &Tally::grouped);
    return tallies;
}

Tally Scene::tallyOf(NodeIndex node) const {
    if (const Gate gate = m_layout->node(node).gate; !m_layout->diagram->cover)
        return {removalOf(gate) != nullptr ? 1U : 0U, isNew(gate) ? 1U : 0U, absorbedBy(gate)};
    if (!m_tallies)
        m_tallies = std::make_shared<std::vector<Tally>>(countMarks());
    return (*m_tallies)[node];
}

bool Scene::hasSelectionIn(const QRectF& area) const {
    if (!m_layout)
        return false;
    const NodeIndex standIn = m_marks.standIn ? m_layout->diagram->nodeOf(*m_marks.standIn) : noNode;
    if (standIn != noNode && m_layout->box(standIn).intersects(area))
        return true;
    for (const Sheet& sheet : m_layout->sheets) {
        if (m_selectedNodes->empty() || !sheet.bounds.intersects(area))
            continue;
        for (NodeIndex node = sheet.first; node < sheet.end; ++node)
            if (m_selected[node] && m_layout->box(node).intersects(area))
                return true;
    }
    return false;
}

void Scene::setScheme(Scheme scheme) {
    m_scheme = std::move(scheme);
    m_dotColours.reset();
}

Scene::Colouring Scene::colouring() const {
    if (m_marks.values)
        return Colouring::Values;
    return m_marks.groups && !m_marks.groups->empty() ? Colouring::Groups : Colouring::Levels;
}

const std::vector<QRgb>& Scene::dotColours() const {
    if (m_dotColours)
        return *m_dotColours;
    const Diagram& diagram = *m_layout->diagram;
    const Colouring meaning = colouring();
    // What is marked must differ from the rest in lightness, not only in hue.
    const unsigned strength = meaning == Colouring::Levels ? 200 : 130;
    const QRgb plain = m_scheme.tint(m_scheme.quiet, m_layout->sheets.size() > 1 ? strength * 2 / 3 : strength);
    const unsigned levelShare = changedNodes().empty() ? 256 : 150;
    const auto colours = std::make_shared<std::vector<QRgb>>();
    reserveInLargePages(*colours, diagram.size());
    colours->resize(diagram.size(), plain);
    for (NodeIndex index = 0; index < diagram.size(); ++index) {
        const Node& node = diagram.nodes[index];
        QRgb& colour = (*colours)[index];
        if (meaning == Colouring::Values)
            colour = valueOf(node.gate) == true ? m_scheme.high : plain;
        else if (meaning == Colouring::Levels)
            colour = node.pinCount > 0 && !isFlag(node.shape) && !node.unused
                         ? m_scheme.tint(m_scheme.level(node.level, diagram.topLevel), levelShare)
                         : plain;
        else if (const auto member = groupOf(node.gate))
            colour = m_scheme.group(member->group);
    }
    m_dotColours = colours;
    return *colours;
}

const std::vector<NodeIndex>& Scene::changedNodes() const {
    if (m_changedNodes)
        return *m_changedNodes;
    const auto nodes = std::make_shared<std::vector<NodeIndex>>();
    for (NodeIndex index = 0; m_layout && m_marks.changes && index < m_layout->diagram->size(); ++index) {
        if (const Tally tally = tallyOf(index); m_marks.before ? tally.removed > 0 : tally.absorbed + tally.made > 0)
            nodes->push_back(index);
    }
    m_changedNodes = nodes;
    return *nodes;
}

} // namespace fraig::ui
