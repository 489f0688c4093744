#pragma once

#include "core/prove/BatchProver.h"
#include "core/prove/DeepSolver.h"
#include "core/sim/Partition.h"

namespace fraig {

/// Decides what a hard pair is worth when only the outputs of a miter matter.
///
/// What brings the outputs nearer is a merge of one circuit's gate with the other's. That one circuit holds a function
/// twice is often as hard as it is needless, and so is telling its rare gates apart. Such a pair is set aside at once,
/// and the other circuit's copy of the gate is then tried against that gate rather than against the head of its class.
/// The pairs that remain go to the deep solver, earliest first, since each makes the later ones easy.
class MiterPairs {
public:
    /// It takes each output for the top AND of CircuitBuilder::addXor(). If one is not, only effort is misspent.
    MiterPairs(const Reduction& reduction, const Partition& partition, std::span<const Literal> outputs, Effort effort,
               Progress& progress);

    void noteMerge(Node node, Node kept) { m_sides[kept] |= m_sides[node] & Both; }

    /// The pair itself joins the two circuits, or is an output's.
    [[nodiscard]] bool isNeeded(const Job& job) const;
    [[nodiscard]] bool isExhausted(const Job& job) const;
    /// Gives each of the node's partners a turn, longer than the last. An answer is about the pair that is returned.
    [[nodiscard]] Job takeTurn(Job& job, BatchProver& prover);
    void giveUp(const Job& job);

    [[nodiscard]] bool hasFailed() const { return !m_failures.empty(); }
    /// The needed pairs that were given up, in that order, but those that later proofs made up for last.
    [[nodiscard]] std::vector<NodePair> failures() const;
    [[nodiscard]] Work work() const { return m_solver.work(); }

private:
    enum Sides : std::uint8_t { First = 1, Second = 2, Both = 3, Output = 4 };

    /// The other circuit's members of the node's class that were given up, the latest first.
    [[nodiscard]] std::vector<Literal> twinsOf(Node node) const;
    [[nodiscard]] std::uint64_t conflictLimit(const Job& job) const;

    const Partition& m_partition;
    std::uint64_t m_effort;
    DeepSolver m_solver;
    /// By node: which circuits' outputs depend on it.
    std::vector<std::uint8_t> m_sides;
    std::vector<Node> m_givenUp;
    std::vector<NodePair> m_failures;
    /// Failures that later proofs by the deep solver have not made up for.
    std::uint64_t m_streak = 0;
    /// The number of failures when that was last none.
    std::size_t m_madeUpFor = 0;
};

} // namespace fraig
