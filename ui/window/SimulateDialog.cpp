#include "ui/window/SimulateDialog.h"

#include "core/commands/Words.h"
#include "ui/graph/FileDialog.h"
#include "ui/model/CommandLines.h"
#include "ui/model/Wording.h"
#include "ui/panels/Widgets.h"

#include <QDialogButtonBox>
#include <QPushButton>

namespace fraig::ui {

SimulateDialog::SimulateDialog(QWidget* parent)
    : QDialog(parent), m_fromFile(new QRadioButton(tr("Patterns from a &file"), this)), m_patterns(new QLineEdit(this)),
      m_logs(new QCheckBox(tr("Write each pattern and its outputs to a &log"), this)), m_log(new QLineEdit(this)) {
    setWindowTitle(tr("Simulate"));
    setMinimumWidth(32 * fontMetrics().height());
    auto* random = new QRadioButton(tr("&Random patterns, for as long as they pay off"), this);
    random->setChecked(true);
    m_patterns->setAccessibleName(tr("Pattern file"));
    m_patterns->setPlaceholderText(tr("A text file with lines such as 0110"));
    m_log->setAccessibleName(tr("Log file"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    m_run = buttons->addButton(tr("&Simulate"), QDialogButtonBox::AcceptRole);
    m_run->setDefault(true);

    auto* browsePatterns = new QPushButton(tr("Browse…"), this);
    auto* browseLog = new QPushButton(tr("Browse…"), this);
    connect(browsePatterns, &QPushButton::clicked, this, [this] {
        FileDialog::askToOpen(this, {tr("Pattern file"), {}},
                              [this](const std::filesystem::path& path) { m_patterns->setText(fromPath(path)); });
    });
    connect(browseLog, &QPushButton::clicked, this, [this] {
        FileDialog::askToSave(this, {tr("Log file"), {tr("Simulation log (*.log)")}},
                              [this](const std::filesystem::path& path) { m_log->setText(fromPath(path)); });
    });

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(random);
    layout->addWidget(m_fromFile);
    layout->addLayout(pathRow(m_fromFile, m_patterns, browsePatterns));
    layout->addSpacing(8);
    layout->addWidget(m_logs);
    layout->addLayout(pathRow(m_logs, m_log, browseLog));
    layout->addSpacing(8);
    layout->addStretch();
    layout->addWidget(buttons);
    // The widgets were not made in the order in which they are read.
    QWidget* previous = random;
    for (QWidget* next :
         std::initializer_list<QWidget*>{m_fromFile, m_patterns, browsePatterns, m_logs, m_log, browseLog, buttons})
        setTabOrder(std::exchange(previous, next), next);
    random->setFocus();
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QLayout* SimulateDialog::pathRow(QAbstractButton* choice, QLineEdit* field, QPushButton* browse) {
    browse->setAutoDefault(false);
    auto* row = new QHBoxLayout;
    row->addSpacing(22);
    row->addWidget(field);
    row->addWidget(browse);
    connect(choice, &QAbstractButton::toggled, this, &SimulateDialog::validate);
    connect(field, &QLineEdit::textChanged, this, [this, choice](const QString& text) {
        if (!text.isEmpty())
            choice->setChecked(true);
        validate();
    });
    return row;
}

void SimulateDialog::validate() {
    const bool lacksPatterns = m_fromFile->isChecked() && m_patterns->text().isEmpty();
    const bool lacksLog = m_logs->isChecked() && m_log->text().isEmpty();
    m_run->setEnabled(!lacksPatterns && !lacksLog);
}

std::string SimulateDialog::command() const {
    const auto pathIf = [](const QAbstractButton* choice, const QLineEdit* field) {
        return choice->isChecked() ? expandPath(toPath(field->text()).native()) : std::filesystem::path();
    };
    return commands::simulate(pathIf(m_fromFile, m_patterns), pathIf(m_logs, m_log));
}

} // namespace fraig::ui
