#include "core/files/Process.h"
#include "core/files/SafeFile.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

namespace fraig::test {
namespace {

constexpr std::string_view counterVerilog = R"(`include "width.vh"
module other(input a, output y); assign y = ~a; endmodule
module counter(input clock, input enable, output reg [`TOP:0] count, output twice);
  initial count = 2;
  always @(posedge clock) if (enable) count <= count + 1;
  assign twice = (count[0] & count[1]) | (count[0] & enable) | (count[0] & (count[1] | enable));
endmodule
)";

class Import : public testing::Test {
protected:
    void SetUp() override {
        if (!findProgram("yosys") || !findProgram("berkeley-abc"))
            GTEST_SKIP() << "needs the packages yosys and berkeley-abc";
    }

    std::string runTool(std::string_view tool, std::vector<std::string> arguments) {
        return runProcess(*findProgram(tool), std::move(arguments), ".", script.progress).output;
    }

    Script script;
};

TEST_F(Import, VerilogWithFlipFlopsSurvivesTheFlowAndTheToolsReadTheResult) {
    writeFile("width.vh", "`define TOP 2\n");
    writeFile("my design; shell 'x'.v", counterVerilog);
    ASSERT_EQ(script.run("cirimport \"my design; shell 'x'.v\" -top counter"), "");
    const Frame& frame = script.step().circuit->frame();
    EXPECT_THAT(frame.resets, testing::UnorderedElementsAre(Reset::Zero, Reset::One, Reset::Zero));
    EXPECT_EQ(frame.namesOf(Role::Output)[3], "twice");

    const std::uint32_t before = script.step().after.ands;
    script.run("cirw -o before.aig\ncirauto\ncirw -o after.aig\ncirw -o after.aag");
    EXPECT_LT(script.step().after.ands, before);
    EXPECT_THAT(runTool("berkeley-abc", {"-q", "cec -n before.aig after.aig"}), HasSubstr("are equivalent"));
    for (const std::string name : {"after.aig", "after.aag"})
        EXPECT_THAT(runTool("yosys", {"-p", "read_aiger " + name + "; stat"}), testing::ContainsRegex("(ff|FF_) +3\n"));
}

TEST_F(Import, BlifAndBenchGiveTheSameFunction) {
    writeFile("or.blif", ".model m\r\n.inputs a b\r\n.outputs y\r\n.names a b y\r\n1- 1\r\n-1 1\r\n.end\r\n");
    writeFile("or.txt", "INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = OR(a, b)\n");
    for (const std::string_view line : {"ciri or.blif -r", "ciri or.blif -r -top m", "ciri or.txt -r"}) {
        const std::string printed = script.run(line);
        ASSERT_EQ(script.status, Status::Ok) << printed;
        EXPECT_EQ(outputFunctions(*script.step().circuit)[0][0] & 15U, 0b1110U);
    }
}

TEST_F(Import, ShowsTheToolsErrorUnderTheFilesOwnName) {
    writeFile("broken.v", "module m(input a);\nassign = ;\nendmodule\n");
    EXPECT_THAT(script.run("cirimport broken.v"), HasSubstr("broken.v:2: ERROR: syntax error"));
    EXPECT_THAT(script.run("cirimport broken.v -top \"m; shell\""), StartsWith("Error: Illegal option!!"));
    EXPECT_THAT(script.run("cirread broken.v"), HasSubstr("CIRImport"));
    EXPECT_TRUE(script.workspace().history.empty());
}

TEST_F(Import, NamesThePackageThatIsMissing) {
    writeFile("m.v", "module m; endmodule\n");
    const char* const variable = std::getenv("PATH");
    const std::string path = variable != nullptr ? variable : "";
    setenv("PATH", "", 1);
    const std::string printed = script.run("cirimport m.v");
    setenv("PATH", path.c_str(), 1);
    EXPECT_THAT(printed, HasSubstr("Install the package \"yosys\""));
}

} // namespace
} // namespace fraig::test
