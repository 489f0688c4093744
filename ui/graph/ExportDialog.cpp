#include "ui/graph/ExportDialog.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace fraig::ui {

ExportDialog::ExportDialog(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Export Picture"));
    auto* const whole = new QRadioButton(tr("The &whole drawing"), this);
    m_visible = new QRadioButton(tr("The &visible part"), this);
    m_page = new QCheckBox(tr("Fit it to a &page"), this);
    m_caption = new QCheckBox(tr("Add a caption and a &legend"), this);
    for (QAbstractButton* const choice : std::initializer_list<QAbstractButton*>{whole, m_page, m_caption})
        choice->setChecked(true);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    QPushButton* const copy = buttons->addButton(tr("&Copy"), QDialogButtonBox::ActionRole);
    buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole)->setDefault(true);

    auto* const column = new QVBoxLayout(this);
    column->addWidget(whole);
    column->addWidget(m_visible);
    column->addSpacing(8);
    column->addWidget(m_page);
    column->addWidget(m_caption);
    column->addSpacing(8);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(copy, &QPushButton::clicked, this, [this] {
        reject();
        emit copyRequested();
    });
}

PictureOptions ExportDialog::options() const {
    const Paper usual = QLocale::system().measurementSystem() == QLocale::ImperialUSSystem ? Paper::Letter : Paper::A4;
    return {m_visible->isChecked(), m_caption->isChecked(), m_page->isChecked() ? usual : Paper::None};
}

} // namespace fraig::ui
