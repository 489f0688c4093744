#pragma once

#include "core/formulas/Term.h"

namespace fraig::formulas {

/// Adjacent bits of one port or register, which are adjacent inputs of a cone.
struct Operand {
    /// Of the whole signal, as Verilog spells it.
    std::string name;
    BitRange range;
    bool isSigned = false;
    std::uint32_t firstBit = 0;
    std::uint32_t width = 1;
    std::uint32_t firstInput = 0;

    [[nodiscard]] Operand part(std::uint32_t first, std::uint32_t count) const {
        return {name, range, isSigned, firstBit + first, count, firstInput + first};
    }
    /// With the sign that it was declared with, which a part of a signal loses.
    [[nodiscard]] Term term() const;
    [[nodiscard]] Term asUnsigned() const { return shielded(term(), 1); }
    [[nodiscard]] Term asSigned() const;
};

/// A word's gates, copied out of the circuit. The operands cover the inputs, in order.
struct Cone {
    Logic logic;
    Bus bits;
    std::vector<Operand> operands;
};

/// Cuts cones out of one circuit, each in time that does not depend on the rest of the circuit.
class ConeCutter {
public:
    /// The design names the circuit's inputs.
    ConeCutter(const Circuit& circuit, const Design& design);

    /// None if the word reads an input that has no name of its own, or too many operands.
    [[nodiscard]] std::optional<Cone> cut(const Bus& word, std::size_t mostOperands, Budget& budget);
    /// Whether some input goes by this signal's name, of all the names that it has.
    [[nodiscard]] bool namesInputs(std::uint32_t signal) const { return m_namesInputs[signal]; }

private:
    struct Support {
        std::vector<Gate> ands;
        /// Positions in Design::bits, ascending.
        std::vector<std::uint32_t> bits;
    };
    [[nodiscard]] std::optional<Support> walk(const Bus& word, std::size_t mostSignals, Budget& budget);

    const Circuit& m_circuit;
    const Design& m_design;
    /// By input: the bit that names it.
    std::vector<std::optional<Slice>> m_names;
    std::vector<bool> m_namesInputs;
    /// By gate: the last walk that came by, and its copy in that cone.
    std::vector<std::uint32_t> m_seenIn;
    Bus m_copies;
    std::uint32_t m_walks = 0;
};

} // namespace fraig::formulas
