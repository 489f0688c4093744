// Every check comes down to a miter whose outputs should all be 0. An output is equal only if the prover merges it with
// the constant, and different only if a simulated pattern sets it.

#include "core/check/Cec.h"

#include "core/check/Stuck.h"
#include "core/circuit/CircuitBuilder.h"
#include "core/circuit/FaninTable.h"
#include "core/circuit/Traversal.h"
#include "core/prove/Sweeper.h"
#include "core/sim/Prober.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace fraig {
namespace {

/// Watches the patterns that refine a miter's classes, and keeps those that set an output.
class Witnesses {
public:
    Witnesses(const Network& network, const Partition& partition, std::span<const Literal> outputs)
        : m_network(network), m_partition(partition), m_outputs(outputs) {
        m_verdicts.entries.resize(outputs.size());
        for (std::uint32_t output = 0; output < outputs.size(); ++output)
            m_open.push_back(output);
    }

    /// Looks at the patterns only if they moved an open output away from the constant 0.
    void observe(const Patterns& patterns) {
        std::vector<std::uint32_t> suspects;
        std::erase_if(m_open, [&](std::uint32_t output) {
            const Literal driver = m_outputs[output];
            if ((m_partition.head(driver.gate()) ^ driver.inverted()) == Literal::zero())
                return false;
            // A proved output also leaves its class, and has mostly been rewired to show it.
            const auto [left, right] = m_network.fanins[driver.gate()];
            if (trivialAnd(left, right) != (Literal::zero() ^ driver.inverted()))
                suspects.push_back(output);
            return true;
        });
        if (!suspects.empty())
            findPatterns(suspects, patterns);
    }

    [[nodiscard]] bool allDiffer() const { return m_differing == m_outputs.size(); }
    [[nodiscard]] bool anyDiffers() const { return m_differing > 0; }
    [[nodiscard]] const Verdicts& verdicts() const { return m_verdicts; }
    [[nodiscard]] Verdicts take() { return std::move(m_verdicts); }

private:
    void findPatterns(const std::vector<std::uint32_t>& suspects, const Patterns& patterns) {
        std::vector<Literal> probes(suspects.size());
        std::ranges::transform(suspects, probes.begin(), [&](std::uint32_t output) { return m_outputs[output]; });
        Prober prober(m_network, probes);
        const std::size_t goal = m_differing + suspects.size();
        for (std::size_t block = 0; block < patterns.blockCount && m_differing < goal; ++block) {
            prober.simulate(patterns, block);
            // Last word first: in a random round that one is uniform, and so the least surprising.
            for (std::size_t word = blockWords; word-- > 0;)
                takeFromWord(suspects, prober, word);
        }
    }

    void takeFromWord(const std::vector<std::uint32_t>& suspects, const Prober& prober, std::size_t word) {
        std::uint64_t keptBits = 0;
        std::array<std::uint32_t, 64> kept{};
        for (std::size_t probe = 0; probe < suspects.size(); ++probe) {
            Verdicts::Entry& entry = m_verdicts.entries[suspects[probe]];
            const std::uint64_t bits = prober.probeWord(probe, word);
            if (bits == 0 || entry.verdict == Verdict::Different)
                continue;
            if ((bits & keptBits) == 0) {
                const auto bit = static_cast<std::size_t>(std::countr_zero(bits));
                keptBits |= std::uint64_t{1} << bit;
                kept[bit] = static_cast<std::uint32_t>(m_verdicts.patterns.size());
                Pattern& pattern = m_verdicts.patterns.emplace_back();
                for (const Block& input : prober.inputs())
                    pattern.push_back(input.bit(64 * word + bit));
            }
            entry = {Verdict::Different, kept[static_cast<std::size_t>(std::countr_zero(bits & keptBits))]};
            ++m_differing;
        }
    }

    const Network& m_network;
    const Partition& m_partition;
    std::span<const Literal> m_outputs;
    std::vector<std::uint32_t> m_open;
    std::size_t m_differing = 0;
    Verdicts m_verdicts;
};

/// The first signal whose copy this is.
std::optional<Literal> sourceOf(const std::vector<Literal>& copies, Literal copy) {
    const auto found = std::ranges::find(copies, copy.gate(), &Literal::gate);
    return found == copies.end() ? std::nullopt
                                 : std::optional(Literal(static_cast<Gate>(found - copies.begin()), copy != *found));
}

std::string gateText(const Circuit& circuit, Literal signal) {
    const std::string name = signalName(circuit, signal);
    return signal.isConstant() ? "the constant " + std::to_string(signal.code())
                               : "gate " + circuit.label(signal) + (name.empty() ? "" : " (" + name + ')');
}

Verdicts checkPairs(const Circuit& circuit, std::span<const SignalPair> pairs, const ProverOptions& options,
                    Progress& progress) {
    CircuitBuilder builder;
    std::vector<Literal> inputs(circuit.inputs().size());
    std::ranges::generate(inputs, [&] { return builder.addInput(); });
    std::vector<Gate> roots;
    for (const SignalPair& pair : pairs)
        roots.insert(roots.end(), {pair.left.gate(), pair.right.gate()});
    const std::vector<Literal> copy = builder.addCopy(circuit, faninCone(circuit, roots), inputs);
    for (const SignalPair& pair : pairs)
        builder.addOutput(builder.addXor(mapped(copy, pair.left), mapped(copy, pair.right)));
    Verdicts verdicts = checkMiter(*std::move(builder).finish(), options, progress);
    for (std::size_t side = 0; side < 2 && verdicts.stuck; ++side) {
        Literal& signal = verdicts.stuck->signalPair[side];
        signal = sourceOf(copy, signal).value_or(Literal());
        verdicts.stuck->labels[side] = gateText(circuit, signal);
    }
    return verdicts;
}

} // namespace

Verdicts checkMiter(const Circuit& miter, const ProverOptions& options, Progress& progress,
                    const OnDifference& onDifference) {
    progress.begin(Activity::Simulating);
    CircuitNetwork view(miter, proofOrder(miter));
    Network& network = view.network;
    const std::span<const Literal> outputs = std::span(view.literals).subspan(miter.output(0), miter.outputCount());
    const std::uint64_t seed = options.settings.seed;
    Partition partition = firstClasses(network, randomRound(network, seed, 0));
    Witnesses witnesses(network, partition, outputs);
    {
        Workers workers(options.settings.threads);
        Refiner refiner(network, partition, workers, progress);
        refineRandomly(network, refiner, seed, [&](const Patterns& patterns) { witnesses.observe(patterns); });
    }
    bool told = false;
    const auto goesOn = [&] {
        if (witnesses.allDiffer() || (witnesses.anyDiffers() && onDifference.stopsAtFirst))
            return false;
        if (witnesses.anyDiffers() && onDifference.tell && !std::exchange(told, true))
            onDifference.tell(witnesses.verdicts());
        return true;
    };
    if (!goesOn())
        return witnesses.take();

    progress.begin(Activity::Proving);
    const auto observer = [&](const Patterns& patterns) {
        witnesses.observe(patterns);
        return goesOn();
    };
    Equivalences found;
    try {
        found = findEquivalences(network, partition, options, observer, progress, outputs);
    } catch (const Cancelled&) {
        if (!told)
            throw;
    }
    Verdicts verdicts = witnesses.take();
    for (std::size_t output = 0; output < outputs.size(); ++output) {
        const Literal driver = outputs[output];
        const auto merge = std::ranges::lower_bound(found.merges, driver.gate(), {}, &Merge::node);
        if (merge == found.merges.end() || merge->node != driver.gate() ||
            (merge->replacement ^ driver.inverted()) != Literal::zero())
            continue;
        if (verdicts.entries[output].verdict == Verdict::Different)
            throw std::logic_error("a proof contradicts a counter-example");
        verdicts.entries[output].verdict = Verdict::Equal;
    }
    std::vector<Literal> open;
    for (std::size_t output = 0; output < outputs.size(); ++output) {
        if (verdicts.entries[output].verdict == Verdict::Undecided)
            open.push_back(outputs[output]);
    }
    if (!open.empty())
        verdicts.stuck = findStuck(miter, view, found.failures, open);
    return verdicts;
}

CircuitComparison compareCircuits(const CircuitPtr& first, const CircuitPtr& second, const PortPairing& ports,
                                  const ProverOptions& options, Progress& progress, const OnDifference& onDifference) {
    const MiterParts miter = joinCircuits(*first, *second, ports);
    CircuitComparison comparison{first, second, ports, checkMiter(*miter.circuit, options, progress, onDifference)};
    for (std::size_t side = 0; side < 2 && comparison.verdicts.stuck; ++side) {
        const Literal signal = comparison.verdicts.stuck->signalPair[side];
        const std::optional<Literal> inFirst = sourceOf(miter.copies[0], signal);
        const std::optional<Literal> inSecond = sourceOf(miter.copies[1], signal);
        comparison.verdicts.stuck->labels[side] =
            signal.isConstant() || (!inFirst && !inSecond)
                ? gateText(*miter.circuit, signal) + (signal.isConstant() ? "" : " of the miter")
            : inFirst ? gateText(*first, *inFirst) + " of the first circuit"
                      : gateText(*second, inSecond.value_or(Literal())) + " of the second circuit";
    }
    return comparison;
}

SignalComparison compareSignals(const CircuitPtr& circuit, std::vector<SignalPair> pairs, const ProverOptions& options,
                                Progress& progress) {
    SignalComparison comparison{circuit, std::move(pairs), {}, {}};
    comparison.verdicts = checkPairs(*circuit, comparison.pairs, options, progress);
    comparison.opposite.resize(comparison.pairs.size());

    std::vector<std::size_t> differing;
    std::vector<SignalPair> flipped;
    for (std::size_t index = 0; index < comparison.pairs.size(); ++index) {
        if (comparison.verdicts.entries[index].verdict == Verdict::Different) {
            differing.push_back(index);
            flipped.push_back({comparison.pairs[index].left, !comparison.pairs[index].right});
        }
    }
    const Verdicts flippedVerdicts = checkPairs(*circuit, flipped, options, progress);
    for (std::size_t index = 0; index < differing.size(); ++index)
        comparison.opposite[differing[index]] = flippedVerdicts.entries[index].verdict == Verdict::Equal;
    return comparison;
}

} // namespace fraig
