#pragma once

#include "core/prove/Justifier.h"
#include "core/prove/ProverOptions.h"
#include "core/prove/SatSolver.h"
#include "core/prove/WindowProver.h"

namespace fraig {

/// Decides pairs one after another, trying the cheap methods first. It keeps what it learns, so its answers depend on
/// the pairs that it was given before, and on nothing else.
class alignas(64) PairProver {
public:
    PairProver(const Reduction& reduction, const ProverOptions& options, Progress& progress)
        : m_options(options), m_justifier(reduction), m_windows(reduction), m_solver(reduction, progress) {}

    /// Tries every method. With a budget of 0, only the very cheapest.
    [[nodiscard]] Answer attempt(NodePair pair, std::uint64_t conflictBudget);
    /// Goes on with the solver.
    [[nodiscard]] Answer persist(NodePair pair, std::uint64_t conflictBudget) {
        return m_solver.compare(pair, conflictBudget);
    }

    [[nodiscard]] const SatSolver& solver() const { return m_solver; }
    [[nodiscard]] Work work() const { return m_justifier.work() + m_windows.work() + m_solver.work(); }

private:
    const ProverOptions& m_options;
    Justifier m_justifier;
    WindowProver m_windows;
    SatSolver m_solver;
    /// Rises while pairs turn out equal, and falls while they differ.
    int m_trust = 0;
};

} // namespace fraig
