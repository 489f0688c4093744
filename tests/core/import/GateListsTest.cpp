#include "core/import/Import.h"
#include "tests/core/support/Designs.h"

#include <fmt/core.h>

namespace fraig::test {
namespace {

using Blif = Designs;
using Bench = Designs;
using Library = Designs;

TEST_F(Blif, CoversOfEitherPolarityAndConstants) {
    ASSERT_EQ(import("a.blif", ".model m\n.inputs a \\\n b # two\n.outputs on off one zero\n.names a b on\n1- 1\n-1 1\n"
                               ".names a b off\n10 0\n.names one\n1\n.names zero\n.end\n"),
              "");
    EXPECT_EQ(column({"a", "b"}, "on"), "0111");
    EXPECT_EQ(column({"a", "b"}, "off"), "1011");
    EXPECT_EQ(script.run("cirv one zero"), "one = 1\nzero = 0\n");
}

TEST_F(Blif, NothingIsOptimised) {
    import("a.blif", ".inputs a b\n.outputs x y z\n.names a b x\n11 1\n.names a b y\n11 1\n.names t\n1\n"
                     ".names a t z\n11 1\n.names a b idle\n10 1\n");
    EXPECT_EQ(script.step().after.ands, 4U);
    script.run("cirsweep\nciropt\ncirstrash");
    EXPECT_EQ(script.step().after.ands, 1U);
}

TEST_F(Blif, InstancesKeepTheirNamesAndLines) {
    writeFile("half.blif",
              ".model half\n.inputs p q\n.outputs s c\n.names p q s\n10 1\n01 1\n.names p q c\n11 1\n.end\n");
    ASSERT_EQ(import("a.blif", ".search half.blif\n.model top\n.inputs a[0] a[1] k\n.outputs y\n"
                               ".subckt half p=a[0] q=a[1] s=t\n.cname low\n.subckt half p=t q=k s=y\n.end\n"),
              "");
    EXPECT_EQ(column({"a[0]", "a[1]", "k"}, "y"), "01101001");
    EXPECT_EQ(script.run("cirv a=3 a low.c half#2.s"), "a = 0x3\nlow.c = 1\nhalf#2.s = 1\n");
    EXPECT_THAT(script.run("cirwhere low.c"), HasSubstr("Block: low (half)\nSource: half.blif:7\n"));
}

TEST_F(Blif, LatchesKeepOrderResetAndEvenThoseThatNothingReads) {
    EXPECT_EQ(import("a.blif", ".inputs c d\n.outputs q\n.latch d q re c 1\n.latch q idle re c 0\n.latch d late\n"),
              "");
    EXPECT_THAT(names(Role::Latch), ElementsAre("q", "idle", "late"));
    EXPECT_THAT(script.step().circuit->frame().resets, ElementsAre(Reset::One, Reset::Zero, Reset::Unknown));
}

TEST_F(Blif, EachOfYosyssRegistersLoadsAsItsNameSays) {
    // The columns count up through D, then E, then R, with the register at 1 before each.
    const std::vector<std::array<std::string, 3>> types = {
        {"$_DFFE_PN_", "11111111", "01110111"},     {"$_DFFE_PP0P_", "11110000", "11010000"},
        {"$_SDFFE_PP0P_", "11111111", "11010000"},  {"$_SDFFCE_PP0P_", "11111111", "11011100"},
        {"$_SDFF_NN0_", "11111111", "00000101"},    {"$_DLATCH_PN0_", "00001101", "00001101"},
        {"$_DFFSRE_PPPP_", "11110000", "11010000"}, {"$_ALDFF_PP_", "11110000", "01010000"}};
    for (const auto& [type, now, next] : types) {
        import("a.blif",
               ".inputs c d e r\n.outputs q\n.subckt " + type + " C=c D=d E=e R=r L=r S=$false AD=$false Q=q\n");
        std::string seen;
        std::string loaded;
        for (unsigned row = 0; row < 8; ++row) {
            seen += script.run(fmt::format("cirv q=1 d={} e={} r={} q", row & 1U, row >> 1U & 1U, row >> 2U)).at(4);
            script.run("cirv -clock");
            loaded += script.workspace().pattern()->back() ? '1' : '0';
        }
        EXPECT_EQ(seen, now) << type;
        EXPECT_EQ(loaded, next) << type;
    }
}

TEST_F(Blif, ErrorsNameTheLineAndTheCause) {
    const std::vector<std::pair<std::string, std::string>> faults = {
        {".names a y\n11 1", "a.blif:4: A row of this cover must have 1 column"},
        {".names a y\n1 1\n0 0", "a.blif:5: A cover lists either"},
        {".names a y\nx 1", "a.blif:4: Column 1"},
        {".names a y\n1 1\n.names a y\n0 1", "\"y\" has 2 drivers: a.blif:3, a.blif:5"},
        {".names y t\n1 1\n.names t a y\n11 1", "loop through y (a.blif:5), t (a.blif:3)"},
        {".subckt gone x=a", "a.blif:3: The module \"gone\""},
        {".subckt $_AND_ A=a Y=y", "a.blif:3: The pin B of $_AND_ is not connected"},
        {".latch a y 7", "a.blif:3: The initial value"},
        {".start_kiss", "a.blif:3: Cannot read the statement"},
        {".subckt a", "contains itself"},
        {".end\n.names a y\n1 1", "a.blif:4: Logic follows the .end"},
        {".subckt s z=a\n.end\n.model s\n.inputs x", "a.blif:3: The module \"s\" has no port \"z\""}};
    for (const auto& [body, cause] : faults) {
        EXPECT_THAT(import("a.blif", ".inputs a\n.outputs y\n" + body), HasSubstr(cause));
        EXPECT_TRUE(script.workspace().history.empty()) << body;
    }
}

TEST_F(Blif, AHierarchyThatDoublesOrNestsWithoutBoundIsRefusedBeforeItIsExpanded) {
    const auto chain = [](int levels, int uses) {
        std::string text;
        for (int level = 0; level < levels; ++level) {
            text += fmt::format(".model m{}\n.inputs a\n", level);
            for (int use = 0; use < uses && level + 1 < levels; ++use)
                text += fmt::format(".subckt m{} a=a\n", level + 1);
        }
        return text;
    };
    EXPECT_THAT(import("a.blif", chain(70, 2)), HasSubstr("expands past the limit"));
    EXPECT_THAT(import("a.blif", chain(300, 1)), HasSubstr("nest past the limit of 256"));
    EXPECT_EQ(import("a.blif", chain(257, 1)), "");
}

TEST_F(Blif, ABlackBoxBecomesPortsSoThatWhatGoesIntoItIsCompared) {
    const std::string rom = ".outputs y\n.subckt rom i=t o=y\n.end\n.model rom\n.inputs i\n.outputs o\n.blackbox\n";
    writeFile("b.blif", ".model m\n.inputs p\n.names p t\n0 1\n" + rom);
    EXPECT_THAT(import("a.blif", ".model m\n.inputs p\n.names p t\n1 1\n" + rom), HasSubstr("\"rom\" is a black box"));
    EXPECT_THAT(names(Role::Input), ElementsAre("p", "rom#1.o"));
    EXPECT_THAT(script.run("circec b.blif"), HasSubstr("Not equivalent.\nOutput: 1 (rom#1.i)"));
}

TEST_F(Blif, TheTextRulesHold) {
    const std::string plain = ".model m\n.inputs 甲 b\n.outputs y\n.names 甲 b y\n10 1\n.end";
    std::string typed;
    for (const char byte : plain)
        typed += byte == '\n' ? "\r\r" : byte == ' ' ? "\xC2\xA0\t" : std::string(1, byte);
    ASSERT_EQ(import("a.txt", "\xEF\xBB\xBF" + typed), "");
    EXPECT_EQ(column({"甲", "b"}, "y"), "0100");
}

TEST_F(Bench, GatesOfAnyWidthInAnyCase) {
    ASSERT_EQ(import("a.bench", "# c\nINPUT(1)\ninput(2)\nINPUT( 3 )\nOUTPUT(x)\nOUTPUT(n)\nOUTPUT(t)\n"
                                "x = XNOR(1, 2,\n 3)\nn = nand(1,2,3)\nt = LUT 0xCA (1, 2, 3)\n"),
              "");
    EXPECT_EQ(column({"1", "2", "3"}, "x"), "10010110");
    EXPECT_EQ(column({"1", "2", "3"}, "n"), "11111110");
    EXPECT_EQ(column({"1", "2", "3"}, "t"), "01010011");
}

TEST_F(Bench, EveryLookUpTableOfThreeInputs) {
    std::string text = "INPUT(a)\nINPUT(b)\nINPUT(c)\n";
    for (unsigned table = 0; table < 256; ++table)
        text += fmt::format("OUTPUT(y[{0}])\ny[{0}] = LUT 0x{0:02x} (a, b, c)\n", table);
    ASSERT_EQ(import("a.bench", text), "");
    for (unsigned row = 0; row < 8; ++row) {
        std::string expected;
        for (unsigned table = 256; table-- > 0;)
            expected += (table >> row & 1U) != 0 ? '1' : '0';
        EXPECT_EQ(script.run(fmt::format("cirv a={} b={} c={} y -bin", row & 1U, row >> 1U & 1U, row >> 2U)),
                  "y = 0b" + expected + "\n");
    }
}

TEST_F(Bench, OutputsStayOutputsBesideAFlipFlop) {
    import("a.bench", "INPUT(d)\nOUTPUT(y)\nq = DFF(d)\ny = NOT(q)\n");
    EXPECT_THAT(names(Role::Output), ElementsAre("y"));
    EXPECT_EQ(script.run("cirv d=1 y\ncirv -clock y"), "y = 1\ny = 0\n");
}

TEST_F(Bench, ANumberIsAnIdUnlessItIsQuoted) {
    import("a.bench", "INPUT(3)\nINPUT(1)\nOUTPUT(22)\n22 = AND(3, 1)\n");
    EXPECT_THAT(
        script.run("cirwhere 1"),
        StartsWith("Hint: 1 is taken as an ID. For the signal of that name, write \"1\".\nGate: 1 (PI)\nNames: 3\n"));
    EXPECT_THAT(script.run("cirwhere \"1\""), StartsWith("Gate: 2 (PI)"));
    EXPECT_THAT(script.run("cirwhere 22"), HasSubstr("Source: a.bench:4"));
}

TEST_F(Bench, ErrorsAndGuessesAreSaid) {
    EXPECT_THAT(import("a.bench", "INPUT(a)\ny = FOO(a)\n"), HasSubstr("a.bench:2: Unknown gate"));
    EXPECT_THAT(import("a.bench", "INPUT(a)\ny = AND(a,\n"), HasSubstr("a.bench:2: The file ends"));
    EXPECT_THAT(import("a.bench", "# nothing\n"), HasSubstr("is empty"));
    EXPECT_THAT(import("a.bench", "INPUT(a)\nOUTPUT(y)\ny = AND(a, b)\n"),
                HasSubstr("Undriven, and taken as 0: b (a.bench:3)"));
    EXPECT_THAT(import("a.bench", "INPUT(s)\nINPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = MUX(s, a, b)\n"),
                HasSubstr("as ABC reads it"));
    EXPECT_EQ(column({"s", "a", "b"}, "y"), "00011011");
}

constexpr std::string_view sampleLiberty = R"lib(/* cells */ library (demo) { time_unit : "1ns";
  cell ("AOI") { area : 2 /* no semicolon */
    pin (A, B, C) { direction : input; }
    pin (Y) { direction : output; function : "(A B + C)'";
      timing () { values ("1, 2", \
                          "3, 4"); } } }
  cell (MIX) { pin (A, B, C) { direction : input; } pin (Y) { direction : "output"; function : "A & B ^ C"; } }
  cell (TRI) { pin (A, OE) { direction : input; } pin (Y) { direction : output; function : A; three_state : "!OE"; } }
  cell (FLOP) { ff (IQ, IQN) { next_state : "D"; clocked_on : "CK"; clear : "!RN"; }
    pin (D, CK, RN) { direction : input; }
    pin (Q) { direction : output; function : "IQ"; } pin (QN) { direction : output; function : "IQN"; } }
  cell (RAM) { pin (A) { direction : input; } pin (Y) { direction : output; } }
  cell (ODD) { pin (Y) { direction : output; function : "(("; } }
})lib";

TEST_F(Library, LibertyFunctionsRegistersAndTriStates) {
    writeFile("demo.lib", sampleLiberty);
    ASSERT_EQ(import("a.blif",
                     ".inputs a b c\n.outputs x m t n\n.gate AOI A=a B=b C=c Y=x\n.gate MIX A=a B=b C=c Y=m\n"
                     ".names c d\n0 1\n.gate TRI A=a OE=c Y=t\n.gate TRI A=b OE=d Y=t\n"
                     ".gate FLOP D=a CK=b RN=c Q=state QN=n\n",
                     "-library demo.lib"),
              "");
    EXPECT_EQ(column({"a", "b", "c"}, "x"), "11100000");
    EXPECT_EQ(column({"a", "b", "c"}, "m"), "00010100");
    EXPECT_EQ(column({"a", "b", "c"}, "t"), "00110101");
    EXPECT_THAT(names(Role::Latch), ElementsAre("state"));
    EXPECT_EQ(column({"state", "c"}, "n"), "1110");
    EXPECT_THAT(script.run("cirwhere x"), HasSubstr("Cell: AOI#1 (AOI)\nBlock: the top (a)\nSource: a.blif:3\n"));
}

TEST_F(Library, ACellIsAFaultOnlyWhenItIsUsed) {
    writeFile("demo.lib", sampleLiberty);
    EXPECT_THAT(import("a.blif", ".outputs y\n.gate ODD Y=y\n", "demo.lib"),
                HasSubstr("demo.lib:13: Cannot read the function"));
    EXPECT_THAT(import("a.blif", ".inputs a\n.outputs y\n.gate RAM A=a Y=y\n", "demo.lib"),
                HasSubstr("\"RAM\" is a black box"));
    EXPECT_THAT(import("a.blif", ".inputs a\n.outputs y\n.gate AOI A=a B=a Y=y\n", "demo.lib"),
                HasSubstr("Undriven, and taken as 0: AOI#1.C (a.blif:3)"));
}

TEST_F(Library, Genlib) {
    writeFile("demo.genlib",
              "# gates\nGATE zero 0 O=CONST0;\nGATE oai21 3 O=!((a+b)\n*c);\n PIN * INV 1 999 1 0 1 0\n");
    ASSERT_EQ(import("a.blif", ".inputs a b c\n.outputs y z\n.gate oai21 a=a b=b c=c O=y\n.gate zero O=z\n",
                     "-l demo.genlib"),
              "");
    EXPECT_EQ(column({"a", "b", "c"}, "y"), "11111000");
}

} // namespace
} // namespace fraig::test
