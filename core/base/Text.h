#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace fraig {

[[nodiscard]] constexpr bool isDigit(char byte) {
    return byte >= '0' && byte <= '9';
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

[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Users' text made fit for one line of a message: control characters as \xNN, and cut after `limit` bytes.
[[nodiscard]] std::string printable(std::string_view text, std::size_t limit = 1000);

/// Decimal digits and nothing else.
[[nodiscard]] std::optional<std::uint64_t> parseNumber(std::string_view text);

/// "1 gate", "2 gates".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun);

} // namespace fraig
