#pragma once

#include "core/base/Progress.h"
#include "core/prove/Answer.h"
#include "core/prove/Reduction.h"

#include <memory>

namespace fraig {

/// CaDiCaL, for the few pairs that take thousands of conflicts. It is slow to start and assigns every variable, but it
/// eliminates variables and is far better at keeping the lemmas that carry a chain of hard pairs.
class DeepSolver {
public:
    DeepSolver(const Reduction& reduction, Progress& progress);
    ~DeepSolver();

    /// Unknown if the conflicts run out first.
    [[nodiscard]] Answer compare(NodePair pair, std::uint64_t conflictBudget);

    [[nodiscard]] Work work() const { return m_work; }

private:
    class Engine;

    const Reduction& m_reduction;
    Progress& m_progress;
    /// Made at the first call.
    std::unique_ptr<Engine> m_engine;
    Work m_work = 0;
};

} // namespace fraig
