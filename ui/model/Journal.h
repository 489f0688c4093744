#pragma once

#include "ui/model/CircuitDocument.h"
#include "ui/model/LatestJob.h"

#include <QDateTime>
#include <QLockFile>

namespace fraig::ui {

/// The steps of a sitting that ended without being closed. While this exists, no other sitting is offered them.
class LostSitting {
public:
    /// The latest one, if there is any.
    [[nodiscard]] static std::unique_ptr<LostSitting> find();
    /// Removes it from the disk.
    void discard() const;

    QDateTime time;
    /// The commands that make the steps again.
    std::vector<std::string> lines;
    int stepCount = 0;
    /// The file that the circuit came from.
    std::filesystem::path source;
    /// Inputs that are no longer as the steps found them.
    std::vector<std::filesystem::path> changed;
    std::vector<std::filesystem::path> missing;

private:
    void parse(std::string_view text);

    QString m_file;
    std::unique_ptr<QLockFile> m_lock;
};

/// Keeps the open circuit's steps on the disk as a dofile, and removes it when the sitting ends in order.
class Journal : public QObject {
public:
    explicit Journal(CircuitDocument& document);
    ~Journal() override;

private:
    struct Writer;

    void record();

    CircuitDocument& m_document;
    QString m_file;
    std::unique_ptr<QLockFile> m_lock;
    std::shared_ptr<Writer> m_writer;
    History m_recorded;
    structure::Groups m_groups;
    LatestJob m_job;
};

} // namespace fraig::ui
