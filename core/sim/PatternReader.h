#pragma once

#include "core/base/Error.h"
#include "core/files/Source.h"

namespace fraig {

/// Splits a pattern file into words of the right length, in memory that does not grow with the file.
class PatternReader {
public:
    /// Bytes past a pattern's end that may safely be read.
    static constexpr std::size_t padding = 64;

    PatternReader(SourcePtr source, std::size_t inputCount);

    /// Moves to the next word. False at the end of the file.
    bool next();
    /// The word's first bytes, one for each input, if white space follows them. They may be anything: the caller
    /// checks that they are digits as it packs them, and otherwise asks for the fault.
    [[nodiscard]] std::optional<std::string_view> pattern() const;
    /// Why the word is no pattern.
    [[nodiscard]] Error fault() const;

    [[nodiscard]] std::uint64_t bytesRead() const { return m_discarded + m_position; }
    [[nodiscard]] std::uint64_t expectedSize() const { return m_source->expectedSize().value_or(0); }

private:
    [[nodiscard]] std::string_view rest() const { return {m_buffer.data() + m_position, m_end - m_position}; }
    void refill();

    SourcePtr m_source;
    std::size_t m_inputCount;
    /// So much is kept ahead of the position, which lets an error quote a word that is too long.
    std::size_t m_lookAhead;
    std::string m_buffer;
    std::size_t m_position = 0;
    std::size_t m_end = 0;
    bool m_exhausted = false;
    bool m_atWord = false;
    std::uint64_t m_discarded = 0;
    std::uint64_t m_line = 1;
    std::uint64_t m_lineStart = 0;
};

} // namespace fraig
