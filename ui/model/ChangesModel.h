#pragma once

#include "ui/model/CircuitDocument.h"
#include "ui/model/TableModel.h"

namespace fraig::ui {

/// The current step's rows: each removal, or each edit, in the order in which they were made.
class ChangesModel : public TableModel {
    Q_OBJECT

public:
    enum Columns { Removal, Why };

    explicit ChangesModel(CircuitDocument& document, QObject* parent = nullptr);

    [[nodiscard]] QString text(int row, int column) const override;
    [[nodiscard]] QString widestText(int column) const override;

protected:
    [[nodiscard]] std::size_t size() const override { return m_step ? m_step->rowCount() : 0; }
    [[nodiscard]] QString toolTip(int row, int column) const override;

private:
    std::shared_ptr<const Step> m_step;
};

} // namespace fraig::ui
