#include "core/sim/PatternReader.h"

#include "core/base/Text.h"

#include <fmt/core.h>

#include <cstring>

namespace fraig {
namespace {

bool endsWord(std::string_view text) {
    return text.empty() || isLineEnd(text[0]) || blankLength(text) > 0;
}

} // namespace

PatternReader::PatternReader(SourcePtr source, std::size_t inputCount)
    : m_source(std::move(source)), m_inputCount(inputCount), m_lookAhead(2 * inputCount + 4096),
      m_buffer(2 * m_lookAhead + (std::size_t{1} << 17U) + padding, '\0') {}

void PatternReader::refill() {
    std::memmove(m_buffer.data(), m_buffer.data() + m_position, m_end - m_position);
    m_discarded += m_position;
    m_end -= std::exchange(m_position, 0);
    const std::span<char> room = std::span(m_buffer).subspan(m_end, m_buffer.size() - padding - m_end);
    const std::size_t count = m_source->read(room);
    m_end += count;
    m_exhausted = count < room.size();
}

bool PatternReader::next() {
    if (m_atWord)
        m_position += m_inputCount;
    for (;;) {
        if (m_end - m_position < m_lookAhead && !m_exhausted)
            refill();
        const std::string_view text = rest();
        m_atWord = !text.empty() && (isDigit(text[0]) || !endsWord(text));
        if (m_atWord || text.empty())
            return m_atWord;
        if (isLineEnd(text[0])) {
            m_position += lineEndLength(text);
            m_lineStart = bytesRead();
            ++m_line;
        } else {
            m_position += blankLength(text);
        }
    }
}

std::optional<std::string_view> PatternReader::pattern() const {
    const std::string_view text = rest();
    if (text.size() < m_inputCount || !endsWord(text.substr(m_inputCount)))
        return std::nullopt;
    return text.substr(0, m_inputCount);
}

Error PatternReader::fault() const {
    const std::string_view text = rest().substr(0, m_lookAhead);
    std::size_t length = 0;
    while (!endsWord(text.substr(length)))
        ++length;
    const std::string_view word = text.substr(0, length);
    const std::string shown = printable(word, m_lookAhead);
    const auto place = [&](std::size_t offset) {
        return fmt::format("That is at line {}, column {} of the pattern file.", m_line,
                           bytesRead() - m_lineStart + offset + 1);
    };
    const Excerpt excerpt{m_line, printable(word, 120)};
    if (length != m_inputCount)
        return Error(
            fmt::format("Error: Pattern({}) length({}{}) does not match the number of inputs({}) in a circuit!!", shown,
                        length, length == m_lookAhead ? " or more" : "", m_inputCount),
            place(0), excerpt);
    const std::size_t offset = word.find_first_not_of("01");
    std::size_t size = 1;
    while (offset + size < length && continuesCharacter(word[offset + size]))
        ++size;
    return Error(fmt::format("Error: Pattern({}) contains a non-0/1 character('{}').", shown,
                             printable(word.substr(offset, size))),
                 place(offset), excerpt);
}

} // namespace fraig
