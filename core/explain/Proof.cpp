#include "core/explain/Proof.h"

#include "core/base/Reversed.h"

#include <algorithm>
#include <map>
#include <set>

namespace fraig::explain {

std::vector<std::size_t> Proof::shownEvents() const {
    constexpr std::size_t mostInFull = 400;
    constexpr std::size_t mostInSummary = 200;
    std::vector<std::size_t> shown;
    for (std::size_t index = 0; index < events.size(); ++index) {
        const bool isConflict = events[index].kind >= Cdcl::Event::Kind::Conflict;
        if (events.size() <= mostInFull || (isConflict && (shown.size() < mostInSummary || index + 1 == events.size())))
            shown.push_back(index);
    }
    return shown;
}

std::vector<Literal> Proof::trueAfter(std::size_t event) const {
    std::vector<Literal> trail;
    for (const Cdcl::Event& past : std::span(events).first(event + 1)) {
        if (past.kind < Cdcl::Event::Kind::Conflict)
            trail.push_back(past.literal);
        trail.resize(past.assigned);
    }
    return trail;
}

std::vector<Proof::Stated> questionOf(const Evidence& evidence) {
    using Source = Proof::Stated::Source;
    const Circuit& circuit = *evidence.circuit;
    std::vector<Proof::Stated> clauses;
    std::set<Gate> zeros;
    const auto state = [&](const std::vector<Clause>& some, Source source, Gate of) {
        for (const Clause& clause : some) {
            clauses.push_back({clause, source, of});
            for (const Literal literal : clause)
                if (literal.isConstant() || circuit.kind(literal.gate()) == GateKind::Undefined)
                    zeros.insert(literal.gate());
        }
    };
    for (const Gate gate : evidence.ands)
        state(clausesOf(gate, circuit.allFanins()[gate]), Source::Gate, gate);
    state(clausesOfDifference(Literal(evidence.change.gate), evidence.change.replacement), Source::Difference,
          evidence.change.gate);
    for (const Gate zero : zeros)
        clauses.push_back({{!Literal(zero)}, Source::Zero, zero});
    return clauses;
}

Proof prove(const Evidence& evidence, const Progress& progress) {
    // This keeps the events to some tens of megabytes.
    std::int64_t work = 5'000'000;
    Proof proof;
    proof.clauses = questionOf(evidence);
    proof.givenCount = proof.clauses.size();

    // The removed gate is decided first, so that the proof is its two cases.
    std::vector<Gate> gates = {evidence.change.gate};
    std::map<Gate, Gate> variables = {{gates[0], 0}};
    for (const Proof::Stated& stated : Reversed(proof.clauses))
        for (const Literal literal : stated.literals)
            if (variables.emplace(literal.gate(), gates.size()).second)
                gates.push_back(literal.gate());
    const auto toCircuit = [&](Literal literal) { return Literal(gates[literal.gate()], literal.inverted()); };

    Cdcl solver(static_cast<Gate>(gates.size()), [&](Cdcl::Event event) {
        event.literal = toCircuit(event.literal);
        proof.events.push_back(event);
    });
    for (const Proof::Stated& stated : proof.clauses) {
        Clause clause = stated.literals;
        for (Literal& literal : clause)
            literal = Literal(variables[literal.gate()], literal.inverted());
        solver.add(std::move(clause));
    }
    proof.complete = solver.solve({}, work, progress) == Cdcl::Result::Unsatisfiable;
    for (const Cdcl::Event& event : proof.events) {
        proof.conflicts += event.kind == Cdcl::Event::Kind::Conflict ? 1 : 0;
        if (event.kind != Cdcl::Event::Kind::Learn)
            continue;
        Clause clause = solver.clause(event.clause);
        std::ranges::transform(clause, clause.begin(), toCircuit);
        proof.clauses.push_back({std::move(clause), Proof::Stated::Source::Learnt,
                                 static_cast<std::uint32_t>(event.clause - proof.givenCount + 1)});
    }
    return proof;
}

} // namespace fraig::explain
