#pragma once

#include "core/circuit/Circuit.h"
#include "ui/model/TableModel.h"

namespace fraig::ui {

struct GateList {
    CircuitPtr circuit;
    std::vector<Gate> gates;
    /// Empty, or for each row the signal that it is instead of a gate.
    std::vector<std::optional<Slice>> slices = {};

    [[nodiscard]] std::optional<Slice> sliceAt(std::size_t row) const {
        return slices.empty() ? std::nullopt : slices[row];
    }
};

/// Any gates of one circuit, by title, with their values when the wires show some.
class GateListModel : public TableModel {
    Q_OBJECT

public:
    enum Columns { Title, Value };

    explicit GateListModel(QObject* parent = nullptr);

    void setList(GateList list) { resetTo(m_list, std::move(list)); }
    [[nodiscard]] const GateList& list() const { return m_list; }
    /// By gate; may be null.
    void setValues(std::shared_ptr<const std::vector<bool>> values);

    [[nodiscard]] QString text(int row, int column) const override;
    [[nodiscard]] QString widestText(int column) const override;

protected:
    [[nodiscard]] std::size_t size() const override { return m_list.gates.size(); }

private:
    GateList m_list;
    std::shared_ptr<const std::vector<bool>> m_values;
};

} // namespace fraig::ui
