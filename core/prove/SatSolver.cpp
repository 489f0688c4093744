// MiniSat does the propagation, the conflict analysis and the clause store. The search loop is ours, because a general
// solver must assign every variable before it may answer, whereas a circuit is satisfied as soon as each assigned gate
// is justified by its operands. So decisions are made only where that is still lacking, and a gate gets its clauses
// only when it gets a value. A call then costs about as much as the part of the cones that matters to it.
//
// Equal is only ever answered from clauses that hold in the circuit, whichever of them were loaded.

#include "core/prove/SatSolver.h"

#include "core/prove/GateSolver.h"
#include "core/prove/Obligations.h"
#include "core/prove/RestartSchedule.h"

#include <algorithm>
#include <utility>

namespace fraig {

/// The search.
class SatSolver::Engine final : public GateSolver {
public:
    using GateSolver::GateSolver;

    /// Looks for inputs that make both goals true. Equal means that there are none.
    Outcome satisfy(std::array<Lit, 2> goals, std::uint64_t conflictLimit, Cube& cube) {
        const Outcome outcome = findModel(goals, conflictLimit);
        if (outcome == Outcome::Different)
            cube = readCube(goals);
        restart(0);
        if (outcome == Outcome::Equal)
            addClause(~goals[0], ~goals[1]);
        return outcome;
    }

    void loadAhead(std::array<Lit, 2> roots, std::uint64_t count) { defineCones(roots, count, Reach::WhatIsNew); }

private:
    /// An obligation that was found met at this level.
    struct Discharged {
        Var variable = 0;
        int level = 0;
    };

    /// A decision towards justifying an assigned gate, or none if it is justified. Propagation must be complete.
    [[nodiscard]] Lit justification(Var variable) const {
        const Shape::Kind kind = gateOf(variable).kind;
        const std::span<const Lit> operands = operandsOf(variable);
        Lit best = lit_Undef;
        if (kind == Shape::Kind::And && isFalse(mkLit(variable))) {
            for (const Lit operand : operands) {
                if (isFalse(operand))
                    return lit_Undef;
                if (isFree(operand) && (best == lit_Undef || activity[var(operand)] > activity[var(best)]))
                    best = ~operand;
            }
        } else if (kind == Shape::Kind::Mux && isFree(operands[0]) && (isFree(operands[1]) || isFree(operands[2]))) {
            Var choice = var(operands[0]);
            for (const Lit operand : operands.subspan(1)) {
                if (isFree(operand) && activity[var(operand)] > activity[choice])
                    choice = var(operand);
            }
            best = mkLit(choice, polarity[choice] != 0);
        }
        return best;
    }

    /// False if the gate is justified already.
    bool oblige(Var variable) {
        const Lit step = justification(variable);
        if (step == lit_Undef)
            return false;
        if (const double both = activity[var(step)] + activity[variable]; both > var_inc)
            m_obligations.addUrgent(variable, both);
        else
            m_obligations.add(variable);
        return true;
    }

    /// Propagates, and defines each gate that gets a value. What holds at level 0 holds for all inputs, and needs no
    /// justification. Returns a clause that is violated, if any.
    CRef propagateAndDefine() {
        do {
            if (const CRef violated = propagate(); violated != CRef_Undef || decisionLevel() == 0)
                return violated;
            m_examined = std::max(m_examined, trail_lim[0]);
            for (; m_examined < trail.size() && qhead == trail.size(); ++m_examined) {
                if (const CRef violated = define(var(trail[m_examined])); violated != CRef_Undef)
                    return violated;
                oblige(var(trail[m_examined]));
            }
        } while (qhead < trail.size());
        return CRef_Undef;
    }

    /// None once every assigned gate is justified.
    Lit nextDecision() {
        for (; !m_obligations.empty(); m_obligations.dropFirst()) {
            if (const Var variable = m_obligations.first(); !isFree(mkLit(variable))) {
                if (const Lit step = justification(variable); step != lit_Undef)
                    return step;
                m_discharged.push_back({variable, decisionLevel()});
            }
        }
        return lit_Undef;
    }

    /// Goes back to a level, and takes up again the obligations that were met above it.
    void backtrack(int target) {
        cancelUntil(target);
        m_examined = std::min(m_examined, trail.size());
        auto kept = m_discharged.end();
        while (kept != m_discharged.begin() && std::prev(kept)->level > target)
            --kept;
        for (const Discharged entry : std::span(kept, m_discharged.end())) {
            if (!isFree(mkLit(entry.variable)) && !oblige(entry.variable))
                *kept++ = {entry.variable, target};
        }
        m_discharged.erase(kept, m_discharged.end());
    }

    /// Goes back to a level and forgets the obligations, so that they are ranked afresh.
    void restart(int target) {
        cancelUntil(target);
        m_obligations.clear();
        m_discharged.clear();
        m_examined = 0;
    }

    void learnFrom(CRef violated) {
        if (decisionLevel() == 0)
            throw std::logic_error("the clauses of a circuit have no model");
        checkProgress();
        ++conflicts;
        int target = 0;
        m_learnt.clear();
        analyze(violated, m_learnt, target);
        backtrack(target);
        CRef clause = CRef_Undef;
        if (m_learnt.size() > 1) {
            clause = ca.alloc(m_learnt, true);
            learnts.push(clause);
            attachClause(clause);
            claBumpActivity(ca[clause]);
        }
        uncheckedEnqueue(m_learnt[0], clause);
        varDecayActivity();
        claDecayActivity();
    }

    /// Both goals are set at level 1, so that propagation stops where they first clash, and does not run through all
    /// that one of them implies. A conflict there needs no analysis.
    Outcome findModel(std::array<Lit, 2> goals, std::uint64_t conflictLimit) {
        constexpr std::uint64_t gatesPerConflict = 150;
        const std::uint64_t start = conflicts;
        RestartSchedule restarts;
        std::optional<std::uint64_t> nextLoad = 0;
        for (;;) {
            if (const CRef violated = propagateAndDefine(); violated != CRef_Undef) {
                if (decisionLevel() == 1)
                    return Outcome::Equal;
                learnFrom(violated);
                continue;
            }
            const std::uint64_t spent = conflicts - start;
            if (decisionLevel() == 0) {
                newDecisionLevel();
                if (!enqueue(goals[0]) || !enqueue(goals[1]))
                    return Outcome::Equal;
            } else if (conflicts >= conflictLimit) {
                return Outcome::Unknown;
            } else if (restarts.isDue(spent)) {
                const bool loads = nextLoad && spent >= *nextLoad;
                restart(loads ? 0 : 1);
                if (loads)
                    nextLoad = defineCones(goals, gatesPerConflict * spent, Reach::Everything)
                                   ? std::nullopt
                                   : std::optional(2 * spent);
                thinLearnts();
            } else if (const Lit step = nextDecision(); step != lit_Undef) {
                newDecisionLevel();
                uncheckedEnqueue(step);
            } else {
                return Outcome::Different;
            }
        }
    }

    /// The limit is high because the lemmas of one hard pair often make the next one easy.
    void thinLearnts() {
        if (learnts.size() > m_mostLearnts) {
            reduceDB();
            m_mostLearnts = std::max(m_mostLearnts + 500, learnts.size() * 3 / 2);
        }
    }

    /// Follows one justification of each gate down to the inputs, which leaves out those assigned along the way.
    const Cube& readCube(std::span<const Lit> goals) {
        std::vector<Var>& needed = m_needed;
        needed.clear();
        m_cube.clear();
        const auto need = [&](Lit literal) {
            if (seen[var(literal)] == 0 && level(var(literal)) > 0) {
                seen[var(literal)] = 1;
                needed.push_back(var(literal));
            }
        };
        const auto usefulness = [&](Lit operand) { return isFalse(operand) ? 1 + seen[var(operand)] : 0; };
        std::ranges::for_each(goals, need);
        for (std::size_t next = 0; next < needed.size();) {
            const Var variable = needed[next++];
            const bool isZero = isFalse(mkLit(variable));
            const Shape::Kind kind = gateOf(variable).kind;
            const std::span<const Lit> operands = operandsOf(variable);
            if (kind == Shape::Kind::Leaf) {
                m_cube.emplace_back(gateOf(variable).node, isZero);
            } else if (kind == Shape::Kind::Mux && isFree(operands[0])) {
                std::ranges::for_each(operands.subspan(1), need);
            } else if (kind == Shape::Kind::Mux) {
                need(operands[0]);
                need(operands[isTrue(operands[0]) ? 1 : 2]);
            } else if (isZero) {
                need(std::ranges::max(operands, {}, usefulness));
            } else {
                std::ranges::for_each(operands, need);
            }
        }
        for (const Var variable : needed)
            seen[variable] = 0;
        return m_cube;
    }

    /// The trail has been examined for obligations up to m_examined.
    Obligations m_obligations;
    std::vector<Discharged> m_discharged;
    int m_examined = 0;
    Minisat::vec<Lit> m_learnt;
    int m_mostLearnts = 30'000;
    /// For readCube(), so that it seldom allocates.
    std::vector<Var> m_needed;
    Cube m_cube;
};

SatSolver::SatSolver(const Reduction& reduction, Progress& progress) : m_reduction(reduction), m_progress(progress) {}

SatSolver::~SatSolver() = default;

std::uint64_t SatSolver::conflicts() const {
    return m_engine ? m_engine->conflicts : 0;
}

Work SatSolver::work() const {
    return m_engine ? m_engine->work() : 0;
}

Answer SatSolver::compare(NodePair pair, std::uint64_t conflictBudget) try {
    if (!m_engine)
        m_engine = std::make_unique<Engine>(m_reduction, m_progress);
    Engine& engine = *m_engine;
    // Old cones slow every propagation down. Start afresh once the work done outweighs loading again, unless a recent
    // pair was hard enough for its lemmas to be worth more.
    constexpr std::uint64_t easyCallsToForget = 30;
    constexpr Work hardWork = 600'000;
    constexpr Work workPerVariable = 500;
    if (m_easyCalls > easyCallsToForget && work() - m_workWhenFresh > workPerVariable * engine.variableCount()) {
        engine.forget();
        m_easyCalls = 0;
        m_workWhenFresh = work();
    }

    const std::uint64_t start = conflicts();
    const Work workAtStart = work();
    const Lit node = engine.literalOf(Literal(pair.node));
    const std::uint64_t propagationsAtStart = engine.propagations;
    // Against a constant there is one goal, given twice.
    const Lit candidate = pair.candidate.isConstant() ? ~node : engine.literalOf(pair.candidate);
    // Where values travel far, finding out by conflicts which gates are lacking costs more than loading them all.
    constexpr std::uint64_t farPropagations = 700;
    if (m_usualPropagations > farPropagations)
        engine.loadAhead({node, candidate}, 3 * m_usualPropagations / 2);
    Answer answer{Outcome::Equal, Method::Sat, {}};
    if (pair.candidate != Literal::one())
        answer.outcome = engine.satisfy({node, ~candidate}, start + conflictBudget, answer.counterExample);
    if (pair.candidate != Literal::zero() && answer.outcome == Outcome::Equal)
        answer.outcome = engine.satisfy({~node, candidate}, start + conflictBudget, answer.counterExample);
    ++m_calls;
    m_usualPropagations = (3 * m_usualPropagations + engine.propagations - propagationsAtStart) / 4;
    m_easyCalls = work() - workAtStart > hardWork ? 0 : m_easyCalls + 1;
    return answer;
} catch (const Minisat::OutOfMemoryException&) {
    throw std::bad_alloc();
}

} // namespace fraig
