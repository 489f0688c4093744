#include "core/prove/PairProver.h"

namespace fraig {

Answer PairProver::attempt(NodePair pair, std::uint64_t conflictBudget) {
    constexpr WindowSize smallWindow{10, 16, 64};
    constexpr WindowSize largeWindow{16, 32, 400};
    constexpr int mostTrust = 8;
    // A few conflicts cost less than the large window, and the large window less than many.
    const std::uint64_t firstBudget = std::min<std::uint64_t>(5, conflictBudget);

    Answer answer;
    const auto open = [&] { return answer.outcome == Outcome::Unknown; };
    const bool likelyFalse = pair.candidate.isConstant() || m_trust < 0;
    if (m_options.guidedPatterns && likelyFalse)
        answer = m_justifier.refute(pair);
    if (m_options.windows && open())
        answer = m_windows.compare(pair, smallWindow);
    if (m_options.guidedPatterns && !likelyFalse && open() && m_trust < mostTrust)
        answer = m_justifier.refute(pair);
    if (open() && firstBudget > 0)
        answer = m_solver.compare(pair, firstBudget);
    if (m_options.windows && open() && firstBudget > 0)
        answer = m_windows.compare(pair, largeWindow);
    if (open() && conflictBudget > firstBudget)
        answer = m_solver.compare(pair, conflictBudget - firstBudget);

    if (!pair.candidate.isConstant())
        m_trust = std::clamp(m_trust + (answer.outcome == Outcome::Different ? -2 : 1), -mostTrust, mostTrust);
    return answer;
}

} // namespace fraig
