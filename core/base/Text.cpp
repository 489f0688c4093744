#include "core/base/Text.h"

#include <fmt/core.h>

#include <charconv>

namespace fraig {

std::size_t blankLength(std::string_view text) {
    if (text.empty())
        return 0;
    if (static_cast<unsigned char>(text[0]) < 128)
        return std::string_view(" \t\v\f\x1A").find(text[0]) != std::string_view::npos ? 1 : 0;
    for (const std::string_view blank : {"\xC2\xA0", "\xE3\x80\x80", "\xEF\xBB\xBF"}) {
        if (text.starts_with(blank))
            return blank.size();
    }
    return 0;
}

std::size_t lineEndLength(std::string_view text) {
    // The longest comes from converting a Windows file to Windows endings once more.
    for (const std::string_view ending : {"\n", "\r\n", "\r\r\n", "\r"}) {
        if (text.starts_with(ending))
            return ending.size();
    }
    return 0;
}

std::string_view takeLine(std::string_view& text) {
    std::size_t size = 0;
    while (size < text.size() && !isLineEnd(text[size]))
        ++size;
    const std::string_view line = text.substr(0, size);
    text.remove_prefix(size + lineEndLength(text.substr(size)));
    return line;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n\v\f\x1A";
    const std::size_t start = text.find_first_not_of(blanks);
    if (start == std::string_view::npos)
        return {};
    return text.substr(start, text.find_last_not_of(blanks) + 1 - start);
}

std::string_view withoutBlanks(std::string_view text) {
    for (std::size_t size = SIZE_MAX; text.size() < size;) {
        size = text.size();
        text = trimmed(text.substr(blankLength(text)));
        for (const std::size_t length : {2U, 3U}) {
            if (text.size() >= length && blankLength(text.substr(text.size() - length)) == length)
                text.remove_suffix(length);
        }
    }
    return text;
}

std::vector<std::string_view> blankSeparated(std::string_view line) {
    std::vector<std::string_view> words;
    while (!line.empty()) {
        std::size_t size = 0;
        while (size < line.size() && blankLength(line.substr(size)) == 0)
            ++size;
        if (size > 0)
            words.push_back(line.substr(0, size));
        line.remove_prefix(size + blankLength(line.substr(size)));
    }
    return words;
}

std::string printable(std::string_view text, std::size_t limit) {
    std::size_t size = std::min(text.size(), limit);
    while (size > 0 && size < text.size() && continuesCharacter(text[size]))
        --size;
    std::string shown;
    for (const char byte : text.substr(0, size)) {
        if (isControl(byte))
            shown += fmt::format("\\x{:02X}", static_cast<unsigned char>(byte));
        else
            shown += byte;
    }
    return size < text.size() ? shown + "..." : shown;
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& byte : lower)
        byte = byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
    return lower;
}

std::string listed(std::span<const std::string> items, std::size_t most) {
    std::string text;
    for (const std::string& item : items.first(std::min(most, items.size())))
        text += (text.empty() ? "" : ", ") + printable(item, 200);
    return items.size() > most ? fmt::format("{} and {} more", text, items.size() - most) : text;
}

std::optional<std::uint64_t> parseNumber(std::string_view text) {
    std::uint64_t value = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc() || stop != end)
        return std::nullopt;
    return value;
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

} // namespace fraig
