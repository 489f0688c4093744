#pragma once

#include "core/base/Progress.h"
#include "core/commands/Host.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace fraig {

/// Gathers a command's output and hands it to the host in large pieces of whole lines.
class Printer {
public:
    Printer(Host& host, Progress& progress) : m_host(host), m_progress(progress) {}

    /// Adds to the current line.
    template <typename... Values>
    void add(fmt::format_string<Values...> format, Values&&... values) {
        fmt::format_to(fmt::appender(m_buffer), format, std::forward<Values>(values)...);
    }
    /// Adds to the current line and ends it. May throw Cancelled.
    template <typename... Values>
    void line(fmt::format_string<Values...> format, Values&&... values) {
        add(format, std::forward<Values>(values)...);
        endLine();
    }
    /// Quicker than add(), for reports of a million lines.
    void put(std::string_view text) {
        const std::size_t size = m_buffer.size();
        m_buffer.resize(size + text.size());
        std::ranges::copy(text, m_buffer.data() + size);
    }
    void put(GateId id) {
        constexpr std::size_t mostDigits = 10;
        m_buffer.reserve(m_buffer.size() + mostDigits);
        const char* const end = std::to_chars(m_buffer.end(), m_buffer.end() + mostDigits, number(id)).ptr;
        m_buffer.resize(static_cast<std::size_t>(end - m_buffer.data()));
    }
    void put(const Circuit& circuit, Literal literal) {
        if (literal.inverted())
            m_buffer.push_back('!');
        put(circuit.id(literal.gate()));
    }
    void endLine() {
        m_buffer.push_back('\n');
        if (m_buffer.size() >= pieceBytes) {
            flush();
            m_progress.check();
        }
    }
    /// Text that is already whole lines.
    void lines(std::string_view text);
    /// Writes the message, the offending line and the hint to the error stream, and tells the host.
    void error(const Error& error);
    void flush();

private:
    static constexpr std::size_t pieceBytes = 1U << 16U;

    Host& m_host;
    Progress& m_progress;
    fmt::memory_buffer m_buffer;
};

} // namespace fraig
