#pragma once

#include "core/base/Error.h"
#include "core/commands/Words.h"

#include <optional>
#include <span>

namespace fraig {

/// The words after a command, taken one by one. What does not fit throws an Error in the course's wording.
class Arguments {
public:
    /// `usage` becomes the hint of those errors.
    Arguments(std::span<const Word> words, std::string usage) : m_words(words), m_usage(std::move(usage)) {}

    [[nodiscard]] bool empty() const { return m_next == m_words.size(); }
    /// The next word is there and is not an option.
    [[nodiscard]] bool hasValue() const;

    /// The next word, which must be there, without taking it.
    [[nodiscard]] std::string_view peek() const { return m_words[m_next].text; }
    [[nodiscard]] bool nextIsQuoted() const { return !empty() && m_words[m_next].quoted; }

    /// Takes the next word if it spells the option.
    bool takeOption(std::string_view name);
    /// As takeOption(), but refuses the word as extra if `taken` says that its place is filled.
    bool takeOption(std::string_view name, bool taken);
    [[nodiscard]] std::string takeText();
    [[nodiscard]] std::filesystem::path takePath() { return expandPath(takeText()); }
    [[nodiscard]] std::uint64_t takeNumber(std::uint64_t least, std::uint64_t most);
    /// Refuses any word that is left.
    void finish() const;

    /// The next word is an unknown option or a value too many.
    [[noreturn]] void refuseNext() const;
    /// The next word is no good, or is missing.
    [[noreturn]] void refuseAsIllegal();
    /// The word just taken is no good.
    [[noreturn]] void refuseLast(const std::string& hint = {}) const;
    [[noreturn]] void refuseMissing() const;

private:
    [[noreturn]] void refuse(std::string_view kind, const Word& word, const std::string& hint = {}) const;

    std::span<const Word> m_words;
    std::string m_usage;
    std::size_t m_next = 0;
};

} // namespace fraig
