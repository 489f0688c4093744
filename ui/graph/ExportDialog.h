#pragma once

#include "core/commands/Host.h"

#include <QCheckBox>
#include <QDialog>
#include <QRadioButton>

namespace fraig::ui {

/// Asks what a picture is to hold, and whether to save or copy it.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    explicit ExportDialog(QWidget* parent);

    [[nodiscard]] PictureOptions options() const;

signals:
    void copyRequested();

private:
    QRadioButton* m_visible;
    QCheckBox* m_page;
    QCheckBox* m_caption;
};

} // namespace fraig::ui
