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

void Scene::set(Drawing drawing, Marks marks) {
    const bool moved = drawing != this->drawing();
    const bool changesDiffer = moved || marks.changes != m_marks.changes || marks.before != m_marks.before;
    if (changesDiffer)
        m_changedNodes.reset();
    if (changesDiffer || marks.groups != m_marks.groups || marks.values != m_marks.values)
        m_dotColours.reset();
    if (moved)
        m_hovered = {};
    const bool selectionDiffers = moved || marks.selection != m_marks.selection;
    if (changesDiffer || selectionDiffers || marks.groups != m_marks.groups)
        m_tallies.reset();
    m_layout = std::move(drawing.layout);
    m_chart = std::move(drawing.chart);
    m_marks = std::move(marks);
    if (selectionDiffers)
        findSelectedNodes();
}

void Scene::findSelectedNodes() {
    const auto nodes = std::make_shared<std::vector<NodeIndex>>();
    m_selectedNodes = nodes;
    m_selected.assign(m_layout ? m_layout->diagram->size() : 0, false);
    if (!m_layout || !m_marks.selection)
        return;
    const Diagram& diagram = *m_layout->diagram;
    reserveInLargePages(*nodes, m_marks.selection->size());
    for (const Gate gate : *m_marks.selection) {
        if (const NodeIndex node = diagram.nodeOf(gate); node != noNode) {
            m_selected[node] = true;
            nodes->push_back(node);
        }
    }
}

const std::vector<Tally>& Scene::tallies() const {
    if (m_tallies)
        return *m_tallies;
    const auto tallies = std::make_shared<std::vector<Tally>>(m_chart->items.size());
    const auto count = [&](Gate gate, std::uint32_t Tally::*mark) {
        for (ItemIndex item = m_chart->itemOf(gate); item != noItem; item = m_chart->items[item].parent)
            ++((*tallies)[item].*mark);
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
            if (m_chart->circuit().isAnd(member.gate()))
                count(member.gate(), &Tally::grouped);
    for (const Gate gate : m_marks.selection ? std::span(*m_marks.selection) : std::span<const Gate>())
        if (m_chart->circuit().exists(gate))
            count(gate, &Tally::selected);
    m_tallies = tallies;
    return *tallies;
}

bool Scene::hasSelectionIn(const QRectF& area) const {
    for (ItemIndex index = 0; m_chart && index < m_chart->items.size(); ++index)
        if (tallies()[index].selected > 0 && !m_chart->items[index].open &&
            m_chart->items[index].box().intersects(area))
            return true;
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
            colour = node.shape == Shape::And && !node.unused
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
        const Gate gate = m_layout->node(index).gate;
        if (m_marks.before ? removalOf(gate) != nullptr : absorbedBy(gate) > 0 || isNew(gate))
            nodes->push_back(index);
    }
    m_changedNodes = nodes;
    return *nodes;
}

} // namespace fraig::ui
