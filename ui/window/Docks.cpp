#include "ui/window/Docks.h"

#include "ui/panels/ChangesPanel.h"
#include "ui/panels/ChecksPanel.h"
#include "ui/panels/ConsolePanel.h"
#include "ui/panels/FecPanel.h"
#include "ui/panels/InspectorPanel.h"
#include "ui/panels/ProofsPanel.h"
#include "ui/panels/SignalsPanel.h"
#include "ui/panels/SourcePanel.h"
#include "ui/panels/StepsPanel.h"

#include <QWindow>

namespace fraig::ui {

namespace {

QDockWidget* dockOf(const QWidget* panel) {
    return qobject_cast<QDockWidget*>(panel->parentWidget());
}

} // namespace

Docks::Docks(CircuitDocument& document, ViewState& state, QMainWindow* window)
    : QObject(window), steps(new StepsPanel(document, window)), changes(new ChangesPanel(document, state, window)),
      signalList(new SignalsPanel(document, state, window)), groups(new FecPanel(document, state, window)),
      proofs(new ProofsPanel(document, state, window)), checks(new ChecksPanel(document, state, window)),
      inspector(new InspectorPanel(document, state, window)), console(new ConsolePanel(document, state, window)),
      source(new SourcePanel(document, state, window)), m_document(document), m_window(window) {
    add(steps, "stepsDock", tr("Steps"));
    add(changes, "changesDock", tr("Changes"));
    add(signalList, "signalsDock", tr("Signals"));
    add(groups, "groupsDock", tr("FEC groups"));
    add(proofs, "proofsDock", tr("Proofs"));
    add(checks, "checksDock", tr("Checks"));
    add(inspector, "inspectorDock", tr("Inspector"));
    add(console, "consoleDock", tr("Console"));
    add(source, "sourceDock", tr("Source"));
    window->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window->setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);

    connect(&document, &CircuitDocument::changed, this, [this, &document](const DocumentChange& change) {
        if (change.fresh)
            raiseFor(document.step()->kind);
        if (change.numbering)
            followCircuit();
    });
    connect(&state, &ViewState::sourceRequested, this, [this] { present(source); });
    connect(&document, &CircuitDocument::circuitsCompared, this, [this] { present(checks); });
}

void Docks::add(QWidget* panel, const char* name, const QString& title) {
    auto* dock = new QDockWidget(title, m_window);
    dock->setObjectName(QLatin1String(name));
    dock->setWidget(panel);
    // The title alone is bold; the panel would inherit it.
    QFont weight;
    weight.setBold(true);
    dock->setFont(weight);
    weight.setBold(false);
    panel->setFont(weight);
    m_docks.append(dock);

    auto* goTo = new QAction(title, this);
    goTo->setShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_0 + m_docks.size()));
    connect(goTo, &QAction::triggered, panel, [panel] { focus(panel); });
    m_focusActions.append(goTo);
}

void Docks::resetLayout() {
    const auto place = [this](Qt::DockWidgetArea area, std::initializer_list<QWidget*> panels) {
        for (const QWidget* panel : panels) {
            m_window->removeDockWidget(dockOf(panel));
            dockOf(panel)->setFloating(false);
            m_window->addDockWidget(area, dockOf(panel));
            dockOf(panel)->show();
        }
    };
    place(Qt::LeftDockWidgetArea, {steps, changes, signalList});
    place(Qt::RightDockWidgetArea, {groups, proofs, checks, inspector});
    place(Qt::BottomDockWidgetArea, {console, source});
    m_window->tabifyDockWidget(dockOf(console), dockOf(source));
    m_window->tabifyDockWidget(dockOf(changes), dockOf(signalList));
    m_window->tabifyDockWidget(dockOf(groups), dockOf(proofs));
    m_window->tabifyDockWidget(dockOf(proofs), dockOf(checks));
    dockOf(changes)->raise();
    dockOf(groups)->raise();

    // In units of the text, so that a larger font gets more room. All the rest is the drawing's.
    const int line = m_window->fontMetrics().height();
    const int side = std::min(17 * line, m_window->width() / 5);
    const int height = m_window->height();
    m_window->resizeDocks({dockOf(steps), dockOf(groups)}, {side, side}, Qt::Horizontal);
    m_window->resizeDocks({dockOf(steps), dockOf(changes), dockOf(groups), dockOf(inspector), dockOf(console)},
                          {height * 2 / 5, height / 2, height * 2 / 5, height / 2, 8 * line + 8}, Qt::Vertical);
    followCircuit();
}

void Docks::liftFloating() {
    for (QDockWidget* dock : std::as_const(m_docks)) {
        if (!dock->isFloating() || !dock->isVisible())
            continue;
        const QRect place = dock->geometry();
        dock->hide();
        dock->windowHandle()->setTransientParent(m_window->windowHandle());
        dock->setGeometry(place);
        dock->show();
    }
}

void Docks::followCircuit() {
    const CircuitPtr circuit = m_document.circuit();
    const bool imported = circuit && circuit->frame().design;
    dockOf(source)->setVisible(imported);
    if (imported)
        dockOf(signalList)->raise();
    // Whoever is typing commands keeps the console.
    dockOf(imported && !console->isAncestorOf(m_window->focusWidget()) ? static_cast<QWidget*>(source) : console)
        ->raise();
}

void Docks::present(QWidget* panel) {
    dockOf(panel)->show();
    dockOf(panel)->raise();
}

void Docks::focus(QWidget* panel) {
    present(panel);
    panel->activateWindow();
    panel->setFocus(Qt::ShortcutFocusReason);
}

QList<QAction*> Docks::toggleActions() const {
    QList<QAction*> actions;
    for (const QDockWidget* dock : m_docks)
        actions.append(dock->toggleViewAction());
    return actions;
}

void Docks::raiseFor(StepKind kind) const {
    // Raising leaves a closed panel closed.
    if (kind == StepKind::Simulate || kind == StepKind::Read)
        dockOf(groups)->raise();
    else if (kind != StepKind::Miter)
        dockOf(changes)->raise();
    if (kind == StepKind::Fraig)
        dockOf(proofs)->raise();
}

} // namespace fraig::ui
