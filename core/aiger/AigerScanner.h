#pragma once

#include "core/base/Error.h"
#include "core/base/Text.h"

namespace fraig {

/// A position in the bytes of an AIGER file, and the errors that name it.
class AigerScanner {
public:
    /// The text must outlive the scanner, which relies on the zero byte after its end.
    explicit AigerScanner(const std::string& text) : m_text(text), m_cursor(text.data()), m_lineStart(m_cursor) {}

    [[nodiscard]] bool atEnd() const { return m_cursor == m_text.data() + m_text.size(); }
    [[nodiscard]] std::string_view rest() const { return m_text.substr(offset()); }
    [[nodiscard]] std::size_t offset() const { return static_cast<std::size_t>(m_cursor - m_text.data()); }
    [[nodiscard]] std::uint32_t line() const { return m_line; }
    void advance(std::size_t bytes) { m_cursor += bytes; }

    /// Moves past blanks and empty lines. False at the end of the file.
    bool findLine() { return isDigit(*m_cursor) || skipEmptyLines(); }
    /// Moves past blanks, and tells whether the line holds more.
    bool findWord() {
        if (*m_cursor == ' ')
            ++m_cursor;
        return isDigit(*m_cursor) || (*m_cursor != '\n' && skipBlanks());
    }
    /// Moves past the line's ending, which must come next.
    void endLine() {
        if (*m_cursor == '\n')
            startLine(1);
        else
            endUntidyLine();
    }
    /// The word that starts here.
    std::string_view takeWord();
    /// The next word of the line, which must be a number; `what` names it in errors. Saturates at 10^18.
    std::uint64_t takeNumber(std::string_view what) {
        if (!findWord())
            failMissing(what);
        m_wordStart = m_cursor;
        constexpr std::uint64_t most = 1'000'000'000'000'000'000;
        std::uint64_t value = 0;
        const char* cursor = m_cursor;
        for (; isDigit(*cursor); ++cursor)
            value = std::min(most, 10 * value + static_cast<std::uint64_t>(*cursor - '0'));
        m_cursor = cursor;
        if (*cursor != ' ' && *cursor != '\n')
            checkNumberEnd(what);
        return value;
    }
    /// The last word taken.
    [[nodiscard]] std::string lastWord() const { return printable({m_wordStart, m_cursor}, 60); }

    /// After the ANDs of a binary file lines mean nothing, so errors give the byte instead.
    void stopCountingLines() {
        m_countsLines = false;
        m_lineStart = m_cursor;
    }

    [[noreturn]] void fail(std::string_view cause, std::string hint = {}) const;
    /// As fail(), with the cursor's column.
    [[noreturn]] void failHere(std::string_view cause, std::string hint = {}) const;
    /// As fail(), with the last word's column.
    [[noreturn]] void failAtWord(std::string_view cause, std::string hint = {});
    /// As fail(), for a line already passed.
    [[noreturn]] void failAtLine(std::uint32_t line, std::string_view cause, std::string hint = {}) const;

private:
    void startLine(std::size_t endingLength) {
        m_lineStart = m_cursor += endingLength;
        ++m_line;
    }
    bool skipBlanks();
    bool skipEmptyLines();
    void endUntidyLine();
    void checkNumberEnd(std::string_view what);
    [[noreturn]] void failMissing(std::string_view what) const;
    [[noreturn]] void raise(bool withColumn, std::string_view cause, std::string hint) const;

    std::string_view m_text;
    const char* m_cursor;
    const char* m_lineStart;
    const char* m_wordStart = nullptr;
    std::uint32_t m_line = 1;
    bool m_countsLines = true;
};

inline constexpr const char* truncatedHint = "Unexpected end of file: it is truncated, or its header overstates.";

} // namespace fraig
