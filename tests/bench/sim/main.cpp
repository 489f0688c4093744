// Usage: sim_bench CIRCUIT [PATTERNS]
// Times each simulation kernel beside a plain 64-bit loop, and then file simulation by the whole program beside `wc
// -w`.

#include "core/aiger/AigerReader.h"
#include "core/files/Process.h"
#include "core/files/SafeFile.h"
#include "core/files/TemporaryFolder.h"
#include "core/sim/Patterns.h"
#include "core/sim/Program.h"

#include <fmt/core.h>

#include <chrono>
#include <random>

namespace {

using namespace fraig;

double bestSeconds(int runs, const std::function<void()>& action) {
    double best = 1e9;
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        action();
        best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    return best;
}

void timeKernels(const Circuit& circuit) {
    const CircuitNetwork view(circuit);
    const Network& network = view.network;
    const double gates = network.size() - network.firstAnd();
    const std::vector<std::uint64_t> inputs = inputWords(randomPatterns(1, 2), network.inputCount, 1, blockWords - 1);
    const double plain = 64 * gates / bestSeconds(200, [&] { std::ignore = simulateWord(network, inputs); });
    fmt::print("{:<18}{:8.1f} billion gate-patterns a second\n", "plain 64-bit loop", plain / 1e9);

    const Program program = compileProgram(network, {}, std::span(view.literals).last(circuit.outputCount()));
    std::vector<Block> slots(program.slotCount);
    randomPatterns(1, 1).fill(0, std::span(slots).subspan(1, network.inputCount));
    for (const Kernel& target : supportedKernels()) {
        const double rate = blockPatterns * gates /
                            bestSeconds(200, [&] { target.run(program.instructions, slots.data(), nullptr, 0); });
        fmt::print("{:<18}{:8.1f} billion, {:.1f} times the plain loop\n", target.name, rate / 1e9, rate / plain);
    }
}

void timeFile(const std::filesystem::path& self, const std::filesystem::path& path, std::size_t inputCount,
              std::size_t patternCount) {
    std::mt19937_64 random(1);
    std::string text;
    for (std::size_t index = 1; index <= patternCount * (inputCount + 1); ++index)
        text += index % (inputCount + 1) == 0 ? '\n' : static_cast<char>('0' + random() % 2);
    const TemporaryFolder folder;
    writeFile(folder / "patterns", text);
    std::filesystem::create_symlink(std::filesystem::absolute(path), folder / "circuit");
    writeFile(folder / "run.do", "cirread circuit\ncirsim -file patterns\n");

    Progress progress;
    const auto timeProgram = [&](const std::filesystem::path& program, const std::vector<std::string>& arguments) {
        return bestSeconds(7, [&] {
            if (!runProcess(program, arguments, folder.path(), progress).succeeded)
                throw std::runtime_error(program.native() + " failed");
        });
    };
    ::setenv("LC_ALL", "C", 1);
    const double counting = timeProgram(findProgram("wc").value(), {"-w", "patterns"});
    const double ours = timeProgram(self.parent_path() / "fraig", {"-f", "run.do"});
    fmt::print("{} patterns, {} MB: fraig {:.3f} s, wc -w {:.3f} s, ratio {:.2f}\n", patternCount,
               text.size() / 1'000'000, ours, counting, ours / counting);
}

} // namespace

int main(int argc, char** argv) try {
    if (argc < 2)
        throw std::runtime_error("Usage: sim_bench CIRCUIT [PATTERNS]");
    Progress progress;
    const CircuitPtr circuit = readAiger(argv[1], progress);
    timeKernels(*circuit);
    timeFile(std::filesystem::read_symlink("/proc/self/exe"), argv[1], circuit->inputs().size(),
             argc > 2 ? std::stoul(argv[2]) : 22'912);
    return 0;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
