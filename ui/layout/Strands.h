#pragma once

#include "core/structure/NameIndex.h"
#include "ui/layout/Diagram.h"

#include <set>

namespace fraig::ui {

/// Who drives and who reads the wires between a cover's blocks, and what they are called. Operators are joined as the
/// source joins them, so that passes do not tangle their picture. All else is joined as its gates are now.
class Strands {
public:
    explicit Strands(const structure::Cover& cover);

    struct Terminal {
        /// Without those that are constant.
        std::vector<Strand> strands;
        /// Null for what a block's cells read.
        const OperatorPin* pin = nullptr;
    };
    /// What the block reads by itself, without its children.
    [[nodiscard]] std::vector<Terminal> inputsOf(structure::BlockId block) const;
    /// What an output of the circuit reads. None for a constant.
    [[nodiscard]] std::vector<Strand> driversOf(Gate output) const;
    /// The same for a net of the design's operators.
    [[nodiscard]] std::vector<Strand> resolve(WordNet net) const;

    /// The innermost block that drives it, or 0.
    [[nodiscard]] structure::BlockId ownerOf(Strand strand) const;
    /// For an operator's strand, which of its results it is in.
    [[nodiscard]] std::optional<std::uint32_t> resultOf(Strand strand) const;
    /// What carries it now.
    [[nodiscard]] std::optional<Literal> valueOf(Strand strand) const;
    /// Passes have left it nothing to do, so it is not drawn.
    [[nodiscard]] bool isGone(structure::BlockId block) const {
        return m_cover.isEmptied(block) || m_abandoned.contains(block);
    }
    /// An input that clocks or resets registers.
    [[nodiscard]] bool isEverywhere(Strand strand) const { return !isNet(strand) && m_everywhere[strand]; }
    [[nodiscard]] const Operator* operatorOf(structure::BlockId block) const;
    /// A number below indexCount(), for tables by strand.
    [[nodiscard]] std::size_t indexOf(Strand strand) const {
        return isNet(strand) ? m_circuit.size() + netOf(strand) : strand;
    }
    [[nodiscard]] std::size_t indexCount() const { return m_circuit.size() + m_operators.values.size(); }

    struct WordBit {
        /// A signal of the design. Past those come recovered operands, and then the results of operators.
        std::uint32_t word = 0;
        std::uint32_t bit = 0;
        std::uint32_t width = 1;
        bool inverted = false;
    };
    /// As it is called in the instance, or else where it comes from. An output's gate is a strand of its own word.
    [[nodiscard]] std::optional<WordBit> wordOf(Strand strand, std::uint32_t instance, bool prefersPort = false) const;
    [[nodiscard]] bool hasNames() const { return !m_design.signalList.empty(); }
    [[nodiscard]] QString nameOfWord(std::uint32_t word) const;
    /// With its values and names. A word's bits are put in order.
    [[nodiscard]] Bus busOf(std::vector<Strand> strands, std::uint32_t instance) const;
    /// What the instance itself calls these, if they are all of one of its signals.
    [[nodiscard]] QString nameInside(std::span<const Strand> strands, std::uint32_t instance) const;

private:
    void findForwards();
    void findAbandoned();
    void addResolved(WordNet net, std::vector<Strand>& strands, int depth) const;
    [[nodiscard]] QString nameOfBits(const WordBit& lowest, std::uint32_t width) const;
    [[nodiscard]] bool isSignal(std::uint32_t word) const { return word < m_design.signalList.size(); }

    const structure::Cover& m_cover;
    const Circuit& m_circuit;
    const Design& m_design;
    const Operators& m_operators;
    structure::NameIndex m_names;
    std::unordered_map<Gate, WordBit> m_operands;
    /// By gate.
    std::vector<bool> m_everywhere;

    struct Driver {
        OperatorId written = noOperator;
        std::uint32_t result = 0;
        std::uint32_t bit = 0;
    };
    /// Both by net. The names are positions in Design::bits.
    std::vector<Driver> m_drivers;
    structure::Buckets<std::uint32_t> m_netNames;
    /// By gate: a net that it carries now, of an operator that still has gates.
    std::unordered_map<Gate, WordNet> m_netOfGate;
    /// By output.
    std::unordered_map<Gate, WordNet> m_netOfOutput;
    std::set<structure::BlockId> m_abandoned;
    bool m_hasGroups = false;
};

} // namespace fraig::ui
