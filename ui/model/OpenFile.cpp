#include "ui/model/OpenFile.h"

#include "core/commands/Words.h"
#include "ui/model/Examples.h"
#include "ui/model/Wording.h"

namespace fraig::ui {

OpenFile::OpenFile(CircuitDocument& document, QObject* parent) : QObject(parent), m_document(document) {
    // A program that writes in pieces is reported once, when it has finished.
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(150);
    connect(&m_quiet, &QTimer::timeout, this, &OpenFile::check);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_quiet, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (m_watcher.files().isEmpty())
            m_quiet.start();
    });
    connect(&document, &CircuitDocument::changed, this, &OpenFile::follow);
    connect(&document, &CircuitDocument::finished, this, [this](const std::string& command) {
        const std::vector<Word> words = splitWords(command);
        if (!words.empty() && spells(words.front().text, "CIRWrite"))
            m_known = stamp();
    });
}

bool OpenFile::canBeOverwritten() const {
    const std::string suffix = lowerCase(m_path.extension().native());
    return (suffix == ".aag" || suffix == ".aig") && !isExample();
}

bool OpenFile::isExample() const {
    return m_path.parent_path() == Examples::folder();
}

void OpenFile::savedAs(const std::filesystem::path& path) {
    m_savedAs[m_document.circuit()->sharedFrame()] = path;
    watch(path);
}

void OpenFile::follow(const DocumentChange& change) {
    // A dofile may have written the file; that is not news either.
    if (std::exchange(m_lastSaved, m_document.workspace().saved).lock() != m_document.workspace().saved.lock())
        m_known = stamp();
    if (!change.numbering)
        return;
    const History& history = m_document.history();
    const Step& origin = history[history.originOf(history.currentIndex())];
    if (const auto saved = m_savedAs.find(m_document.circuit()->sharedFrame()); saved != m_savedAs.end())
        watch(saved->second);
    else
        watch(origin.kind == StepKind::Read ? origin.source : std::filesystem::path());
}

void OpenFile::watch(const std::filesystem::path& path) {
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    m_path = path;
    m_known = stamp();
    // The folder too, for a file that is deleted and later written again.
    if (m_known)
        m_watcher.addPaths({fromPath(m_path), fromPath(m_path.parent_path())});
    emit pathChanged();
}

void OpenFile::check() {
    if (m_document.isBusy()) {
        m_quiet.start();
        return;
    }
    const std::optional<Stamp> now = stamp();
    if (!now)
        return;
    // Replacing a file by renaming another over it ends the watch.
    if (m_watcher.files().isEmpty())
        m_watcher.addPath(fromPath(m_path));
    if (std::exchange(m_known, now) != now)
        emit changedOnDisk();
}

std::optional<OpenFile::Stamp> OpenFile::stamp() const {
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(m_path, error);
    if (error)
        return std::nullopt;
    return Stamp{std::filesystem::last_write_time(m_path, error), size};
}

} // namespace fraig::ui
