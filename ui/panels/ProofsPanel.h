#pragma once

#include "ui/model/LeftoverPairsModel.h"
#include "ui/model/ViewState.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace fraig::ui {

class TableView;

/// What the latest fraig proved, refuted and left undecided, and the settings that the next one will use.
class ProofsPanel : public QWidget {
    Q_OBJECT

public:
    ProofsPanel(CircuitDocument& document, ViewState& state, QWidget* parent = nullptr);

private:
    [[nodiscard]] QLayout* makeSettingsRow();
    void showSettings();
    void showReport();
    void retry();
    [[nodiscard]] QString tallies(std::size_t fraig) const;
    /// The next effort above the one that the latest fraig had.
    [[nodiscard]] Effort retryEffort() const;
    [[nodiscard]] static QString effortName(Effort effort);

    CircuitDocument& m_document;
    LeftoverPairsModel m_model;
    QComboBox* m_effort;
    QLineEdit* m_seed;
    QLabel* m_tallies;
    TableView* m_table;
    QPushButton* m_retry;
};

} // namespace fraig::ui
