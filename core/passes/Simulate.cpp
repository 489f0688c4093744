#include "core/passes/Simulate.h"

#include "core/base/Hash.h"
#include "core/sim/Candidates.h"
#include "core/sim/PatternReader.h"
#include "core/sim/Prober.h"
#include "core/sim/RandomRefinement.h"

#include <algorithm>

namespace fraig {
namespace {

/// What a simulation run keeps, wherever its patterns come from.
class SimulationRun {
public:
    SimulationRun(const Circuit& circuit, const Simulation& before, unsigned threads, SafeFile* log, Progress& progress)
        : m_circuit(circuit), m_before(before), m_view(circuit), m_workers(threads), m_log(log), m_progress(progress) {
        progress.begin(Activity::Simulating);
        if (log != nullptr)
            m_outputs.emplace(network(), std::span(m_view.literals).subspan(circuit.output(0), circuit.outputCount()));
    }

    [[nodiscard]] const Network& network() const { return m_view.network; }

    /// `first` must be among the patterns that are simulated, since a fresh start takes its classes from them.
    Refiner& refiner(const Patterns& first) {
        if (!m_refiner) {
            m_partition =
                m_before.candidates ? partitionOf(*m_before.candidates, m_view) : firstClasses(network(), first);
            m_refiner.emplace(network(), m_partition, m_workers, m_progress);
        }
        return *m_refiner;
    }

    /// Counts and logs the first `count` of the patterns.
    void record(const Patterns& patterns, std::size_t count) {
        m_count += count;
        for (std::size_t block = 0; m_log != nullptr && block < patterns.blockCount; ++block) {
            m_outputs->simulate(patterns, block);
            logBlock(std::min(blockPatterns, count - block * blockPatterns));
        }
    }

    /// Pattern `last` of `patterns` was the last to count.
    [[nodiscard]] SimulationResult finish(const Patterns& patterns, std::size_t last) {
        m_refiner.reset();
        const std::vector<std::uint64_t> nodeWords =
            simulateWord(network(), wordsOf(patterns, last / blockPatterns, last % blockPatterns / 64));
        std::vector<std::uint64_t> words(m_circuit.size());
        std::ranges::transform(m_view.literals, words.begin(),
                               [&](Literal node) { return nodeWords[node.gate()] ^ node.mask(); });
        Simulation simulation = m_before;
        simulation.words = std::make_shared<std::vector<std::uint64_t>>(std::move(words));
        simulation.patternsInWord = last % 64 + 1;
        simulation.patternCount += m_count;
        simulation.candidates = std::make_shared<FecGroups>(groupsOf(m_partition, m_view, Inputs::Kept));
        const bool groupsHoldInputs = std::ranges::any_of(
            m_circuit.inputs(), [&](Gate input) { return simulation.candidates->find(input).has_value(); });
        simulation.groups = groupsHoldInputs
                                ? std::make_shared<FecGroups>(groupsOf(m_partition, m_view, Inputs::LeftOut))
                                : simulation.candidates;
        return {std::move(simulation), m_count, std::nullopt};
    }

private:
    [[nodiscard]] std::vector<std::uint64_t> wordsOf(const Patterns& patterns, std::size_t block,
                                                     std::size_t word) const {
        return inputWords(patterns, network().inputCount, block, word);
    }

    void logBlock(std::size_t count) {
        std::string lines;
        for (std::size_t pattern = 0; pattern < count; ++pattern) {
            for (const Block& input : m_outputs->inputs())
                lines += input.bit(pattern) ? '1' : '0';
            lines += ' ';
            for (std::size_t output = 0; output < m_outputs->probeCount(); ++output)
                lines += static_cast<char>('0' + ((m_outputs->probeWord(output, pattern / 64) >> (pattern % 64)) & 1U));
            lines += '\n';
            if (lines.size() >= (1U << 16U) || pattern + 1 == count) {
                m_progress.check();
                m_log->write(lines);
                lines.clear();
            }
        }
    }

    const Circuit& m_circuit;
    const Simulation& m_before;
    CircuitNetwork m_view;
    Workers m_workers;
    SafeFile* m_log;
    Progress& m_progress;
    Partition m_partition{0};
    std::optional<Refiner> m_refiner;
    std::optional<Prober> m_outputs;
    std::uint64_t m_count = 0;
};

/// Reads up to a block of patterns into `inputs`, whose size is a multiple of 64, and returns how many count.
std::size_t readBlock(PatternReader& reader, std::span<Block> inputs, std::optional<Error>& fault) {
    std::ranges::fill(inputs, Block{});
    std::size_t count = 0;
    for (; count < blockPatterns && reader.next(); ++count) {
        // Each pattern goes in as a row; transposing then gives each input its column.
        const std::optional<std::string_view> digits = reader.pattern();
        if (!digits || !kernel().packDigits(*digits, &inputs[count % 64].words[count / 64], 64 * blockWords)) {
            fault = reader.fault();
            count -= count % 64;
            break;
        }
    }
    for (std::size_t first = 0; first < inputs.size(); first += 64)
        kernel().transpose(&inputs[first]);
    // Words past the last that counts repeat the first, which tells the groups nothing new.
    for (std::size_t word = (count + 63) / 64; word < blockWords; ++word) {
        for (Block& input : inputs)
            input.words[word] = input.words[0];
    }
    return count;
}

} // namespace

SimulationResult simulateRandom(const Circuit& circuit, const Simulation& before, const Settings& settings,
                                SafeFile* log, Progress& progress) {
    SimulationRun run(circuit, before, settings.threads, log, progress);
    const Network& network = run.network();
    const std::uint64_t seed = mix(settings.seed, before.patternCount);
    const bool exhaustive = network.inputCount <= mostInputsForAllPatterns;
    const std::size_t count = exhaustive ? std::size_t{1} << network.inputCount : randomRoundBlocks * blockPatterns;
    const std::size_t rounds = refineRandomly(network, run.refiner(randomRound(network, seed, 0)), seed,
                                              [&](const Patterns& patterns) { run.record(patterns, count); });
    SimulationResult result = run.finish(randomRound(network, seed, rounds - 1), count - 1);
    result.simulation.exhaustive = exhaustive;
    return result;
}

SimulationResult simulateFile(const Circuit& circuit, const Simulation& before, SourcePtr patterns, SafeFile* log,
                              Progress& progress) {
    SimulationRun run(circuit, before, 1, log, progress);
    PatternReader reader(std::move(patterns), circuit.inputs().size());
    std::vector<Block> incoming((circuit.inputs().size() / 64 + 1) * 64);
    std::vector<Block> current(incoming.size());
    const Patterns block{
        1, [&](std::size_t, std::span<Block> inputs) { std::copy_n(current.begin(), inputs.size(), inputs.begin()); }};
    std::optional<Error> fault;
    std::size_t lastCount = 0;
    while (const std::size_t count = fault ? 0 : readBlock(reader, incoming, fault)) {
        progress.advance(reader.bytesRead(), reader.expectedSize());
        current.swap(incoming);
        run.refiner(block).refine(block);
        run.record(block, lastCount = count);
    }
    SimulationResult result = lastCount == 0 ? SimulationResult{before, 0, {}} : run.finish(block, lastCount - 1);
    result.fault = std::move(fault);
    return result;
}

} // namespace fraig
