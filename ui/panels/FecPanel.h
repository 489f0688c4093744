#pragma once

#include "ui/model/FecModel.h"
#include "ui/model/ViewState.h"

#include <QLabel>

namespace fraig::ui {

class TableView;

/// The table of FEC groups.
class FecPanel : public QWidget {
    Q_OBJECT

public:
    FecPanel(CircuitDocument& document, ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] QAction* proveAction() const { return m_prove; }
    [[nodiscard]] QAction* exportAction() const { return m_export; }

signals:
    void exportFailed(const fraig::Error& error);

private:
    void refresh();
    void followSelection();
    [[nodiscard]] QString bitsOf(std::uint32_t group) const;
    void proveGroup();
    void exportTo(const std::filesystem::path& path);
    [[nodiscard]] QString summary() const;
    [[nodiscard]] QString placeholder() const;

    CircuitDocument& m_document;
    ViewState& m_state;
    FecModel m_model;
    TableView* m_table;
    QLabel* m_bits;
    QLabel* m_summary;
    QAction* m_prove;
    QAction* m_export;
    LatestJob m_writing;
};

} // namespace fraig::ui
