#include "core/import/BenchReader.h"
#include "tests/fuzz/Netlists.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig::netlist;
    return fraig::fuzz::readAndLower({data, size}, [](Sources& sources) { return std::vector{readBench(sources, 0)}; });
}
