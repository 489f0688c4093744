#include "core/passes/Rewiring.h"

namespace fraig {

Rewiring::Rewiring(CircuitPtr circuit) : m_circuit(std::move(circuit)) {}

void Rewiring::remove(const Change& change) {
    m_changes.push_back(change);
    if (!change.isMerge())
        return;
    if (m_replacements.empty()) {
        m_replacements.resize(m_circuit->frame().variableCount);
        for (Gate gate = 0; gate < m_replacements.size(); ++gate)
            m_replacements[gate] = Literal(gate);
    }
    m_replacements[change.gate] = change.replacement;
}

PassResult Rewiring::finish() && {
    if (m_changes.empty())
        return {std::move(m_circuit), {}};
    std::vector<GateKind> kinds = m_circuit->allKinds();
    std::vector<Fanins> fanins = m_circuit->allFanins();
    for (const Change& change : m_changes) {
        kinds[change.gate] = GateKind::Removed;
        fanins[change.gate] = {};
    }
    for (Gate gate = 0; gate < kinds.size() && !m_replacements.empty(); ++gate) {
        if (kinds[gate] == GateKind::And || kinds[gate] == GateKind::Output)
            fanins[gate] = resolvedFanins(gate);
    }
    m_changes.shrink_to_fit();
    return {std::make_shared<Circuit>(m_circuit->sharedFrame(), std::move(kinds), std::move(fanins)),
            std::move(m_changes)};
}

} // namespace fraig
