#include "core/passes/Structural.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

namespace fraig::test {
namespace {

TEST(Passes, EachKeepsEveryOutputAndAccountsForEveryGate) {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const CircuitPtr circuit = parse(randomAiger(random, 6, 120));
        const std::vector<Function> functions = functionsOf(*circuit);
        Progress progress;
        for (const auto pass : {sweep, optimize, strash}) {
            const PassResult result = pass(circuit, progress);
            ASSERT_EQ(outputFunctions(*result.circuit), outputFunctions(*circuit)) << seed;
            EXPECT_EQ(circuit->andCount() + circuit->undefinedCount() - result.changes.size(),
                      result.circuit->andCount() + result.circuit->undefinedCount());
            for (const Change& change : result.changes) {
                EXPECT_TRUE(!change.isMerge() || (result.circuit->exists(change.replacement.gate()) &&
                                                  functionOf(functions, change.replacement) == functions[change.gate]));
            }
        }
    }
}

TEST(Passes, EachLeavesNothingOfItsKind) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        Random random(seed);
        Progress progress;
        const CircuitPtr circuit = parse(randomAiger(random, 4, 600));
        for (const auto pass : {sweep, optimize, strash}) {
            const CircuitPtr once = pass(circuit, progress).circuit;
            EXPECT_NE(once, circuit);
            EXPECT_EQ(pass(once, progress).circuit, once) << seed;
        }
    }
}

TEST(Passes, FindTheOneGateOfTheirKindAmongManyThatShareAFanin) {
    constexpr std::size_t readers = 300;
    const auto changesBy = [](auto pass, std::size_t input, Literal other) {
        CircuitBuilder builder;
        const Bus in = addBus(builder, readers + 1);
        for (std::size_t index = 0; index < readers; ++index)
            builder.addOutput(builder.addAnd(in[index], in.back()));
        builder.addOutput(builder.addAnd(other, in[input]));
        Progress progress;
        return pass(std::move(builder).finish(), progress).changes.size();
    };
    const Literal shared(readers + 1);
    for (std::size_t input = 0; input < readers; input += 7) {
        EXPECT_EQ(changesBy(strash, input, shared), 1U) << input;
        EXPECT_EQ(changesBy(strash, input, !shared), 0U) << input;
    }
    for (const Literal other : {Literal::zero(), Literal::one(), shared, !shared})
        EXPECT_EQ(changesBy(optimize, readers, other), 1U);
    EXPECT_EQ(changesBy(optimize, 0, shared), 0U);
}

TEST(Passes, OptimizeNamesTheRuleThatApplied) {
    Progress progress;
    const PassResult result = optimize(parse("aag 5 1 0 4 4\n2\n4\n6\n8\n10\n4 1 3\n6 2 0\n8 4 3\n10 8 2\n"), progress);
    std::vector<Reason> reasons;
    for (const Change& change : result.changes)
        reasons.push_back(change.reason);
    EXPECT_THAT(reasons, ElementsAre(Reason::FaninOne, Reason::FaninZero, Reason::EqualFanins, Reason::OppositeFanins));
    EXPECT_EQ(ascii(*result.circuit), "aag 5 1 0 4 0\n2\n3\n0\n3\n0\n");
}

TEST(Passes, StrashKeepsTheFirstInTheDfsListAndRewiresUnusedReaders) {
    Script script;
    script.open("aag 6 2 0 2 4\n2\n4\n8\n7\n6 2 4\n8 4 2\n10 2 4\n12 2 7\n");
    EXPECT_EQ(script.run("cirstrash"), "Strashing: 4 merging 3...\n");
    EXPECT_EQ(script.run("cirgate 6 -fanin 1"), "AIG 6\n  PI 1\n  !AIG 4\n");
    EXPECT_EQ(script.run("cirsweep"), "Sweeping: AIG(5) removed...\nSweeping: AIG(6) removed...\n");
}

} // namespace
} // namespace fraig::test
