#include "core/prove/Justifier.h"

#include "core/base/Branchless.h"

namespace fraig {

/// Makes the literal true, with all that follows from an AND being 1. False on a contradiction.
bool Justifier::imply(Literal literal) {
    const auto assign = [&](Literal wanted) {
        if (!isTrue(wanted) && !isTrue(!wanted)) {
            m_isTrue[wanted.code()] = 1;
            m_trail.push_back(wanted);
        }
        return isTrue(wanted);
    };
    std::size_t next = m_trail.size();
    if (!assign(literal))
        return false;
    for (; next < m_trail.size(); ++next) {
        ++m_assignments;
        const Literal assigned = m_trail[next];
        if (!m_reduction.isAnd(assigned.gate()))
            continue;
        const auto [left, right] = m_reduction.fanins(assigned.gate());
        if (!assigned.inverted()) {
            if (!assign(left) || !assign(right))
                return false;
        } else if (isTrue(left) || isTrue(right)) {
            if (!assign(isTrue(left) ? !right : !left))
                return false;
        } else {
            m_open.push_back(assigned.gate());
        }
    }
    return true;
}

void Justifier::undo(std::size_t trailSize) {
    for (; m_trail.size() > trailSize; m_trail.pop_back())
        m_isTrue[m_trail.back().code()] = 0;
}

bool Justifier::justify(Literal first, Literal second) {
    undo(1);
    m_open.clear();
    m_choices.clear();
    constexpr std::uint64_t mostAssignments = 3000;
    const std::uint64_t workLimit = m_assignments + mostAssignments;
    int backtracksLeft = 32;
    bool consistent = imply(first) && imply(second);
    for (std::uint32_t nextOpen = 0; m_assignments < workLimit;) {
        if (!consistent) {
            if (m_choices.empty() || backtracksLeft-- == 0)
                return false;
            const Choice choice = m_choices.back();
            m_choices.pop_back();
            undo(choice.trailSize);
            m_open.resize(choice.openSize);
            nextOpen = choice.nextOpen;
            consistent = imply(choice.alternative);
            continue;
        }
        if (nextOpen == m_open.size())
            return true;
        auto [left, right] = m_reduction.fanins(m_open[nextOpen++]);
        if (isTrue(!left) || isTrue(!right))
            continue;
        if (isTrue(left) || isTrue(right)) {
            consistent = imply(isTrue(left) ? !right : !left);
            continue;
        }
        if (m_reduction.cost(!right) < m_reduction.cost(!left))
            std::swap(left, right);
        m_choices.push_back(
            {static_cast<std::uint32_t>(m_trail.size()), nextOpen, static_cast<std::uint32_t>(m_open.size()), !right});
        consistent = imply(!left);
    }
    return false;
}

Answer Justifier::refute(NodePair pair) {
    if (m_trail.empty()) {
        m_isTrue.resize(2 * std::size_t{m_reduction.size()});
        m_isTrue[Literal::one().code()] = 1;
        m_trail.push_back(Literal::one());
    }
    const Literal node(pair.node);
    if (!justify(!pair.candidate, node) && !justify(pair.candidate, !node))
        return {};
    Sieve<Literal> inputs(m_trail.size());
    for (const Literal literal : std::span(m_trail).subspan(1))
        inputs.offer(literal, !m_reduction.isAnd(literal.gate()));
    return {Outcome::Different, Method::Simulation, Cube(inputs.kept().begin(), inputs.kept().end())};
}

} // namespace fraig
