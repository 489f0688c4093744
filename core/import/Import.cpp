#include "core/import/Import.h"

#include "core/aiger/AigerReader.h"
#include "core/base/Text.h"
#include "core/files/Open.h"
#include "core/import/BenchReader.h"
#include "core/import/BlifReader.h"
#include "core/import/LibraryReader.h"
#include "core/import/Verilog.h"
#include "core/netlist/Lowering.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace fraig {
namespace netlist {
namespace {

std::vector<Module> readModels(const Project& project, Sources& sources) {
    if (project.format == ForeignFormat::Blif)
        return readBlif(sources, project.files);
    std::vector<Module> modules;
    modules.push_back(readBench(sources, project.files.front()));
    return modules;
}

ModuleNames namesOf(std::span<const Module> modules) {
    std::set<std::string_view> used;
    for (const Module& module : modules) {
        for (const Use& use : module.uses)
            used.insert(use.module);
    }
    ModuleNames names;
    for (const Module& module : modules)
        (module.isBlackBox || used.contains(module.key) ? names.others : names.tops).push_back(module.name);
    return names;
}

Hierarchy readHierarchy(const Project& project, const ImportRequest& request, Sources& sources) {
    if (project.format == ForeignFormat::Verilog)
        return readVerilog(project, request, sources);
    if (!request.parameters.empty())
        throw Error(fmt::format("Error: {} has no parameters!!", formatName(project.format)), "Leave out -Parameter.");
    if (project.format == ForeignFormat::Bench && !request.top.empty())
        throw Error("Error: a BENCH file has no modules to choose from!!", "Leave out -Top.");

    Hierarchy hierarchy{readModels(project, sources), request.top, {}};
    ModuleNames names = namesOf(hierarchy.modules);
    if (hierarchy.modules.empty() || (hierarchy.modules.size() == 1 && hierarchy.modules[0].wires.empty()))
        throw sources.error({}, fmt::format("\"{}\" is empty: it has no inputs, outputs or gates",
                                            printable(sources.files().front().name)));
    if (hierarchy.top.empty())
        hierarchy.top = names.tops.empty() ? names.others.front() : names.tops.front();
    hierarchy.spares = names.tops;
    std::erase(hierarchy.spares, hierarchy.top);
    if (std::ranges::count(hierarchy.modules, hierarchy.top, &Module::key) == 0) {
        names.tops.insert(names.tops.end(), names.others.begin(), names.others.end());
        throw sources.error({}, fmt::format("There is no module \"{}\"", printable(request.top)),
                            fmt::format("The modules are {}.", listed(names.tops)));
    }
    return hierarchy;
}

} // namespace
} // namespace netlist

CircuitPtr importDesign(const ImportRequest& request, Progress& progress) {
    using namespace netlist;
    progress.begin(Activity::Converting);
    Sources sources(progress);
    const Project project = gatherProject(request, sources);
    Hierarchy hierarchy = readHierarchy(project, request, sources);
    for (const std::uint32_t library : project.libraries)
        std::ranges::move(readLibrary(sources, library), std::back_inserter(hierarchy.modules));
    const Module& top = *std::ranges::find(hierarchy.modules, hierarchy.top, &Module::key);
    if (request.top.empty() && !hierarchy.spares.empty())
        sources.warn(fmt::format("\"{}\" is taken as the top module. Nothing instantiates {} either; -Top chooses.",
                                 printable(top.name), listed(hierarchy.spares)));
    Netlist flat = flatten(hierarchy.modules, top, sources);
    hierarchy = {};
    for (const std::uint32_t library : project.libraries)
        sources.release(library);

    // Verilog describes behaviour: its temporary variables become idle registers, and its operators gates with constant
    // inputs. The other formats list gates, which are kept as they are for the passes to work on.
    const bool listsGates = project.format != ForeignFormat::Verilog;
    const Checked checked = check(flat, listsGates, sources);
    return lower(std::move(flat), checked, !listsGates, sources);
}

ModuleNames listModules(const ImportRequest& request, Progress& progress) {
    using namespace netlist;
    Sources sources(progress);
    const Project project = gatherProject(request, sources);
    if (project.format == ForeignFormat::Bench)
        return {};
    return project.format == ForeignFormat::Verilog ? listVerilogModules(project, sources)
                                                    : namesOf(readModels(project, sources));
}

CircuitPtr readAnyCircuit(const std::filesystem::path& path, Progress& progress) {
    // A pipe can be read only once, and AIGER is what may come through one.
    if (std::error_code error; !std::filesystem::is_regular_file(path, error))
        return readAiger(path, progress);
    const std::string start(openFile(path, FileUse::Design, progress)->peek(formatGuessBytes));
    const std::string_view word = withoutBlanks(start).substr(0, 4);
    const bool isAiger =
        word.size() == 4 && (word.starts_with("aag") || word.starts_with("aig")) && blankLength(word.substr(3)) > 0;
    return !isAiger && (guessFormat(start) || formatByName(path)) ? importDesign({{path}}, progress)
                                                                  : readAiger(path, progress);
}

} // namespace fraig
