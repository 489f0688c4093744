#pragma once

#include "ui/model/GateListModel.h"
#include "ui/model/ViewState.h"

#include <QComboBox>
#include <QLineEdit>

namespace fraig::ui {

class TableView;

/// A filterable list of the ports, or of the floating or unused gates.
class SignalsPanel : public QWidget {
    Q_OBJECT

public:
    SignalsPanel(CircuitDocument& document, ViewState& state, QWidget* parent = nullptr);

private:
    void list();
    void followValues();
    [[nodiscard]] QString placeholder() const;

    CircuitDocument& m_document;
    ViewState& m_state;
    GateListModel m_model;
    QComboBox* m_set;
    QLineEdit* m_filter;
    TableView* m_table;
    LatestJob m_job;
};

} // namespace fraig::ui
