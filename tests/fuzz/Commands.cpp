// Any bytes as lines of commands on a small circuit, in a private folder that no path can lead out of.

#include "core/base/Text.h"
#include "core/commands/Completion.h"
#include "core/commands/Interpreter.h"
#include "core/files/SafeFile.h"
#include "core/files/TemporaryFolder.h"

#include <cstdlib>

namespace {

class CheckingHost final : public fraig::Host {
public:
    void write(fraig::Stream /*stream*/, std::string_view text) override {
        if (!text.ends_with('\n'))
            std::abort();
    }
    /// That hint goes with failures that no command foresaw.
    void failed(const fraig::Error& error) override {
        if (error.hint() == "The circuit is as it was.")
            std::abort();
    }
};

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace fraig;
    std::string_view lines(data, size);
    if (size > 600 || lines.find_first_of("/~") != std::string_view::npos)
        return -1;
    const std::filesystem::path start = std::filesystem::current_path();
    const TemporaryFolder folder;
    std::filesystem::current_path(folder.path());
    writeFile("a", "aag 9 2 1 2 5 1\n2\n4\n6 17\n13\n16\n10\n8 2 4\n10 4 2\n12 9 11\n14 6 18\n16 15 1\ni0 x\nl0 q\n");
    writeFile("p", "010\n111\n");
    writeFile("d", "cirsim -f p\ncirfraig\n");

    CheckingHost host;
    Progress progress;
    Interpreter interpreter(host, progress);
    interpreter.execute("cirread a");
    while (!lines.empty()) {
        const std::string_view line = takeLine(lines);
        if (complete(line).start > line.size())
            std::abort();
        interpreter.execute(line);
    }
    std::filesystem::current_path(start);
    return 0;
}
