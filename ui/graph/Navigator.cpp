#include "ui/graph/Navigator.h"

#include "ui/graph/Anchor.h"

#include <algorithm>

namespace fraig::ui {

Navigator::Navigator(CircuitDocument& document, ViewState& state, Viewport& viewport, QObject* parent)
    : QObject(parent), m_document(document), m_state(state), m_viewport(viewport) {
    connect(&document, &CircuitDocument::changed, this, &Navigator::refresh);
    connect(&state, &ViewState::changeViewChanged, this, &Navigator::refresh);
    connect(&state, &ViewState::selectionChanged, this, &Navigator::refresh);
    connect(&state, &ViewState::valuesChanged, this, &Navigator::refresh);
    connect(&state, &ViewState::frameRequested, this, &Navigator::frame);
    connect(&state, &ViewState::focusRequested, this, &Navigator::focusOn);
    connect(&m_layouts, &LayoutService::ready, this, &Navigator::receive);
    connect(&viewport, &Viewport::movedByUser, this, [this] { m_toFrame.reset(); });
    viewport.setPlaceholder(tr("Open a circuit to see it drawn here."));
    refresh();
}

void Navigator::focusOn(const Focus& focus) {
    m_toFrame.reset();
    const Subject subject = {focus.kind == Focus::Kind::Whole ? Focus() : focus, {}};
    if (subject == m_subject && m_current)
        m_viewport.fit();
    else
        visit(subject, Arrival::Fit);
}

void Navigator::setDepths(std::uint32_t faninLevels, std::uint32_t fanoutLevels) {
    if (m_subject.focus.kind != Focus::Kind::Cones)
        return;
    Subject& subject = m_trail[m_place].subject;
    subject = {{Focus::Kind::Cones, subject.focus.roots, faninLevels, fanoutLevels}, {}};
    goTo(m_place, Arrival::Fit);
}

void Navigator::expand(const Expansion& expansion) {
    // A cut that is still on screen may belong to a view that is already left.
    if (m_subject.isWhole() || !m_current)
        return;
    Subject subject = m_trail[m_place].subject;
    subject.expansions.push_back(expansion);
    m_expanded = expansion.gate;
    visit(subject, Arrival::Keep);
}

void Navigator::back() {
    if (canGoBack())
        goTo(m_place - 1, Arrival::Restore);
}

void Navigator::forward() {
    if (canGoForward())
        goTo(m_place + 1, Arrival::Restore);
}

void Navigator::visit(Subject subject, Arrival arrival) {
    constexpr std::size_t mostViews = 100;
    if (!m_circuit || subject == m_trail[m_place].subject)
        return;
    m_trail.resize(m_place + 1);
    if (m_trail.size() == mostViews) {
        m_trail.erase(m_trail.begin());
        --m_place;
    }
    m_trail.push_back({std::move(subject), {}, {}});
    goTo(m_place + 1, arrival);
}

void Navigator::goTo(std::size_t place, Arrival arrival) {
    if (m_current) {
        m_trail[m_place].camera = m_viewport.isFitted() ? std::nullopt : std::optional(m_viewport.camera());
        m_trail[m_place].circuit = m_circuit;
    }
    m_place = place;
    m_arrival = arrival;
    refresh();
    // Two views may have come to show the same thing, and then no layout arrives.
    if (m_current)
        m_arrival = Arrival::Keep;
    emit changed();
}

Subject Navigator::resolved(Subject subject) const {
    std::vector<Gate>& roots = subject.focus.roots;
    if (roots.empty())
        return subject.focus.kind == Focus::Kind::LongestPath ? subject : Subject();
    // Following a removed gate takes a search of the changes. In a large group the survivors are enough.
    std::size_t searches = 8;
    std::vector<Gate> left;
    for (const Gate root : roots) {
        if (m_circuit->exists(root)) {
            left.push_back(root);
        } else if (root < m_circuit->size() && searches > 0) {
            --searches;
            const std::optional<Gate> standIn = survivorOf(m_document.history(), *m_circuit, root);
            if (standIn && std::find(roots.begin(), roots.end(), *standIn) == roots.end() &&
                std::find(left.begin(), left.end(), *standIn) == left.end())
                left.push_back(*standIn);
        }
    }
    roots = std::move(left);
    return roots.empty() ? Subject() : subject;
}

void Navigator::refresh() {
    const CircuitPtr previous = std::exchange(m_circuit, m_state.shownCircuit());
    if (!m_circuit)
        return;
    if (!previous || !previous->sharesGatesWith(*m_circuit)) {
        m_trail = {View()};
        m_place = 0;
        m_arrival = Arrival::Fit;
        m_toFrame.reset();
        m_expanded.reset();
        m_changes.reset();
        m_viewport.setDrawing(nullptr, {}, std::nullopt);
        m_viewport.setPlaceholder(tr("Laying out the circuit…"));
    }
    if (const LayoutPtr& shown = m_viewport.scene().layout())
        m_viewport.setMarks(marksFor(*shown));
    Subject subject = resolved(m_trail[m_place].subject);
    if (m_circuit == previous && subject == m_subject)
        return;
    m_subject = std::move(subject);
    m_current = m_settled = false;
    m_notice.clear();
    m_layouts.request(m_circuit, m_subject);
    emit changed();
}

std::optional<Camera> Navigator::cameraFor(const Layout& layout) const {
    const LayoutPtr& shown = m_viewport.scene().layout();
    if (m_arrival == Arrival::Restore && m_trail[m_place].circuit.lock() == m_circuit)
        return m_trail[m_place].camera;
    if (m_arrival != Arrival::Keep || !shown || m_viewport.isFitted())
        return std::nullopt;
    const std::span<const Gate> preferred = m_expanded ? std::span(&*m_expanded, 1) : std::span(m_state.selection());
    return anchoredCamera(m_viewport.camera(), *shown, layout, m_document.history(), preferred);
}

void Navigator::receive(const LayoutResult& result) {
    m_current = true;
    m_settled = result.final;
    m_notice = explain(result.helper);
    if (result.layout) {
        m_viewport.setPlaceholder(tr("This circuit has no gates and no ports."));
        m_viewport.setDrawing(result.layout, marksFor(*result.layout), cameraFor(*result.layout));
    } else {
        m_viewport.setPlaceholder(tr("There is not enough memory to draw this. A cone needs less."));
        m_viewport.setDrawing(nullptr, {}, std::nullopt);
    }
    m_arrival = Arrival::Keep;
    if (result.final)
        m_expanded.reset();
    frameIfReady();
    emit changed();
}

Marks Navigator::marksFor(const Layout& layout) {
    const History& history = m_document.history();
    const Step& step = *history.current();
    Marks marks;
    marks.groups = step.simulation.groups;
    marks.values = m_state.values();
    marks.selection = m_state.sharedSelection();
    if (!marks.selection->empty() && !layout.circuit().exists(marks.selection->back()))
        marks.standIn = survivorOf(history, layout.circuit(), marks.selection->back());
    // Until the layout of a pass's result comes, the old drawing shows what the pass removed.
    const CircuitPtr& drawn = layout.diagram->circuit;
    marks.before = drawn != step.circuit && drawn == history.inputOf(history.currentIndex());
    if (step.changes->empty() || (drawn != step.circuit && !marks.before))
        return marks;
    if (!m_changes || &m_changes->all() != step.changes.get())
        m_changes = std::make_shared<ChangeIndex>(step.changes, drawn->size());
    marks.changes = m_changes;
    if (const std::optional<std::size_t> row = m_state.currentChange())
        marks.currentChange = (*step.changes)[*row];
    return marks;
}

void Navigator::frame(const std::vector<Gate>& gates) {
    m_toFrame = &gates == &m_state.selection() ? m_state.sharedSelection() : std::make_shared<std::vector<Gate>>(gates);
    frameIfReady();
}

void Navigator::frameIfReady() {
    const LayoutPtr layout = m_viewport.scene().layout();
    if (!m_current || !layout || !m_toFrame)
        return;
    // The constant is drawn only where it is read.
    const auto isMissing = [&](Gate gate) {
        return layout->diagram->nodeOf(gate) == noNode && gate != 0 && m_circuit->exists(gate);
    };
    if (std::any_of(m_toFrame->begin(), m_toFrame->end(), isMissing)) {
        visit({}, Arrival::Fit);
        return;
    }
    m_viewport.frame(*m_toFrame);
    if (m_settled)
        m_toFrame.reset();
}

QString Navigator::explain(HelperOutcome outcome) {
    switch (outcome) {
    case HelperOutcome::Missing:
        return tr("This is the quick layout, because the helper program fraig-layout could not be started.");
    case HelperOutcome::Crashed:
        return tr("This is the quick layout, because Graphviz crashed.");
    case HelperOutcome::TimedOut:
        return tr("This is the quick layout, because Graphviz took too long.");
    case HelperOutcome::BadAnswer:
        return tr("This is the quick layout, because Graphviz gave an answer that makes no sense.");
    case HelperOutcome::Done:
        break;
    }
    return {};
}

} // namespace fraig::ui
