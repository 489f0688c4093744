#include "core/prove/DeepSolver.h"

#include <cadical.hpp>

#include <climits>

namespace fraig {

class DeepSolver::Engine final : CaDiCaL::Terminator, CaDiCaL::Learner {
public:
    Engine(const Reduction& reduction, Progress& progress)
        : m_reduction(reduction), m_progress(progress), m_variables(reduction.size()) {
        m_solver.set("quiet", 1);
        m_solver.connect_terminator(this);
        m_solver.connect_learner(this);
        add({Literal::one()});
    }

    [[nodiscard]] std::uint64_t conflicts() const { return m_conflicts; }
    [[nodiscard]] std::size_t variableCount() const { return m_nodes.size(); }

    /// Looks for inputs that make both goals true. Equal means that there are none.
    Outcome satisfy(Literal first, Literal second, std::uint64_t conflictLimit, Cube& cube) {
        constexpr int satisfiable = 10;
        constexpr int unsatisfiable = 20;
        const std::array goals = {literalOf(first), literalOf(second)};
        loadCones();
        for (const int goal : goals)
            m_solver.assume(goal);
        m_solver.limit("conflicts", static_cast<int>(std::min<std::uint64_t>(
                                        INT_MAX, conflictLimit - std::min(conflictLimit, m_conflicts))));
        const int result = m_solver.solve();
        m_progress.check();
        if (result == unsatisfiable)
            add({!first, !second});
        for (const Node node : result == satisfiable ? std::span(m_nodes).subspan(1) : std::span<Node>()) {
            if (!m_reduction.isAnd(node))
                cube.emplace_back(node, m_solver.val(m_variables[node]) < 0);
        }
        return result == unsatisfiable ? Outcome::Equal : result == satisfiable ? Outcome::Different : Outcome::Unknown;
    }

private:
    bool terminate() override { return m_progress.cancelled(); }
    /// This version has no other way to tell its conflicts.
    bool learning(int /*size*/) override {
        ++m_conflicts;
        return false;
    }
    void learn(int /*literal*/) override {}

    int literalOf(Literal literal) {
        int& variable = m_variables[literal.gate()];
        if (variable == 0) {
            m_nodes.push_back(literal.gate());
            m_undefined.push_back(literal.gate());
            variable = static_cast<int>(m_nodes.size());
        }
        return literal.inverted() ? -variable : variable;
    }

    void add(std::initializer_list<Literal> clause) {
        for (const Literal literal : clause)
            m_solver.add(literalOf(literal));
        m_solver.add(0);
    }

    void loadCones() {
        while (!m_undefined.empty()) {
            const Literal gate(m_undefined.back());
            m_undefined.pop_back();
            m_progress.check();
            if (!m_reduction.isAnd(gate.gate()))
                continue;
            const auto [left, right] = m_reduction.fanins(gate.gate());
            add({!gate, left});
            add({!gate, right});
            add({gate, !left, !right});
        }
    }

    const Reduction& m_reduction;
    Progress& m_progress;
    CaDiCaL::Solver m_solver;
    /// By node: its variable, or 0. The constant's is 1.
    std::vector<int> m_variables;
    std::vector<Node> m_nodes;
    /// Those that have a variable and no clauses yet.
    std::vector<Node> m_undefined;
    std::uint64_t m_conflicts = 0;
};

DeepSolver::DeepSolver(const Reduction& reduction, Progress& progress) : m_reduction(reduction), m_progress(progress) {}

DeepSolver::~DeepSolver() = default;

Answer DeepSolver::compare(NodePair pair, std::uint64_t conflictBudget) {
    if (!m_engine)
        m_engine = std::make_unique<Engine>(m_reduction, m_progress);
    const std::uint64_t start = m_engine->conflicts();
    const Literal node(pair.node);
    Answer answer{Outcome::Equal, Method::Sat, {}};
    for (const bool flips : {false, true}) {
        if (answer.outcome == Outcome::Equal)
            answer.outcome =
                m_engine->satisfy(node ^ flips, !pair.candidate ^ flips, start + conflictBudget, answer.counterExample);
    }
    // A call costs about as much as a hundred conflicts, and both grow with what is loaded.
    m_work += (100 + m_engine->conflicts() - start) * (15'000 + 3 * m_engine->variableCount() / 2);
    return answer;
}

} // namespace fraig
