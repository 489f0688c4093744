// For SatSolver.cpp alone, since MiniSat's headers define macros.

#pragma once

#include "core/base/Progress.h"
#include "core/prove/Answer.h"
#include "core/prove/Shape.h"

#ifdef __clang__
// MiniSat's headers predate C++11's literal suffixes.
#pragma clang diagnostic ignored "-Wreserved-user-defined-literal"
#endif
#include <minisat/core/Solver.h>

#include <algorithm>
#include <stdexcept>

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
        if (decisionLevel() != 0)
            throw std::logic_error("cones are loaded in the middle of a search");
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

} // namespace fraig
