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
    [[nodiscard]] std::uint64_t conflicts() const { return m_conflicts; }
    /// Propagations so far, with an allowance for loading.
    [[nodiscard]] std::uint64_t work() const { return m_work; }

private:
    class Engine;

    const Reduction& m_reduction;
    Progress& m_progress;
    /// By node: one more than its variable in the engine, or 0.
    std::vector<std::uint32_t> m_variables;
    std::unique_ptr<Engine> m_engine;
    std::uint64_t m_calls = 0;
    std::uint64_t m_conflicts = 0;
    std::uint64_t m_work = 0;
};

} // namespace fraig
