#pragma once

#include "ui/model/CircuitDocument.h"
#include "ui/model/FecRows.h"
#include "ui/model/LatestJob.h"
#include "ui/model/TableModel.h"

namespace fraig::ui {

/// The current step's FEC groups. Large tables are sorted and filtered off the GUI thread.
class FecModel : public TableModel {
    Q_OBJECT

public:
    enum Columns { Number, Size, Members, Was };

    explicit FecModel(CircuitDocument& document, QObject* parent = nullptr);

    void setFilter(const QString& filter);
    void sort(int column, Qt::SortOrder order) override;

    /// Never null. Empty while the rows of a new step are being arranged.
    [[nodiscard]] const std::shared_ptr<const FecRows>& rows() const { return m_rows; }
    [[nodiscard]] std::optional<int> rowOf(std::uint32_t group) const;

    [[nodiscard]] QString text(int row, int column) const override;
    [[nodiscard]] QString widestText(int column) const override;

protected:
    [[nodiscard]] std::size_t size() const override { return m_rows->order.size(); }
    [[nodiscard]] QString toolTip(int row, int column) const override;
    [[nodiscard]] std::optional<Tone> tone(int row, int column) const override;
    [[nodiscard]] std::optional<std::uint32_t> badge(int row, int column) const override;

private:
    void arrange();

    CircuitDocument& m_document;
    FecQuery m_query;
    std::shared_ptr<const FecRows> m_rows = std::make_shared<FecRows>();
    LatestJob m_job;
};

} // namespace fraig::ui
