#pragma once

#include "core/formulas/Table.h"

namespace fraig::formulas {

/// A term that gives the word in every row of the table in which it does not divide by zero, or null. If it misses some
/// rows, they are too few to tell what they have in common.
[[nodiscard]] Term searchFormula(const Table& table);

} // namespace fraig::formulas
