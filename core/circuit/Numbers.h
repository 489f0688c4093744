#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// The value of a word of any width, as people type and read it.
namespace fraig {

/// The least significant first.
using Bits = std::vector<bool>;

enum class Radix : std::uint8_t { Hex, Decimal, Signed, Binary };

/// "0x0A", "10", "-6" or "0b1010". Hex and binary are padded to the width, and a single bit is always "0" or "1".
[[nodiscard]] std::string formatBits(const Bits& bits, Radix radix);

enum class NumberFault : std::uint8_t { None, NotANumber, TooLarge };

struct ParsedNumber {
    Bits bits;
    NumberFault fault = NumberFault::None;
};

/// Takes 60, -4, 0x3C, 0b11_1100, 0o74 or 8'h3C. A negative number is stored in two's complement.
[[nodiscard]] ParsedNumber parseBits(std::string_view text, std::size_t width);

} // namespace fraig
