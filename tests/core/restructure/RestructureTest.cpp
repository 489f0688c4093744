#include "core/aiger/AigerWriter.h"
#include "core/circuit/Evaluate.h"
#include "core/explain/Explanation.h"
#include "core/history/Fate.h"
#include "core/history/PassTable.h"
#include "core/restructure/Forms.h"
#include "core/restructure/PlanProver.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Designs.h"

namespace fraig::test {
namespace {

struct Restructuring {
    StepKind kind;
    PassOptions options;
};
constexpr std::array<Restructuring, 9> restructurings = {{{StepKind::Balance, {}},
                                                          {StepKind::Rewrite, {false, false}},
                                                          {StepKind::Rewrite, {true, false}},
                                                          {StepKind::Rewrite, {false, true}},
                                                          {StepKind::Rewrite, {true, true}},
                                                          {StepKind::Resubstitute, {false, false}},
                                                          {StepKind::Resubstitute, {true, false}},
                                                          {StepKind::Resubstitute, {false, true}},
                                                          {StepKind::Resubstitute, {true, true}}}};

/// Local wiring with wide ANDs, XORs and MUXes, and enough outputs that it does not collapse.
CircuitPtr tangle(Random& random, std::size_t inputCount, int size) {
    CircuitBuilder builder;
    Bus pool = addBus(builder, inputCount);
    const auto pick = [&] {
        const std::size_t reach = random() % 3 == 0 ? pool.size() : std::min<std::size_t>(pool.size(), 10);
        const Literal literal = pool[pool.size() - 1 - random() % reach];
        return literal ^ (random() % 2 == 0);
    };
    for (int count = 0; count < size; ++count) {
        const Bus in = {pick(), pick(), pick(), pick()};
        const Literal both = builder.addAnd(in[0], in[1]);
        if (const std::uint64_t shape = random() % 4; shape == 0)
            pool.push_back(builder.addXor(both, in[2]));
        else if (shape == 1)
            pool.push_back(builder.addAnd(!both, !builder.addAnd(!in[0], in[2])));
        else
            pool.push_back(shape == 2 ? both : builder.addAnd(builder.addAnd(both, in[2]), in[3]));
        // ANDs alone would soon be 0 on every pattern.
        if (random() % 2 == 0)
            pool.push_back(builder.addXor(pool.back(), pick()));
        if (random() % 5 == 0)
            builder.addOutput(pool.back());
    }
    return std::move(builder).finish();
}

void expectSameGates(const Circuit& before, const Circuit& after) {
    const std::vector<Function> was = functionsOf(before);
    const std::vector<Function> is = functionsOf(after);
    for (Gate gate = 0; gate < before.size(); ++gate) {
        ASSERT_EQ(after.id(gate), before.id(gate));
        ASSERT_TRUE(!after.exists(gate) || (before.exists(gate) && is[gate] == was[gate])) << gate;
    }
    EXPECT_EQ(outputFunctions(after), outputFunctions(before));
}

TEST(Restructuring, KeepsEveryGatesFunctionAndItsPromises) {
    std::array<std::size_t, restructurings.size()> gatesMade{};
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        Random random(seed);
        CircuitPtr circuit = seed % 4 == 0 ? parse(randomAiger(random, 7, 150)) : tangle(random, 5 + seed % 6, 60);
        for (int count = 0; count < 5 && !HasFailure(); ++count) {
            const std::size_t pick = random() % restructurings.size();
            const auto [kind, options] = restructurings[pick];
            SCOPED_TRACE(testing::Message() << seed << ' ' << passLine(kind, options));
            Progress progress;
            const PassResult result = passOf(kind).run(circuit, options, progress);
            expectSameGates(*circuit, *result.circuit);
            EXPECT_LE(result.circuit->andCount(), circuit->andCount());
            if (kind == StepKind::Balance || options.keepsLevels) {
                EXPECT_LE(result.circuit->depth(), circuit->depth());
            }
            std::uint32_t ands = circuit->andCount();
            for (const Edit& edit : result.edits.list) {
                EXPECT_LE(edit.added() + (options.zero || kind == StepKind::Balance ? 0 : 1), edit.removed());
                ands += edit.added() - edit.removed();
                gatesMade[pick] += edit.added();
            }
            EXPECT_EQ(result.circuit->andCount(), ands);
            circuit = result.circuit;
        }
        EXPECT_EQ(outputFunctions(*parse(ascii(*circuit))), outputFunctions(*circuit));
        Progress progress;
        EXPECT_EQ(outputFunctions(*parse(formatAiger(*circuit, AigerFormat::Binary, progress))),
                  outputFunctions(*circuit));
    }
    EXPECT_THAT(gatesMade, testing::Each(testing::Gt(20U)));
}

TEST(Restructuring, EveryFormComputesEveryFunctionOfItsClass) {
    for (unsigned function = 1; function < 0xFFFF; function += 7) {
        const auto [group, renaming, inverted] = restructure::Forms::all().match(static_cast<Truth4>(function));
        std::vector<Truth4> values(group.fanins.size());
        const auto valueOf = [&](Literal literal) { return invertedIf(values[literal.gate()], literal.inverted()); };
        for (std::size_t node = 0; node < values.size(); ++node)
            values[node] = node < 4
                               ? invertedIf(variables4[renaming.sources[node] / 2], renaming.sources[node] % 2 != 0)
                               : valueOf(group.fanins[node][0]) & valueOf(group.fanins[node][1]);
        ASSERT_FALSE(group.forms.empty()) << function;
        for (const auto& form : group.forms)
            ASSERT_EQ(valueOf(form.top ^ inverted), function);
    }
}

TEST(Restructuring, ResubstitutionTakesNoSampleForAProof) {
    // With 40 inputs no sample meets the one pattern in which each pair of outputs differs.
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        Random random(seed);
        CircuitBuilder builder;
        const Bus bus = addBus(builder, 40);
        Pattern rare(bus.size());
        std::generate(rare.begin(), rare.end(), [&] { return random() % 2 == 0; });
        const Bus sum = addSum(builder, {bus.begin(), bus.begin() + 20}, {bus.begin() + 20, bus.end()}, 0);
        const Literal match = addMatch(builder, bus, rare);
        for (const Literal bit : sum) {
            builder.addOutput(bit);
            builder.addOutput(builder.addXor(bit, match));
        }
        Progress progress;
        const CircuitPtr result = resubstitute(std::move(builder).finish(), {}, progress).circuit;
        const std::vector<bool> values = evaluate(*result, rare);
        for (std::uint32_t position = 0; position < result->outputCount(); position += 2)
            ASSERT_NE(values[result->output(position)], values[result->output(position + 1)]) << seed;
    }
}

TEST(Restructuring, ResubstitutionTakesNoUndecidedGuessForAProof) {
    CircuitBuilder builder;
    const Bus left = addBus(builder, 16);
    builder.addOutput(addFactoring(builder, left, addBus(builder, 16)));
    Progress progress;
    const CircuitPtr result = resubstitute(std::move(builder).finish(), {}, progress).circuit;
    EXPECT_TRUE(evaluate(*result, bitsOf(std::uint64_t{primes[0]} << 16U | primes[1], 32))[result->output(0)]);
}

TEST(Restructuring, AProverThatIsFullGivesNoAnswer) {
    // The output is a·b·!a, which is 0, and the plan is a·!b.
    Progress progress;
    const restructure::Graph graph(parse("aag 4 2 0 1 2\n2\n4\n8\n6 2 4\n8 6 3\n"), false, progress);
    restructure::PlanProver prover(graph, progress);
    restructure::Plan plan;
    plan.top = plan.addAnd(Literal(1), Literal(2, true));
    int answers = 0;
    for (; const std::optional<Answer> answer = prover.compare(4, plan); ++answers)
        ASSERT_EQ(answer->outcome, Outcome::Different) << answers;
    EXPECT_GT(answers, 100);
}

TEST(Restructuring, BalanceSeesOppositeOperandsWhereverTheyStand) {
    for (std::size_t opposed = 0; opposed < 4; ++opposed) {
        CircuitBuilder builder;
        const Bus in = addBus(builder, 4);
        const Literal pair = builder.addAnd(in[opposed ^ 1U], !in[opposed]);
        builder.addOutput(
            builder.addAnd(builder.addAnd(builder.addAnd(in[0], in[1]), builder.addAnd(in[2], in[3])), pair));
        Progress progress;
        EXPECT_EQ(balance(std::move(builder).finish(), progress).circuit->driver(0), Literal::zero());
    }
}

TEST(Restructuring, AGateThatTakesOverATwinsReadersTakesOverItsDeadline) {
    // 5 is a·(a + b), which is a. That makes 6 = 5·c, two gates below the deepest output, a twin of 9 = a·c.
    Progress progress;
    restructure::Graph graph(
        parse("aag 9 3 0 2 6\n2\n4\n6\n16\n18\n8 3 5\n10 2 9\n12 10 6\n14 13 4\n16 15 6\n18 2 6\n"), true, progress);
    ASSERT_EQ(graph.next(), 4U);
    ASSERT_EQ(graph.next(), 5U);
    EXPECT_EQ(graph.mostLevel(9), 5U);
    graph.replace(5, {{}, Literal(1)}, Reason::Resubstituted, {});
    EXPECT_TRUE(graph.isRemoved(6));
    EXPECT_EQ(graph.mostLevel(9), 3U);
}

TEST(Restructuring, EachEditHasEvidenceAndEachGateAnAccount) {
    Random random(5);
    Script script;
    script.open(ascii(*tangle(random, 9, 50)));
    script.run("cirsim -r\ncirfraig\ncirbal\ncirres\ncirrew -z\ncirres -z");
    const History& history = script.workspace().history;
    std::size_t tables = 0;
    for (std::size_t step = 3; step < history.size(); ++step) {
        ASSERT_TRUE(history[step].edits) << step;
        for (std::size_t row = 0; row < history[step].rowCount(); ++row) {
            if (!history[step].headOf(row).isMerge())
                continue;
            const explain::ExplanationPtr explanation = explain::explainMerge(history, step, row, script.progress);
            const explain::MergeExplanation& merge = explanation->merge.value();
            const explain::Evidence& evidence = merge.evidence;
            for (const Change& change : merge.ownChanges())
                EXPECT_TRUE(change.removes() || std::ranges::count(evidence.ands, change.gate) == 1);
            EXPECT_TRUE(merge.proof.complete);
            for (std::uint64_t line = 0; evidence.cut.size() <= 7 && line < 1U << evidence.cut.size();
                 ++line, ++tables) {
                const std::vector<bool> values = evidence.valuesOn(line);
                const Literal kept = evidence.change.replacement;
                ASSERT_EQ(values[evidence.change.gate], values[kept.gate()] != kept.inverted());
            }
        }
    }
    EXPECT_GT(tables, 300U);

    const Circuit& first = *history[0].circuit;
    const Circuit& last = *script.step().circuit;
    const std::vector<Function> was = functionsOf(first);
    const std::vector<Function> is = functionsOf(last);
    const Simulation& simulation = script.step().simulation;
    const std::vector<bool> values = evaluate(last, simulation.pattern(last, 3));
    for (Gate gate = 0; gate < last.size(); ++gate) {
        const Fate fate = fateOf(history, gate, history.currentIndex());
        EXPECT_EQ(fate.events.empty(), last.exists(gate));
        EXPECT_TRUE(!last.isMade(gate) || (fate.origins.at(0).change.gate == gate && first.isAnd(last.ancestor(gate))));
        EXPECT_TRUE(!first.exists(gate) || !fate.standIn || functionOf(is, *fate.standIn) == was[gate]);
        EXPECT_TRUE(!last.exists(gate) || ((simulation.word(gate) >> 3U & 1U) != 0) == values[gate]);
    }
}

TEST(Restructuring, CommandsTellWhatTheyMadeAndWhy) {
    Script script;
    script.open(distributed);
    EXPECT_EQ(script.run("cirrewrite"), "Rewriting: 16 merging !12 (3 gates -> 0 over a, b, c)...\n"
                                        "Rewriting: 5 ANDs and 2 levels before, 2 and 2 after.\n");
    script.run("cirread " FRAIG_SOURCE_DIR "/resources/examples/expanded.aag -replace\ncirrewrite");
    EXPECT_THAT(
        script.run("cirwhy 13"),
        StartsWith("Gate 13 was made in step 4 (CIRREWrite), to replace gate 11: 7 gates -> 3 over a, b, c, d.\n"));
    EXPECT_THAT(script.run("cirwhy 9"), HasSubstr("as it served only gate 11"));
    EXPECT_THAT(script.run("cirwhy 11"), HasSubstr("Gate 11 is now !15."));
    EXPECT_THAT(script.run("cirexplain 13"), testing::AllOf(HasSubstr("AND 5: 1 3  (old)"), HasSubstr("(new)")));
    EXPECT_THAT(script.run("cirwrite"), StartsWith("aag 15 4 0 1 3\n"));
    EXPECT_THAT(script.run("cirwrite 15"), StartsWith("aag 15 4 0 1 3\n"));
    EXPECT_THAT(script.run("cirgate 12"), HasSubstr("PO(12)"));
    EXPECT_THAT(script.run("cirundo\ncirwhy 13"), HasSubstr("Gate(13) not found"));
    EXPECT_THAT(script.run("cirsim -r\ncirbalance"), HasSubstr("Do \"CIRFraig\" first"));
    EXPECT_THAT(script.run("cirresub -zero -zero"), HasSubstr("Extra option"));
    EXPECT_THAT(script.run("circompress -zero"), HasSubstr("Illegal option"));
    EXPECT_THAT(script.run("circompress"), HasSubstr("Compress: 7 ANDs and 3 levels before, 3 and 2 after."));
}

TEST(Restructuring, CompressKeepsTheLevelsWhenAsked) {
    int deepened = 0;
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        Random random(seed);
        Script script;
        script.open(ascii(*(seed == 0 ? twoProducts(4) : tangle(random, 10, 60))));
        script.run("cirbalance");
        const Step start = script.step();
        script.run("circompress -levels");
        EXPECT_LE(script.step().after.levels, start.after.levels);
        EXPECT_LT(script.step().after.ands, start.after.ands);
        EXPECT_EQ(outputFunctions(*script.step().circuit), outputFunctions(*start.circuit));
        const std::uint32_t levels = script.step().after.levels;
        script.run("cirresub -zero");
        deepened += script.step().after.levels > levels ? 1 : 0;
    }
    EXPECT_GT(deepened, 0);
}

TEST(Restructuring, TakesALongChainWithoutRecursion) {
    CircuitBuilder builder;
    const Bus bus = addBus(builder, 1U << 15U);
    builder.addOutput(addMatch(builder, bus, Pattern(bus.size())));
    Progress progress;
    EXPECT_EQ(balance(std::move(builder).finish(), progress).circuit->depth(), 15U);
}

TEST_F(VerilogDesigns, NamesKeepTheirValuesThroughCompress) {
    script.run("cirimport " FRAIG_SOURCE_DIR "/docs/examples/alu.v");
    const CircuitPtr asRead = script.step().circuit;
    script.run("circompress");
    const Circuit& now = *script.step().circuit;
    ASSERT_LT(now.andCount(), asRead->andCount());
    Random random(1);
    std::size_t onMadeGates = 0;
    for (int round = 0; round < 20; ++round) {
        Pattern pattern(now.inputs().size());
        std::generate(pattern.begin(), pattern.end(), [&] { return random() % 2 == 0; });
        const std::array values = {evaluate(*asRead, pattern), evaluate(now, pattern)};
        for (const SignalBit bit : now.design().bits) {
            if (const std::optional<Literal> standIn = now.naming().standIn(bit.value)) {
                ASSERT_EQ(values[1][standIn->gate()] != standIn->inverted(),
                          values[0][bit.value.gate()] != bit.value.inverted());
                onMadeGates += now.isMade(standIn->gate()) ? 1 : 0;
            }
        }
    }
    EXPECT_GT(onMadeGates, 0U);
    const Gate made = *std::ranges::max_element(now.dfsList());
    EXPECT_THAT(script.run("cirwhere " + now.label(Literal(made))),
                testing::AllOf(HasSubstr("Made: by a pass"), HasSubstr("Source: alu.v:")));
    EXPECT_THAT(script.run("cirblocks\ncircells -o cells.v\ncirmiter -original\ncirauto"), HasSubstr(" 0 after."));
}

TEST(Restructuring, CompressGivesTheSameForAnyNumberOfThreads) {
    Random random(2);
    const std::string aiger = ascii(*tangle(random, 30, 500));
    const auto flow = [&](unsigned threads) {
        Script script;
        script.open(aiger);
        script.run("cirset threads " + std::to_string(threads));
        return script.run("circompress\ncirwrite");
    };
    EXPECT_TRUE(flow(1) == flow(4));
}

TEST(Restructuring, ItCanBeStopped) {
    for (const auto [kind, options] : restructurings) {
        Progress progress;
        progress.cancel();
        EXPECT_THROW(static_cast<void>(passOf(kind).run(twoProducts(8), options, progress)), Cancelled);
    }
}

} // namespace
} // namespace fraig::test
