#include "core/circuit/Numbers.h"

#include "core/base/Text.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig {
namespace {

/// Digits in base 2^32, the least significant first.
using Limbs = std::vector<std::uint32_t>;

void negate(Bits& bits) {
    const auto lowestOne = std::find(bits.begin(), bits.end(), true);
    for (auto bit = lowestOne; bit != bits.end(); ++bit)
        *bit = bit == lowestOne || !*bit;
}

std::string decimalText(const Bits& bits) {
    constexpr std::uint64_t nineDigits = 1'000'000'000;
    Limbs limbs((bits.size() + 31) / 32);
    for (std::size_t bit = 0; bit < bits.size(); ++bit)
        limbs[bit / 32] |= (bits[bit] ? 1U : 0U) << (bit % 32);
    std::string reversed;
    while (!limbs.empty()) {
        std::uint64_t rest = 0;
        for (std::size_t limb = limbs.size(); limb-- > 0;) {
            rest = rest << 32U | limbs[limb];
            limbs[limb] = static_cast<std::uint32_t>(rest / nineDigits);
            rest %= nineDigits;
        }
        const std::string digits = fmt::format("{:09}", rest);
        reversed.append(digits.rbegin(), digits.rend());
        if (limbs.back() == 0)
            limbs.pop_back();
    }
    reversed.erase(reversed.find_last_not_of('0') + 1);
    return reversed.empty() ? "0" : std::string(reversed.rbegin(), reversed.rend());
}

std::string digitsOf(const Bits& bits, std::size_t bitsPerDigit) {
    std::string text;
    for (std::size_t digit = (bits.size() + bitsPerDigit - 1) / bitsPerDigit; digit-- > 0;) {
        unsigned value = 0;
        for (std::size_t bit = std::min(bits.size(), (digit + 1) * bitsPerDigit); bit-- > digit * bitsPerDigit;)
            value = 2 * value + (bits[bit] ? 1 : 0);
        text += "0123456789ABCDEF"[value];
    }
    return text;
}

unsigned baseOfLetter(char letter) {
    return letter == 'x' || letter == 'h' ? 16 : letter == 'd' ? 10 : letter == 'o' ? 8 : letter == 'b' ? 2 : 0;
}

/// Without leading zeros. None if a digit is not of the base.
std::optional<Bits> magnitudeOf(std::string_view digits, unsigned base) {
    if (digits.empty() || digits.front() == '_')
        return std::nullopt;
    Limbs limbs;
    for (const char digit : digits) {
        if (digit == '_')
            continue;
        std::uint64_t carry = std::string_view("0123456789abcdef").find(digit);
        if (carry >= base)
            return std::nullopt;
        for (std::uint32_t& limb : limbs) {
            carry += std::uint64_t{limb} * base;
            limb = static_cast<std::uint32_t>(carry);
            carry >>= 32U;
        }
        if (carry != 0)
            limbs.push_back(static_cast<std::uint32_t>(carry));
    }
    Bits bits(32 * limbs.size());
    for (std::size_t bit = 0; bit < bits.size(); ++bit)
        bits[bit] = (limbs[bit / 32] >> (bit % 32) & 1U) != 0;
    while (!bits.empty() && !bits.back())
        bits.pop_back();
    return bits;
}

} // namespace

std::string formatBits(const Bits& bits, Radix radix) {
    if (bits.size() == 1 || radix == Radix::Decimal || (radix == Radix::Signed && !bits.back()))
        return decimalText(bits);
    if (radix != Radix::Signed)
        return radix == Radix::Hex ? "0x" + digitsOf(bits, 4) : "0b" + digitsOf(bits, 1);
    Bits magnitude = bits;
    negate(magnitude);
    return '-' + decimalText(magnitude);
}

ParsedNumber parseBits(std::string_view text, std::size_t width) {
    const std::string lower = lowerCase(trimmed(text));
    std::string_view rest = lower;
    const bool negative = rest.starts_with('-');
    rest.remove_prefix(negative ? 1 : 0);
    unsigned base = 10;
    std::optional<std::uint64_t> size = UINT64_MAX;
    bool extendsSign = false;
    if (const std::size_t tick = rest.find('\''); tick != std::string_view::npos) {
        size = tick == 0 ? size : parseNumber(rest.substr(0, tick));
        rest.remove_prefix(tick + 1);
        extendsSign = rest.starts_with('s');
        rest.remove_prefix(extendsSign ? 1 : 0);
        base = rest.empty() ? 0 : baseOfLetter(rest[0]);
        rest.remove_prefix(rest.empty() ? 0 : 1);
    } else if (rest.size() > 2 && rest[0] == '0' && baseOfLetter(rest[1]) != 0) {
        base = baseOfLetter(rest[1]);
        rest.remove_prefix(2);
    }
    std::optional<Bits> bits = magnitudeOf(rest, base);
    if (!bits || !size)
        return {{}, NumberFault::NotANumber};
    if (bits->size() > std::min<std::uint64_t>(width, *size))
        return {{}, NumberFault::TooLarge};
    const bool zero = bits->empty();
    const bool signBit = extendsSign && !zero && bits->size() == *size;
    bits->resize(width, signBit);
    if (negative)
        negate(*bits);
    if (negative && !zero && !signBit && !bits->back())
        return {{}, NumberFault::TooLarge};
    return {std::move(*bits)};
}

} // namespace fraig
