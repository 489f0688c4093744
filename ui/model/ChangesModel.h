#pragma once

#include "ui/model/CircuitDocument.h"
#include "ui/model/TableModel.h"

namespace fraig::ui {

/// One row for each gate that the current step removed, in the order of removal.
class ChangesModel : public TableModel {
    Q_OBJECT

public:
    enum Columns { Removal, Why };

    explicit ChangesModel(CircuitDocument& document, QObject* parent = nullptr);

    [[nodiscard]] QString text(int row, int column) const override;
    [[nodiscard]] QString widestText(int column) const override;

protected:
    [[nodiscard]] std::size_t size() const override { return m_step ? m_step->changes->size() : 0; }
    [[nodiscard]] QString toolTip(int row, int column) const override;

private:
    std::shared_ptr<const Step> m_step;
};

} // namespace fraig::ui
