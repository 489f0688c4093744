#include "ui/model/GateListModel.h"

#include "ui/model/Wording.h"

namespace fraig::ui {

GateListModel::GateListModel(QObject* parent)
    : TableModel({{tr("Gate"), {}}, {tr("Value"), tr("Double-click an input to toggle it"), true}}, parent) {}

void GateListModel::setValues(std::shared_ptr<const std::vector<bool>> values) {
    m_values = std::move(values);
    if (rowCount() > 0)
        emit dataChanged(index(0, Value), index(rowCount() - 1, Value));
}

QString GateListModel::text(int row, int column) const {
    const Gate gate = m_list.gates[row];
    if (const std::optional<Slice> slice = m_list.sliceAt(row); slice && column == Title) {
        const QString name = Wording::word(m_list.circuit->design(), *slice);
        return isWhollyThere(*m_list.circuit, *slice) ? name : tr("%1 (removed)").arg(name);
    }
    if (column == Title)
        return Wording::gateTitle(*m_list.circuit, gate);
    return m_values && gate < m_values->size() ? QString::number((*m_values)[gate] ? 1 : 0) : QString();
}

QString GateListModel::widestText(int column) const {
    return column == Value ? QStringLiteral("0") : QString();
}

} // namespace fraig::ui
