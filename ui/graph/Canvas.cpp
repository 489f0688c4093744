#include "ui/graph/Canvas.h"

#include "ui/graph/ChartWalk.h"
#include "ui/model/Wording.h"
#include "ui/paint/Labels.h"
#include "ui/paint/Schematic.h"

#include <QKeyEvent>

#include <cmath>

namespace fraig::ui {

Canvas::Canvas(ViewState& state, QWidget* parent) : Navigable(parent), m_state(state) {
    setObjectName(QStringLiteral("canvas"));
    setAccessibleName(tr("Circuit drawing"));
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &Viewport::sceneChanged, this, &Canvas::announceSelection);
}

NodeIndex Canvas::currentNode() const {
    return scene().selectedNodes().empty() ? noNode : scene().selectedNodes().back();
}

ItemIndex Canvas::currentItem() const {
    const Chart& chart = *scene().chart();
    if (const auto& block = m_state.selectedBlock(); block && chart.itemOfBlock(block->id) != noItem)
        return chart.itemOfBlock(block->id);
    return m_state.selection().empty() ? noItem : chart.itemOf(m_state.selection().back());
}

void Canvas::announceSelection() {
    static_assert(noItem == noNode);
    const std::uint32_t node = scene().chart() ? currentItem() : currentNode();
    setAccessibleDescription(node == noNode ? tr("Arrow keys follow wires. Shift and an arrow key pan.")
                                            : Labels::describe(scene(), {Hit::Part::Symbol, node}));
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const Hit hit = hitAt(event->position());
    const bool plain = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
    const bool onSymbol = hit.part == Hit::Part::Symbol;
    if (const ChartPtr chart = scene().chart()) {
        if (plain && onSymbol && chart->canOpen(chart->items[hit.node]))
            emit toggleRequested(hit.node);
        else if (plain && hit.part == Hit::Part::Nothing)
            zoomBy(3, event->position());
        else if (hit.part != Hit::Part::Handle)
            mousePressEvent(event);
    } else if (!plain ||
               (onSymbol && camera().zoom >= detail::symbols && isInput(scene().layout()->node(hit.node).shape)))
        mousePressEvent(event);
    else if (camera().zoom < detail::symbols || hit.part == Hit::Part::Nothing)
        zoomBy(3, event->position());
    else if (onSymbol && hit.node == currentNode())
        emit activated();
}

void Canvas::click(Hit hit, bool adding) {
    if (hit.part == Hit::Part::Nothing) {
        if (!adding)
            m_state.select({});
        return;
    }
    if (!adding && hit.part == Hit::Part::Symbol)
        m_state.requestInspection();
    if (scene().chart()) {
        clickChart(hit, adding);
        return;
    }
    // A copy, because what follows may replace the layout.
    const Node node = scene().layout()->node(hit.node);
    if (adding) {
        std::vector<Gate> gates = m_state.selection();
        if (std::erase(gates, node.gate) == 0)
            gates.push_back(node.gate);
        m_state.select(gates);
        return;
    }
    if (hit.part == Hit::Part::Symbol && node.shape == Shape::Cut) {
        emit expansionRequested({node.gate, Expansion::Side::Fanins});
        return;
    }
    m_state.select({node.gate});
    if (hit.part == Hit::Part::Stub)
        frame({node.gate});
    else if (hit.part == Hit::Part::Readers && node.shape != Shape::Cut && node.hidden > 0)
        emit expansionRequested({node.gate, Expansion::Side::Readers});
    else if (hit.part == Hit::Part::Readers)
        m_state.requestFocus({Focus::Kind::Cones, {node.gate}, 0, 1});
    // An input that is only a dot was not aimed at.
    else if (hit.part == Hit::Part::Symbol && isInput(node.shape) && camera().zoom >= detail::symbols)
        m_state.toggleInput(node.gate);
}

void Canvas::selectItem(ItemIndex item) {
    const ChartPtr chart = scene().chart();
    if (chart->items[item].form == Item::Form::Block)
        m_state.selectBlock(chart->cover, chart->items[item].id);
    else
        m_state.select(chart->gatesOf(item));
}

void Canvas::clickChart(Hit hit, bool adding) {
    const ChartPtr chart = scene().chart();
    if (hit.part == Hit::Part::Handle) {
        emit toggleRequested(hit.node);
    } else if (hit.part == Hit::Part::Stub) {
        if (chart->itemOf(hit.node) != noItem)
            frame({hit.node});
        else if (chart->circuit().isAnd(hit.node))
            emit expansionRequested({hit.node, Expansion::Side::Fanins});
    } else if (hit.part == Hit::Part::Net || adding) {
        std::vector<Gate> gates = hit.part == Hit::Part::Net ? std::vector<Gate>() : chart->gatesOf(hit.node);
        for (const Literal bit : hit.part == Hit::Part::Net ? chart->driverOf(hit.node).bits : std::vector<Literal>())
            gates.push_back(bit.gate());
        std::vector<bool> clicked(chart->circuit().size());
        for (const Gate gate : gates)
            clicked[gate] = true;
        std::vector<Gate> selection = adding ? m_state.selection() : std::vector<Gate>();
        if (std::erase_if(selection, [&](Gate gate) { return clicked[gate]; }) < gates.size())
            selection.insert(selection.end(), gates.begin(), gates.end());
        m_state.select(std::move(selection));
    } else {
        selectItem(hit.node);
        if (const Item& item = chart->items[hit.node]; item.ports.size() == 1 && camera().zoom >= detail::symbols)
            m_state.toggleInput(item.id);
    }
}

bool Canvas::pressOnChart(int key) {
    const ChartPtr chart = scene().chart();
    const ItemIndex current = currentItem();
    if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        constexpr std::array ways = {QPointF(-1, 0), QPointF(0, -1), QPointF(1, 0), QPointF(0, 1)};
        const ItemIndex next =
            current == noItem ? nearestItem(*chart, camera().centre, {})
                              : nearestItem(*chart, QPointF(chart->items[current].left, chart->items[current].middle),
                                            ways[key - Qt::Key_Left]);
        if (next != noItem) {
            selectItem(next);
            frameBox(chart->items[next].box());
        }
        return true;
    }
    if (current == noItem)
        return false;
    const Item& item = chart->items[current];
    if (key == Qt::Key_Space && item.ports.size() == 1) {
        m_state.toggleInput(item.id);
        return true;
    }
    const bool enters = (key == Qt::Key_Return || key == Qt::Key_Enter) && chart->canOpen(item);
    const bool leaves = key == Qt::Key_Backspace && (item.open || item.parent != noItem);
    if (enters || leaves)
        emit toggleRequested(enters || item.open ? current : item.parent);
    return enters || leaves;
}

void Canvas::walk(WireWalk::Direction direction) {
    const LayoutPtr layout = scene().layout();
    if (!layout || layout->sheets.empty())
        return;
    const NodeIndex from = currentNode();
    const NodeIndex to =
        from == noNode ? layout->hitAt(camera().centre, HUGE_VAL, false).node : m_walk.step(*layout, from, direction);
    if (to != noNode) {
        m_state.select({layout->node(to).gate});
        frame({layout->node(to).gate});
        return;
    }
    // Walking off the edge of a focus view opens it there.
    const Node& node = layout->node(from);
    if (node.shape == Shape::Cut && direction == WireWalk::Direction::Left)
        emit expansionRequested({node.gate, Expansion::Side::Fanins});
    else if (node.shape != Shape::Cut && node.hidden > 0 && direction == WireWalk::Direction::Right)
        emit expansionRequested({node.gate, Expansion::Side::Readers});
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const auto arrow = [&](WireWalk::Direction direction, QPointF way) {
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            centreOn(camera().centre + way * 80 / camera().zoom);
        else
            walk(direction);
    };
    if (scene().chart() && !event->modifiers().testFlag(Qt::ShiftModifier) && pressOnChart(event->key()))
        return;
    switch (event->key()) {
    case Qt::Key_Left:
        return arrow(WireWalk::Direction::Left, {-1, 0});
    case Qt::Key_Right:
        return arrow(WireWalk::Direction::Right, {1, 0});
    case Qt::Key_Up:
        return arrow(WireWalk::Direction::Up, {0, -1});
    case Qt::Key_Down:
        return arrow(WireWalk::Direction::Down, {0, 1});
    case Qt::Key_Space:
        if (currentNode() != noNode)
            m_state.toggleInput(scene().layout()->node(currentNode()).gate);
        return;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        emit activated();
        return;
    case Qt::Key_Escape:
        m_state.select({});
        return;
    default:
        Viewport::keyPressEvent(event);
    }
}

void Canvas::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() != QContextMenuEvent::Mouse) {
        const NodeIndex node = currentNode();
        const QPoint pixel =
            node == noNode ? event->pos() : camera().toScreen(scene().layout()->centre(node)).toPoint();
        emit menuRequested(mapToGlobal(rect().contains(pixel) ? pixel : rect().center()));
        return;
    }
    const Hit hit = hitAt(event->pos());
    if (scene().chart() && hit.part == Hit::Part::Symbol && scene().tallies()[hit.node].selected == 0) {
        selectItem(hit.node);
    } else if (scene().layout() && hit.part != Hit::Part::Nothing && !scene().isSelected(hit.node)) {
        m_state.select({scene().layout()->node(hit.node).gate});
    }
    emit menuRequested(event->globalPos());
}

} // namespace fraig::ui
