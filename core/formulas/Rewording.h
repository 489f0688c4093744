#pragma once

#include "core/formulas/Table.h"

namespace fraig::formulas {

/// The term without the parts that the table does not need.
[[nodiscard]] Term pruned(const Table& table, Term term);

/// With a width on each number, as a concatenation demands, and at least so wide itself.
[[nodiscard]] Term withWidth(const Term& term, std::size_t width);

} // namespace fraig::formulas
