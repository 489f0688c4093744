#pragma once

#include "ui/model/StepsModel.h"

#include <QWidget>

namespace fraig::ui {

class TableView;

/// The history. Choosing a step undoes or redoes up to it.
class StepsPanel : public QWidget {
    Q_OBJECT

public:
    explicit StepsPanel(CircuitDocument& document, QWidget* parent = nullptr);

private:
    void foldOtherCircuits();
    void choose(int step);
    void proceed();

    CircuitDocument& m_document;
    StepsModel m_model;
    TableView* m_table;
    /// Undo and redo count from the current step, so a choice waits until no command can move it.
    std::optional<std::size_t> m_wanted;
};

} // namespace fraig::ui
