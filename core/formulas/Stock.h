#pragma once

#include "core/formulas/Table.h"

#include <unordered_set>

namespace fraig::formulas {

/// A small term with its values. They stay the same when it becomes part of a wider, unsigned expression.
struct Atom {
    Term term;
    Values values;
    /// The rows in which it divides by zero. Empty if there are none.
    Column unknown = {};
};

struct Condition {
    Term term;
    Column rows;
};

/// The parts that formulas for one word are put together from, the simplest first. No two have the same values.
class Stock {
public:
    /// Starts with the operands alone.
    explicit Stock(const Table& table);
    void addConditions();
    /// What one operator makes of the operands.
    void addOperations();

    Values target;
    std::vector<Atom> atoms;
    /// The operands of one bit and of more, and the latter with their signs extended, if that changes any.
    std::vector<Atom> flags;
    std::vector<Atom> words;
    std::vector<Atom> signedWords;
    /// Each with its opposite.
    std::vector<Condition> conditions;

private:
    [[nodiscard]] Atom evaluated(const Term& term) const;
    void keep(Atom atom);
    void add(Op op, const Term& left, const Term& right) { keep(evaluated(make(op, {left, right}))); }
    void addCondition(const Term& term);
    void keepCondition(const Condition& condition);
    void addComparisons(const Operand& left, const Operand& right);
    void addRingOperations();
    void addShifts(const Operand& value);
    void addWideOperations(const Operand& left, const Operand& right);
    void addConstantOperations(const Operand& operand);

    const Table& m_table;
    /// The operands of more than one bit.
    std::vector<Operand> m_wide;
    std::unordered_set<std::uint64_t> m_seenAtoms;
    std::unordered_set<std::uint64_t> m_seenConditions;
};

/// For the operators whose low bits depend on the low bits of their operands alone: * + - & ^ |.
[[nodiscard]] constexpr std::uint64_t apply(Op op, std::uint64_t left, std::uint64_t right) {
    return op == Op::Add        ? left + right
           : op == Op::Subtract ? left - right
           : op == Op::Xor      ? left ^ right
           : op == Op::And      ? left & right
           : op == Op::Or       ? left | right
                                : left * right;
}

} // namespace fraig::formulas
