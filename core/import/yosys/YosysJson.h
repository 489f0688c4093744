#pragma once

#include "core/import/verilog/Staging.h"
#include "core/netlist/Module.h"

namespace fraig::netlist {

struct Elaborated {
    std::vector<Module> modules;
    /// The key of the module that Yosys marked as the top; may be empty.
    std::string top;
};

/// Reads what Yosys's write_json makes of a design that is mapped to single-bit cells. Throws Error.
[[nodiscard]] Elaborated readYosysJson(std::string_view json, const StagedNames& names, Sources& sources);

/// A stretch of lines in a source.
struct SourceSpan {
    Place first;
    std::uint32_t lastLine = 0;
    std::uint32_t column = 0;
};

/// The narrowest entry of Yosys's "src" attribute that lies in a source. Entries such as "a.v:3.5-4.9" are joined by |.
[[nodiscard]] SourceSpan narrowestSpan(std::string_view attribute, const StagedNames& names);

} // namespace fraig::netlist
