#pragma once

#include "core/import/verilog/Guards.h"
#include "core/import/verilog/Staging.h"

namespace fraig::netlist {

/// Runs a script in the staging folder, and passes on Yosys's warnings. Scripts with different names may run at once.
/// Returns the names with a dot that Yosys declared by itself. Throws an Error that gives the cause if Yosys is
/// missing, refuses the design, crashes, or goes past a limit.
std::vector<std::string> runYosys(std::string_view name, std::string_view script, const Staging& staging,
                                  Sources& sources);

/// Empty if Yosys did not get as far as writing it.
[[nodiscard]] std::string writtenFile(const Staging& staging, std::string_view name, Progress& progress);

struct Preprocessed {
    YosysVersion version = 0;
    bool hasSlang = false;
    /// The files in order, each between the marks of TokenList.h, and all of them between one more pair.
    std::string text;
    /// Why there is no text.
    std::optional<Error> failure;
};

/// Has Yosys expand the macros, conditions and includes of staged files. Throws Error if there is no Yosys.
[[nodiscard]] Preprocessed preprocess(std::span<const std::string> copies, const Staging& staging, Sources& sources);

} // namespace fraig::netlist
