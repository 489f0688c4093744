#pragma once

#include "ui/model/CircuitDocument.h"
#include "ui/model/TableModel.h"

namespace fraig::ui {

/// One row for each step of the history, undone ones included.
class StepsModel : public TableModel {
    Q_OBJECT

public:
    enum Columns { Name, Command, Ands, Levels, Time };

    explicit StepsModel(CircuitDocument& document, QObject* parent = nullptr);

    [[nodiscard]] const History& history() const { return m_history; }
    /// The first and the last of the steps that descend from the current one's read.
    [[nodiscard]] std::pair<int, int> openCircuit() const;
    /// For a read or a miter: what to call its circuit.
    [[nodiscard]] QString circuitName(int row) const;
    [[nodiscard]] QString text(int row, int column) const override;
    [[nodiscard]] QString widestText(int /*column*/) const override { return {}; }

protected:
    [[nodiscard]] std::size_t size() const override { return m_history.size(); }
    [[nodiscard]] QString toolTip(int row, int column) const override;
    [[nodiscard]] std::optional<Tone> tone(int row, int column) const override;

private:
    History m_history;
};

} // namespace fraig::ui
