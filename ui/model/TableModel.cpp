#include "ui/model/TableModel.h"

#include "ui/model/Wording.h"

namespace fraig::ui {

TableModel::TableModel(QList<Column> columns, QObject* parent)
    : QAbstractTableModel(parent), m_columns(std::move(columns)) {}

int TableModel::rowCount(const QModelIndex& parent) const {
    // A view keeps its total height in an int.
    constexpr std::size_t mostRows = 20'000'000;
    return parent.isValid() ? 0 : static_cast<int>(std::min(size(), mostRows));
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const int row = index.row();
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return text(row, column);
    case Qt::EditRole:
        return editText(row, column);
    case Qt::ToolTipRole: {
        const QString tip = toolTip(row, column);
        return tip.isEmpty() ? QVariant() : plainToolTip(tip);
    }
    case Qt::TextAlignmentRole:
        return headerData(column, Qt::Horizontal, role);
    case toneRole: {
        const std::optional<Tone> found = tone(row, column);
        return found ? QVariant(static_cast<int>(*found)) : QVariant();
    }
    case stretchRole: {
        const std::optional<QPoint> ends = stretch(row, column);
        return ends ? QVariant(*ends) : QVariant();
    }
    case groupRole: {
        const std::optional<std::uint32_t> group = badge(row, column);
        return group ? QVariant(*group) : QVariant();
    }
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= m_columns.size())
        return {};
    const Column& column = m_columns[section];
    if (role == Qt::DisplayRole)
        return column.title;
    if (role == Qt::ToolTipRole && !column.help.isEmpty())
        return plainToolTip(column.help);
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (column.numeric ? Qt::AlignHCenter : Qt::AlignLeft));
    return {};
}

} // namespace fraig::ui
