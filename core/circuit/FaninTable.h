#pragma once

#include "core/circuit/Circuit.h"

#include <bit>

namespace fraig {

/// The same for both orders of the fanins, and for no others.
[[nodiscard]] constexpr std::uint64_t keyOf(const Fanins& fanins) {
    const std::uint64_t first = fanins[0].code();
    const std::uint64_t second = fanins[1].code();
    return first < second ? first << 32U | second : second << 32U | first;
}

/// Its high bits are the best.
[[nodiscard]] constexpr std::uint64_t hashOf(const Fanins& fanins) {
    const std::uint64_t key = keyOf(fanins);
    return (key ^ key >> 29U) * 0x9E3779B97F4A7C15;
}

/// Finds the AND that has two given fanins, in either order. It holds gates only, and reads their fanins from the
/// caller's array, where they must not change once a gate is entered.
class FaninTable {
public:
    FaninTable(const std::vector<Fanins>& fanins, std::size_t mostGates)
        : m_fanins(fanins), m_slots(std::bit_ceil(2 * mostGates + 2)), m_shift(1 + std::countl_zero(m_slots.size())) {}

    /// The gate entered earlier with the same fanins; if there is none, enters this one and returns it.
    Gate findOrEnter(Gate gate) {
        const std::uint64_t key = keyOf(m_fanins[gate]);
        for (std::size_t slot = hashOf(m_fanins[gate]) >> m_shift;; slot = (slot + 1) & (m_slots.size() - 1)) {
            if (m_slots[slot] == 0)
                return m_slots[slot] = gate;
            if (keyOf(m_fanins[m_slots[slot]]) == key)
                return m_slots[slot];
        }
    }

    /// Starts fetching the memory that findOrEnter() will want.
    void prefetch(const Fanins& fanins) const { __builtin_prefetch(&m_slots[hashOf(fanins) >> m_shift]); }

private:
    const std::vector<Fanins>& m_fanins;
    /// 0, the constant, marks a free slot.
    std::vector<Gate> m_slots;
    int m_shift;
};

/// What the AND of two literals comes to when a constant or a repeated gate decides it.
[[nodiscard]] constexpr std::optional<Literal> trivialAnd(Literal left, Literal right) {
    if (left == Literal::zero() || right == Literal::zero() || left == !right)
        return Literal::zero();
    if (left == Literal::one() || left == right)
        return right;
    if (right == Literal::one())
        return left;
    return std::nullopt;
}

} // namespace fraig
