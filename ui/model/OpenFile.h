#pragma once

#include "ui/model/CircuitDocument.h"

#include <QFileSystemWatcher>

#include <map>

namespace fraig::ui {

/// The file that the current circuit belongs to. It, or each source of an imported design, is watched for changes made
/// by other programs.
class OpenFile : public QObject {
    Q_OBJECT

public:
    explicit OpenFile(CircuitDocument& document, QObject* parent = nullptr);

    /// Where it was last saved from the window, or else read from. Empty for a miter, or with no circuit.
    [[nodiscard]] const std::filesystem::path& path() const { return m_path; }
    /// Whether writing AIGER to path() keeps the file what it is: not so for Verilog, an archive or an example.
    [[nodiscard]] bool canBeOverwritten() const;
    /// Null unless the circuit still belongs to the sources that it was imported from.
    [[nodiscard]] const std::shared_ptr<const ImportRequest>& request() const { return m_request; }
    [[nodiscard]] bool isExample() const;
    /// The current circuit was just written to this file.
    void savedAs(const std::filesystem::path& path);

signals:
    void pathChanged();
    void changedOnDisk(const std::filesystem::path& file);

private:
    using Stamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;

    void follow(const DocumentChange& change);
    /// The first is the circuit's own.
    void watch(const std::vector<std::filesystem::path>& files);
    void check();
    void takeStamps();
    /// None unless the path is a regular file.
    [[nodiscard]] static std::optional<Stamp> stamp(const std::filesystem::path& path);

    CircuitDocument& m_document;
    std::filesystem::path m_path;
    std::map<std::weak_ptr<const Frame>, std::filesystem::path, std::owner_less<>> m_savedAs;
    std::weak_ptr<const Circuit> m_lastSaved;
    std::shared_ptr<const ImportRequest> m_request;
    std::map<std::filesystem::path, std::optional<Stamp>> m_known;
    QFileSystemWatcher m_watcher;
    QTimer m_quiet;
};

} // namespace fraig::ui
