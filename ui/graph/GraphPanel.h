#pragma once

#include "ui/model/ViewState.h"

#include <QWidget>

namespace fraig::ui {

class Canvas;
class Navigator;

/// The drawing with its bar, minimap and notice. It serves CIRSHow and the view state's requests to frame and focus.
class GraphPanel : public QWidget {
    Q_OBJECT

public:
    GraphPanel(CircuitDocument& document, ViewState& state, QWidget* parent = nullptr);

    /// For the View menu, separators included.
    [[nodiscard]] QList<QAction*> viewActions() const { return actions(); }
    /// Asks for a file, and runs CIRSHow -Output.
    void exportPicture();

    [[nodiscard]] Canvas& canvas() const { return *m_canvas; }
    [[nodiscard]] Navigator& navigator() const { return *m_navigator; }

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    CircuitDocument& m_document;
    Canvas* m_canvas;
    Navigator* m_navigator;
};

} // namespace fraig::ui
