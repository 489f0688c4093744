// Any bytes as a pattern file. The first byte chooses the number of inputs.

#include "core/circuit/CircuitBuilder.h"
#include "core/files/Open.h"
#include "core/passes/Simulate.h"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig;
    if (size == 0)
        return -1;
    const std::size_t inputCount = static_cast<unsigned char>(data[0]) % 80;
    CircuitBuilder builder;
    Literal parity;
    for (std::size_t input = 0; input < inputCount; ++input)
        parity = builder.addXor(parity, builder.addInput());
    builder.addOutput(parity);
    const CircuitPtr circuit = std::move(builder).finish();

    Progress progress;
    try {
        const SimulationResult result = simulateFile(*circuit, {}, openBytes({data + 1, size - 1}), nullptr, progress);
        std::uint64_t expected = 0;
        for (const Gate input : circuit->inputs())
            expected ^= result.simulation.word(input);
        if (result.simulation.word(circuit->output(0)) != expected || (result.fault && result.patternCount % 64 != 0))
            std::abort();
    } catch (const Error&) {
        // Damaged gzip or UTF-16.
    }
    return 0;
}
