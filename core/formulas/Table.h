#pragma once

#include "core/formulas/Cone.h"

namespace fraig::formulas {

/// By row: the lowest bits of a word, at most 64.
using Values = std::vector<std::uint64_t>;

/// Some rows of a table, in both forms.
struct Rows {
    explicit Rows(Column rows);
    /// Up to `count` of them, evenly spread.
    [[nodiscard]] std::vector<std::uint32_t> spread(std::size_t count) const;

    Column mask;
    std::vector<std::uint32_t> list;
};

[[nodiscard]] inline bool bitAt(const Column& column, std::size_t row) {
    return (column[row / 64] >> row % 64 & 1U) != 0;
}
[[nodiscard]] Column intersection(Column left, const Column& right);
[[nodiscard]] Column complement(Column column);
[[nodiscard]] std::size_t countOf(const Column& column);
[[nodiscard]] std::size_t countOfBoth(const Column& left, const Column& right);
[[nodiscard]] Values valuesOf(std::span<const Column> bits);

/// The samples that a formula has to explain. It is all that the search knows of the gates.
struct Table {
    std::span<const Operand> operands;
    const Columns& inputs;
    std::span<const Column> word;
    Budget& budget;

    [[nodiscard]] std::size_t width() const { return word.size(); }
    /// The bits of a value that belong to the word.
    [[nodiscard]] std::uint64_t mask() const { return ~std::uint64_t{0} >> (64 - std::min<std::size_t>(width(), 64)); }
    /// To multiply, divide or shift one or two bits is a choice in disguise, unless the word is about as small.
    [[nodiscard]] bool isFactor(const Term& term) const { return term->width > (width() <= 4 ? 1U : 2U); }
    [[nodiscard]] Column allRows() const { return complement(Column(word[0].size())); }
    /// The term's bits when it is assigned to so many, and then the rows in which it divides by zero.
    [[nodiscard]] Columns evaluate(const Term& term, std::size_t bitCount) const;
    /// The rows in which the term has a value, and it is not the word's.
    [[nodiscard]] Column misses(const Term& term) const;
    [[nodiscard]] bool holds(const Term& term, const Column& rows) const {
        return countOfBoth(misses(term), rows) == 0;
    }
};

} // namespace fraig::formulas
