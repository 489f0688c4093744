#include "ui/model/GateFacts.h"

#include "core/circuit/Traversal.h"

#include <algorithm>

namespace fraig::ui {

namespace {

CircuitPtr lastCircuitWith(const History& history, Gate gate) {
    const std::size_t origin = history.originOf(history.currentIndex());
    for (std::size_t index = history.currentIndex() + 1; index-- > origin;) {
        if (history[index].circuit && history[index].circuit->exists(gate))
            return history[index].circuit;
    }
    return nullptr;
}

void gatherStructure(GateFacts& facts) {
    const Circuit& circuit = *facts.circuit;
    facts.level = levels(circuit)[facts.gate];
    facts.reachesOutput = reachable(circuit)[facts.gate];
    facts.truthTable = truthTable(circuit, facts.gate);
    for (Gate reader = 0; reader < circuit.size(); ++reader) {
        for (const Literal fanin : circuit.fanins(reader)) {
            if (fanin.gate() == facts.gate && ++facts.fanoutCount <= GateFacts::mostListed)
                facts.fanouts.emplace_back(reader, fanin.inverted());
        }
    }
}

void gatherFaninMerges(GateFacts& facts) {
    if (facts.fate.events.empty() || !facts.fate.events.front().change.isMerge())
        return;
    const std::size_t step = facts.fate.events.front().step;
    const CircuitPtr input = facts.history.inputOf(step);
    if (!input || facts.history[step].edits)
        return;
    const std::span<const Literal> fanins = input->fanins(facts.gate);
    for (const Change& change : *facts.history[step].changes) {
        if (std::any_of(fanins.begin(), fanins.end(), [&](Literal fanin) { return fanin.gate() == change.gate; }))
            facts.faninMerges.push_back(change);
    }
}

void gatherPast(GateFacts& facts) {
    const History& history = facts.history;
    const std::size_t current = history.currentIndex();
    const std::size_t last = history.lastOfCircuit(current);
    facts.fate = fateOf(history, facts.gate, last);
    facts.standIn = last == current ? facts.fate.standIn : fateOf(history, facts.gate, current).standIn;

    for (std::size_t index = history.originOf(current); index <= current; ++index) {
        for (const Change& change : *history[index].changes) {
            const bool absorbed = change.isMerge() && change.replacement.gate() == facts.gate;
            if (absorbed && ++facts.absorbedCount <= GateFacts::mostListed)
                facts.absorbed.emplace_back(change.gate, change.replacement.inverted());
        }
    }
}

} // namespace

GateFacts gatherFacts(const History& history, const CircuitPtr& drawn, Gate gate) {
    // A close-up shows new gates while the rest of the window is still before the step.
    const CircuitPtr shown = gate < drawn->size() ? drawn : history.current()->circuit;
    GateFacts facts;
    facts.history = history;
    facts.gate = gate;
    facts.gone = !shown->exists(gate);
    facts.circuit = facts.gone ? lastCircuitWith(history, gate) : shown;
    if (facts.circuit)
        gatherStructure(facts);
    else
        facts.circuit = shown;
    if (shown->frame().design) {
        facts.names = allNames(*facts.circuit, gate);
        facts.names.resize(std::min(facts.names.size(), GateFacts::mostListed));
    }
    gatherPast(facts);
    gatherFaninMerges(facts);
    return facts;
}

} // namespace fraig::ui
