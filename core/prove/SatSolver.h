#pragma once

#include "core/base/Progress.h"
#include "core/prove/Answer.h"
#include "core/prove/Reduction.h"

namespace fraig {

/// MiniSat, loaded with the cones of the pairs that it is asked about, and keeping what it learns between them.
class SatSolver {
public:
    SatSolver(const Reduction& reduction, Progress& progress);
    ~SatSolver();

    /// Unknown if the conflicts run out first.
    [[nodiscard]] Answer compare(NodePair pair, std::uint64_t conflictBudget);

    [[nodiscard]] std::uint64_t calls() const { return m_calls; }
    [[nodiscard]] std::uint64_t conflicts() const;
    [[nodiscard]] Work work() const;

private:
    class Engine;

    const Reduction& m_reduction;
    Progress& m_progress;
    /// Made at the first call.
    std::unique_ptr<Engine> m_engine;
    std::uint64_t m_calls = 0;
    std::uint64_t m_easyCalls = 0;
    Work m_workWhenFresh = 0;
    /// Of a call, as a moving average.
    std::uint64_t m_usualPropagations = 0;
};

} // namespace fraig
