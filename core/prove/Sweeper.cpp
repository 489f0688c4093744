#include "core/prove/Sweeper.h"

#include "core/base/Hash.h"
#include "core/circuit/FaninTable.h"
#include "core/prove/CounterExamples.h"
#include "core/prove/SatSolver.h"

namespace fraig {

Equivalences findEquivalences(Network& network, Partition& partition, const ProverOptions& options,
                              const SweepObserver& observer, Progress& progress) {
    Reduction reduction{network, std::vector<std::uint32_t>(network.size()),
                        std::vector<std::uint8_t>(network.size(), 2)};
    Workers workers(options.settings.threads);
    Refiner refiner(network, partition, workers, progress);
    SatSolver solver(reduction, progress);
    FaninTable table(network.fanins, network.size());
    std::vector<Literal> replacements(network.size());
    Equivalences found;
    for (Node node = 0; node < network.size(); ++node) {
        progress.advance(node, network.size());
        replacements[node] = Literal(node);
        Method method = Method::Structure;
        if (network.isAnd(node)) {
            Fanins& fanins = network.fanins[node];
            fanins = {mapped(replacements, fanins[0]), mapped(replacements, fanins[1])};
            const std::optional<Literal> trivial = trivialAnd(fanins[0], fanins[1]);
            replacements[node] = trivial ? *trivial : replacements[table.findOrEnter(node)];
        }
        while (replacements[node] == Literal(node) && partition.isMember(node)) {
            const NodePair pair{node, mapped(replacements, partition.head(node))};
            const Answer answer = solver.compare(pair, conflicts(options.settings.effort));
            if (answer.outcome == Outcome::Unknown) {
                found.undecided.push_back(pair);
                break;
            }
            if (answer.outcome == Outcome::Equal) {
                replacements[node] = pair.candidate;
                method = Method::Sat;
                break;
            }
            const Patterns patterns =
                packCubes(std::span(&answer.counterExample, 1), network.inputCount, mix(options.settings.seed, node));
            found.statistics.refuted[Method::Simulation] += refiner.refine(patterns) - 1;
            ++found.statistics.refuted[Method::Sat];
            if (observer && !observer(patterns))
                return found;
        }
        if (replacements[node] != Literal(node)) {
            found.merges.push_back({node, replacements[node], method});
            ++found.statistics.proved[method];
        }
    }
    found.statistics.satCalls = solver.calls();
    found.statistics.conflicts = solver.conflicts();
    return found;
}

} // namespace fraig
