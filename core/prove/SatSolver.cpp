// MiniSat does the propagation, the conflict analysis and the clause store. The search loop is ours, because a general
// solver must assign every variable before it may answer, whereas a circuit is satisfied as soon as each assigned gate
// is justified by its operands. So decisions are made only where that is still lacking, and a gate gets its clauses
// only when it gets a value. A call then costs about as much as the part of the cones that matters to it.
//
// Equal is only ever answered from clauses that hold in the circuit, whichever of them were loaded.

#include "core/prove/SatSolver.h"

#include "core/prove/Obligations.h"
#include "core/prove/RestartSchedule.h"
#include "core/prove/Shape.h"

#ifdef __clang__
// MiniSat's headers predate C++11's literal suffixes.
#pragma clang diagnostic ignored "-Wreserved-user-defined-literal"
#endif
#include <minisat/core/Solver.h>

#include <algorithm>
#include <utility>

namespace fraig {

using Minisat::CRef;
using Minisat::CRef_Undef;
using Minisat::lbool;
using Minisat::Lit;
using Minisat::lit_Undef;
using Minisat::mkLit;
using Minisat::Var;

/// MiniSat's variables as gates: which node each stands for, and their clauses.
class GateSolver : public Minisat::Solver {
public:
    GateSolver(const Reduction& reduction, Progress& progress)
        : m_reduction(reduction), m_progress(progress), m_variables(reduction.size()) {
        // MiniSat starts with 4 MB for clauses, which most circuits never need.
        Minisat::ClauseAllocator(1U << 14U).moveTo(ca);
    }

    [[nodiscard]] std::size_t variableCount() const { return m_gates.size(); }
    [[nodiscard]] Work work() const { return 70 * propagations + 300 * m_definitions + 1000 * conflicts; }

    Lit literalOf(Literal literal) {
        std::uint32_t& place = m_variables[literal.gate()];
        if (place == 0) {
            m_gates.push_back({literal.gate()});
            place = static_cast<std::uint32_t>(m_gates.size());
            if (static_cast<int>(place) > nVars())
                addVariables();
        }
        return mkLit(static_cast<Var>(place - 1), literal.inverted());
    }

    /// Drops all clauses. The variables and their watch lists stay allocated, which makes loading several times faster.
    void forget() {
        for (Var variable = 0; variable < static_cast<Var>(m_gates.size()); ++variable) {
            m_variables[gateOf(variable).node] = 0;
            watches[mkLit(variable)].clear();
            watches[~mkLit(variable)].clear();
            assigns[variable] = unassigned();
            activity[variable] = 0;
            polarity[variable] = 1;
        }
        m_gates.clear();
        m_operands.clear();
        trail.clear();
        qhead = 0;
        clauses.clear();
        learnts.clear();
        Minisat::ClauseAllocator(ca.size() + 1).moveTo(ca);
        var_inc = cla_inc = 1;
    }

protected:
    /// An AND counts as a leaf until it has its clauses.
    struct LoadedGate {
        Node node = 0;
        Shape::Kind kind = Shape::Kind::Leaf;
        std::uint8_t operandCount = 0;
        std::uint32_t firstOperand = 0;
        /// The last call of defineCones() that reached it, or `whole` once all of its cone is defined.
        std::uint64_t walk = 0;
    };
    static constexpr std::uint64_t whole = ~std::uint64_t{0};

    [[nodiscard]] static lbool unassigned() { return lbool(std::uint8_t{2}); }
    [[nodiscard]] bool isTrue(Lit literal) const { return toInt(value(literal)) == 0; }
    [[nodiscard]] bool isFalse(Lit literal) const { return toInt(value(literal)) == 1; }
    [[nodiscard]] bool isFree(Lit literal) const { return toInt(value(literal)) > 1; }
    [[nodiscard]] const LoadedGate& gateOf(Var variable) const { return m_gates[static_cast<std::size_t>(variable)]; }
    [[nodiscard]] std::span<const Lit> operandsOf(Var variable) const {
        return std::span(m_operands).subspan(gateOf(variable).firstOperand, gateOf(variable).operandCount);
    }
    void checkProgress() const { m_progress.check(); }

    /// Gives a gate its clauses if it lacks them, and returns one that is violated, if any. In the middle of a search
    /// the gate must have been assigned at the current level, so that what they imply is undone together with it.
    CRef define(Var variable) {
        const Node node = gateOf(variable).node;
        if (gateOf(variable).kind != Shape::Kind::Leaf || !m_reduction.isAnd(node))
            return CRef_Undef;
        ++m_definitions;
        checkProgress();
        m_shape.recognise(m_reduction, node);
        const auto firstOperand = static_cast<std::uint32_t>(m_operands.size());
        for (const Literal operand : m_shape.operands)
            m_operands.push_back(literalOf(operand));
        m_gates[static_cast<std::size_t>(variable)] = {node, m_shape.kind,
                                                       static_cast<std::uint8_t>(m_shape.operands.size()), firstOperand,
                                                       gateOf(variable).walk};
        m_violated = CRef_Undef;
        if (m_shape.kind == Shape::Kind::And)
            attachAnd(mkLit(variable), operandsOf(variable));
        else
            attachMux(mkLit(variable), operandsOf(variable));
        return m_violated;
    }

    /// Whether a walk goes on through the gates that an earlier one defined, or stops there.
    enum class Reach : std::uint8_t { Everything, WhatIsNew };

    /// At level 0: defines up to `count` gates below the roots, the highest first, so that values also travel forwards
    /// through them. True if that was all of their cones.
    bool defineCones(std::span<const Lit> roots, std::uint64_t count, Reach extent) {
        bool isComplete = true;
        m_frontier.clear();
        m_walked.clear();
        ++m_walk;
        const auto reach = [&](Lit literal) {
            LoadedGate& gate = m_gates[static_cast<std::size_t>(var(literal))];
            if (gate.walk >= m_walk || !m_reduction.isAnd(gate.node))
                return;
            if (extent == Reach::WhatIsNew && gate.walk != 0 && gate.kind != Shape::Kind::Leaf) {
                isComplete = false;
                return;
            }
            gate.walk = m_walk;
            m_frontier.push_back(std::uint64_t{m_reduction.level(gate.node)} << 32U |
                                 static_cast<std::uint32_t>(var(literal)));
            std::ranges::push_heap(m_frontier);
        };
        std::ranges::for_each(roots, reach);
        for (; count > 0 && !m_frontier.empty(); --count) {
            const auto variable = static_cast<Var>(m_frontier.front() & UINT32_MAX);
            std::ranges::pop_heap(m_frontier);
            m_frontier.pop_back();
            define(variable);
            m_walked.push_back(variable);
            std::ranges::for_each(operandsOf(variable), reach);
        }
        isComplete = isComplete && m_frontier.empty();
        for (const Var variable : isComplete ? std::span(m_walked) : std::span<Var>())
            m_gates[static_cast<std::size_t>(variable)].walk = whole;
        return isComplete;
    }

private:
    /// Many at once, with room for their watches. Two solvers that allocate list by list wait for each other's turn at
    /// the heap, and end up sharing cache lines.
    void addVariables() {
        constexpr int count = 256;
        constexpr int usualWatches = 7;
        for (int added = 0; added < count; ++added) {
            const Lit literal = mkLit(newVar(unassigned(), false));
            watches[literal].capacity(usualWatches);
            watches[~literal].capacity(usualWatches);
        }
    }

    void attachAnd(Lit output, std::span<const Lit> operands) {
        for (const Lit operand : operands)
            attach({~output, operand});
        m_clause.clear();
        m_clause.push(output);
        for (const Lit operand : operands)
            m_clause.push(~operand);
        attach();
    }

    void attachMux(Lit output, std::span<const Lit> operands) {
        for (const bool flip : {false, true}) {
            attach({output ^ flip, ~operands[0], ~operands[1] ^ flip});
            attach({output ^ flip, operands[0], ~operands[2] ^ flip});
            if (var(operands[1]) != var(operands[2]))
                attach({output ^ flip, ~operands[1] ^ flip, ~operands[2] ^ flip});
        }
    }

    void attach(std::initializer_list<Lit> literals) {
        m_clause.clear();
        for (const Lit literal : literals)
            m_clause.push(literal);
        attach();
    }

    /// Adds m_clause under the current assignment, watching the two literals that are last to be false.
    void attach() {
        const auto rank = [&](Lit literal) { return isFalse(literal) ? level(var(literal)) : INT32_MAX; };
        for (int watch = 0; watch < 2; ++watch) {
            for (int other = watch + 1; other < m_clause.size(); ++other) {
                if (rank(m_clause[other]) > rank(m_clause[watch]))
                    std::swap(m_clause[other], m_clause[watch]);
            }
        }
        const CRef clause = ca.alloc(m_clause, false);
        clauses.push(clause);
        attachClause(clause);
        if (isFalse(m_clause[0]))
            m_violated = clause;
        else if (isFalse(m_clause[1]) && isFree(m_clause[0]))
            uncheckedEnqueue(m_clause[0], clause);
    }

    const Reduction& m_reduction;
    Progress& m_progress;
    /// By node: one more than its variable, or 0.
    std::vector<std::uint32_t> m_variables;
    /// By variable.
    std::vector<LoadedGate> m_gates;
    std::vector<Lit> m_operands;
    std::uint64_t m_definitions = 0;
    /// For defineCones(): a heap of levels with their variables, and the variables taken from it.
    std::vector<std::uint64_t> m_frontier;
    std::vector<Var> m_walked;
    std::uint64_t m_walk = 0;
    Shape m_shape;
    Minisat::vec<Lit> m_clause;
    CRef m_violated = CRef_Undef;
};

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
