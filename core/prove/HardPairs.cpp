#include "core/prove/HardPairs.h"

namespace fraig {

void HardPairs::giveUp(const Job& job) {
    m_undecided.push_back(job.pair.node);
    m_givenUp[job.pair.node] = true;
    m_wasted += job.work;
}

std::uint64_t HardPairs::conflictLimit(Node node) const {
    constexpr Work wastePerConflict = 60'000;
    constexpr std::uint64_t leastEffortCounted = 2000;
    constexpr std::uint64_t leastLimit = 20;
    const std::uint64_t halvings = m_wasted / (wastePerConflict * std::max(m_effort, leastEffortCounted));
    const std::uint64_t limit = m_effort >> std::min<std::uint64_t>(63, halvings);
    // One open question can leave thousands more just above it, none of them any easier.
    const bool followsUndecided =
        m_reduction.isAnd(node) &&
        std::ranges::any_of(m_reduction.fanins(node), [&](Literal fanin) { return m_givenUp[fanin.gate()]; });
    return followsUndecided ? limit : std::max(limit, std::min(m_effort, leastLimit));
}

std::optional<Literal> HardPairs::likelyTwin(Node node) const {
    const Literal head = m_partition.head(node);
    std::optional<Literal> best;
    std::uint32_t bestGap = ~0U;
    const auto consider = [&](Node other) {
        const auto [low, high] = std::minmax({m_reduction.level(node), m_reduction.level(other)});
        const bool isFanin =
            m_reduction.isAnd(node) && std::ranges::count(m_reduction.fanins(node), other, &Literal::gate) > 0;
        if (other < node && !isFanin && m_partition.head(other).gate() == head.gate() && high - low < bestGap) {
            bestGap = high - low;
            best = Literal(other, head.inverted() != m_partition.head(other).inverted());
        }
    };
    constexpr std::size_t mostLookedAt = 256;
    for (const Job& job : std::span(pending).last(std::min(pending.size(), mostLookedAt)))
        consider(job.pair.node);
    for (const Node other : std::span(m_undecided).last(std::min(m_undecided.size(), mostLookedAt)))
        consider(other);
    return best;
}

} // namespace fraig
