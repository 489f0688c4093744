#pragma once

#include "core/files/Formats.h"
#include "core/import/ImportRequest.h"
#include "core/netlist/Sources.h"

namespace fraig::netlist {

/// A request with its file lists expanded and its files loaded.
struct Project {
    ForeignFormat format = ForeignFormat::Verilog;
    std::vector<std::uint32_t> files;
    std::vector<std::uint32_t> libraries;
    /// Where to look for included and memory files, after the folder of the file that names them.
    std::vector<std::filesystem::path> folders;
    std::vector<std::string> defines;
};

/// Throws Error.
[[nodiscard]] Project gatherProject(const ImportRequest& request, Sources& sources);

} // namespace fraig::netlist
