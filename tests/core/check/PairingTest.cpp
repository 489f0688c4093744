#include "tests/core/support/Designs.h"

namespace fraig::test {
namespace {

class Pairing : public Designs {
protected:
    /// The first circuit's output is its first input, and the second's its second.
    std::string compare(const std::string& firstNames, const std::string& secondNames,
                        const std::string& options = {}) {
        writeFile("one.aag", "aag 3 3 0 1 0\n2\n4\n6\n2\n" + firstNames);
        writeFile("two.aag", "aag 3 3 0 1 0\n2\n4\n6\n4\n" + secondNames);
        return script.run("circec one.aag two.aag " + options);
    }
};

TEST_F(Pairing, FollowsTheTableForEachKindOfPortApart) {
    const std::string named = "i0 a[0]\ni1 a[1]\ni2 c\no0 y\n";
    EXPECT_EQ(compare(named, "i0 a<1>\ni1 a_0_\ni2 c\no0 y\n"),
              "Ports are paired by name.\nOutputs: 1 equal, 0 different, 0 undecided.\nEquivalent.\n");
    EXPECT_THAT(compare(named, ""), StartsWith("Ports are paired by position.\nOutputs: 0 equal, 1 different"));
    EXPECT_THAT(compare(named, "i0 a(1)\ni1 a(0)\ni2 c\n"),
                testing::AllOf(HasSubstr("Warning: Each output is paired by position"), HasSubstr("\nEquivalent.")));
    EXPECT_THAT(compare(named, "i0 a[0]\ni2 d\no0 y\n"),
                testing::AllOf(HasSubstr("names differ: a[1] with #1, c with d.\n"), HasSubstr("Not equivalent.")));
    EXPECT_THAT(compare(named, "i0 x\ni1 a[0]\ni2 c\no0 y\n"),
                testing::AllOf(HasSubstr("input \"a[0]\" is number 0 in the first circuit and 1 in the second"),
                               HasSubstr("-Common")));
    EXPECT_EQ(script.status, Status::Failed);
    EXPECT_THAT(compare(named, "i0 x\ni1 a[0]\ni2 c\no0 y\n", "-order"), HasSubstr("Not equivalent."));
}

TEST_F(Pairing, NamesThatAreAlikeOrRepeatedNeverPairTheWrongPorts) {
    EXPECT_THAT(compare("i0 a[0]\ni1 a_0_\ni2 c\n", "i0 a_0_\ni1 a[0]\ni2 c\n"), HasSubstr("\nEquivalent."));
    EXPECT_THAT(compare("i0 a[0]\ni1 a_0_\ni2 c\n", "i0 a[0]\ni1 a_0_\ni2 c\n"), HasSubstr("Not equivalent."));
    EXPECT_THAT(compare("i0 a\ni1 a\ni2 c\n", "i0 a\ni1 a\ni2 c\n"), HasSubstr("Not equivalent."));
    EXPECT_THAT(compare("i0 a\ni1 c\ni2 a\n", "i0 c\ni1 a\ni2 a\n"),
                StartsWith("Error: the ports can be paired neither"));
}

TEST_F(Pairing, CommonLeavesOtherInputsFreeAndSaysWhatItLeftOut) {
    EXPECT_THAT(compare("i0 a\ni1 b\no0 y\n", "i0 c\ni1 a\no0 y\n", "-common"),
                testing::AllOf(HasSubstr("first circuit that has no partner is free: b, #2."),
                               HasSubstr("is free: c, #2."), HasSubstr("\nEquivalent.")));
    EXPECT_THAT(compare("i0 a\no0 y\n", "i1 b\no0 y\n", "-c"), HasSubstr("Not equivalent."));
    EXPECT_THAT(compare("o0 y\n", "o0 z\n", "-common"), HasSubstr("no output's name in common"));
    compare("i0 a\no0 y\n", "i1 a\no0 y\n");
    script.run("cirmiter one.aag two.aag -common");
    EXPECT_EQ(script.step().circuit->inputs().size(), 5U);
}

TEST_F(Pairing, NextStatesFollowTheirLatches) {
    writeFile("one.blif", ".inputs a b\n.outputs u\n.latch a u 0\n.latch b v 1\n");
    writeFile("two.blif", ".inputs a b\n.outputs u\n.latch b v 1\n.latch a u 0\n");
    EXPECT_EQ(script.run("circec one.blif two.blif"),
              "Ports are paired by name.\nOutputs: 3 equal, 0 different, 0 undecided.\nEquivalent.\n");
}

TEST_F(Pairing, TheMiterOfDesignsGoesByTheirNamesAndThatOfAigerWarnsWhenItDoesNot) {
    writeFile("one.blif", ".inputs a b\n.outputs y\n.names a b t\n10 1\n.names t y\n1 1\n");
    writeFile("two.blif", ".inputs b a\n.outputs y\n.names a b y\n10 1\n");
    EXPECT_EQ(script.run("cirmiter one.blif two.blif\ncirv a=1 first.t second.y y"),
              "first.t = 1\nsecond.y = 1\ny = 0\n");
    EXPECT_THAT(script.run("cirwhere first.t"), HasSubstr("Source: one.blif:3"));
    compare("i0 a\ni1 b\ni2 c\n", "i0 b\ni1 a\ni2 c\n");
    EXPECT_THAT(script.run("cirmiter one.aag two.aag"),
                StartsWith("Warning: The ports are paired by position, against their names."));
    EXPECT_THAT(script.run("cirmiter one.aag two.aag -match\ncirauto"), testing::EndsWith("0 after.\n"));
}

TEST_F(Pairing, JusticePropertiesThatAreGroupedDifferentlyGetAWarning) {
    writeFile("one.aag", "aag 3 3 0 0 0 0 0 2\n2\n4\n6\n2\n1\n2\n4\n6\n");
    writeFile("two.aag", "aag 3 3 0 0 0 0 0 2\n2\n4\n6\n1\n2\n2\n4\n6\n");
    EXPECT_THAT(script.run("circec one.aag two.aag"), HasSubstr("Warning: The circuits group their justice literals"));
    EXPECT_THAT(script.run("circec one.aag one.aag"), Not(HasSubstr("Warning")));
}

TEST_F(Pairing, ACounterExampleIsGivenInWordsAndSaysIfItNeedsAState) {
    const std::string ports =
        ".inputs a[0] a[1] a[2] a[3]\n.outputs y[0] y[1]\n.latch a[0] s 0\n.names a[0] y[1]\n1 1\n";
    writeFile("zero.blif", ports + ".names y[0]\n");
    writeFile("input.blif", ports + ".names a[0] a[1] a[2] a[3] s y[0]\n1011- 1\n");
    writeFile("state.blif", ports + ".names a[0] a[1] a[2] a[3] s y[0]\n10111 1\n");
    EXPECT_THAT(script.run("circec zero.blif input.blif"),
                testing::AllOf(HasSubstr("In words: a = 0xD, s = "), Not(HasSubstr("unreachable"))));
    EXPECT_THAT(script.run("circec zero.blif state.blif"),
                HasSubstr("In words: a = 0xD, s = 1\nHint: Then y = 2 in the first circuit and 3 in the "
                          "second.\nWarning: The difference needs these latch values"));
}

} // namespace
} // namespace fraig::test
