#include "core/prove/BatchProver.h"

#include <numeric>

namespace fraig {
namespace {

constexpr WindowSize smallWindow{10, 16, 64};
constexpr WindowSize largeWindow{16, 32, 400};
constexpr int mostTrust = 8;

Work workOf(std::span<const Job> jobs) {
    return std::transform_reduce(jobs.begin(), jobs.end(), Work{0}, std::plus(), std::mem_fn(&Job::work));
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
    std::erase_if(m_open, [](const Job* job) { return job->answer.outcome != Outcome::Unknown || job->budget == 0; });
}

void BatchProver::runShortcuts(std::size_t jobsPerTask, const std::function<Answer(Shortcuts&, const Job&)>& method) {
    m_workers.run((m_open.size() + jobsPerTask - 1) / jobsPerTask, [&](std::size_t task, unsigned worker) {
        m_progress.check();
        Shortcuts& shortcuts = m_shortcuts[worker];
        const auto workDone = [&] { return shortcuts.justifier.work() + shortcuts.windows.work(); };
        const std::span<Job*> rest = std::span(m_open).subspan(task * jobsPerTask);
        for (Job* job : rest.first(std::min(jobsPerTask, rest.size()))) {
            const Work before = workDone();
            job->answer = method(shortcuts, *job);
            job->work += workDone() - before;
        }
    });
    closeAnswered();
}

void BatchProver::runSolvers(bool mayShare, std::uint64_t mostConflicts) {
    // Neighbours share cones, so each solver gets one half. A few pairs gain more from each other's lemmas.
    constexpr std::size_t fewestToShare = 8;
    const std::size_t parts = mayShare && m_open.size() >= fewestToShare ? 2 : 1;
    m_workers.run(parts, [&](std::size_t part, unsigned) {
        SatSolver& solver = m_solvers[part].solver;
        for (std::size_t index = part * m_open.size() / parts; index < (part + 1) * m_open.size() / parts; ++index) {
            m_progress.check();
            Job& job = *m_open[index];
            const std::uint64_t budget = std::min(job.budget, mostConflicts);
            const Work before = solver.work();
            job.answer = solver.compare(job.pair, budget);
            job.work += solver.work() - before;
            job.budget -= budget;
            job.spent += budget;
        }
    });
    closeAnswered();
}

void BatchProver::runLargeWindows() {
    constexpr std::size_t fewestToJudge = 8;
    const std::size_t before = m_open.size();
    if (m_options.windows)
        runShortcuts(
            1, [](Shortcuts& shortcuts, const Job& job) { return shortcuts.windows.compare(job.pair, largeWindow); });
    if (before >= fewestToJudge)
        m_windowsFirst = 4 * m_open.size() < 3 * before;
}

Answer BatchProver::tryCheapest(Shortcuts& shortcuts, NodePair pair) const {
    const bool likelyFalse = pair.candidate.isConstant() || m_trust < 0;
    Answer answer;
    if (m_options.guidedPatterns && likelyFalse)
        answer = shortcuts.justifier.refute(pair);
    if (m_options.windows && answer.outcome == Outcome::Unknown)
        answer = shortcuts.windows.compare(pair, smallWindow);
    if (m_options.guidedPatterns && answer.outcome == Outcome::Unknown && !likelyFalse && m_trust < mostTrust)
        answer = shortcuts.justifier.refute(pair);
    return answer;
}

void BatchProver::attempt(std::span<Job> jobs) {
    open(jobs);
    runShortcuts(8, [this](Shortcuts& shortcuts, const Job& job) { return tryCheapest(shortcuts, job.pair); });
    // A few conflicts cost less than the large window, unless that is what mostly proves the pairs anyway.
    const bool windowsFirst = m_windowsFirst;
    if (windowsFirst)
        runLargeWindows();
    runSolvers(true, 5);
    if (!windowsFirst)
        runLargeWindows();
    runSolvers(true, UINT64_MAX);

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
    runSolvers(false, UINT64_MAX);
    m_work += workOf(jobs) - before;
}

} // namespace fraig
