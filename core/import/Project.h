#pragma once

#include "core/files/Formats.h"
#include "core/import/ImportRequest.h"
#include "core/netlist/Sources.h"

namespace fraig::netlist {

/// A request with its file lists expanded and its files loaded.
struct Project {
    ForeignFormat format = ForeignFormat::Verilog;
    std::vector<std::uint32_t> files;
    /// Liberty and genlib.
    std::vector<std::uint32_t> libraries;
    /// Verilog, of which only the modules in use count.
    std::vector<std::uint32_t> models;
    /// Where to look for included and memory files, after the folder of the file that names them.
    std::vector<std::filesystem::path> folders;
    /// So many of them, the first, were asked for. The rest hold the sources.
    std::size_t givenFolders = 0;
    std::vector<std::string> defines;
};

/// Throws Error.
[[nodiscard]] Project gatherProject(const ImportRequest& request, Sources& sources);

/// For an option that does not fit the design. Throws Error, unless the request passes over such options.
void refuseOrPassOver(const ImportRequest& request, Sources& sources, std::string_view fault, std::string hint);

} // namespace fraig::netlist
