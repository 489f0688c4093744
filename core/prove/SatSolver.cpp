// MiniSat does the propagation, the conflict analysis and the clause store. The search loop is ours, because a general
// solver must assign every variable before it may answer, whereas a circuit is satisfied as soon as each assigned gate
// is justified by its operands. Deciding only where that is still lacking keeps a call's cost near the size of its
// counter-example, not of the solver.

#include "core/prove/SatSolver.h"

#include "core/prove/Shape.h"

#include <minisat/core/Solver.h>

#include <algorithm>

namespace fraig {

using Minisat::lbool;
using Minisat::Lit;
using Minisat::Var;

class SatSolver::Engine final : public Minisat::Solver {
public:
    Engine(const Reduction& reduction, std::vector<std::uint32_t>& variables, Progress& progress)
        : m_reduction(reduction), m_variables(variables), m_progress(progress) {}
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    ~Engine() override {
        for (const Definition& definition : m_definitions)
            m_variables[definition.node] = 0;
    }

    Lit load(Literal root) {
        const Lit result = literalOf(root);
        while (m_defined < nVars())
            define(m_defined++);
        return result;
    }

    /// Looks for inputs that make both literals true. Equal means that there are none.
    Outcome satisfy(Lit first, Lit second, std::uint64_t conflictLimit, Cube& cube) {
        ++solves;
        const Outcome outcome = findModel({first, second}, conflictLimit);
        if (outcome == Outcome::Different)
            readCube(first, second, cube);
        restart(0);
        if (outcome == Outcome::Equal)
            addClause(~first, ~second);
        return outcome;
    }

private:
    struct Definition {
        Node node = 0;
        Shape::Kind kind = Shape::Kind::Leaf;
        std::uint8_t operandCount = 0;
        std::uint32_t firstOperand = 0;
    };
    /// An assigned gate that was not justified when last looked at.
    struct Obligation {
        double priority = 0;
        Var variable = 0;
        std::uint32_t age = 0;
        bool operator<(const Obligation& other) const {
            return priority != other.priority ? priority < other.priority : age < other.age;
        }
    };
    struct Discharged {
        Var variable = 0;
        int level = 0;
    };

    [[nodiscard]] bool isTrue(Lit literal) const { return value(literal) == lbool(true); }
    [[nodiscard]] bool isFalse(Lit literal) const { return value(literal) == lbool(false); }
    [[nodiscard]] bool isFree(Lit literal) const { return (toInt(value(literal)) & 2) != 0; }
    [[nodiscard]] const Definition& definitionOf(Var variable) const {
        return m_definitions[static_cast<std::size_t>(variable)];
    }
    [[nodiscard]] std::span<const Lit> operandsOf(Var variable) const {
        return std::span(m_operands).subspan(definitionOf(variable).firstOperand, definitionOf(variable).operandCount);
    }

    Lit literalOf(Literal literal) {
        std::uint32_t& variable = m_variables[literal.gate()];
        if (variable == 0) {
            m_definitions.push_back({literal.gate()});
            variable = static_cast<std::uint32_t>(newVar(lbool(std::uint8_t{2}), false)) + 1;
        }
        return Minisat::mkLit(static_cast<Var>(variable - 1), literal.inverted());
    }

    void define(Var variable) {
        if (variable % 4096 == 0)
            m_progress.check();
        const Node node = definitionOf(variable).node;
        m_shape.recognise(m_reduction, node);
        const auto firstOperand = static_cast<std::uint32_t>(m_operands.size());
        for (const Literal operand : m_shape.operands)
            m_operands.push_back(literalOf(operand));
        m_definitions[static_cast<std::size_t>(variable)] = {
            node, m_shape.kind, static_cast<std::uint8_t>(m_shape.operands.size()), firstOperand};

        const Lit output = Minisat::mkLit(variable);
        const std::span<const Lit> operands = operandsOf(variable);
        if (node == 0) {
            addClause(~output);
        } else if (m_shape.kind == Shape::Kind::And) {
            m_clause.clear();
            m_clause.push(output);
            for (const Lit operand : operands) {
                addClause(~output, operand);
                m_clause.push(~operand);
            }
            addClause_(m_clause);
        } else if (m_shape.kind == Shape::Kind::Mux) {
            for (const bool flip : {false, true}) {
                addClause(~operands[0], ~operands[1] ^ flip, output ^ flip);
                addClause(operands[0], ~operands[2] ^ flip, output ^ flip);
                if (var(operands[1]) != var(operands[2]))
                    addClause(~operands[1] ^ flip, ~operands[2] ^ flip, output ^ flip);
            }
        }
    }

    /// The decision that goes furthest to justify an assigned gate, or none if it is justified. Propagation is
    /// complete.
    [[nodiscard]] Lit justification(Var variable) const {
        const Shape::Kind kind = definitionOf(variable).kind;
        const std::span<const Lit> operands = operandsOf(variable);
        Lit best = Minisat::lit_Undef;
        if (kind == Shape::Kind::And && isFalse(Minisat::mkLit(variable))) {
            for (const Lit operand : operands) {
                if (isFalse(operand))
                    return Minisat::lit_Undef;
                if (isFree(operand) && (best == Minisat::lit_Undef || activity[var(operand)] > activity[var(best)]))
                    best = ~operand;
            }
        } else if (kind == Shape::Kind::Mux && isFree(operands[0]) && (isFree(operands[1]) || isFree(operands[2]))) {
            Var choice = var(operands[0]);
            for (const Lit operand : operands.subspan(1)) {
                if (isFree(operand) && activity[var(operand)] > activity[choice])
                    choice = var(operand);
            }
            best = Minisat::mkLit(choice, polarity[choice] != 0);
        }
        return best;
    }

    void oblige(Var variable, Lit step) {
        m_obligations.push_back({activity[var(step)], variable, m_age++});
        std::push_heap(m_obligations.begin(), m_obligations.end());
    }

    /// None once every assigned gate is justified. What holds at level 0 holds for all inputs and needs no reason.
    Lit nextDecision() {
        for (m_examined = std::max(m_examined, trail_lim[0]); m_examined < trail.size(); ++m_examined) {
            const Var variable = var(trail[m_examined]);
            if (const Lit step = justification(variable); step != Minisat::lit_Undef)
                oblige(variable, step);
        }
        while (!m_obligations.empty()) {
            const Var variable = m_obligations.front().variable;
            if (!isFree(Minisat::mkLit(variable))) {
                if (const Lit step = justification(variable); step != Minisat::lit_Undef)
                    return step;
                m_discharged.push_back({variable, decisionLevel()});
            }
            std::pop_heap(m_obligations.begin(), m_obligations.end());
            m_obligations.pop_back();
        }
        return Minisat::lit_Undef;
    }

    /// Goes back to a level, and takes up again the obligations that were met above it.
    void backtrack(int target) {
        cancelUntil(target);
        m_examined = std::min(m_examined, trail.size());
        for (; !m_discharged.empty() && m_discharged.back().level > target; m_discharged.pop_back()) {
            const Var variable = m_discharged.back().variable;
            if (isFree(Minisat::mkLit(variable)))
                continue;
            if (const Lit step = justification(variable); step != Minisat::lit_Undef)
                oblige(variable, step);
        }
    }

    /// Goes back to a level and forgets the obligations, so that they are ranked afresh.
    void restart(int target) {
        cancelUntil(target);
        m_obligations.clear();
        m_discharged.clear();
        m_examined = 0;
        m_age = 0;
    }

    void learnFrom(Minisat::CRef conflicting) {
        int target = 0;
        m_clause.clear();
        analyze(conflicting, m_clause, target);
        backtrack(target);
        Minisat::CRef learnt = Minisat::CRef_Undef;
        if (m_clause.size() > 1) {
            learnt = ca.alloc(m_clause, true);
            learnts.push(learnt);
            attachClause(learnt);
            claBumpActivity(ca[learnt]);
        }
        uncheckedEnqueue(m_clause[0], learnt);
        varDecayActivity();
        claDecayActivity();
    }

    Outcome findModel(std::array<Lit, 2> goals, std::uint64_t conflictLimit) {
        // Restarts follow the Luby sequence, by Knuth's reluctant doubling.
        constexpr std::uint64_t restartUnit = 64;
        std::uint64_t lubyIndex = 1;
        std::uint64_t lubyValue = 1;
        std::uint64_t nextRestart = conflicts + restartUnit;
        for (;;) {
            if (const Minisat::CRef conflicting = propagate(); conflicting != Minisat::CRef_Undef) {
                if (decisionLevel() == 0)
                    throw std::logic_error("the clauses of a circuit have no model");
                m_progress.check();
                ++conflicts;
                learnFrom(conflicting);
                continue;
            }
            if (decisionLevel() < 2) {
                const Lit goal = goals[static_cast<std::size_t>(decisionLevel())];
                if (isFalse(goal))
                    return Outcome::Equal;
                newDecisionLevel();
                if (!isTrue(goal))
                    uncheckedEnqueue(goal);
                continue;
            }
            if (conflicts >= conflictLimit)
                return Outcome::Unknown;
            if (conflicts >= nextRestart) {
                const bool runEnds = (lubyIndex & -lubyIndex) == lubyValue;
                lubyIndex += runEnds ? 1 : 0;
                lubyValue = runEnds ? 1 : 2 * lubyValue;
                nextRestart = conflicts + restartUnit * lubyValue;
                restart(2);
            }
            if (learnts.size() > m_mostLearnts) {
                reduceDB();
                m_mostLearnts = std::max(m_mostLearnts + 100, learnts.size() * 3 / 2);
            }
            const Lit step = nextDecision();
            if (step == Minisat::lit_Undef)
                return Outcome::Different;
            newDecisionLevel();
            uncheckedEnqueue(step);
        }
    }

    /// Follows one justification of each gate down to the inputs, which leaves out those assigned along the way.
    void readCube(Lit first, Lit second, Cube& cube) {
        std::vector<Var> needed;
        const auto need = [&](Lit literal) {
            if (seen[var(literal)] == 0 && level(var(literal)) > 0) {
                seen[var(literal)] = 1;
                needed.push_back(var(literal));
            }
        };
        need(first);
        need(second);
        for (std::size_t next = 0; next < needed.size();) {
            const Var variable = needed[next++];
            const bool isZero = isFalse(Minisat::mkLit(variable));
            const Shape::Kind kind = definitionOf(variable).kind;
            const std::span<const Lit> operands = operandsOf(variable);
            if (kind == Shape::Kind::Leaf) {
                cube.emplace_back(definitionOf(variable).node, isZero);
            } else if (kind == Shape::Kind::Mux && isFree(operands[0])) {
                std::ranges::for_each(operands.subspan(1), need);
            } else if (kind == Shape::Kind::Mux) {
                need(operands[0]);
                need(operands[isTrue(operands[0]) ? 1 : 2]);
            } else if (isZero) {
                need(std::ranges::max(operands, {},
                                      [&](Lit operand) { return isFalse(operand) ? 1 + seen[var(operand)] : 0; }));
            } else {
                std::ranges::for_each(operands, need);
            }
        }
        for (const Var variable : needed)
            seen[variable] = 0;
    }

    const Reduction& m_reduction;
    std::vector<std::uint32_t>& m_variables;
    Progress& m_progress;
    /// By variable. Those from m_defined on still lack their clauses.
    std::vector<Definition> m_definitions;
    Var m_defined = 0;
    std::vector<Lit> m_operands;
    Shape m_shape;
    Minisat::vec<Lit> m_clause;

    /// A heap. The trail has been examined for obligations up to m_examined.
    std::vector<Obligation> m_obligations;
    std::vector<Discharged> m_discharged;
    int m_examined = 0;
    std::uint32_t m_age = 0;
    int m_mostLearnts = 2000;
};

SatSolver::SatSolver(const Reduction& reduction, Progress& progress) : m_reduction(reduction), m_progress(progress) {}

SatSolver::~SatSolver() = default;

Answer SatSolver::compare(NodePair pair, std::uint64_t conflictBudget) try {
    // Old cones slow every propagation down. Start afresh once the work done outweighs loading again.
    if (m_engine && m_engine->solves > 200 &&
        m_engine->propagations > 50 * static_cast<std::uint64_t>(m_engine->nVars()))
        m_engine.reset();
    if (!m_engine) {
        m_variables.resize(m_reduction.network.size());
        m_engine = std::make_unique<Engine>(m_reduction, m_variables, m_progress);
    }
    Engine& engine = *m_engine;
    constexpr std::uint64_t loadingCost = 8;
    const auto workDone = [&] {
        return engine.propagations + loadingCost * static_cast<std::uint64_t>(engine.nVars());
    };
    const std::uint64_t workBefore = workDone();
    const std::uint64_t conflictsBefore = engine.conflicts;

    const Lit candidate = engine.load(pair.candidate);
    const Lit node = engine.load(Literal(pair.node));
    Answer answer;
    answer.outcome = engine.satisfy(~candidate, node, conflictsBefore + conflictBudget, answer.counterExample);
    if (answer.outcome == Outcome::Equal)
        answer.outcome = engine.satisfy(candidate, ~node, conflictsBefore + conflictBudget, answer.counterExample);

    ++m_calls;
    m_conflicts += engine.conflicts - conflictsBefore;
    m_work += workDone() - workBefore;
    return answer;
} catch (const Minisat::OutOfMemoryException&) {
    throw std::bad_alloc();
}

} // namespace fraig
