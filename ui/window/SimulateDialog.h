#pragma once

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>
#include <QRadioButton>

namespace fraig::ui {

/// Random patterns or a pattern file, and an optional log. It keeps its entries from one use to the next.
class SimulateDialog : public QDialog {
    Q_OBJECT

public:
    explicit SimulateDialog(QWidget* parent);

    [[nodiscard]] std::string command() const;

private:
    /// A field and its Browse button. Filling in the field checks `choice`.
    [[nodiscard]] QLayout* pathRow(QAbstractButton* choice, QLineEdit* field, QPushButton* browse);
    void validate();

    QRadioButton* m_fromFile;
    QLineEdit* m_patterns;
    QCheckBox* m_logs;
    QLineEdit* m_log;
    QPushButton* m_run = nullptr;
};

} // namespace fraig::ui
