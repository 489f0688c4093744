#include "core/prove/BatchProver.h"

#include <numeric>

namespace fraig {
namespace {

constexpr WindowSize smallWindow{10, 16, 64};
constexpr WindowSize largeWindow{16, 32, 400};
constexpr int mostTrust = 8;
/// These cost less than the large window.
constexpr std::uint64_t fewConflicts = 5;
/// Neighbours share cones, so each solver gets one half of the pairs. Fewer gain more from each other's lemmas.
constexpr std::size_t fewestToShare = 8;

Work workOf(std::span<const Job> jobs) {
    return std::transform_reduce(jobs.begin(), jobs.end(), Work{0}, std::plus(), std::mem_fn(&Job::work));
}

bool isOpen(const Job* job) {
    return job->answer.outcome == Outcome::Unknown && job->budget > 0;
}

void solve(SatSolver& solver, Job& job, std::uint64_t mostConflicts) {
    const std::uint64_t budget = std::min(job.budget, mostConflicts);
    const Work before = solver.work();
    job.answer = solver.compare(job.pair, budget);
    job.work += solver.work() - before;
    job.budget -= budget;
    job.spent += budget;
}

} // namespace

BatchProver::BatchProver(const Reduction& reduction, const ProverOptions& options, Workers& workers, Progress& progress)
    : m_options(options), m_workers(workers), m_progress(progress),
      m_shortcuts(workers.size(), {Justifier(reduction), WindowProver(reduction)}),
      m_solvers{Solver{{reduction, progress}}, Solver{{reduction, progress}}} {}

void BatchProver::open(std::span<Job> jobs) {
    m_open.clear();
    for (Job& job : jobs)
        m_open.push_back(&job);
}

void BatchProver::closeAnswered() {
    std::erase_if(m_open, std::not_fn(isOpen));
}

void BatchProver::runShortcuts(std::size_t jobsPerTask, void (BatchProver::*method)(Shortcuts&, Job&)) {
    m_workers.run((m_open.size() + jobsPerTask - 1) / jobsPerTask, [&](std::size_t task, unsigned worker) {
        m_progress.check();
        const std::span<Job*> rest = std::span(m_open).subspan(task * jobsPerTask);
        for (Job* job : rest.first(std::min(jobsPerTask, rest.size())))
            (this->*method)(m_shortcuts[worker], *job);
    });
    closeAnswered();
}

void BatchProver::runOneSolver(std::uint64_t mostConflicts) {
    for (Job* job : m_open) {
        m_progress.check();
        solve(m_solvers[0].solver, *job, mostConflicts);
    }
    closeAnswered();
}

// Each pair is seen through to its end, while the solver still has its cone.
void BatchProver::runBothSolvers(bool withWindows) {
    m_workers.run(2, [&](std::size_t half, unsigned worker) {
        SatSolver& solver = m_solvers[half].solver;
        for (std::size_t index = half * m_open.size() / 2; index < (half + 1) * m_open.size() / 2; ++index) {
            m_progress.check();
            Job* const job = m_open[index];
            if (withWindows)
                solve(solver, *job, fewConflicts);
            if (withWindows && isOpen(job))
                tryLargeWindow(m_shortcuts[worker], *job);
            if (isOpen(job))
                solve(solver, *job, UINT64_MAX);
        }
    });
    closeAnswered();
}

void BatchProver::tryLargeWindow(Shortcuts& shortcuts, Job& job) {
    if (!m_options.windows)
        return;
    const Work before = shortcuts.windows.work();
    job.answer = shortcuts.windows.compare(job.pair, largeWindow);
    job.work += shortcuts.windows.work() - before;
    ++(job.answer.outcome == Outcome::Unknown ? m_largeMisses : m_largeHits);
}

void BatchProver::tryCheapest(Shortcuts& shortcuts, Job& job) {
    const auto workDone = [&] { return shortcuts.justifier.work() + shortcuts.windows.work(); };
    const Work before = workDone();
    const NodePair pair = job.pair;
    const bool likelyFalse = pair.candidate.isConstant() || m_trust < 0;
    Answer answer;
    if (m_options.guidedPatterns && likelyFalse)
        answer = shortcuts.justifier.refute(pair);
    if (m_options.windows && answer.outcome == Outcome::Unknown)
        answer = shortcuts.windows.compare(pair, smallWindow);
    if (m_options.guidedPatterns && answer.outcome == Outcome::Unknown && !likelyFalse && m_trust < mostTrust)
        answer = shortcuts.justifier.refute(pair);
    job.answer = std::move(answer);
    job.work += workDone() - before;
}

void BatchProver::attempt(std::span<Job> jobs) {
    open(jobs);
    runShortcuts(8, &BatchProver::tryCheapest);
    if (m_windowsFirst)
        runShortcuts(1, &BatchProver::tryLargeWindow);
    if (m_open.size() >= fewestToShare) {
        runBothSolvers(!m_windowsFirst);
    } else if (!m_windowsFirst) {
        runOneSolver(fewConflicts);
        runShortcuts(1, &BatchProver::tryLargeWindow);
    }
    runOneSolver(UINT64_MAX);

    constexpr std::size_t fewestToJudge = 8;
    const std::size_t hits = m_largeHits.exchange(0);
    if (const std::size_t misses = m_largeMisses.exchange(0); hits + misses >= fewestToJudge)
        m_windowsFirst = hits > misses;
    m_work += workOf(jobs);
    int evidence = 0;
    for (const Job& job : jobs)
        evidence += job.pair.candidate.isConstant() ? 0 : job.answer.outcome == Outcome::Different ? -4 : 1;
    m_trust = std::clamp(m_trust + evidence, -mostTrust, mostTrust);
}

// Hard pairs tend to need the same lemmas, so one solver takes them all.
void BatchProver::persist(std::span<Job> jobs) {
    const Work before = workOf(jobs);
    open(jobs);
    runOneSolver(UINT64_MAX);
    m_work += workOf(jobs) - before;
}

} // namespace fraig
