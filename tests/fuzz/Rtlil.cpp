#include "core/import/yosys/MappedModules.h"
#include "tests/fuzz/Netlists.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig;
    // The text is also its own source, which puts the scan for assignments to work.
    return fuzz::readAndLower({data, size}, [](netlist::Sources& sources) {
        try {
            const std::string again = rtlil::format(rtlil::parse(sources.text(0), std::nullopt, sources.progress()));
            return readMappedModules(rtlil::parse(again, std::nullopt, sources.progress()), {{"a.v", 0}}, sources);
        } catch (const std::logic_error&) {
            return std::vector<netlist::Module>();
        }
    });
}
