#pragma once

#include "core/import/VerilogText.h"
#include "core/import/yosys/YosysRun.h"
#include "core/netlist/Module.h"

namespace fraig::netlist {

struct ElaborationJob {
    /// Keeps apart the files of jobs that run at once.
    std::string_view name;
    /// The commands that read the design and settle its hierarchy.
    std::string reading;
    YosysVersion version = 0;
    /// The text has a z or a tri-state gate.
    bool mayFloat = false;
    /// The result will be compared with the other reader's.
    bool isCompared = false;
    /// The same for all modules of the sources, for a single run. The first of these that works counts.
    std::vector<std::string> wholeReadings = {};
};

struct Elaborated {
    std::vector<Module> modules;
    /// The same design with all its doubts and stand-ins, if some of `modules` lack theirs. Otherwise empty.
    std::vector<Module> doubted;
    /// The key of the module that Yosys marked as the top; may be empty.
    std::string top;
    /// The names with a dot that Yosys declared by itself.
    std::vector<std::string> implicitPaths;
};

/// Has Yosys read a design and map it to single-bit cells. Throws Error.
[[nodiscard]] Elaborated elaborate(const ElaborationJob& job, const VerilogText& text, Sources& sources);

} // namespace fraig::netlist
