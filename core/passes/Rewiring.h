#pragma once

#include "core/passes/PassResult.h"

namespace fraig {

/// Collects a pass's removals, and then makes the new circuit in one go.
class Rewiring {
public:
    explicit Rewiring(CircuitPtr circuit);

    /// What stands for the literal after the merges so far.
    [[nodiscard]] Literal resolve(Literal literal) const {
        return m_replacements.empty() ? literal : mapped(m_replacements, literal);
    }
    [[nodiscard]] Fanins resolvedFanins(Gate gate) const {
        const Fanins& fanins = m_circuit->allFanins()[gate];
        return {resolve(fanins[0]), resolve(fanins[1])};
    }
    /// The replacement must be a gate that stays.
    void remove(const Change& change);

    /// How many ANDs the outputs will reach.
    [[nodiscard]] std::uint32_t andsInUse() const;
    [[nodiscard]] PassResult finish() &&;

private:
    [[nodiscard]] Naming namingAfter() const;

    CircuitPtr m_circuit;
    /// By gate. Empty until the first merge.
    std::vector<Literal> m_replacements;
    std::vector<Change> m_changes;
};

} // namespace fraig
