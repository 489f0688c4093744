#pragma once

#include "core/circuit/Circuit.h"

namespace fraig {

enum class PairingRule : std::uint8_t {
    /// By name where the names agree, and by position where they do not contradict it.
    Match,
    Name,
    Order,
    /// Only the ports that both circuits name.
    Common,
};

/// Which port of a second circuit goes with each port of a first. Ports are given by position.
struct PortPairing {
    static constexpr std::uint32_t unpaired = ~0U;
    struct Pair {
        std::uint32_t first = 0;
        std::uint32_t second = 0;
    };

    /// The plainest rule that gives this pairing.
    PairingRule rule = PairingRule::Order;
    /// By input of the first circuit: the second's, or `unpaired`.
    std::vector<std::uint32_t> inputs;
    /// The second circuit's inputs that have no partner. In a miter they follow the first circuit's.
    std::vector<std::uint32_t> extraInputs;
    /// In the first circuit's order.
    std::vector<Pair> outputs;
    /// What was guessed or left out.
    std::vector<std::string> warnings;
    /// The circuits sort their ports into different kinds.
    bool mixesKinds = false;

    /// Each counted among its circuit's latches.
    [[nodiscard]] std::vector<Pair> latches(const Frame& first, const Frame& second) const;
    /// Each circuit's own pattern for a pattern of the miter.
    [[nodiscard]] Pattern firstPattern(const Pattern& ofMiter) const;
    [[nodiscard]] Pattern secondPattern(const Pattern& ofMiter) const;
    /// By input of the second circuit: the miter's.
    [[nodiscard]] std::vector<std::uint32_t> secondInputs() const;
};

/// Throws an Error that lists what keeps the ports from being paired.
[[nodiscard]] PortPairing pairPorts(const Circuit& first, const Circuit& second, PairingRule rule = PairingRule::Match);

} // namespace fraig
