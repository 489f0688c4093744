#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace fraig {

/// How a pair of gates was proved equal or told apart.
enum class Method : std::uint8_t {
    /// After earlier merges the gate has the other's fanins, or is trivial. Only ever proves.
    Structure,
    /// Truth tables over a cut that both gates share.
    TruthTable,
    /// A proof: every input pattern was simulated. A refutation: a further pattern split the pair.
    Simulation,
    Sat,
};
inline constexpr std::size_t methodCount = 4;

/// A count for each method.
class Tally {
public:
    [[nodiscard]] std::uint64_t operator[](Method method) const { return m_counts[static_cast<std::size_t>(method)]; }
    [[nodiscard]] std::uint64_t& operator[](Method method) { return m_counts[static_cast<std::size_t>(method)]; }
    [[nodiscard]] std::uint64_t total() const { return m_counts[0] + m_counts[1] + m_counts[2] + m_counts[3]; }

private:
    std::array<std::uint64_t, methodCount> m_counts{};
};

struct ProofStatistics {
    Tally proved;
    /// Candidates that turned out to equal no earlier gate of their group, by what showed it last.
    Tally refuted;
    std::uint64_t satCalls = 0;
    std::uint64_t conflicts = 0;
};

} // namespace fraig
