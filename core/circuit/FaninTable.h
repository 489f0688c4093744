#pragma once

#include "core/circuit/Circuit.h"

#include <algorithm>
#include <bit>

namespace fraig {

/// The same for both orders of the fanins, and for no others. The later fanin is the lower half.
[[nodiscard]] constexpr std::uint64_t keyOf(const Fanins& fanins) {
    const std::uint64_t first = fanins[0].code();
    const std::uint64_t second = fanins[1].code();
    return std::min(first, second) << 32U | std::max(first, second);
}

/// Its high bits are the best.
[[nodiscard]] constexpr std::uint64_t hashOf(const Fanins& fanins) {
    const std::uint64_t key = keyOf(fanins);
    return (key ^ key >> 29U) * 0x9E3779B97F4A7C15;
}

/// Finds the AND that has two given fanins, in either order. It holds gates only, and reads their fanins from the
/// caller's array, where they must not change once a gate is entered.
///
/// Gates that come up together mostly read gates that are close together, so a first place is sought near the number of
/// the later fanin, where it is in the cache. Only if that is taken does a hash scatter the gate.
class FaninTable {
public:
    FaninTable(const std::vector<Fanins>& fanins, std::size_t mostGates)
        : m_fanins(fanins), m_near(std::bit_ceil(2 * mostGates + 2)), m_far(std::bit_ceil(3 * mostGates / 2 + 2)),
          m_shift(1 + std::countl_zero(m_far.size())) {}

    /// The gate entered earlier with the same fanins; if there is none, enters this one and returns it.
    Gate findOrEnter(Gate gate) {
        const std::uint64_t key = keyOf(m_fanins[gate]);
        const std::uint64_t hash = hashOf(m_fanins[gate]);
        Gate* place = &m_near[(key + (hash >> 60U)) & (m_near.size() - 1)];
        for (std::size_t slot = hash >> m_shift; *place != 0; slot = (slot + 1) & (m_far.size() - 1)) {
            if (keyOf(m_fanins[*place]) == key)
                return *place;
            place = &m_far[slot];
        }
        return *place = gate;
    }

private:
    const std::vector<Fanins>& m_fanins;
    /// 0, the constant, marks a free slot.
    std::vector<Gate> m_near;
    std::vector<Gate> m_far;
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
