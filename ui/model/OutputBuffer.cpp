#include "ui/model/OutputBuffer.h"

#include "ui/model/Wording.h"

namespace fraig::ui {

namespace {

std::string cutLine(std::string_view line) {
    if (line.size() <= OutputBuffer::maxLineBytes)
        return std::string(line);
    return std::string(utf8Prefix(line, OutputBuffer::maxLineBytes)) + "…";
}

} // namespace

void OutputBuffer::append(Stream stream, std::string_view text) {
    const std::lock_guard lock(m_mutex);
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        m_lines.emplace_back(stream, cutLine(text.substr(0, end)));
        text.remove_prefix(std::min(end + 1, text.size()));
        if (m_lines.size() > maxLines) {
            m_lines.pop_front();
            ++m_skipped;
        }
    }
}

OutputBatch OutputBuffer::take() {
    constexpr qsizetype batchLines = 400;
    constexpr std::size_t batchBytes = 32'768;

    const std::lock_guard lock(m_mutex);
    OutputBatch batch{std::exchange(m_skipped, 0), {}};
    for (std::size_t bytes = 0; !m_lines.empty() && batch.lines.size() < batchLines && bytes < batchBytes;) {
        bytes += m_lines.front().second.size();
        batch.lines.append({m_lines.front().first, userText(m_lines.front().second)});
        m_lines.pop_front();
    }
    return batch;
}

bool OutputBuffer::empty() const {
    const std::lock_guard lock(m_mutex);
    return m_lines.empty();
}

} // namespace fraig::ui
