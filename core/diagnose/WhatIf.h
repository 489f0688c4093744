#pragma once

#include "core/circuit/Fanouts.h"
#include "core/diagnose/Matching.h"
#include "core/sim/BlockOps.h"

namespace fraig::diagnosis {

/// What all simulations of one comparison share.
struct Testbed {
    explicit Testbed(const CircuitComparison& compared, Progress& watcher);

    const CircuitComparison& comparison;
    const Circuit& suspect;
    Progress& progress;
    /// By side: every gate, used or not, each after its fanins.
    std::array<std::vector<Gate>, 2> orders;
    /// By side and input: the miter's.
    std::array<std::vector<std::uint32_t>, 2> inputs;
    std::size_t inputCount;
    /// These three are by gate of the suspect. An entry is a position among the paired outputs, or `unpaired`.
    std::vector<std::uint32_t> ranks;
    std::vector<std::uint32_t> entries;
    Fanouts fanouts;
    /// Gates simulated again so far, after a value was changed.
    std::uint64_t work = 0;

    /// By gate of the suspect: whether it is the root or depends on it.
    [[nodiscard]] std::vector<bool> dependents(Gate root) const;
};

/// By input of the miter. Too few patterns are repeated to fill the block; there must be one.
[[nodiscard]] std::vector<Block> blocksOf(std::span<const Pattern> patterns);
[[nodiscard]] Pattern patternAt(std::span<const Block> inputs, std::size_t column);

/// Both circuits under one block of patterns. A gate of the suspect can be given other values, to see what follows.
class WhatIf {
public:
    WhatIf(Testbed& bed, std::span<const Block> inputs);

    [[nodiscard]] Block value(std::size_t side, Literal literal) const {
        return m_values[side][literal.gate()] ^ literal.inverted();
    }
    [[nodiscard]] Block value(Literal literal) const { return value(suspectSide, literal); }
    /// The patterns on which a pair of outputs differs now, and on which any does.
    [[nodiscard]] Block errors(std::uint32_t entry) const;
    [[nodiscard]] Block errors() const;
    /// The pairs of outputs that differ on some pattern when nothing is changed.
    [[nodiscard]] const std::vector<std::uint32_t>& failing() const { return m_failing; }

    /// Holds until it is undone, or until something that the gate depends on is set.
    void set(Gate gate, const Block& values);
    void flip(Gate gate, const Block& patterns = ~Block()) { set(gate, m_values[suspectSide][gate] ^ patterns); }
    [[nodiscard]] std::size_t mark() const { return m_trail.size(); }
    void undo(std::size_t mark = 0);
    /// The patterns on which, since the mark, some output has become right, and those on which some has become wrong.
    [[nodiscard]] std::array<Block, 2> effectSince(std::size_t mark) const;

    /// By gate: at least the patterns on which changing it could change one of these outputs that is wrong.
    [[nodiscard]] std::vector<Block> trace(std::span<const std::uint32_t> entries) const;

private:
    struct Former {
        Block values;
        Gate gate = 0;
    };

    [[nodiscard]] Block computed(std::size_t side, Gate gate) const;

    Testbed& m_bed;
    std::array<std::vector<Block>, 2> m_values;
    std::vector<std::uint32_t> m_failing;
    std::vector<Former> m_trail;
};

} // namespace fraig::diagnosis
