#pragma once

#include "core/commands/Host.h"

#include <QList>
#include <QString>

#include <deque>
#include <mutex>

namespace fraig::ui {

struct OutputLine {
    Stream stream = Stream::Output;
    QString text;
};

struct OutputBatch {
    /// Lines before these that were dropped because the console could not have kept them.
    std::uint64_t skipped = 0;
    QList<OutputLine> lines;
};

/// Carries console output from the worker to the GUI thread in bounded memory. The writer never waits for the reader.
class OutputBuffer {
public:
    /// Past this the oldest lines are dropped.
    static constexpr std::size_t maxLines = 10'000;
    /// A longer line is cut, and ends in an ellipsis.
    static constexpr std::size_t maxLineBytes = 2'000;

    void append(Stream stream, std::string_view text);
    /// The oldest lines, as many as a console can show in a few milliseconds.
    [[nodiscard]] OutputBatch take();
    [[nodiscard]] bool empty() const;

private:
    mutable std::mutex m_mutex;
    std::deque<std::pair<Stream, std::string>> m_lines;
    std::uint64_t m_skipped = 0;
};

} // namespace fraig::ui
