#pragma once

#include "core/passes/PassResult.h"

namespace fraig {

/// Collects a pass's changes, and then makes the new circuit in one go.
class Rewiring {
public:
    /// In the `changes` given here a replacement may be a new gate, or one that a later change removes.
    explicit Rewiring(CircuitPtr circuit, std::vector<Change> changes = {});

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

    [[nodiscard]] const std::vector<Change>& changes() const { return m_changes; }
    /// How many ANDs the outputs will reach. In `order` each gate must follow its fanins and its replacement.
    [[nodiscard]] std::uint32_t andsInUse(std::span<const Gate> order) const;
    [[nodiscard]] PassResult finish() &&;

private:
    void trackMerges();
    [[nodiscard]] Naming namingAfter(const std::vector<GateKind>& kinds) const;

    CircuitPtr m_circuit;
    /// With the added gates.
    Gate m_size;
    /// By gate. Empty until the first merge.
    std::vector<Literal> m_replacements;
    std::vector<Change> m_changes;
};

} // namespace fraig
