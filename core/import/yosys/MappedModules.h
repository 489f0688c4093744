#pragma once

#include "core/import/verilog/Staging.h"
#include "core/import/yosys/Rtlil.h"
#include "core/netlist/Module.h"

namespace fraig::netlist {

/// The parameters by which an array of instances of a library's cell gets past Yosys, which cannot expand it.
inline constexpr std::array<std::string_view, 2> arrayBounds = {"fraig_left", "fraig_right"};

/// The modules of a design that Yosys has mapped to single-bit cells. Throws Error, and std::logic_error if the cells'
/// ports do not fit together.
[[nodiscard]] std::vector<Module> readMappedModules(const rtlil::File& file, const StagedNames& names,
                                                    Sources& sources);

/// Without the backslash that Yosys puts before the user's names.
[[nodiscard]] inline std::string_view plainName(std::string_view name) {
    return name.substr(name.starts_with('\\') ? 1 : 0);
}

/// The narrowest entry of Yosys's "src" attribute that lies in a source. Entries such as "a.v:3.5-4.9" are joined by |.
[[nodiscard]] SourceSpan narrowestSpan(std::string_view attribute, const StagedNames& names);

} // namespace fraig::netlist
