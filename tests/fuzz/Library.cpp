#include "core/import/LibraryReader.h"
#include "tests/fuzz/Netlists.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig::netlist;
    // The last cell is used once, with each of its ports on a port of the top.
    return fraig::fuzz::readAndLower({data, size}, [](Sources& sources) {
        std::vector<Module> modules = readLibrary(sources, 0);
        const Module& cell = modules.back();
        Module top;
        top.key = "\n";
        top.uses.push_back({"u", cell.key, {}, {0, 1}});
        for (const ModulePort& port : cell.ports) {
            const std::uint32_t wire = top.addWire({"p", {}, 0, {0, 1}});
            top.ports.push_back({wire, port.direction});
            top.uses[0].connections.push_back({cell.wires[port.wire].name, {{top.netOf(wire)}}});
        }
        modules.insert(modules.begin(), std::move(top));
        return modules;
    });
}
