#pragma once

#include <compare>
#include <cstdint>
#include <vector>

namespace fraig {

/// A gate's position in a circuit's arrays. Positions have no gaps, ascend with the IDs, and stay the same through
/// every pass. They are never shown: people see the GateId.
using Gate = std::uint32_t;

/// The number that people see and type: a gate's AIGER variable, or M + 1 + k for output k. Gates that passes
/// make count on from the last output.
enum class GateId : std::uint32_t {};

[[nodiscard]] constexpr std::uint32_t number(GateId id) {
    return static_cast<std::uint32_t>(id);
}

/// A gate or its inverse. The default is the constant 0.
class Literal {
public:
    constexpr Literal() = default;
    constexpr explicit Literal(Gate gate, bool inverted = false) : m_code(2 * gate + (inverted ? 1U : 0U)) {}

    [[nodiscard]] static constexpr Literal zero() { return {}; }
    [[nodiscard]] static constexpr Literal one() { return Literal(0, true); }
    [[nodiscard]] static constexpr Literal fromCode(std::uint32_t code) {
        Literal literal;
        literal.m_code = code;
        return literal;
    }

    [[nodiscard]] constexpr Gate gate() const { return m_code >> 1U; }
    [[nodiscard]] constexpr bool inverted() const { return (m_code & 1U) != 0; }
    [[nodiscard]] constexpr bool isConstant() const { return m_code < 2; }
    /// Twice the gate, plus one if inverted.
    [[nodiscard]] constexpr std::uint32_t code() const { return m_code; }
    /// All ones if inverted: XOR it into the gate's simulation word to get the literal's.
    [[nodiscard]] constexpr std::uint64_t mask() const { return -static_cast<std::uint64_t>(m_code & 1U); }

    [[nodiscard]] constexpr Literal operator!() const { return fromCode(m_code ^ 1U); }
    [[nodiscard]] constexpr Literal operator^(bool invert) const { return fromCode(m_code ^ (invert ? 1U : 0U)); }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 trips over the 0 in the generated comparison.
    constexpr auto operator<=>(const Literal&) const = default;

private:
    std::uint32_t m_code = 0;
};

/// The literal with its gate replaced by that gate's entry in the table.
[[nodiscard]] inline Literal mapped(const std::vector<Literal>& table, Literal literal) {
    return table[literal.gate()] ^ literal.inverted();
}

} // namespace fraig
