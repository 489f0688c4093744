// Any bytes as a list of files and as the Verilog that is copied for Yosys, in a private folder that no path can lead
// out of.

#include "core/import/Project.h"
#include "core/files/SafeFile.h"
#include "core/import/verilog/Assignments.h"
#include "core/import/verilog/Guards.h"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig;
    const std::string_view bytes(data, size);
    if (bytes.find("..") != std::string_view::npos || bytes.find_first_of("/\\") != std::string_view::npos)
        return -1;
    const std::filesystem::path start = std::filesystem::current_path();
    const TemporaryFolder folder;
    std::filesystem::current_path(folder.path());
    writeFile("a.f", bytes.find('$') == std::string_view::npos ? bytes : "");
    writeFile("a.v", bytes);
    for (const char* const name : {"a.f", "a.v"}) {
        try {
            Progress progress;
            netlist::Sources sources(progress);
            const netlist::Project project = netlist::gatherProject({{name}}, sources);
            netlist::Staging staging(sources, project.folders);
            staging.add(project.files.front());
            staging.finish();
            netlist::TokenList tokens(sources.text(project.files.front()), staging.names());
            const netlist::Outline outline = netlist::outlineOf(tokens, sources);
            for (const netlist::YosysVersion version : {23U, 69U}) {
                static_cast<void>(netlist::applyGuards(tokens, outline, outline.globals, version));
                for (const netlist::ModuleText& module : outline.modules)
                    static_cast<void>(netlist::applyGuards(tokens, outline, module, version));
            }
            static_cast<void>(tokens.edited(sources.text(project.files.front())));
            static_cast<void>(netlist::Assignments(sources).linesOf("y", 0, {project.files.front(), 1}, ~0U));
        } catch (const Error& error) {
            if (!std::string_view(error.what()).starts_with("[ERROR] "))
                std::abort();
        }
    }
    std::filesystem::current_path(start);
    return 0;
}
