#include "core/commands/Printer.h"

namespace fraig {

void Printer::lines(std::string_view text) {
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n', pieceBytes), text.size() - 1);
        put(text.substr(0, end));
        endLine();
        text.remove_prefix(end + 1);
    }
}

void Printer::error(const Error& error) {
    flush();
    std::string text = fmt::format("{}\n", error.what());
    if (const std::optional<Excerpt>& excerpt = error.excerpt())
        text += fmt::format("Hint: Line {} has: {}\n", excerpt->line, excerpt->text);
    if (!error.hint().empty())
        text += fmt::format("Hint: {}\n", error.hint());
    m_host.write(Stream::Error, text);
    m_host.failed(error);
}

void Printer::flush() {
    if (m_buffer.size() > 0)
        m_host.write(Stream::Output, {m_buffer.data(), m_buffer.size()});
    m_buffer.clear();
}

} // namespace fraig
