// The sweep walks the network in order and rewires each node to what its fanins were merged into, so every merge makes
// later proofs smaller or, through hashing, free. A node that needs a proof does not hold the walk up: only what
// depends on it waits. That gathers independent pairs into batches for the provers, and counter-examples into full
// blocks.
//
// What is tried when follows from counted work alone, so the result is the same on any machine.

#include "core/prove/Sweeper.h"

#include "core/base/Hash.h"
#include "core/circuit/FaninTable.h"
#include "core/prove/Agenda.h"
#include "core/prove/BatchProver.h"
#include "core/prove/CounterExamples.h"
#include "core/prove/Enumerator.h"
#include "core/prove/HardPairs.h"
#include "core/prove/MiterPairs.h"

#include <unordered_map>

namespace fraig {
namespace {

class Sweeper {
public:
    Sweeper(Network& network, Partition& partition, const ProverOptions& options, const SweepObserver& observer,
            Progress& progress, std::span<const Literal> miterOutputs)
        : m_network(network), m_partition(partition), m_options(options), m_observer(observer), m_progress(progress),
          m_reduction(network), m_agenda(network.size()),
          m_table(network.fanins, std::min<std::size_t>(network.size(), 2 * partition.memberCount())),
          m_methods(network.size(), Method::Simulation), m_workers(options.settings.threads),
          m_refiner(network, partition, m_workers, progress, Refiner::Memory::Tight),
          m_prover(m_reduction, options, m_workers, progress) {
        if (!miterOutputs.empty())
            m_miter.emplace(m_reduction, partition, miterOutputs, options.settings.effort, progress);
        m_candidates.reserve(partition.memberCount());
        for (const Node node : partition.members()) {
            m_candidates.push_back({node, partition.head(node)});
            m_isCandidate[node] = true;
        }
    }

    Equivalences run() {
        while (!m_stopped) {
            gather();
            const bool stalled = m_batch.empty();
            if (!stalled)
                attemptBatch();
            if (!m_cubes.empty() && (stalled || m_prover.work() - m_workAtSimulation >= 3 * m_refiner.blockCost()))
                simulateCubes();
            else if (stalled && !m_hard.pending.empty() && m_miter)
                persistOnEarliestPair(*m_miter);
            else if (stalled && !m_hard.pending.empty())
                persistOnHardPairs();
            else if (stalled)
                break;
            if (work() >= m_workAtNextPlan && m_cubes.empty())
                enumerateIf(false);
        }
        reportProgress();
        return finish();
    }

private:
    [[nodiscard]] Work work() const { return m_prover.work() + (m_miter ? m_miter->work() : 0); }

    void settle(Node node, Literal replacement) {
        m_settledCandidates += m_isCandidate[node] ? 1 : 0;
        m_agenda.settle(node, replacement);
    }

    void reportProgress() {
        m_progress.advance(
            {m_settledCandidates, static_cast<std::uint32_t>(m_candidates.size()) - m_settledCandidates});
    }

    void merge(Node node, Literal replacement, Method method) {
        m_methods[node] = method;
        ++m_found.statistics.proved[method];
        m_partition.retire(node);
        m_reduction.noteMerge(node, replacement.gate());
        if (m_miter)
            m_miter->noteMerge(node, replacement.gate());
        settle(node, replacement);
    }

    /// Rewires an AND whose fanins are settled. False if it was merged or has to wait.
    bool survivesHashing(Node node) {
        Fanins& fanins = m_network.fanins[node];
        fanins = {m_agenda.resolve(fanins[0]), m_agenda.resolve(fanins[1])};
        if (const std::optional<Literal> result = trivialAnd(fanins[0], fanins[1])) {
            merge(node, *result, Method::Structure);
            return false;
        }
        // Gates with the same fanins are always in one class.
        if (m_inClass[node]) {
            const Node twin = m_table.findOrEnter(node);
            if (twin < node && m_agenda.waits(node, twin))
                return false;
            if (const Literal kept = m_agenda.resolve(Literal(twin)); kept.gate() < node) {
                merge(node, kept, Method::Structure);
                return false;
            }
        }
        m_reduction.enter(node);
        return true;
    }

    void visit(Node node) {
        if (const auto twin = m_twins.find(node); twin != m_twins.end()) {
            if (!m_agenda.waits(node, twin->second.replacement.gate()))
                merge(node, m_agenda.resolve(twin->second.replacement), twin->second.method);
            return;
        }
        const Literal head = m_partition.head(node);
        const bool isMember = head.gate() != node;
        if (isMember && m_agenda.waits(node, head.gate()))
            return;
        if (m_network.isAnd(node)) {
            const auto [left, right] = m_network.fanins[node];
            if (m_agenda.waits(node, left.gate()) || m_agenda.waits(node, right.gate()) || !survivesHashing(node))
                return;
        }
        if (!isMember)
            settle(node, Literal(node));
        else if (m_exact)
            merge(node, m_agenda.resolve(head), Method::Simulation);
        else
            m_batch.push_back({{node, m_agenda.resolve(head)}});
    }

    void gather() {
        constexpr std::size_t batchSize = 512;
        for (std::uint32_t visits = 0; m_batch.size() < batchSize; ++visits) {
            if (visits % 0x10000 == 0)
                reportProgress();
            const std::optional<Node> node = m_agenda.next();
            if (!node)
                break;
            visit(*node);
        }
    }

    void conclude(Job& job) {
        if (job.answer.outcome == Outcome::Equal) {
            merge(job.pair.node, job.pair.candidate, job.answer.method);
        } else if (job.answer.outcome == Outcome::Different) {
            m_methods[job.pair.node] = job.answer.method;
            m_cubes.push_back(std::move(job.answer.counterExample));
            m_refuted.push_back({job.pair.node, m_partition.head(job.pair.node)});
        } else if (m_miter || !followsTwin(job.pair.node)) {
            m_hard.pending.push_back(std::move(job));
        }
    }

    /// If the node is proved equal to another hard one, it shares that one's fate, whatever that turns out to be.
    bool followsTwin(Node node) {
        constexpr std::uint64_t twinConflicts = 20;
        const std::optional<Literal> twin = m_hard.likelyTwin(node);
        if (!twin)
            return false;
        Job job{{node, *twin}, std::min(twinConflicts, m_hard.conflictLimit(node))};
        m_prover.attempt(std::span(&job, 1));
        Answer& answer = job.answer;
        if (answer.outcome == Outcome::Different)
            m_cubes.push_back(std::move(answer.counterExample));
        if (answer.outcome != Outcome::Equal)
            return false;
        m_twins[node] = {node, *twin, answer.method};
        m_agenda.retry(node);
        return true;
    }

    void attemptBatch() {
        constexpr std::uint64_t briefConflicts = 200;
        std::ranges::sort(m_batch, {}, [](const Job& job) { return job.pair.node; });
        for (Job& job : m_batch)
            job.budget = std::min(briefConflicts, m_hard.conflictLimit(job.pair.node));
        m_prover.attempt(m_batch);
        for (Job& job : m_batch)
            conclude(job);
        m_batch.clear();
    }

    /// Runs when nothing else can. Budgets rise by turns, since one pair's counter-example often refutes another.
    void persistOnHardPairs() {
        const auto isExhausted = [&](const Job& job) { return job.spent >= m_hard.conflictLimit(job.pair.node); };
        if (std::ranges::any_of(m_hard.pending, isExhausted))
            enumerateIf(true);
        std::vector<Job> waiting = std::exchange(m_hard.pending, {});
        std::ranges::sort(waiting, {}, [](const Job& job) { return job.pair.node; });
        // A long turn is for a few pairs at a time, so that the limit can fall before all of them have had one.
        constexpr std::uint64_t conflictsPerTurn = 10'000;
        std::uint64_t planned = 0;
        std::vector<Job> jobs;
        for (Job& job : waiting) {
            if (isExhausted(job)) {
                m_hard.giveUp(job);
                settle(job.pair.node, Literal(job.pair.node));
            } else if (planned > conflictsPerTurn) {
                m_hard.pending.push_back(std::move(job));
            } else {
                job.budget = std::min(2 * job.spent, m_hard.conflictLimit(job.pair.node) - job.spent);
                planned += job.budget;
                jobs.push_back(std::move(job));
            }
        }
        m_prover.persist(jobs);
        for (Job& job : jobs)
            conclude(job);
    }

    /// For a miter, in place of persistOnHardPairs().
    void persistOnEarliestPair(MiterPairs& miter) {
        const auto earliest = [&] {
            return std::ranges::min_element(m_hard.pending, {}, [](const Job& job) { return job.pair.node; });
        };
        if (miter.isExhausted(*earliest()) && miter.isNeeded(*earliest()) && enumerateIf(true))
            return;
        const auto place = earliest();
        Job job = std::move(*place);
        m_hard.pending.erase(place);
        if (miter.isExhausted(job)) {
            miter.giveUp(job);
            // A pair that is only set aside is no reason to try others less hard.
            job.work = miter.isNeeded(job) ? job.work : 0;
            m_hard.giveUp(job);
            settle(job.pair.node, Literal(job.pair.node));
            return;
        }
        Job turn = miter.takeTurn(job, m_prover);
        if (turn.answer.outcome == Outcome::Equal ||
            (turn.answer.outcome == Outcome::Different && turn.pair.candidate == job.pair.candidate)) {
            conclude(turn);
            return;
        }
        if (turn.answer.outcome == Outcome::Different)
            m_cubes.push_back(std::move(turn.answer.counterExample));
        m_hard.pending.push_back(std::move(job));
    }

    void observe(const Patterns& patterns) { m_stopped = m_stopped || (m_observer && !m_observer(patterns)); }

    /// Puts the hard pairs that no longer stand, or are now known, back on the agenda.
    void reviewHardPairs() {
        std::erase_if(m_hard.pending, [&](const Job& job) {
            const Literal head = m_partition.head(job.pair.node);
            const bool stands = !m_exact && head.gate() != job.pair.node && m_agenda.isSettled(head.gate()) &&
                                m_agenda.resolve(head) == job.pair.candidate;
            if (!stands)
                m_agenda.retry(job.pair.node);
            return !stands;
        });
    }

    void simulateCubes() {
        // A second block costs a second core no time.
        const Patterns patterns = packCubes(m_cubes, m_network.inputCount, m_refiner.sharesBlocks() ? 2 : 1,
                                            mix(m_options.settings.seed, m_simulations++));
        m_refiner.refine(patterns);
        for (const NodePair& pair : m_refuted) {
            if (m_partition.head(pair.node) == pair.candidate)
                throw std::logic_error("simulation does not confirm a counter-example");
            m_agenda.retry(pair.node);
        }
        m_cubes.clear();
        m_refuted.clear();
        m_workAtSimulation = m_prover.work();
        reviewHardPairs();
        observe(patterns);
    }

    /// Simulates every pattern if the effort allows it: once the provers have spent a fair part of what that costs, or
    /// as the last resort before the first pair is given up. Returns whether it did.
    bool enumerateIf(bool lastResort) {
        constexpr Work budgetPerConflict = 750'000;
        // The estimate is for every candidate, and most of the hard ones tend to fall early. A miter's are mostly true.
        const Work optimism = m_miter && !lastResort ? 1 : 5;
        constexpr Work share = 16;
        if (!m_options.exhaustive || m_enumerated || (m_miter ? m_miter->hasFailed() : !m_hard.undecided().empty()))
            return false;
        Enumerator enumerator(m_network, m_partition);
        const Work cost = enumerator.cost().value_or(~Work{0});
        const Work budget = budgetPerConflict * conflicts(m_options.settings.effort);
        m_workAtNextPlan = std::clamp(cost / share, 2 * work(), 8 * work());
        if (cost / optimism > budget || (!lastResort && cost / share > work()))
            return false;
        m_exact = enumerator.run(
            budget, m_workers, [this](const Patterns& patterns) { observe(patterns); }, m_progress);
        m_enumerated = true;
        reviewHardPairs();
        return true;
    }

    Equivalences finish() {
        for (const Node node : m_hard.undecided()) {
            const Literal head = m_partition.head(node);
            if (head.gate() != node && m_agenda.isSettled(head.gate()))
                m_found.undecided.push_back({node, m_agenda.resolve(head)});
        }
        std::ranges::sort(m_found.undecided, {}, &NodePair::node);
        for (Node node = 0; node < m_network.size(); ++node) {
            if (m_agenda.isSettled(node) && m_agenda.resolve(Literal(node)).gate() != node)
                m_found.merges.push_back({node, m_agenda.resolve(Literal(node)), m_methods[node]});
        }
        for (const auto& [node, head] : m_stopped ? std::span<NodePair>() : m_candidates) {
            if (m_agenda.resolve(Literal(node)).gate() == node && m_partition.head(node).gate() == node) {
                m_found.refuted.push_back({node, m_agenda.resolve(head)});
                ++m_found.statistics.refuted[m_methods[node]];
            }
        }
        if (m_miter)
            m_found.failures = m_miter->failures();
        m_found.statistics.satCalls = m_prover.satCalls();
        m_found.statistics.conflicts = m_prover.conflicts();
        return std::move(m_found);
    }

    Network& m_network;
    Partition& m_partition;
    const ProverOptions& m_options;
    const SweepObserver& m_observer;
    Progress& m_progress;
    Reduction m_reduction;
    Agenda m_agenda;
    std::vector<bool> m_inClass = m_partition.nodesInClasses();
    FaninTable m_table;
    /// By node: what proved it or, until then, what last told it from a candidate.
    std::vector<Method> m_methods;
    /// Each member with its head, as they were at the start.
    std::vector<NodePair> m_candidates;
    std::vector<bool> m_isCandidate = std::vector<bool>(m_network.size());
    std::uint32_t m_settledCandidates = 0;
    Workers m_workers;
    Refiner m_refiner;
    BatchProver m_prover;

    std::vector<Job> m_batch;
    HardPairs m_hard{m_reduction, m_partition, m_options.settings.effort};
    std::optional<MiterPairs> m_miter;
    /// Nodes that are proved equal to one that is not settled yet.
    std::unordered_map<Node, Merge> m_twins;
    /// Counter-examples that are not simulated yet, and the member and head that each tells apart.
    std::vector<Cube> m_cubes;
    std::vector<NodePair> m_refuted;
    std::size_t m_simulations = 0;
    Work m_workAtSimulation = 0;
    Work m_workAtNextPlan = 100'000 + 20 * Work{m_network.size()};
    bool m_enumerated = false;
    /// Every pattern was simulated, so each member equals its head.
    bool m_exact = false;
    bool m_stopped = false;
    Equivalences m_found;
};

} // namespace

NodeOrder proofOrder(const Circuit& circuit) {
    const bool deep = circuit.depth() >= 50 && circuit.andCount() / circuit.depth() < 400;
    return deep ? NodeOrder::Level : NodeOrder::DfsList;
}

Equivalences findEquivalences(Network& network, Partition& partition, const ProverOptions& options,
                              const SweepObserver& observer, Progress& progress,
                              std::span<const Literal> miterOutputs) {
    if (partition.memberCount() == 0)
        return {};
    return Sweeper(network, partition, options, observer, progress, miterOutputs).run();
}

} // namespace fraig
