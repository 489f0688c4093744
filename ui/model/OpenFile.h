#pragma once

#include "ui/model/CircuitDocument.h"

#include <QFileSystemWatcher>

#include <map>

namespace fraig::ui {

/// The file that the current circuit belongs to, watched for changes made by other programs.
class OpenFile : public QObject {
    Q_OBJECT

public:
    explicit OpenFile(CircuitDocument& document, QObject* parent = nullptr);

    /// Where it was last saved from the window, or else read from. Empty for a miter, or with no circuit.
    [[nodiscard]] const std::filesystem::path& path() const { return m_path; }
    /// Whether writing AIGER to path() keeps the file what it is: not so for Verilog, an archive or an example.
    [[nodiscard]] bool canBeOverwritten() const;
    [[nodiscard]] bool isExample() const;
    /// The current circuit was just written to this file.
    void savedAs(const std::filesystem::path& path);

signals:
    void pathChanged();
    void changedOnDisk();

private:
    using Stamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;

    void follow(const DocumentChange& change);
    void watch(const std::filesystem::path& path);
    void check();
    /// None unless the path is a regular file.
    [[nodiscard]] std::optional<Stamp> stamp() const;

    CircuitDocument& m_document;
    std::filesystem::path m_path;
    std::map<std::weak_ptr<const Frame>, std::filesystem::path, std::owner_less<>> m_savedAs;
    std::weak_ptr<const Circuit> m_lastSaved;
    std::optional<Stamp> m_known;
    QFileSystemWatcher m_watcher;
    QTimer m_quiet;
};

} // namespace fraig::ui
