// A window behind the two gates grows until it proves them equal. Then each gate in turn, the farthest first, is cut
// out, and stays out if the proof holds without it. A switch variable for each gate lets one solver answer all of that.
#include "core/explain/Evidence.h"

#include "core/circuit/PostOrder.h"
#include "core/passes/Rewiring.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace fraig::explain {
namespace {

/// Without repeated literals and clauses that are always true.
std::vector<Clause> tidied(const std::vector<Clause>& clauses) {
    std::vector<Clause> kept;
    for (const Clause& clause : clauses) {
        Clause distinct;
        for (const Literal literal : clause)
            if (std::ranges::count(distinct, literal) == 0)
                distinct.push_back(literal);
        const auto meetsOpposite = [&](Literal literal) { return std::ranges::count(distinct, !literal) > 0; };
        if (std::ranges::none_of(distinct, meetsOpposite) && std::ranges::count(kept, distinct) == 0)
            kept.push_back(distinct);
    }
    return kept;
}

/// Fills in the ANDs and the cut: what the two signals reach, going on only through `gates`.
void gather(Evidence& evidence, const std::vector<Gate>& gates) {
    const Circuit& circuit = *evidence.circuit;
    // To the walk, only the evidence's own gates are ANDs.
    std::vector<GateKind> kinds(circuit.size(), GateKind::Input);
    for (const Gate gate : gates)
        kinds[gate] = GateKind::And;
    evidence.ands.clear();
    evidence.cut.clear();
    PostOrder order(kinds, circuit.allFanins());
    for (const Gate root : {evidence.change.gate, evidence.change.replacement.gate()}) {
        order.walk(root, [&](Gate gate) {
            if (kinds[gate] == GateKind::And)
                evidence.ands.push_back(gate);
            else if (gate != 0 && circuit.kind(gate) != GateKind::Undefined)
                evidence.cut.push_back(gate);
        });
    }
    std::ranges::sort(evidence.cut);
}

class EvidenceFinder {
public:
    EvidenceFinder(const CircuitPtr& input, std::span<const Change> changes, std::size_t row, const Progress& progress,
                   std::int64_t work)
        : m_input(*input), m_changes(changes), m_change(changes[row]), m_progress(progress), m_work(work) {
        for (std::size_t earlier = 0; earlier < row; ++earlier)
            if (changes[earlier].isMerge())
                m_mergeOf[changes[earlier].gate] = earlier;
    }

    Evidence find() {
        reach(m_change.gate);
        reach(m_change.replacement.gate());
        for (std::size_t size = 2, opened = 0;; size *= 2) {
            for (; opened < std::min(size, m_reached.size()); ++opened)
                for (const Literal fanin : faninsOf(m_reached[opened]))
                    reach(fanin.gate());
            const std::vector<Gate> window(m_reached.begin(), m_reached.begin() + static_cast<std::ptrdiff_t>(opened));
            if (std::optional<Evidence> evidence = tryWindow(window, opened == m_reached.size()))
                return std::move(*evidence);
        }
    }

private:
    void reach(Gate gate) {
        if (m_input.isAnd(gate) && m_known.insert(gate).second)
            m_reached.push_back(gate);
    }

    [[nodiscard]] Fanins faninsOf(Gate gate) const {
        Fanins fanins = m_input.allFanins()[gate];
        for (Literal& fanin : fanins)
            if (const auto merge = m_mergeOf.find(fanin.gate()); merge != m_mergeOf.end())
                fanin = m_changes[merge->second].replacement ^ fanin.inverted();
        return fanins;
    }

    /// Variable i switches window[i] on; the gates' own come after those.
    [[nodiscard]] Cdcl solverFor(const std::vector<Gate>& window) const {
        std::unordered_map<Gate, Gate> variables;
        std::vector<Clause> clauses;
        const auto enter = [&](Clause clause) -> Clause& {
            for (Literal& literal : clause) {
                const auto [entry, isNew] = variables.emplace(literal.gate(), window.size() + variables.size());
                if (isNew && (literal.isConstant() || m_input.kind(literal.gate()) == GateKind::Undefined))
                    clauses.push_back({!Literal(entry->second)});
                literal = Literal(entry->second, literal.inverted());
            }
            return clauses.emplace_back(std::move(clause));
        };
        std::ranges::for_each(clausesOfDifference(Literal(m_change.gate), m_change.replacement), enter);
        for (Gate index = 0; index < window.size(); ++index)
            for (const Clause& clause : clausesOf(window[index], faninsOf(window[index])))
                enter(clause).emplace_back(index, true);
        Cdcl solver(static_cast<Gate>(window.size() + variables.size()));
        for (Clause& clause : clauses)
            solver.add(std::move(clause));
        return solver;
    }

    std::optional<Evidence> tryWindow(const std::vector<Gate>& window, bool isAll) {
        Cdcl solver = solverFor(window);
        std::vector<Literal> doubtful;
        for (Gate index = 0; index < window.size(); ++index)
            doubtful.emplace_back(index);
        const Cdcl::Result first = solver.solve(doubtful, m_work, m_progress);
        if (first == Cdcl::Result::Satisfiable && !isAll)
            return std::nullopt;
        if (first != Cdcl::Result::Unsatisfiable)
            return assemble(window, Evidence::Quality::Unproved);

        const auto keepCore = [&] {
            const std::set<Literal> core(solver.core().begin(), solver.core().end());
            std::erase_if(doubtful, [&](Literal on) {
                if (!core.contains(on))
                    solver.add({!on});
                return !core.contains(on);
            });
        };
        std::vector<Gate> needed;
        Evidence::Quality quality = Evidence::Quality::Minimal;
        for (keepCore(); !doubtful.empty();) {
            const Literal on = doubtful.back();
            doubtful.back() = !on;
            const Cdcl::Result result = m_work > 0 ? solver.solve(doubtful, m_work, m_progress) : Cdcl::Result::Unknown;
            doubtful.pop_back();
            solver.add({on ^ (result == Cdcl::Result::Unsatisfiable)});
            if (result == Cdcl::Result::Unsatisfiable)
                keepCore();
            else
                needed.push_back(window[on.gate()]);
            if (result == Cdcl::Result::Unknown)
                quality = Evidence::Quality::Sufficient;
        }
        return assemble(needed, quality);
    }

    [[nodiscard]] Evidence assemble(const std::vector<Gate>& gates, Evidence::Quality quality) const {
        std::vector<Fanins> fanins = m_input.allFanins();
        for (const Gate gate : gates)
            fanins[gate] = faninsOf(gate);
        Evidence evidence{std::make_shared<Circuit>(m_input.sharedFrame(), m_input.allKinds(), std::move(fanins),
                                                    m_input.naming(), m_input.lineage()),
                          m_change,
                          {},
                          {},
                          {},
                          quality};
        gather(evidence, gates);
        std::set<std::size_t> leansOn;
        for (const Gate gate : evidence.ands)
            for (const Literal fanin : m_input.fanins(gate))
                if (const auto merge = m_mergeOf.find(fanin.gate()); merge != m_mergeOf.end())
                    leansOn.insert(merge->second);
        evidence.leansOn.assign(leansOn.begin(), leansOn.end());
        return evidence;
    }

    const Circuit& m_input;
    std::span<const Change> m_changes;
    Change m_change;
    const Progress& m_progress;
    std::int64_t m_work;
    /// By removed gate: its row.
    std::unordered_map<Gate, std::size_t> m_mergeOf;
    /// ANDs, breadth first from the two.
    std::vector<Gate> m_reached;
    std::set<Gate> m_known;
};

} // namespace

std::vector<bool> Evidence::valuesOn(std::uint64_t row) const {
    std::vector<bool> values(circuit->size());
    for (std::size_t index = cut.size(); index-- > 0; row /= 2)
        values[cut[index]] = row % 2 != 0;
    for (const Gate gate : ands)
        values[gate] = std::ranges::all_of(circuit->fanins(gate),
                                           [&](Literal fanin) { return values[fanin.gate()] != fanin.inverted(); });
    return values;
}

Evidence findEvidence(const CircuitPtr& input, std::span<const Change> changes, std::size_t row,
                      const Progress& progress, std::int64_t work) {
    return EvidenceFinder(input, changes, row, progress, work).find();
}

Evidence findEvidence(const CircuitPtr& input, std::span<const Change> changes, const Edits& edits, std::size_t row,
                      const Progress& progress) {
    const Edit& edit = edits.list[row];
    const Change& head = changes[edit.head];
    const CircuitPtr circuit = Rewiring(input, {changes.begin(), changes.begin() + edit.head}).finish().circuit;
    Evidence evidence{circuit, head, {}, {}, {}, Evidence::Quality::Whole};
    std::vector<Gate> gates;
    if (head.reason == Reason::Balanced || head.reason == Reason::Rewritten) {
        std::set<Gate> known(edits.over(edit).begin(), edits.over(edit).end());
        for (std::vector<Gate> pending = {head.gate, head.replacement.gate()}; !pending.empty();) {
            const Gate gate = pending.back();
            pending.pop_back();
            if (!circuit->isAnd(gate) || !known.insert(gate).second)
                continue;
            gates.push_back(gate);
            std::ranges::transform(circuit->fanins(gate), std::back_inserter(pending), &Literal::gate);
        }
    } else {
        // The new logic does not read a cut of the old, so how the two are related has to be found.
        evidence = findEvidence(circuit, std::span(&head, 1), 0, progress);
        if (evidence.quality == Evidence::Quality::Unproved)
            return evidence;
        evidence.quality = Evidence::Quality::Whole;
        gates = evidence.ands;
        std::ranges::transform(changes.subspan(edit.first, edit.end - edit.first), std::back_inserter(gates),
                               &Change::gate);
    }
    gather(evidence, gates);
    return evidence;
}

std::vector<Clause> clausesOf(Gate gate, const Fanins& fanins) {
    const Literal own(gate);
    return tidied({{!own, fanins[0]}, {!own, fanins[1]}, {own, !fanins[0], !fanins[1]}});
}

std::vector<Clause> clausesOfDifference(Literal left, Literal right) {
    return tidied({{left, right}, {!left, !right}});
}

} // namespace fraig::explain
