#pragma once

#include "core/netlist/Builder.h"
#include "core/netlist/Sources.h"

#include <functional>

namespace fraig::netlist {

/// In both, ! and a trailing ' bind most tightly, & * or a blank is AND, and | or + binds most loosely.
enum class FormulaDialect : std::uint8_t {
    /// ^ binds more tightly than AND. A name that starts with a digit stands between \" and \".
    Liberty,
    /// ^ lies between AND and OR, as ABC reads it.
    Genlib,
};

/// Throws Error.
[[nodiscard]] Pin buildFormula(Builder& builder, std::string_view text, FormulaDialect dialect,
                               const std::function<Pin(std::string_view name)>& pinNamed, const Sources& sources,
                               Place place);

} // namespace fraig::netlist
