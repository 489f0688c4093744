#include "core/circuit/Numbers.h"
#include "core/commands/Completion.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Designs.h"

#include <fmt/core.h>

namespace fraig::test {
namespace {

using Names = Designs;

/// `again` is the opposite of u.both, and nothing reads `idle`.
constexpr std::string_view namedBlif =
    ".model top\n.inputs a_0_ a_1_ k\n.outputs y z\n.subckt pair p=a_0_ q=a_1_ both=t\n.cname u\n"
    ".names a_1_ a_0_ again\n11 0\n.names t k y\n11 1\n.names again k z\n10 1\n"
    ".names a_0_ k idle\n10 1\n.end\n.model pair\n.inputs p q\n.outputs both\n.names p q both\n11 1\n";

TEST(Numbers, AreReadAndWrittenInEveryRadix) {
    const auto shown = [](std::string_view text, std::size_t width, Radix radix) -> std::string {
        const ParsedNumber number = parseBits(text, width);
        return number.fault == NumberFault::None       ? formatBits(number.bits, radix)
               : number.fault == NumberFault::TooLarge ? "large"
                                                       : "bad";
    };
    for (const std::string_view text : {"60", "0x3c", "0B11_1100", "8'h3C", "'d60", "0o74", "060"})
        EXPECT_EQ(shown(text, 9, Radix::Hex), "0x03C") << text;
    EXPECT_EQ(shown("-128", 8, Radix::Binary), "0b10000000");
    EXPECT_EQ(shown("0x80", 8, Radix::Signed), "-128");
    EXPECT_EQ(shown("4'shF", 8, Radix::Signed), "-1");
    EXPECT_EQ(shown("-1", 100, Radix::Decimal), "1267650600228229401496703205375");
    EXPECT_EQ(shown("1000000000000000000000", 80, Radix::Hex), "0x003635C9ADC5DEA00000");
    EXPECT_EQ(shown("-0", 4, Radix::Decimal), "0");
    for (const std::string_view text : {"256", "-129", "-256", "4'd16"})
        EXPECT_EQ(shown(text, 8, Radix::Hex), "large") << text;
    for (const std::string_view text : {"", "-", "0x", "0b2", "8'hxx", "8'", "1.5", "3C"})
        EXPECT_EQ(shown(text, 8, Radix::Hex), "bad") << text;
}

TEST_F(Names, OutliveThePassesAndSayWhenTheyAreGone) {
    import("a.blif", namedBlif);
    script.run("cirauto");
    EXPECT_EQ(script.run("cirv a=3 again u.both"), "again = 0\nu.both = 1\n");
    EXPECT_THAT(script.run("cirprove again !t"), testing::EndsWith("Equivalent.\n"));
    EXPECT_THAT(script.run("cirwhere again"),
                testing::AllOf(HasSubstr("was merged\nNames: !t, again, !u.both\n"), HasSubstr("Source: a.blif:6")));
    EXPECT_THAT(script.run("cirgate idle"), StartsWith("Error: \"idle\" was removed in step 6 (CIRSWeep)!!"));
    EXPECT_THAT(script.run("cirwhy idle"), HasSubstr("no output uses it"));
    EXPECT_THAT(script.run("cirv idle"), StartsWith("idle = 1\nHint: idle was removed in step 6"));
    EXPECT_THAT(script.run("cirundo\ncirgate idle"), HasSubstr("\"idle\", line 12"));
}

TEST_F(Names, EachKeepsItsFunctionThroughRandomPasses) {
    for (std::uint64_t seed = 0; seed < 8; ++seed) {
        Random random(seed);
        std::string text = ".inputs n0 n1 n2 n3\n.outputs n59 n58 n50\n";
        for (unsigned net = 4; net < 60; ++net) {
            const std::array<std::uint64_t, 5> picks = {random() % net, random() % net, random() % 2, random() % 2,
                                                        random() % 2};
            text += fmt::format(".names n{} n{} n{}\n{}{} {}\n", picks[0], picks[1], net, picks[2], picks[3], picks[4]);
        }
        import("a.blif", text);
        const CircuitPtr before = script.step().circuit;
        script.run("cirauto");
        const CircuitPtr after = script.step().circuit;
        const std::array functions{functionsOf(*before), functionsOf(*after)};
        unsigned followed = 0;
        for (const SignalBit bit : before->design().bits) {
            if (const std::optional<Literal> now = after->naming().standIn(bit.value)) {
                ASSERT_TRUE(after->exists(now->gate()));
                EXPECT_EQ(functionOf(functions[1], *now), functionOf(functions[0], bit.value)) << seed;
                followed += *now != bit.value ? 1 : 0;
            }
        }
        EXPECT_GT(followed, 0U);
    }
}

TEST_F(Names, AMistakenNameGetsAHintAndTabCompletesOne) {
    import("a.blif", namedBlif);
    EXPECT_THAT(script.run("cirgate Both"),
                HasSubstr("Illegal option!! (Both)\nHint: No signal has that name. There is u.both."));
    EXPECT_THAT(script.run("cirgate a"), HasSubstr("is a word of 2 bits"));
    EXPECT_THAT(script.run("cirv y=1"), HasSubstr("neither an input nor a latch"));
    EXPECT_THAT(script.run("cirv k=1 a=4"), HasSubstr("4 does not fit in a, which has 2 bits"));
    EXPECT_EQ(script.run("cirv k"), "k = 0\n");
    EXPECT_EQ(complete("cirwhere u", script.step().circuit.get()).replacement, "u.");
    EXPECT_EQ(complete("cirv u.b", script.step().circuit.get()).replacement, "u.both");
}

TEST_F(Names, PortsOfPlainAigerFormWordsAndValuesLastUntilTheNextRead) {
    // A two-bit counter that starts at 1, with its bits listed out of order, and an input without a name.
    const std::string counter =
        "aag 6 1 2 2 3\n2\n4 12\n6 7 1\n4\n6\n8 4 6\n10 5 7\n12 9 11\nl0 n[1]\nl1 n[0]\no0 y<1>\no1 y<0>\n";
    script.open(counter);
    EXPECT_EQ(script.run("cirv"), "n = 0x0\ny = 0x0\n1 = 0\n");
    EXPECT_EQ(script.run("cirv -reset 1=1 -clock 2 y y[1:1] y_0_ 1 -dec"), "y = 3\ny[1:1] = 1\ny_0_ = 1\n1 = 1\n");
    EXPECT_EQ(script.workspace().history.size(), 1U);
    EXPECT_EQ(script.run("cirsweep\ncirv y -signed"), "y = -1\n");
    script.open(counter);
    EXPECT_EQ(script.run("cirv y"), "y = 0x0\n");
}

TEST_F(Names, BitsWithAGapOrANamesakeFormNoWord) {
    script.open("aag 5 5 0 0 0\n2\n4\n6\n8\n10\ni0 a[0]\ni1 a[2]\ni2 b[0]\ni3 b[1]\ni4 b\n");
    EXPECT_EQ(script.run("cirv a_2_=1 b=1\ncirv"), "a[0] = 0\na[2] = 1\nb[0] = 0\nb[1] = 0\nb = 1\n");
}

} // namespace
} // namespace fraig::test
