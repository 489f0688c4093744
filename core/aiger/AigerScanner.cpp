#include "core/aiger/AigerScanner.h"

#include <fmt/core.h>

namespace fraig {
namespace {

std::optional<Excerpt> excerptOf(std::uint32_t line, std::string_view fromLineStart) {
    const std::string_view text = takeLine(fromLineStart);
    if (trimmed(text).empty())
        return std::nullopt;
    return Excerpt{line, printable(text, 120)};
}

} // namespace

bool AigerScanner::skipBlanks() {
    while (const std::size_t length = blankLength(rest()))
        m_cursor += length;
    return !atEnd() && !isLineEnd(*m_cursor);
}

bool AigerScanner::skipEmptyLines() {
    while (!skipBlanks()) {
        if (atEnd())
            return false;
        startLine(lineEndLength(rest()));
    }
    return true;
}

void AigerScanner::endUntidyLine() {
    if (skipBlanks())
        failHere("A new line is expected here");
    startLine(lineEndLength(rest()));
}

std::string_view AigerScanner::takeWord() {
    m_wordStart = m_cursor;
    while (!atEnd() && !isLineEnd(*m_cursor) && blankLength(rest()) == 0)
        ++m_cursor;
    return {m_wordStart, m_cursor};
}

void AigerScanner::checkNumberEnd(std::string_view what) {
    const char* const digitsEnd = m_cursor;
    m_cursor = m_wordStart;
    takeWord();
    if (m_cursor != digitsEnd)
        fail(fmt::format("Illegal {}({})", what, lastWord()),
             fmt::format("Column {} should hold a number, in digits alone.", m_wordStart - m_lineStart + 1));
}

void AigerScanner::failMissing(std::string_view what) const {
    failHere(fmt::format("Missing {}", what), atEnd() ? truncatedHint : "");
}

void AigerScanner::fail(std::string_view cause, std::string hint) const {
    raise(false, cause, std::move(hint));
}

void AigerScanner::failHere(std::string_view cause, std::string hint) const {
    raise(true, cause, std::move(hint));
}

void AigerScanner::failAtWord(std::string_view cause, std::string hint) {
    m_cursor = m_wordStart;
    raise(true, cause, std::move(hint));
}

void AigerScanner::failAtLine(std::uint32_t line, std::string_view cause, std::string hint) const {
    std::string_view text = m_text;
    for (std::uint32_t passed = 1; passed < line; ++passed)
        static_cast<void>(takeLine(text));
    throw Error(fmt::format("[ERROR] Line {}: {}!!", line, cause), std::move(hint), excerptOf(line, text));
}

void AigerScanner::raise(bool withColumn, std::string_view cause, std::string hint) const {
    if (!m_countsLines)
        throw Error(fmt::format("[ERROR] Byte {}: {}!!", offset(), cause), std::move(hint));
    const std::string column = withColumn ? fmt::format(", Col {}", m_cursor - m_lineStart + 1) : "";
    throw Error(fmt::format("[ERROR] Line {}{}: {}!!", m_line, column, cause), std::move(hint),
                excerptOf(m_line, {m_lineStart, m_text.data() + m_text.size()}));
}

} // namespace fraig
