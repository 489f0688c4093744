#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Literal.h"

#include <functional>
#include <queue>
#include <span>

namespace fraig::explain {

using Clause = std::vector<Literal>;

/// A plain clause-learning SAT solver that tells what it does, which MiniSat cannot. A literal's "gate" is a variable.
class Cdcl {
public:
    struct Event {
        enum class Kind : std::uint8_t { Decide, Imply, Conflict, Learn };

        Kind kind = Kind::Decide;
        /// What becomes true.
        Literal literal;
        /// The clause that forces it, that is false, or that is learnt, numbered in the order of adding.
        std::uint32_t clause = 0;
        /// How many literals are true after it. Learning takes the latest back.
        std::uint32_t assigned = 0;
    };
    enum class Result : std::uint8_t { Satisfiable, Unsatisfiable, Unknown };

    /// Until there are conflicts, it decides the lowest variable first.
    explicit Cdcl(Gate variables, std::function<void(const Event&)> listener = {});

    void add(Clause clause);
    /// Unknown once `work`, which counts visits to clauses, is used up. Throws Cancelled.
    [[nodiscard]] Result solve(std::span<const Literal> assumptions, std::int64_t& work, const Progress& progress);
    /// After Unsatisfiable: the assumptions that it took.
    [[nodiscard]] const std::vector<Literal>& core() const { return m_core; }
    [[nodiscard]] const Clause& clause(std::uint32_t number) const { return m_clauses[number]; }

private:
    static constexpr std::uint32_t noClause = ~0U;

    [[nodiscard]] bool isTrue(Literal literal) const { return m_true[literal.code()] != 0; }
    [[nodiscard]] bool isFree(Gate variable) const { return !isTrue(Literal(variable)) && !isTrue(!Literal(variable)); }
    void tell(Event::Kind kind, Literal literal, std::uint32_t clause) const;
    void assign(Literal literal, std::uint32_t reason);
    [[nodiscard]] std::uint32_t propagate(std::int64_t& work);
    void learn(std::uint32_t conflict);
    void findCore(Literal failed);
    void backtrack(std::size_t level);
    void bump(Gate variable);
    [[nodiscard]] bool decide();

    std::function<void(const Event&)> m_listener;
    /// The first two literals of each are watched.
    std::vector<Clause> m_clauses;
    /// Clauses of one literal that are yet to be asserted.
    std::vector<std::uint32_t> m_units;
    /// By literal.
    std::vector<std::vector<std::uint32_t>> m_watchers;
    std::vector<std::uint8_t> m_true;
    /// By variable.
    std::vector<std::uint32_t> m_reasons;
    std::vector<std::uint32_t> m_levels;
    std::vector<double> m_activity;
    std::vector<bool> m_lastFalse;
    std::vector<bool> m_seen;
    std::vector<bool> m_queued;
    /// May hold variables that are assigned, or under an older activity.
    std::priority_queue<std::pair<double, Gate>> m_order;
    double m_bump = 1;
    std::vector<Literal> m_trail;
    /// Where each decision level begins in the trail.
    std::vector<std::size_t> m_levelStarts;
    std::size_t m_propagated = 0;
    std::vector<Literal> m_core;
    bool m_refuted = false;
};

} // namespace fraig::explain
