#pragma once

#include "ui/model/ViewState.h"

#include <QSpinBox>

namespace fraig::ui {

/// Turns the values on the wires on and off, and picks one of the last simulated patterns for them.
class PatternChooser : public QSpinBox {
    Q_OBJECT

public:
    PatternChooser(CircuitDocument& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] QAction* valuesAction() const { return m_values; }

private:
    void choose(int number);
    void refresh();
    /// From 1; 0 if the wires show none of the simulated patterns.
    [[nodiscard]] int numberOfShownPattern() const;

    CircuitDocument& m_document;
    ViewState& m_state;
    QAction* m_values;
};

} // namespace fraig::ui
