#include "ui/window/ImportDialog.h"

#include "core/base/Error.h"
#include "core/commands/Words.h"
#include "ui/model/Wording.h"
#include "ui/panels/Widgets.h"
#include "ui/window/PathList.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace fraig::ui {

namespace {

struct FoundModules {
    ModuleNames names;
    std::string error;
};

std::vector<std::string> wordsIn(const QLineEdit& field) {
    std::vector<std::string> words;
    for (Word& word : splitWords(field.text().toStdString()))
        words.push_back(std::move(word.text));
    return words;
}

QString asOneLine(const std::vector<std::string>& words) {
    QStringList parts;
    for (const std::string& word : words)
        parts.append(userText(quoteWord(word)));
    return parts.join(u' ');
}

} // namespace

QString ImportDialog::filter() {
    return tr("Verilog, BLIF, BENCH and file lists (*.v *.sv *.vg *.blif *.bench *.f)");
}

ImportDialog::ImportDialog(Purpose purpose, QWidget* parent)
    : QDialog(parent), m_files(new PathList(tr("Source files"), filter(), 5, this)), m_top(new QComboBox(this)),
      m_status(plainLabel({}, this)), m_folders(new PathList(tr("Include folders"), {}, 2, this)),
      m_defines(new QLineEdit(this)), m_parameters(new QLineEdit(this)),
      m_libraries(new PathList(tr("Cell libraries"),
                               tr("Liberty, genlib and Verilog models (*.lib *.lib.gz *.genlib *.v *.sv)"), 2, this)) {
    const bool compares = purpose == Purpose::Compare;
    setObjectName(compares ? QStringLiteral("compareDialog") : QStringLiteral("importDialog"));
    setWindowTitle(compares ? tr("Compare With a Design") : tr("Import a Design"));
    setMinimumWidth(40 * fontMetrics().height());
    m_top->setAccessibleName(tr("Top module"));
    m_top->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_status->setMinimumSize(1, 2 * fontMetrics().lineSpacing());
    m_status->setAlignment(Qt::AlignTop);
    m_defines->setAccessibleName(tr("Defines"));
    m_defines->setPlaceholderText(tr("Macros for `ifdef, such as: SYNTHESIS DEBUG=0"));
    m_parameters->setAccessibleName(tr("Parameters"));
    m_parameters->setPlaceholderText(tr("Of the top module, such as: N=4 FILE=\"rom.hex\""));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    m_import = buttons->addButton(compares ? tr("C&ompare") : tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName(compares ? QStringLiteral("compareButton") : QStringLiteral("importButton"));
    m_import->setDefault(true);

    auto* form = new QFormLayout(this);
    if (compares)
        form->addRow(plainLabel(tr("The open circuit is checked against these files, read with these options."), this));
    form->addRow(tr("&Source files:"), m_files);
    form->addRow(tr("&Top module:"), m_top);
    form->addRow(QString(), m_status);
    form->addRow(tr("Include &folders:"), m_folders);
    form->addRow(tr("&Defines:"), m_defines);
    form->addRow(tr("&Parameters:"), m_parameters);
    form->addRow(tr("Cell &libraries:"), m_libraries);
    form->addRow(buttons);

    connect(m_files, &PathList::changed, this, &ImportDialog::findModules);
    connect(m_folders, &PathList::changed, this, &ImportDialog::findModules);
    connect(m_libraries, &PathList::changed, this, &ImportDialog::findModules);
    connect(m_defines, &QLineEdit::editingFinished, this, &ImportDialog::findModules);
    connect(m_top, &QComboBox::activated, this,
            [this] { m_chosenTop = m_top->currentData().toByteArray().toStdString(); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

ImportDialog::~ImportDialog() {
    stopFinding();
}

void ImportDialog::ask(const ImportRequest& start) {
    m_chosenTop = start.top;
    m_defines->setText(asOneLine(start.defines));
    m_parameters->setText(asOneLine(start.parameters));
    m_libraries->setPaths(start.libraries);
    m_folders->setPaths(start.includeFolders);
    m_files->setPaths(start.files);
    open();
    findModules();
    if (start.files.empty())
        m_files->browse();
}

ImportRequest ImportDialog::request() const {
    return {m_files->paths(),       m_chosenTop,         m_folders->paths(), wordsIn(*m_defines),
            wordsIn(*m_parameters), m_libraries->paths()};
}

void ImportDialog::done(int result) {
    QDialog::done(result);
    stopFinding();
}

void ImportDialog::stopFinding() {
    m_finding.cancel();
    std::exchange(m_progress, std::make_shared<Progress>())->cancel();
}

QString ImportDialog::adviceOn(const ModuleNames& names) const {
    if (!names.missing.empty() && m_libraries->paths().empty())
        return tr("No file defines %Ln module(s) in use, such as %1. Add a source file, or a cell library below.",
                  nullptr, static_cast<int>(names.missing.size()))
            .arg(userText(utf8Prefix(names.missing.back(), 60)));
    if (names.tops.size() > 1 && m_chosenTop.empty())
        return tr("%Ln module(s) could be the top, since nothing instantiates them. They are listed first.", nullptr,
                  static_cast<int>(names.tops.size()));
    return {};
}

void ImportDialog::findModules() {
    stopFinding();
    const bool hasFiles = !m_files->paths().empty();
    m_import->setEnabled(hasFiles);
    m_top->clear();
    m_top->setEnabled(false);
    m_status->setText(hasFiles ? tr("Looking for modules…")
                               : tr("Add the design's files, or a .f file that lists them."));
    if (!hasFiles || !isVisible())
        return;
    m_import->setFocus();
    m_finding.start(
        [wanted = request(), progress = m_progress]() -> FoundModules {
            try {
                return {listModules(wanted, *progress), {}};
            } catch (const std::exception& failure) {
                return {{}, failure.what()};
            }
        },
        [this](const FoundModules& found) {
            const std::vector<std::string>& tops = found.names.tops;
            m_top->addItem(tops.size() == 1 ? tr("Automatic: %1").arg(userText(tops[0])) : tr("Automatic"),
                           QByteArray());
            for (const std::vector<std::string>* names : {&tops, &found.names.others}) {
                if (!names->empty())
                    m_top->insertSeparator(m_top->count());
                for (const std::string& name : *names)
                    m_top->addItem(userText(name), QByteArray::fromStdString(name));
            }
            m_top->setCurrentIndex(std::max(0, m_top->findData(QByteArray::fromStdString(m_chosenTop))));
            m_top->setEnabled(m_top->count() > 1);
            if (found.error.empty())
                m_chosenTop = m_top->currentData().toByteArray().toStdString();
            constexpr std::size_t mostErrorBytes = 240;
            std::string error(utf8Prefix(found.error, mostErrorBytes));
            std::replace(error.begin(), error.end(), '\n', ' ');
            m_status->setText(error.empty() ? adviceOn(found.names) : userText(error));
        });
}

} // namespace fraig::ui
