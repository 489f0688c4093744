#include "core/check/Cec.h"
#include "core/circuit/Evaluate.h"
#include "core/files/SafeFile.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

#include <fmt/core.h>

namespace fraig::test {
namespace {

/// An adder whose output 3 is wrong on the one pattern given, if any.
CircuitPtr adder(std::size_t width, int style, const Pattern& fault = {}) {
    CircuitBuilder builder;
    const Bus inputs = addBus(builder, 2 * width);
    const auto middle = inputs.begin() + static_cast<std::ptrdiff_t>(width);
    Bus sum = addSum(builder, {inputs.begin(), middle}, {middle, inputs.end()}, style);
    if (!fault.empty())
        sum[3] = builder.addXor(sum[3], addMatch(builder, inputs, fault));
    for (const Literal bit : sum)
        builder.addOutput(bit);
    return std::move(builder).finish();
}

Verdicts verdictsFor(const CircuitPtr& first, const CircuitPtr& second, std::uint64_t switches,
                     Effort effort = Effort::Medium) {
    Progress progress;
    const ProverOptions options{{effort}, (switches & 1U) != 0, (switches & 2U) != 0, (switches & 4U) != 0};
    return compareCircuits(first, second, pairPorts(*first, *second), options, progress).verdicts;
}

TEST(Cec, FindsTheOnlyPatternOnWhichTwoCircuitsDiffer) {
    for (std::uint64_t seed = 0; seed < 24; ++seed) {
        Random random(seed);
        const std::size_t width = 4 + seed;
        Pattern fault(2 * width);
        std::generate(fault.begin(), fault.end(), [&] { return random() % 2 == 0; });
        EXPECT_EQ(verdictsFor(adder(width, 0), adder(width, 1), seed).overall(), Verdict::Equal);
        const Verdicts verdicts = verdictsFor(adder(width, 0), adder(width, 1, fault), seed);
        ASSERT_EQ(verdicts.first(Verdict::Different), 3U) << seed;
        EXPECT_EQ(verdicts.count(Verdict::Equal), width);
        EXPECT_EQ(verdicts.patterns[verdicts.entries[3].pattern], fault);
    }
}

TEST(Cec, EveryAnswerAboutRandomSignalsMatchesTheirTruthTables) {
    for (std::uint64_t seed = 0; seed < 16; ++seed) {
        Random random(seed);
        const CircuitPtr circuit = parse(randomAiger(random, seed % 2 == 0 ? 3 : 13, 100));
        const std::vector<Function> functions = functionsOf(*circuit);
        std::vector<SignalPair> pairs(200);
        for (SignalPair& pair : pairs) {
            pair.left = Literal::fromCode(random() % (2 * circuit->size()));
            pair.right = Literal::fromCode(random() % (2 * circuit->size()));
        }
        Progress progress;
        const SignalComparison answer = compareSignals(circuit, pairs, {}, progress);
        for (std::size_t index = 0; index < pairs.size(); ++index) {
            const auto [left, right] = pairs[index];
            const Verdicts::Entry entry = answer.verdicts.entries[index];
            const bool equal = functionOf(functions, left) == functionOf(functions, right);
            ASSERT_EQ(entry.verdict, equal ? Verdict::Equal : Verdict::Different) << seed;
            EXPECT_EQ(answer.opposite[index], functionOf(functions, left) == functionOf(functions, !right));
            if (!equal) {
                const std::vector<bool> values = evaluate(*circuit, answer.verdicts.patterns[entry.pattern]);
                EXPECT_NE(values[left.gate()] != left.inverted(), values[right.gate()] != right.inverted());
            }
        }
    }
}

TEST(Cec, UndecidedIsNeverCalledEquivalent) {
    Script script;
    const CircuitPtr circuit = twoProducts(14);
    script.open(ascii(*circuit));
    const std::string printed = script.run("cireffort 5\ncirprove " + circuit->label(Literal(circuit->output(13))) +
                                           " " + circuit->label(Literal(circuit->output(41))));
    EXPECT_THAT(printed, StartsWith("Undecided.\n"));
    EXPECT_EQ(exitStatus(script.status), 4);
}

TEST(Cec, AnUndecidedCheckTellsAndWritesWhereItStuck) {
    Script script;
    EXPECT_THAT(script.run("cirquestion"), HasSubstr("did not get stuck"));
    for (const bool swapped : {false, true}) {
        CircuitBuilder builder;
        const std::array operands = {addBus(builder, 24), addBus(builder, 24)};
        const Bus product = addProduct(builder, operands[swapped ? 1 : 0], operands[swapped ? 0 : 1]);
        builder.addOutput(builder.addXor(product[8], product[30]));
        writeFile(swapped ? "second.aag" : "first.aag", ascii(*std::move(builder).finish()));
    }
    EXPECT_THAT(
        script.run("cireffort 2\ncircec first.aag second.aag"),
        testing::ContainsRegex("\nUndecided.\n.*\nHint: It stuck at gate !?[0-9]+ of the first circuit against gate "
                               "!?[0-9]+ of the second circuit: [0-9]+ ANDs over 18 inputs"));
    EXPECT_THAT(script.run("cirquestion -o stuck.txt"), HasSubstr("ends in .cnf"));
    script.run("cirquestion -o stuck.aig\ncirquestion -o stuck.cnf");
    const std::uint32_t ands = script.workspace().stuck->question->andCount();
    EXPECT_THAT(contentOf("stuck.cnf"), HasSubstr(fmt::format("\np cnf {} {}\n", 19 + ands, 2 + 3 * ands)));
    script.run("cirread stuck.aig\ncireffort -medium");
    EXPECT_THAT(script.run("cirprove differ 0\ncirquestion"), StartsWith("Equivalent.\nError: the last check did not"));
}

TEST(Cec, AHardGateThatBothCircuitsHaveDoesNotStandInTheWay) {
    // Whether the middle bits of a·b and b·a ever differ is out of reach, but both circuits ask it alike.
    const auto withHardGate = [](bool grouped) {
        CircuitBuilder builder;
        const Bus left = addBus(builder, 24);
        const Bus right = addBus(builder, 24);
        const Literal one = addProduct(builder, left, right)[20];
        const Literal other = addProduct(builder, right, left)[20];
        const Literal hard = grouped ? builder.addAnd(builder.addAnd(one, left[0]), !other)
                                     : builder.addAnd(one, builder.addAnd(left[0], !other));
        builder.addOutput(builder.addXor(hard, right[0]));
        return std::move(builder).finish();
    };
    EXPECT_EQ(verdictsFor(withHardGate(true), withHardGate(false), 7, Effort{20}).overall(), Verdict::Equal);
}

TEST(Cec, PairsPortsByNameWhenItCan) {
    Script script;
    writeFile("one.aag", "aag 3 2 0 2 1\n2\n4\n6\n2\n6 2 5\ni0 a\ni1 b\no0 x\no1 y\n");
    writeFile("two.aag", "aag 3 2 0 2 1\n2\n4\n4\n6\n6 4 3\ni0 b\ni1 a\no0 y\no1 x\n");
    EXPECT_EQ(script.run("circec one.aag two.aag"),
              "Ports are paired by name.\nOutputs: 2 equal, 0 different, 0 undecided.\nEquivalent.\n");
    const std::string byPosition = script.run("circec one.aag two.aag -order");
    EXPECT_THAT(byPosition, HasSubstr("position.\nOutputs: 0 equal, 2 different, 0 undecided.\nNot equivalent.\n"
                                      "Output: 0 (x) is 1 in the first circuit and 0 in the second.\nPattern: 10\n"));
    EXPECT_EQ(exitStatus(script.status), 3);
    EXPECT_TRUE(script.workspace().history.empty());
}

TEST(Cec, ListsWhatKeepsPortsFromBeingPaired) {
    Script script;
    writeFile("one.aag", "aag 2 2 0 1 0\n2\n4\n2\ni0 a\ni1 b\no0 x\n");
    writeFile("two.aag", "aag 2 2 0 1 0\n2\n4\n2\ni0 a\ni1 c\n");
    writeFile("three.aag", "aag 1 1 0 1 0\n2\n2\ni0 a\no0 x\n");
    EXPECT_THAT(script.run("circec one.aag two.aag -name"),
                testing::AllOf(HasSubstr("only the first circuit has input \"b\""),
                               HasSubstr("only the second circuit has input \"c\""),
                               HasSubstr("the second circuit has 1 output without a name")));
    EXPECT_THAT(script.run("circec one.aag two.aag"), HasSubstr("by position"));
    EXPECT_THAT(script.run("circec one.aag three.aag"),
                HasSubstr("the first circuit has 2 inputs and 1 output, the second 1 input and 1 output!!\n"
                          "  only the first circuit has input \"b\""));
}

TEST(Cec, WarnsWhenOnlyTheResetValuesDiffer) {
    Script script;
    writeFile("one.aag", "aag 1 0 1 1 0\n2 3\n2\n");
    writeFile("two.aag", "aag 1 0 1 1 0\n2 3 1\n2\n");
    EXPECT_THAT(script.run("circec one.aag two.aag"), HasSubstr("Warning: The circuits differ in their reset values"));
    EXPECT_THAT(script.run("circec one.aag one.aag"), Not(HasSubstr("Warning")));
}

TEST(Cec, TheMiterOfAStepAndItsOriginalReducesToNothing) {
    Script script;
    script.open(distributed);
    EXPECT_THAT(script.run("cirauto\ncircec -original"), testing::EndsWith("\nEquivalent.\n"));
    EXPECT_THAT(script.run("circec circuit.aag"),
                StartsWith("The first circuit is circuit.aag, and the second is the open"));
    EXPECT_EQ(script.status, Status::Ok);
    script.run("cirmiter -original");
    EXPECT_EQ(script.step().after.ands, 5U + 3 + 2 * 3);
    EXPECT_THAT(script.run("cirauto\ncirwrite"), HasSubstr("aag 17 3 0 2 0\n2\n4\n6\n0\n0\ni0 a\n"));
}

} // namespace
} // namespace fraig::test
