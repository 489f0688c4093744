#include "core/import/yosys/YosysJson.h"
#include "tests/fuzz/Netlists.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig::netlist;
    // The text is also its own source, which puts the scan for assignments to work.
    return fraig::fuzz::readAndLower({data, size}, [](Sources& sources) {
        return readYosysJson(sources.text(0), {{"a.v", 0}}, sources).modules;
    });
}
