#pragma once

#include <cstdint>

namespace fraig {

/// The two halves of the 128-bit product, XORed: every bit of either factor reaches most bits of the result.
[[nodiscard]] constexpr std::uint64_t foldedProduct(std::uint64_t left, std::uint64_t right) {
    __extension__ using Wide = unsigned __int128;
    const Wide product = static_cast<Wide>(left) * right;
    return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
}

/// A well-mixed function of two numbers, the same on every machine. It also serves as a counter-based random source.
[[nodiscard]] constexpr std::uint64_t mix(std::uint64_t first, std::uint64_t second) {
    const std::uint64_t inner = foldedProduct(first ^ 0x9E3779B97F4A7C15, 0xD1B54A32D192ED03) + second;
    return foldedProduct(inner ^ 0x6A09E667F3BCC909, 0xBB67AE8584CAA73B);
}

} // namespace fraig
