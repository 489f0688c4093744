#pragma once

#include "core/prove/Answer.h"
#include "core/sim/RandomRefinement.h"

namespace fraig {

/// Makes the classes of a partition exact by simulating every pattern of the inputs that they depend on.
///
/// Some inputs are fixed at a time and their constants propagated, which often leaves only a fraction of the logic to
/// be simulated over the others.
class Enumerator {
public:
    /// Until run() the network may be rewired and the partition refined, but no node may join a class.
    Enumerator(const Network& network, Partition& partition);

    /// An estimate, for the classes as they are: the work shrinks as members are refuted. None if the classes depend on
    /// too many inputs to think of it.
    [[nodiscard]] std::optional<Work> cost() const { return m_cost; }

    /// True if every pattern was simulated, so that each member now equals its head.
    /// Stops short if the budget runs out. The observer is told only of patterns that split a class.
    bool run(Work budget, Workers& workers, const PatternObserver& observer, Progress& progress);

private:
    /// The members and all that they and their heads depend on, ascending. False if that is too many inputs.
    bool findCone();
    [[nodiscard]] Work estimate() const;
    [[nodiscard]] std::uint64_t cubeCount() const { return std::uint64_t{1} << (m_support.size() - m_freeCount); }
    /// The comparisons that are left when the fixed inputs take the bits of `cube`. Its inputs are the free ones.
    [[nodiscard]] Program compileCube(std::uint64_t cube) const;
    [[nodiscard]] Work costOf(const Program& program) const;
    /// By member: a signature of where it differs from its head within the program's cube, 0 exactly if nowhere.
    [[nodiscard]] std::vector<std::uint64_t> simulateCube(const Program& program, Progress& progress) const;
    [[nodiscard]] Patterns patternsOf(std::uint64_t cube) const;

    const Network& m_network;
    Partition& m_partition;
    /// The free inputs, then the fixed ones.
    std::vector<Node> m_support;
    std::uint32_t m_freeCount = 0;
    std::vector<Node> m_ands;
    std::vector<Node> m_members;
    std::optional<Work> m_cost;
};

} // namespace fraig
