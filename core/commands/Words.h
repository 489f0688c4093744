#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace fraig {

struct Word {
    std::string text;
    /// The byte of the line at which it starts.
    std::size_t start = 0;
    /// It began with a quote, so it is never an option.
    bool quoted = false;
    /// The closing quote is missing.
    bool open = false;
};

/// Splits a line at white space, up to any comment. A word that starts with ' or " runs to the same quote, and holds
/// that quote by doubling it.
[[nodiscard]] std::vector<Word> splitWords(std::string_view line);

/// The text as one word of a command, in quotes if it needs them.
[[nodiscard]] std::string quoteWord(std::string_view text);

/// The path that a word names, with a leading ~ or ~user expanded.
[[nodiscard]] std::filesystem::path expandPath(std::string_view word);

/// Whether `word` spells `name`, whose capitals are the shortest spelling.
[[nodiscard]] bool spells(std::string_view word, std::string_view name);

} // namespace fraig
