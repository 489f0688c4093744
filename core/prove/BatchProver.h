#pragma once

#include "core/base/Workers.h"
#include "core/prove/Justifier.h"
#include "core/prove/ProverOptions.h"
#include "core/prove/SatSolver.h"
#include "core/prove/WindowProver.h"

namespace fraig {

/// Answers independent pairs on several threads, trying the cheap methods first.
///
/// Windows and guided patterns remember nothing, so any thread may take any pair. The solvers learn, so there are
/// always two, and which gets a pair follows from its place in the batch. No answer depends on the number of threads.
class BatchProver {
public:
    BatchProver(const Reduction& reduction, const ProverOptions& options, Workers& workers, Progress& progress);

    /// Tries every method on each job, within its budget. With a budget of 0, only the very cheapest.
    void attempt(std::span<Job> jobs);
    /// Gives each job its budget on the solver alone.
    void persist(std::span<Job> jobs);

    [[nodiscard]] Work work() const { return m_work; }
    [[nodiscard]] std::uint64_t satCalls() const { return m_solvers[0].solver.calls() + m_solvers[1].solver.calls(); }
    [[nodiscard]] std::uint64_t conflicts() const {
        return m_solvers[0].solver.conflicts() + m_solvers[1].solver.conflicts();
    }

private:
    // Aligned, so that two threads never write to one cache line.
    struct alignas(64) Shortcuts {
        Justifier justifier;
        WindowProver windows;
    };
    struct alignas(64) Solver {
        SatSolver solver;
    };

    /// Each of these works on the open jobs, and leaves those that stay so.
    void runShortcuts(std::size_t jobsPerTask, void (BatchProver::*method)(Shortcuts&, Job&));
    void runOneSolver(std::uint64_t mostConflicts);
    void runBothSolvers(bool withWindows);

    void tryCheapest(Shortcuts& shortcuts, Job& job);
    void tryLargeWindow(Shortcuts& shortcuts, Job& job);
    void open(std::span<Job> jobs);
    void closeAnswered();

    const ProverOptions& m_options;
    Workers& m_workers;
    Progress& m_progress;
    std::vector<Shortcuts> m_shortcuts;
    std::array<Solver, 2> m_solvers;
    std::vector<Job*> m_open;
    Work m_work = 0;
    /// Rises while pairs turn out equal, and falls while they differ.
    int m_trust = 0;
    /// How the large window has fared in this batch, and whether it answered most of the pairs it was given before.
    std::atomic<std::size_t> m_largeHits = 0;
    std::atomic<std::size_t> m_largeMisses = 0;
    bool m_windowsFirst = false;
};

} // namespace fraig
