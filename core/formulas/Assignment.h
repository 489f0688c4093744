#pragma once

#include "core/formulas/Term.h"

namespace fraig::formulas {

struct Assignment {
    Bus bits;
    /// 1 where the term divides by zero, so that Verilog gives x.
    Literal unknown;
};

/// Adds the gates for what a word of this width holds once the term is assigned to it.
[[nodiscard]] Assignment assign(Logic& logic, const Term& term, std::size_t width);

} // namespace fraig::formulas
