#pragma once

#include "ui/model/VerdictsModel.h"
#include "ui/model/ViewState.h"

#include <QLabel>
#include <QToolButton>

namespace fraig::ui {

class TableView;

/// The answer to the last Prove or Compare. It puts a counter-example on the drawing, opening the miter if need be.
class ChecksPanel : public QWidget {
    Q_OBJECT

public:
    ChecksPanel(CircuitDocument& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] const VerdictsModel& model() const { return m_model; }
    /// Enabled while the open circuit is known to differ from a file.
    [[nodiscard]] QAction* diagnoseAction() const { return m_diagnose; }
    /// As a click on the row.
    void showRow(int row);

signals:
    void answered();
    /// The values on the wires are now a counter-example, which this sentence explains and `words` gives by name.
    void counterExampleShown(const QString& explanation, const QString& words);
    /// The drawing now shows where an undecided check ran out of effort.
    void stuckShown(const QString& explanation);

private:
    /// False unless the row is undecided, and the place where that happened can be shown.
    bool showStuck(int row);
    void takeSignals(const std::shared_ptr<const SignalComparison>& comparison);
    void takeCircuits(const std::shared_ptr<const CircuitComparison>& comparison, const FollowUps& followUps);
    void showPair(int row);
    void showOutput(int row);
    void explainDifference(int row, const QString& sentence);
    void finishMiter(const std::string& command, Status status);
    void refresh();
    [[nodiscard]] bool shows(const std::weak_ptr<const Frame>& frame) const;

    CircuitDocument& m_document;
    ViewState& m_state;
    VerdictsModel m_model;
    QLabel* m_headline;
    QAction* m_diagnose;
    QToolButton* m_diagnoseButton;
    TableView* m_table;
    LatestJob m_describing;

    FollowUps m_followUps;
    /// The gates that had been repaired in the circuit that was open.
    std::vector<Gate> m_repaired;
    /// Passes keep every output's function, so the answer holds for any step with the frame and the repairs that were
    /// open.
    std::weak_ptr<const Frame> m_compared;
    std::weak_ptr<const Frame> m_miter;
    /// The row to show when the miter has opened.
    std::optional<int> m_awaited;
};

} // namespace fraig::ui
