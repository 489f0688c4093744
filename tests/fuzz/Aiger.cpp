// Any bytes are either refused with an [ERROR], or give a circuit that both formats write and read back unharmed.

#include "core/aiger/AigerReader.h"
#include "core/aiger/AigerWriter.h"
#include "core/base/Error.h"
#include "core/base/Limits.h"
#include "core/check/Cec.h"

#include <cstdio>
#include <cstdlib>

namespace {

void require(bool holds) {
    if (!holds)
        std::abort();
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig;
    const std::string bytes(data, size);
    // A binary header truly declares that many inputs in a few bytes, which is only slow.
    unsigned long inputs = 0;
    if (const std::size_t start = bytes.find("aig"); start != std::string::npos)
        std::sscanf(bytes.c_str() + start, "aig %*u %lu", &inputs);
    if (inputs > 10'000 && inputs <= limits::variables)
        return -1;

    Progress progress;
    CircuitPtr circuit;
    try {
        circuit = parseAiger(bytes, progress);
    } catch (const Error& error) {
        require(std::string_view(error.what()).starts_with("[ERROR] "));
        return 0;
    }
    const std::string text = formatAiger(*circuit, AigerFormat::Ascii, progress);
    require(formatAiger(*parseAiger(text, progress), AigerFormat::Ascii, progress) == text);
    const CircuitPtr binary = parseAiger(formatAiger(*circuit, AigerFormat::Binary, progress), progress);
    const ProverOptions options{{Effort::Low, 1, 1}};
    require(compareCircuits(circuit, binary, pairPorts(*circuit, *binary), options, progress).verdicts.overall() ==
            Verdict::Equal);
    return 0;
}
