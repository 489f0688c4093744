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

std::uint32_t Rewiring::andsInUse() const {
    std::vector<bool> reached(m_circuit->size());
    std::vector<Gate> pending;
    std::uint32_t count = 0;
    const auto reach = [&](Literal fanin) {
        if (const Gate gate = resolve(fanin).gate(); !reached[gate] && m_circuit->isAnd(gate)) {
            reached[gate] = true;
            pending.push_back(gate);
            ++count;
        }
    };
    for (std::uint32_t position = 0; position < m_circuit->outputCount(); ++position) {
        for (reach(m_circuit->driver(position)); !pending.empty();) {
            const Fanins& fanins = m_circuit->allFanins()[pending.back()];
            pending.pop_back();
            reach(fanins[0]);
            reach(fanins[1]);
        }
    }
    return count;
}

Naming Rewiring::namingAfter() const {
    if (m_circuit->naming().empty())
        return {};
    std::vector<Literal> fates(m_circuit->frame().variableCount);
    for (Gate gate = 0; gate < fates.size(); ++gate)
        fates[gate] = Literal(gate);
    for (const Change& change : m_changes)
        fates[change.gate] = change.isMerge() ? change.replacement : SignalBit::absent;
    return m_circuit->naming().after(fates);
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
    return {std::make_shared<Circuit>(m_circuit->sharedFrame(), std::move(kinds), std::move(fanins), namingAfter()),
            std::move(m_changes)};
}

} // namespace fraig
