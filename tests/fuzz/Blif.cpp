#include "core/base/Text.h"
#include "core/import/BlifReader.h"
#include "tests/fuzz/Netlists.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig::netlist;
    // No file is to be opened.
    if (fraig::lowerCase({data, size}).find(".search") != std::string::npos)
        return -1;
    return fraig::fuzz::readAndLower({data, size}, [](Sources& sources) { return readBlif(sources, {0}); });
}
