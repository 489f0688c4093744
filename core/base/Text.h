#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace fraig {

[[nodiscard]] constexpr bool isDigit(char byte) {
    return byte >= '0' && byte <= '9';
}

[[nodiscard]] constexpr bool isLetter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

[[nodiscard]] constexpr bool isLineEnd(char byte) {
    return byte == '\n' || byte == '\r';
}

[[nodiscard]] constexpr bool isControl(char byte) {
    return (static_cast<unsigned char>(byte) < 32 && byte != '\t') || byte == 127;
}

/// In UTF-8, any byte of a character but its first.
[[nodiscard]] constexpr bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

/// Bytes of the blank that the text starts with, or 0. Beside space and tab, this knows what editors and web pages
/// leave behind: form feeds, no-break and ideographic spaces, a stray byte-order mark and the DOS end-of-file mark.
[[nodiscard]] std::size_t blankLength(std::string_view text);

/// Bytes of the line ending that the text starts with, or 0.
[[nodiscard]] std::size_t lineEndLength(std::string_view text);

/// Removes the first line and its ending from `text`, and returns the line.
[[nodiscard]] std::string_view takeLine(std::string_view& text);

/// Without ASCII white space at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);
/// Also without the other blanks that blankLength() knows.
[[nodiscard]] std::string_view withoutBlanks(std::string_view text);
/// The words of one line.
[[nodiscard]] std::vector<std::string_view> blankSeparated(std::string_view line);

/// Users' text made fit for one line of a message: control characters as \xNN, and cut after `limit` bytes.
[[nodiscard]] std::string printable(std::string_view text, std::size_t limit = 1000);

/// Changes ASCII letters only.
[[nodiscard]] std::string lowerCase(std::string_view text);

/// "a, b, c and 5 more", each item printable.
[[nodiscard]] std::string listed(std::span<const std::string> items, std::size_t most = 8);

/// Decimal digits and nothing else.
[[nodiscard]] std::optional<std::uint64_t> parseNumber(std::string_view text);

/// "1 gate", "2 gates".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun);

} // namespace fraig
