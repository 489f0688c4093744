#pragma once

#include "core/prove/Answer.h"
#include "core/prove/Reduction.h"
#include "core/prove/Settings.h"
#include "core/sim/Partition.h"

namespace fraig {

/// The pairs that a brief attempt did not decide: those still being tried, those given up, and what more each may cost.
class HardPairs {
public:
    HardPairs(const Reduction& reduction, const Partition& partition, Effort effort)
        : m_reduction(reduction), m_partition(partition), m_effort(conflicts(effort)), m_givenUp(reduction.size()) {}

    std::vector<Job> pending;

    void giveUp(const Job& job);
    [[nodiscard]] const std::vector<Node>& undecided() const { return m_undecided; }

    /// The most conflicts for a pair with this node. It shrinks as fruitless solving adds up, so a circuit with hard
    /// pairs everywhere ends too.
    [[nodiscard]] std::uint64_t conflictLimit(Node node) const;

    /// An earlier hard member of the node's class that may well be another version of it, in the node's phase. Two
    /// copies of a circuit have each hard gate twice, and the two are easy to prove equal whatever they are.
    [[nodiscard]] std::optional<Literal> likelyTwin(Node node) const;

private:
    const Reduction& m_reduction;
    const Partition& m_partition;
    std::uint64_t m_effort;
    std::vector<Node> m_undecided;
    std::vector<bool> m_givenUp;
    Work m_wasted = 0;
};

} // namespace fraig
