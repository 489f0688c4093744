#pragma once

#include "ui/model/ViewState.h"

#include <QAction>

namespace fraig::ui {

/// What can be done with the selected gates. Each action is enabled only while it applies.
class GateActions : public QObject {
    Q_OBJECT

public:
    /// `owner` is the parent of this and of its dialogs.
    GateActions(CircuitDocument& document, ViewState& state, QWidget& owner);

    /// Those that change the view.
    [[nodiscard]] const QList<QAction*>& focusActions() const { return m_focusActions; }
    /// Those that run a command or change a value.
    [[nodiscard]] const QList<QAction*>& commandActions() const { return m_commandActions; }
    void showSurroundings() const;

private:
    using Condition = std::function<bool()>;

    QAction* add(const char* name, const QString& text, const QKeySequence& keys, Condition applies,
                 const std::function<void()>& act);
    void updateEnabled();
    /// The selected gates that exist in the circuit.
    [[nodiscard]] std::vector<Gate> selectedIn(const CircuitPtr& circuit) const;
    void showCones(std::uint32_t faninLevels, std::uint32_t fanoutLevels) const;
    void showGroup() const;
    void runOn(const std::string& command, const std::vector<Gate>& gates, const std::string& rest = {}) const;
    void askToGroup();
    void writeCone();

    CircuitDocument& m_document;
    ViewState& m_state;
    QWidget& m_owner;
    QList<QAction*> m_focusActions;
    QList<QAction*> m_commandActions;
    std::vector<std::pair<QAction*, Condition>> m_conditions;
};

} // namespace fraig::ui
