#pragma once

#include "core/formulas/Stock.h"

// Ways to guess a term without ?: that gives the word in some rows. A guess still has to be checked at full width.
namespace fraig::formulas {

/// Constants and bits of operands, side by side. Null if there is no such term.
[[nodiscard]] Term fitWiring(const Table& table, const Rows& rows);

/// An atom, or one operator on two atoms or on an atom and a constant.
[[nodiscard]] std::vector<Term> fitAtoms(const Table& table, const Stock& stock, const Rows& rows);

/// A sum of multiples of the words, their products and the flags. Null if there is no short one.
[[nodiscard]] Term fitPolynomial(const Table& table, const Stock& stock, std::span<const Atom> words, const Rows& rows);

} // namespace fraig::formulas
