#pragma once

#include "ui/model/ViewState.h"

#include <QWidget>

namespace fraig::ui {

/// The drawing with its bar, minimap and notice.
class GraphPanel : public QWidget {
    Q_OBJECT

public:
    GraphPanel(CircuitDocument& document, ViewState& state, QWidget* parent = nullptr);

    /// For the View menu, separators included.
    [[nodiscard]] QList<QAction*> viewActions() const { return actions(); }
    /// Asks for a file, and runs CIRSHow -Output.
    void exportPicture();
};

} // namespace fraig::ui
