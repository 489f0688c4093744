#pragma once

#include "core/circuit/Circuit.h"
#include "core/formulas/Budget.h"

namespace fraig::formulas {

/// The least significant first.
using Bus = std::vector<Literal>;
/// One bit in each row of a table of patterns, 64 rows to an element.
using Column = std::vector<std::uint64_t>;
using Columns = std::vector<Column>;

/// A scratch circuit: the constant, the inputs, and then ANDs in topological order. It folds constants.
class Logic {
public:
    explicit Logic(std::size_t inputCount = 0) : m_inputCount(inputCount) {}

    [[nodiscard]] static Literal input(std::size_t position) { return Literal(static_cast<Gate>(position + 1)); }
    [[nodiscard]] static std::size_t positionOf(Literal input) { return input.gate() - 1; }
    [[nodiscard]] std::size_t inputCount() const { return m_inputCount; }
    [[nodiscard]] std::size_t andCount() const { return m_ands.size(); }

    Literal both(Literal left, Literal right);
    Literal either(Literal left, Literal right) { return !both(!left, !right); }
    Literal differ(Literal left, Literal right) { return choose(left, !right, right); }
    Literal choose(Literal select, Literal ifOne, Literal ifZero);
    Literal any(const Bus& bus);

    /// There must be at least one input.
    [[nodiscard]] Columns simulate(const Columns& inputs, const Bus& outputs, Budget& budget) const;
    [[nodiscard]] CircuitPtr circuit(const Bus& outputs) const;

private:
    std::size_t m_inputCount;
    std::vector<Fanins> m_ands;
};

} // namespace fraig::formulas
