// Two watched literals, first-UIP learning and activity-ordered decisions. There are no restarts and no clause is
// minimised or forgotten, so that each learnt clause follows from the steps that a person has just seen.
#include "core/explain/Cdcl.h"

#include <algorithm>
#include <utility>

namespace fraig::explain {

Cdcl::Cdcl(Gate variables, std::function<void(const Event&)> listener)
    : m_listener(std::move(listener)), m_watchers(std::size_t{2} * variables), m_true(m_watchers.size()),
      m_reasons(variables), m_levels(variables), m_activity(variables), m_lastFalse(variables), m_seen(variables),
      m_queued(variables, true) {
    for (Gate variable = 0; variable < variables; ++variable)
        m_order.emplace(m_activity[variable] = 1e-3 / (variable + 1), variable);
}

void Cdcl::add(Clause clause) {
    const auto number = static_cast<std::uint32_t>(m_clauses.size());
    if (clause.size() == 1) {
        m_units.push_back(number);
    } else {
        m_watchers[clause[0].code()].push_back(number);
        m_watchers[clause[1].code()].push_back(number);
    }
    m_clauses.push_back(std::move(clause));
}

void Cdcl::tell(Event::Kind kind, Literal literal, std::uint32_t clause) const {
    if (m_listener)
        m_listener({kind, literal, clause, static_cast<std::uint32_t>(m_trail.size())});
}

void Cdcl::assign(Literal literal, std::uint32_t reason) {
    m_true[literal.code()] = 1;
    m_reasons[literal.gate()] = reason;
    m_levels[literal.gate()] = static_cast<std::uint32_t>(m_levelStarts.size());
    m_trail.push_back(literal);
    tell(reason == noClause ? Event::Kind::Decide : Event::Kind::Imply, literal, reason);
}

std::uint32_t Cdcl::propagate(std::int64_t& work) {
    for (const std::uint32_t unit : std::exchange(m_units, {})) {
        if (isTrue(!m_clauses[unit][0]))
            return unit;
        if (!isTrue(m_clauses[unit][0]))
            assign(m_clauses[unit][0], unit);
    }
    while (m_propagated < m_trail.size()) {
        const Literal falsified = !m_trail[m_propagated++];
        std::vector<std::uint32_t>& watchers = m_watchers[falsified.code()];
        work -= static_cast<std::int64_t>(watchers.size()) + 1;
        for (std::size_t place = 0; place < watchers.size();) {
            const std::uint32_t number = watchers[place];
            Clause& clause = m_clauses[number];
            if (clause[0] == falsified)
                std::swap(clause[0], clause[1]);
            const auto other = isTrue(clause[0]) ? clause.end()
                                                 : std::find_if(clause.begin() + 2, clause.end(),
                                                                [&](Literal literal) { return !isTrue(!literal); });
            if (other != clause.end()) {
                std::swap(clause[1], *other);
                m_watchers[clause[1].code()].push_back(number);
                watchers[place] = watchers.back();
                watchers.pop_back();
                continue;
            }
            if (isTrue(!clause[0]))
                return number;
            if (!isTrue(clause[0]))
                assign(clause[0], number);
            ++place;
        }
    }
    return noClause;
}

void Cdcl::bump(Gate variable) {
    constexpr double largest = 1e100;
    m_order.emplace(m_activity[variable] += m_bump, variable);
    m_queued[variable] = true;
    // Rescaling also clears out the entries that have gone stale.
    if (m_activity[variable] > largest || m_order.size() > 16 * m_activity.size()) {
        m_order = {};
        for (Gate each = 0; each < m_activity.size(); ++each)
            m_order.emplace(m_activity[each] /= m_bump, each);
        m_queued.assign(m_queued.size(), true);
        m_bump = 1;
    }
}

void Cdcl::learn(std::uint32_t conflict) {
    Clause learnt(1);
    std::size_t open = 0;
    std::size_t place = m_trail.size();
    for (std::uint32_t reason = conflict;; reason = m_reasons[m_trail[place].gate()]) {
        for (const Literal literal : m_clauses[reason]) {
            const Gate variable = literal.gate();
            if (isTrue(literal) || m_seen[variable] || m_levels[variable] == 0)
                continue;
            m_seen[variable] = true;
            bump(variable);
            if (m_levels[variable] == m_levelStarts.size())
                ++open;
            else
                learnt.push_back(literal);
        }
        while (!m_seen[m_trail[--place].gate()]) {
        }
        m_seen[m_trail[place].gate()] = false;
        if (--open == 0)
            break;
    }
    learnt[0] = !m_trail[place];
    for (const Literal literal : learnt)
        m_seen[literal.gate()] = false;
    const auto levelOf = [&](Literal literal) { return m_levels[literal.gate()]; };
    if (learnt.size() > 1)
        std::swap(learnt[1], *std::ranges::max_element(learnt.begin() + 1, learnt.end(), {}, levelOf));
    backtrack(learnt.size() > 1 ? levelOf(learnt[1]) : 0);
    const auto number = static_cast<std::uint32_t>(m_clauses.size());
    add(learnt);
    tell(Event::Kind::Learn, learnt[0], number);
    assign(learnt[0], number);
    m_bump *= 1.05;
}

void Cdcl::findCore(Literal failed) {
    m_core = {failed};
    m_seen[failed.gate()] = true;
    for (std::size_t place = m_trail.size(); place-- > 0;) {
        const Gate variable = m_trail[place].gate();
        if (m_seen[variable] && m_levels[variable] > 0) {
            if (m_reasons[variable] == noClause)
                m_core.push_back(m_trail[place]);
            else
                for (const Literal literal : m_clauses[m_reasons[variable]])
                    m_seen[literal.gate()] = true;
        }
        m_seen[variable] = false;
    }
}

void Cdcl::backtrack(std::size_t level) {
    if (level >= m_levelStarts.size())
        return;
    for (; m_trail.size() > m_levelStarts[level]; m_trail.pop_back()) {
        const Literal literal = m_trail.back();
        m_true[literal.code()] = 0;
        m_lastFalse[literal.gate()] = literal.inverted();
        if (!m_queued[literal.gate()])
            m_order.emplace(m_activity[literal.gate()], literal.gate());
        m_queued[literal.gate()] = true;
    }
    m_levelStarts.resize(level);
    m_propagated = m_trail.size();
}

bool Cdcl::decide() {
    while (!m_order.empty()) {
        const Gate variable = m_order.top().second;
        m_order.pop();
        m_queued[variable] = false;
        if (isFree(variable)) {
            m_levelStarts.push_back(m_trail.size());
            assign(Literal(variable, m_lastFalse[variable]), noClause);
            return true;
        }
    }
    return false;
}

Cdcl::Result Cdcl::solve(std::span<const Literal> assumptions, std::int64_t& work, const Progress& progress) {
    backtrack(0);
    m_core.clear();
    while (!m_refuted) {
        progress.check();
        if (const std::uint32_t conflict = propagate(work); conflict != noClause) {
            tell(Event::Kind::Conflict, {}, conflict);
            m_refuted = m_levelStarts.empty();
            if (!m_refuted)
                learn(conflict);
        } else if (work <= 0) {
            return Result::Unknown;
        } else if (m_levelStarts.size() < assumptions.size()) {
            const Literal assumed = assumptions[m_levelStarts.size()];
            if (isTrue(!assumed)) {
                findCore(assumed);
                break;
            }
            m_levelStarts.push_back(m_trail.size());
            if (!isTrue(assumed))
                assign(assumed, noClause);
        } else if (!decide()) {
            return Result::Satisfiable;
        }
    }
    return Result::Unsatisfiable;
}

} // namespace fraig::explain
