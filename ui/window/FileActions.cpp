#include "ui/window/FileActions.h"

#include "core/circuit/Caveats.h"
#include "core/files/Formats.h"
#include "ui/graph/FileDialog.h"
#include "ui/model/CommandLines.h"
#include "ui/model/Wording.h"
#include "ui/panels/Icons.h"
#include "ui/panels/Widgets.h"
#include "ui/window/CompareWith.h"
#include "ui/window/ImportDialog.h"
#include "ui/window/Notices.h"

namespace fraig::ui {

FileActions::FileActions(CircuitDocument& document, OpenFile& file, Notices& notices, QWidget* window)
    : QObject(window), open(makeAction("open", tr("&Open…"), "open", QKeySequence::Open, this)),
      importFile(makeAction("import", tr("&Import Verilog, BLIF or BENCH…"), nullptr, Qt::CTRL | Qt::Key_I, this)),
      reload(makeAction("reload", tr("Re&load"), nullptr, Qt::CTRL | Qt::Key_R, this)),
      save(makeAction("save", tr("&Save"), "save", QKeySequence::Save, this)),
      saveAs(makeAction("saveAs", tr("Save &As…"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_S, this)),
      saveDofile(makeAction("saveDofile", tr("Save as &Dofile…"), nullptr, {}, this)),
      runDofile(makeAction("runDofile", tr("Ru&n Dofile…"), nullptr, {}, this)),
      compare(makeAction("compare", tr("&Compare With…"), "compare", Qt::CTRL | Qt::Key_K, this)),
      recentMenu(new QMenu(tr("Open &Recent"), window)), examplesMenu(new QMenu(tr("Open E&xample"), window)),
      m_document(document), m_file(file), m_notices(notices), m_window(window),
      m_importDialog(new ImportDialog(ImportDialog::Purpose::Import, window)),
      m_compareWith(new CompareWith(document, notices, window)) {
    explain(open, tr("Read an AIGER file, or a design in one file or one list of files."));
    explain(save, tr("Write the current step's circuit."));
    recentMenu->setObjectName(QStringLiteral("recentMenu"));
    recentMenu->setToolTipsVisible(true);
    for (const Example& example : Examples::all()) {
        examplesMenu->addAction(themedIcon(example.icon), example.title, this,
                                [this, example] { openExample(example); });
    }
    connectDialogs();
    connect(reload, &QAction::triggered, this, [this] {
        openWith(m_file.request() ? commands::importOf(*m_file.request()) : commands::open(m_file.path()));
    });
    connect(&document, &CircuitDocument::changed, this, &FileActions::tellOfImport);
    connect(save, &QAction::triggered, this, [this] {
        if (m_file.wasChosen())
            write(m_file.path(), {});
        else
            saveAsThen({});
    });
    connect(&document, &CircuitDocument::aboutToReplaceSteps, this, &FileActions::askToReplaceSteps);
    connect(saveAs, &QAction::triggered, this, [this] { saveAsThen({}); });
    connect(&document, &CircuitDocument::finished, this, &FileActions::finishWrite);
    connect(&document, &CircuitDocument::busyChanged, this, [this](bool busy) {
        // Stop may have dropped it from the queue.
        if (!busy)
            m_write.reset();
    });
    // Queued, since an entry of the menu may be what changed the list.
    connect(&m_recent, &RecentFiles::changed, this, &FileActions::fillRecentMenu, Qt::QueuedConnection);
    connect(&file, &OpenFile::pathChanged, this, [this] {
        m_notices.withdrawOffer();
        if (!m_file.path().empty() && !m_file.isExample())
            m_recent.add(fromPath(m_file.path()), m_file.request() ? commands::importOf(*m_file.request()) : "");
        refresh();
    });
    connect(&file, &OpenFile::changedOnDisk, this, [this](const std::filesystem::path& changed) {
        const QString text = tr("%1 was changed by another program.").arg(userText(changed.filename().native()));
        m_notices.offer({Tone::Doubtful, text, {}, tr("Reload"), [this] { reload->trigger(); }});
    });
    fillRecentMenu();
    refresh();
}

void FileActions::connectDialogs() {
    const QString circuits =
        tr("Circuits and designs (*.aag *.aig *.aag.gz *.aig.gz *.v *.sv *.vg *.blif *.bench *.f)");
    const QString dofiles = tr("Dofiles (*.do)");
    const auto askOnTrigger = [this](QAction* action, const QString& filter, const FileChosen& chosen) {
        connect(action, &QAction::triggered, this, [this, action, filter, chosen] {
            FileDialog::askToOpen(m_window, {action->iconText(), {filter}}, chosen);
        });
    };
    askOnTrigger(open, circuits, [this](const auto& path) { openPath(path); });
    askOnTrigger(compare, circuits, [this](const auto& path) { m_compareWith->start(path); });
    connect(importFile, &QAction::triggered, this,
            [this] { askToImport(m_attempt.value_or(m_file.request() ? *m_file.request() : ImportRequest())); });
    connect(
        m_importDialog, &QDialog::accepted, this,
        [this] { openWith(commands::importOf(m_attempt.emplace(m_importDialog->request()))); }, Qt::QueuedConnection);
    askOnTrigger(runDofile, dofiles, [this](const auto& path) { m_document.run("DOfile " + pathWord(path)); });
    connect(saveDofile, &QAction::triggered, this, [this, dofiles] {
        FileDialog::askToSave(m_window, {saveDofile->iconText(), {dofiles}, suggestedName(u".do")},
                              [this](const auto& path) { m_document.run("CIRLog -Output " + pathWord(path)); });
    });
}

void FileActions::openPath(const std::filesystem::path& path) {
    if (formatByName(path))
        m_attempt = {{path}};
    openWith(commands::open(path));
}

void FileActions::openRecent(const QString& path) {
    if (std::string line = m_recent.importLine(path); !line.empty())
        openWith(std::move(line));
    else
        openPath(toPath(path));
}

void FileActions::askToImport(const ImportRequest& start) {
    m_importDialog->ask(start);
}

void FileActions::openWith(std::string line) {
    whenSafeToLeave([this, line = std::move(line)] {
        const bool replace = m_document.circuit() || m_document.isBusy();
        m_document.stop();
        m_document.run(line + (replace ? " -Replace" : ""));
    });
}

void FileActions::tellOfImport(const DocumentChange& change) {
    if (!change.fresh || m_document.step()->kind != StepKind::Read)
        return;
    m_attempt.reset();
    const std::vector<std::string> caveats = caveatsOf(m_document.circuit()->frame());
    if (m_document.step()->request && !caveats.empty())
        m_notices.tell(
            {Tone::Doubtful, Notices::summary(caveats), {}, tr("Import Options…"), [this] { importFile->trigger(); }});
}

void FileActions::openExample(const Example& example) {
    try {
        Examples::unpack();
        openPath(example.file);
    } catch (const Error& error) {
        m_notices.tellError(error);
    }
}

bool FileActions::hasWorkToLose() const {
    return m_document.workspace().hasUnsavedChanges() || m_document.workspace().unsavedUndoneSteps() > 0;
}

QString FileActions::circuitName() const {
    return m_file.path().empty() ? tr("the miter") : userText(m_file.path().filename().native());
}

QMessageBox* FileActions::ask(const QString& title, const QString& text, QMessageBox::StandardButtons buttons,
                              std::function<void(int)> answered) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, buttons, m_window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setDefaultButton(buttons.testFlag(QMessageBox::Save) ? QMessageBox::Save : QMessageBox::Cancel);
    connect(box, &QDialog::finished, this, std::move(answered), Qt::QueuedConnection);
    box->open();
    return box;
}

void FileActions::whenSafeToLeave(std::function<void()> then) {
    if (!hasWorkToLose()) {
        then();
        return;
    }
    const History& history = m_document.history();
    const auto undone = static_cast<int>(m_document.workspace().unsavedUndoneSteps());
    const bool keepsName = m_file.wasChosen() && !m_file.isOriginal();
    QString text;
    QMessageBox::StandardButtons buttons = QMessageBox::Discard | QMessageBox::Cancel;
    if (m_document.workspace().hasUnsavedChanges()) {
        text = (keepsName ? tr("The circuit has changed since it was saved as %1. Save it there again?")
                          : tr("The circuit that was made from %1 is in no file. Save it under a new name?"))
                   .arg(circuitName()) +
               u' ';
        buttons |= QMessageBox::Save;
    }
    if (undone > 0)
        text += tr("%Ln undone step(s) on %1, up to %2, will be lost. To keep the result, cancel and redo.", nullptr,
                   undone)
                    .arg(circuitName(), Wording::stepName(history[history.size() - 1].kind));
    QMessageBox* box =
        ask(tr("Unsaved Changes"), text.trimmed(), buttons, [this, keepsName, then = std::move(then)](int answer) {
            if (answer == QMessageBox::Discard) {
                then();
            } else if (answer == QMessageBox::Save) {
                m_document.stop();
                if (keepsName)
                    write(m_file.path(), then);
                else
                    saveAsThen(then);
            }
        });
    // Some desktops word this button "Close without Saving", which is wrong when another file is being opened.
    box->button(QMessageBox::Discard)
        ->setText(buttons.testFlag(QMessageBox::Save) ? tr("&Don't Save") : tr("&Discard"));
    if (buttons.testFlag(QMessageBox::Save) && !keepsName)
        box->button(QMessageBox::Save)->setText(tr("&Save As…"));
}

void FileActions::askToReplaceSteps(int count, double seconds) {
    const QString text = tr("This replaces %Ln undone step(s) on %1, which took %2.", nullptr, count)
                             .arg(circuitName(), Wording::duration(seconds));
    ask(tr("Undone Steps"), text, QMessageBox::Discard | QMessageBox::Cancel,
        [this](int answer) { m_document.releaseHeld(answer == QMessageBox::Discard); })
        ->button(QMessageBox::Discard)
        ->setText(tr("&Replace"));
}

void FileActions::saveAsThen(const std::function<void()>& then) {
    const bool isNew = m_file.path().empty() || (m_file.wasChosen() && !m_file.isOriginal());
    FileRequest request{
        saveAs->iconText(),
        {tr("ASCII AIGER (*.aag)"), tr("Binary AIGER (*.aig)"), tr("Verilog (*.v)"), tr("BLIF (*.blif)")},
        suggestedName(isNew ? u"" : u"-reduced")};
    // The circuit's own format comes first.
    const std::optional<ForeignFormat> format = formatByName(m_file.path());
    request.filters.move(format == ForeignFormat::Blif              ? 3
                         : format && format != ForeignFormat::Bench ? 2
                         : plainSuffix(m_file.path()) == ".aig"     ? 1
                                                                    : 0,
                         0);
    FileDialog::askToSave(m_window, request, [this, then](const auto& path) { write(path, then); });
}

void FileActions::write(const std::filesystem::path& path, std::function<void()> then) {
    m_write = {commands::write(path), path, std::move(then)};
    m_document.run(m_write->command);
}

void FileActions::finishWrite(const std::string& command, Status status) {
    if (!m_write || m_write->command != command)
        return;
    const PendingWrite done = *std::exchange(m_write, std::nullopt);
    if (status != Status::Ok)
        return;
    m_file.savedAs(done.path);
    if (done.then)
        done.then();
}

void FileActions::fillRecentMenu() {
    recentMenu->clear();
    const QStringList paths = m_recent.paths();
    for (const QString& entry : paths) {
        const std::filesystem::path path = toPath(entry);
        QString name = userText(path.filename().native());
        recentMenu->addAction(name.replace(u'&', QStringLiteral("&&")), this, [this, entry] { openRecent(entry); })
            ->setToolTip(plainToolTip(userText(path.native())));
    }
    recentMenu->addSeparator();
    recentMenu->addAction(tr("&Clear the List"), &m_recent, &RecentFiles::clear);
    recentMenu->setEnabled(!paths.isEmpty());
}

void FileActions::refresh() {
    for (QAction* action : {save, saveAs, saveDofile, compare})
        action->setEnabled(m_document.circuit() != nullptr);
    reload->setEnabled(!m_file.path().empty());
}

QString FileActions::suggestedName(QStringView suffix) const {
    std::filesystem::path name = m_file.path().filename();
    if (name.extension() == ".gz")
        name = name.stem();
    return (name.empty() ? QStringLiteral("miter") : fromPath(name.stem())).append(suffix);
}

} // namespace fraig::ui
