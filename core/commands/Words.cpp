#include "core/commands/Words.h"

#include "core/base/Text.h"

#include <pwd.h>
#include <unistd.h>

#include <algorithm>
#include <array>

namespace fraig {
namespace {

std::size_t gapLength(std::string_view text) {
    return std::max(blankLength(text), lineEndLength(text));
}

bool isQuote(char byte) {
    return byte == '"' || byte == '\'';
}

bool opensComment(std::string_view text) {
    return text.starts_with('#') || text.starts_with("//");
}

/// Moves the quoted text at the start of `rest` into the word.
void takeQuoted(std::string_view& rest, Word& word) {
    const char quote = rest[0];
    word.quoted = true;
    for (;;) {
        const std::size_t close = rest.find(quote, 1);
        word.open = close == std::string_view::npos;
        word.text += rest.substr(1, word.open ? close : close - 1);
        rest.remove_prefix(word.open ? rest.size() : close + 1);
        if (!rest.starts_with(quote))
            return;
        word.text += quote;
    }
}

std::optional<std::string> homeOf(const std::string& user) {
    if (const char* const home = std::getenv("HOME"); user.empty() && home != nullptr)
        return home;
    passwd entry{};
    passwd* found = nullptr;
    std::array<char, 4096> buffer{};
    if (user.empty())
        ::getpwuid_r(::getuid(), &entry, buffer.data(), buffer.size(), &found);
    else
        ::getpwnam_r(user.c_str(), &entry, buffer.data(), buffer.size(), &found);
    return found != nullptr ? std::optional<std::string>(found->pw_dir) : std::nullopt;
}

} // namespace

std::vector<Word> splitWords(std::string_view line) {
    std::vector<Word> words;
    for (std::string_view rest = line; !rest.empty() && !opensComment(rest);) {
        if (const std::size_t gap = gapLength(rest)) {
            rest.remove_prefix(gap);
            continue;
        }
        Word& word = words.emplace_back();
        word.start = line.size() - rest.size();
        if (isQuote(rest[0]))
            takeQuoted(rest, word);
        for (; !rest.empty() && gapLength(rest) == 0; rest.remove_prefix(1))
            word.text += rest[0];
    }
    return words;
}

std::string quoteWord(std::string_view text) {
    const std::vector<Word> words = splitWords(text);
    if (words.size() == 1 && words[0].text == text && !isQuote(text[0]) && text[0] != '-')
        return std::string(text);
    std::string quoted = "\"";
    for (const char byte : text)
        quoted.append(byte == '"' ? 2 : 1, byte);
    return quoted + '"';
}

std::filesystem::path expandPath(std::string_view word) {
    if (word.starts_with('~')) {
        const std::size_t end = std::min(word.find('/'), word.size());
        if (const std::optional<std::string> home = homeOf(std::string(word.substr(1, end - 1))))
            return *home + std::string(word.substr(end));
    }
    return word;
}

bool spells(std::string_view word, std::string_view name) {
    const auto* const optional = std::ranges::find_if(name, [](char byte) { return byte >= 'a' && byte <= 'z'; });
    return !word.empty() && word.size() >= static_cast<std::size_t>(optional - name.begin()) &&
           word.size() <= name.size() && lowerCase(name).starts_with(lowerCase(word));
}

} // namespace fraig
