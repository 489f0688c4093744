#pragma once

#include "ui/model/Examples.h"
#include "ui/model/OpenFile.h"
#include "ui/window/RecentFiles.h"

#include <QMenu>
#include <QMessageBox>

namespace fraig::ui {

class CompareWith;
class ImportDialog;
class Notices;

/// Opening, saving and comparing files, and asking before work is lost. No question here blocks the event loop.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(CircuitDocument& document, OpenFile& file, Notices& notices, QWidget* window);

    /// Asks about unsaved changes, stops any running command, and reads or imports the file.
    void openPath(const std::filesystem::path& path);
    /// The same, with the options that it was imported with last.
    void openRecent(const QString& path);
    void askToImport(const ImportRequest& start);
    void openExample(const Example& example);
    [[nodiscard]] bool hasWorkToLose() const;
    /// Calls `then` at once if nothing would be lost, and otherwise once the user has saved or discarded it.
    void whenSafeToLeave(std::function<void()> then);
    [[nodiscard]] RecentFiles& recentFiles() { return m_recent; }

    QAction* const open;
    QAction* const importFile;
    QAction* const reload;
    QAction* const save;
    QAction* const saveAs;
    QAction* const saveDofile;
    QAction* const runDofile;
    QAction* const compare;
    QMenu* const recentMenu;
    QMenu* const examplesMenu;

private:
    void connectDialogs();
    /// `line` lacks -Replace.
    void openWith(std::string line);
    void tellOfImport(const DocumentChange& change);
    /// Calls `answered` with the button that was chosen.
    QMessageBox* ask(const QString& title, const QString& text, QMessageBox::StandardButtons buttons,
                     std::function<void(int)> answered);
    void askToReplaceSteps(int count, double seconds);
    [[nodiscard]] QString circuitName() const;
    void saveAsThen(const std::function<void()>& then);
    void write(const std::filesystem::path& path, std::function<void()> then);
    void finishWrite(const std::string& command, Status status);
    void fillRecentMenu();
    void refresh();
    [[nodiscard]] QString suggestedName(QStringView suffix) const;

    struct PendingWrite {
        std::string command;
        std::filesystem::path path;
        std::function<void()> then;
    };

    CircuitDocument& m_document;
    OpenFile& m_file;
    Notices& m_notices;
    QWidget* m_window;
    ImportDialog* m_importDialog;
    CompareWith* m_compareWith;
    /// The choices of an import that has not succeeded yet, to start the dialog with.
    std::optional<ImportRequest> m_attempt;
    RecentFiles m_recent;
    std::optional<PendingWrite> m_write;
};

} // namespace fraig::ui
