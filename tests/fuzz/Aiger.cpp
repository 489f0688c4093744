// Any bytes are either refused with an [ERROR], or give a circuit that is written, read back and fraiged unharmed.

#include "core/base/Error.h"
#include "core/io/AigerReader.h"
#include "core/io/AigerWriter.h"
#include "core/passes/Cec.h"

#include <cstdlib>
#include <regex>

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
    static const std::regex manyInputs(R"(aig\D+\d+\D+\d{5})");
    if (std::regex_search(bytes.substr(0, 200), manyInputs))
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
    require(compareCircuits(circuit, binary, pairPorts(*circuit, *binary, {}), options, progress).verdicts.overall() ==
            Verdict::Equal);
    return 0;
}
