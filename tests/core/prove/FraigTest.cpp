#include "core/passes/Fraig.h"
#include "core/aiger/AigerWriter.h"
#include "core/files/Open.h"
#include "core/passes/Simulate.h"
#include "core/prove/Sweeper.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/OnePattern.h"
#include "tests/core/support/Script.h"

#include <set>

namespace fraig::test {
namespace {

/// Bits 0 to 2 switch the shortcuts on.
ProverOptions optionsFor(std::uint64_t switches, Effort effort = Effort::Medium, unsigned threads = 1) {
    return {{effort, 1, threads}, (switches & 1U) != 0, (switches & 2U) != 0, (switches & 4U) != 0};
}

void expectSound(const Circuit& circuit, const FraigResult& result) {
    const std::vector<Function> functions = functionsOf(circuit);
    for (const Change& change : result.pass.changes) {
        ASSERT_TRUE(functionOf(functions, change.replacement) == functions[change.gate]) << "a wrong merge";
        ASSERT_TRUE(result.pass.circuit->exists(change.replacement.gate()));
    }
    EXPECT_TRUE(outputFunctions(*result.pass.circuit) == outputFunctions(circuit));
    EXPECT_EQ(result.report.statistics.proved.total(), result.pass.changes.size());
    EXPECT_EQ(result.report.statistics.refuted.total(), result.report.refuted.size());
    for (const UnmergedPair& pair : result.report.refuted)
        EXPECT_TRUE(result.pass.circuit->exists(pair.gate) &&
                    functionOf(functions, pair.candidate) != functions[pair.gate]);
    for (const UnmergedPair& pair : result.report.undecided)
        EXPECT_TRUE(result.pass.circuit->isAnd(pair.gate) && result.pass.circuit->exists(pair.candidate.gate()));
}

void expectNoTwoAlike(const Circuit& circuit) {
    const std::vector<Function> functions = functionsOf(circuit);
    std::set<Function> seen = {functions[0]};
    for (const Gate gate : circuit.dfsList()) {
        if (circuit.isAnd(gate) || circuit.kind(gate) == GateKind::Input) {
            EXPECT_TRUE(seen.insert(functionOf(functions, Literal(gate, functions[gate][0] & 1U))).second);
        }
    }
}

TEST(Fraig, WithEveryChoiceOfShortcutsItIsSoundAndLeavesNoTwoGatesAlike) {
    for (std::uint64_t seed = 0; seed < 96; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const CircuitPtr circuit = parse(randomAiger(random, 3 + seed % 9, 200));
        const FraigResult result = fraigAfterOnePattern(circuit, optionsFor(seed));
        expectSound(*circuit, result);
        EXPECT_TRUE(result.report.undecided.empty());
        expectNoTwoAlike(*result.pass.circuit);
    }
}

TEST(Fraig, ItsProgressNeverRunsBackwardsAndEndsWithEveryPairSettled) {
    const CircuitPtr circuit = twoProducts(8);
    CircuitNetwork view(*circuit, proofOrder(*circuit));
    Partition partition = firstClasses(view.network, randomRound(view.network, 1, 0));
    Progress progress;
    std::vector<int> seen;
    const auto observer = [&](const Patterns&) {
        seen.push_back(progress.permille());
        return true;
    };
    const Equivalences found = findEquivalences(view.network, partition, optionsFor(7, Effort{20}), observer, progress);
    EXPECT_FALSE(seen.empty());
    EXPECT_TRUE(std::ranges::is_sorted(seen));
    EXPECT_EQ(progress.pairs().open, 0U);
    EXPECT_EQ(progress.pairs().settled, found.merges.size() + found.refuted.size() + found.undecided.size());
}

TEST(Fraig, KeepsTheFirstOfEachSetInTheDfsList) {
    Random random(8);
    std::vector<NodeOrder> orders;
    for (const CircuitPtr& circuit : {parse(randomAiger(random, 5, 300)), parse(randomAiger(random, 12, 3000))}) {
        const std::span<const Gate> list = circuit->dfsList();
        const FraigResult result = fraigAfterOnePattern(circuit, optionsFor(7));
        ASSERT_FALSE(result.pass.changes.empty());
        for (const Change& change : result.pass.changes) {
            EXPECT_TRUE(change.replacement.isConstant() ||
                        std::ranges::find(list, change.replacement.gate()) < std::ranges::find(list, change.gate));
        }
        expectSound(*circuit, result);
        orders.push_back(proofOrder(*circuit));
    }
    EXPECT_THAT(orders, ElementsAre(NodeOrder::DfsList, NodeOrder::Level));
}

TEST(Fraig, InABinaryFileKeepsTheEarlierGateIfThatIsSmaller) {
    // Gates 7 and 4 are both a·b. The DFS list has 7 first, which takes three ANDs; the file has 4 first.
    Script script;
    script.open("aag 7 3 0 2 4\n2\n4\n6\n14\n8\n8 4 2\n10 6 3\n12 11 4\n14 12 2\n");
    EXPECT_THAT(script.run("cirsim -r\ncirfraig"), HasSubstr("Fraig: 7 merging 4..."));
    script.open("aig 7 3 0 2 4\n14\n8\n\x04\x02\x04\x03\x01\x07\x02\x0A");
    EXPECT_THAT(script.run("cirsim -r\ncirfraig\ncirsweep"), HasSubstr("Fraig: 4 merging 7..."));
    EXPECT_EQ(script.step().after.ands, 1U);

    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        Random random(seed);
        const CircuitPtr circuit =
            parse(formatAiger(*parse(randomAiger(random, 5, 200)), AigerFormat::Binary, script.progress));
        const FraigResult result = fraigAfterOnePattern(circuit, optionsFor(7));
        expectSound(*circuit, result);
        expectNoTwoAlike(*result.pass.circuit);
    }
}

TEST(Fraig, WithTinyBudgetsItLeavesPairsUndecidedAndStaysSound) {
    const CircuitPtr circuit = twoProducts(6);
    for (const std::uint32_t budget : {1U, 3U, 30U}) {
        for (std::uint64_t switches = 0; switches < 8; ++switches) {
            const FraigResult result = fraigAfterOnePattern(circuit, optionsFor(switches, Effort{budget}));
            expectSound(*circuit, result);
            EXPECT_TRUE(switches != 0 || !result.report.undecided.empty());
        }
    }
}

TEST(Fraig, EachMethodProvesWhatIsWithinItsReach) {
    const auto provedBy = [](std::size_t width, std::uint64_t switches, Method method) {
        const CircuitPtr circuit = twoProducts(width);
        const FraigResult result = fraigAfterOnePattern(circuit, optionsFor(switches));
        for (std::uint32_t bit = 0; bit < 2 * width; ++bit)
            EXPECT_EQ(result.pass.circuit->driver(bit), result.pass.circuit->driver(bit + 2 * width));
        return result.report.statistics.proved[method];
    };
    EXPECT_GT(provedBy(4, 0, Method::Sat), 0U);
    EXPECT_GT(provedBy(4, 1, Method::TruthTable), 0U);
    EXPECT_GT(provedBy(9, 2, Method::Simulation), 0U);
}

TEST(Fraig, NeverMergesGatesThatDifferOnOnePattern) {
    for (std::uint64_t seed = 0; seed < 32; ++seed) {
        Random random(seed);
        CircuitBuilder builder;
        const std::size_t width = seed < 24 ? 4 + seed / 4 : 24;
        const Bus left = addBus(builder, width);
        const Bus right = addBus(builder, width);
        // The trap is set on the sum as well as on an operand, so that it takes arithmetic to spring it.
        const Literal top = addSum(builder, left, right, 0).back();
        Bus watched = addSum(builder, left, right, 1);
        const Literal otherTop = watched.back();
        watched.pop_back();
        watched.insert(watched.end(), left.begin(), left.end());
        Pattern trap(watched.size());
        std::generate(trap.begin(), trap.end(), [&] { return random() % 2 == 0; });
        builder.addOutput(top);
        builder.addOutput(otherTop);
        builder.addOutput(builder.addXor(otherTop, addMatch(builder, watched, trap)));
        const FraigResult result = fraigAfterOnePattern(std::move(builder).finish(), optionsFor(seed));
        EXPECT_TRUE(result.report.undecided.empty()) << seed;
        EXPECT_EQ(result.pass.circuit->driver(0), result.pass.circuit->driver(1)) << seed;
        EXPECT_NE(result.pass.circuit->driver(0).gate(), result.pass.circuit->driver(2).gate()) << seed;
    }
}

TEST(Fraig, MergesAGateThatEqualsAnInputAndTakesUndefinedAsZero) {
    Script script;
    script.open("aag 6 2 0 2 3\n2\n4\n8\n10\n6 3 5\n8 7 2\n10 2 12\n");
    const std::string printed = script.run("cirsim -r\ncirfraig\ncirwrite");
    EXPECT_THAT(printed, HasSubstr("Warning: 1 undefined signal taken as 0"));
    EXPECT_THAT(printed, HasSubstr("aag 6 2 0 2 0\n2\n4\n2\n0\n"));
}

TEST(Fraig, ItPrintsTheSameForAnyNumberOfThreads) {
    Random random(9);
    for (const CircuitPtr& circuit : {parse(randomAiger(random, 40, 3000)), twoProducts(9)}) {
        const auto flow = [&](unsigned threads) {
            Script script;
            script.open(ascii(*circuit));
            std::string printed =
                script.run("cirset threads " + std::to_string(threads) + "\ncirsim -r\ncirp -fec\ncirf\ncirw");
            EXPECT_GT(script.step().report->statistics.satCalls, 0U);
            return printed;
        };
        const std::string alone = flow(1);
        EXPECT_TRUE(flow(2) == alone);
        EXPECT_TRUE(flow(5) == alone);
    }
}

} // namespace
} // namespace fraig::test
