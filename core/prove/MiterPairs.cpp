#include "core/prove/MiterPairs.h"

namespace fraig {
namespace {

/// All deep solving together, for each conflict of the effort: a minute or two by default.
constexpr Work deepWorkPerConflict = 3'000'000;
constexpr std::uint64_t firstTurn = 2000;

} // namespace

MiterPairs::MiterPairs(const Reduction& reduction, const Partition& partition, std::span<const Literal> outputs,
                       Effort effort, Progress& progress)
    : m_partition(partition), m_effort(conflicts(effort)), m_solver(reduction, progress), m_sides(reduction.size()) {
    for (const Literal output : outputs) {
        const auto [left, right] = reduction.fanins(reduction.fanins(output.gate())[0].gate());
        m_sides[left.gate()] |= First;
        m_sides[right.gate()] |= Second;
    }
    for (Node node = reduction.size(); reduction.isAnd(--node);) {
        for (const Literal fanin : reduction.fanins(node))
            m_sides[fanin.gate()] |= m_sides[node];
    }
    // The two inner ANDs of each XOR say the same as its top, half each.
    for (const Literal output : outputs) {
        m_sides[output.gate()] = Output;
        for (const Literal inner : reduction.fanins(output.gate()))
            m_sides[inner.gate()] = Both;
    }
    m_sides[0] = Both;
}

bool MiterPairs::isNeeded(const Job& job) const {
    const std::uint8_t own = m_sides[job.pair.node];
    return own == Output || (own & m_sides[job.pair.candidate.gate()]) == 0;
}

std::vector<Literal> MiterPairs::twinsOf(Node node) const {
    constexpr std::size_t mostLookedAt = 1024;
    constexpr std::size_t mostTwins = 4;
    const Literal head = m_partition.head(node);
    std::vector<Literal> twins;
    for (std::size_t back = 1; back <= std::min(m_givenUp.size(), mostLookedAt) && twins.size() < mostTwins; ++back) {
        const Node other = m_givenUp[m_givenUp.size() - back];
        if (other < node && m_partition.head(other).gate() == head.gate() && (m_sides[node] | m_sides[other]) == Both &&
            (m_sides[node] & m_sides[other]) == 0)
            twins.emplace_back(other, head.inverted() != m_partition.head(other).inverted());
    }
    return twins;
}

std::uint64_t MiterPairs::conflictLimit(const Job& job) const {
    // The pairs above one that was given up are often proved without it, so the first gets less than the next two. Past
    // those, the failures are no accident. An output has nothing above it, and gets the most at once.
    constexpr std::uint64_t peak = 2;
    constexpr std::uint64_t factorAtPeak = 8;
    const std::uint64_t place = m_sides[job.pair.node] == Output ? std::max(peak, m_streak) : m_streak;
    const std::uint64_t halvings = place < peak ? peak - place : place - peak;
    const std::uint64_t limit = factorAtPeak * m_effort >> std::min<std::uint64_t>(63, halvings);
    if (work() > deepWorkPerConflict * m_effort)
        return 0;
    return isNeeded(job) ? limit : twinsOf(job.pair.node).empty() ? 0 : std::min(limit, firstTurn);
}

bool MiterPairs::isExhausted(const Job& job) const {
    return job.spent >= conflictLimit(job);
}

Job MiterPairs::takeTurn(Job& job, BatchProver& prover) {
    constexpr std::uint64_t briefConflicts = 200;
    std::vector<Literal> partners = twinsOf(job.pair.node);
    for (const Literal twin : job.spent < firstTurn ? std::span(partners) : std::span<Literal>()) {
        Job brief{{job.pair.node, twin}, std::min(briefConflicts, m_effort)};
        prover.attempt(std::span(&brief, 1));
        if (brief.answer.outcome != Outcome::Unknown)
            return brief;
    }
    if (isNeeded(job))
        partners.push_back(job.pair.candidate);
    const std::uint64_t budget = std::min(std::max(firstTurn, 3 * job.spent), conflictLimit(job) - job.spent);
    job.spent += budget;
    Job turn;
    for (auto partner = partners.begin(); partner != partners.end() && turn.answer.outcome == Outcome::Unknown;
         ++partner) {
        turn.pair = {job.pair.node, *partner};
        turn.answer = m_solver.compare(turn.pair, 1 + budget / partners.size());
    }
    if (turn.answer.outcome == Outcome::Equal && m_streak > 0 && --m_streak == 0)
        m_madeUpFor = m_failures.size();
    return turn;
}

std::vector<NodePair> MiterPairs::failures() const {
    std::vector<NodePair> pairs = m_failures;
    std::rotate(pairs.begin(), pairs.begin() + static_cast<std::ptrdiff_t>(m_madeUpFor), pairs.end());
    return pairs;
}

void MiterPairs::giveUp(const Job& job) {
    m_givenUp.push_back(job.pair.node);
    if (isNeeded(job)) {
        m_failures.push_back(job.pair);
        ++m_streak;
    }
}

} // namespace fraig
