#include "core/import/Import.h"
#include "core/import/yosys/MappedModules.h"
#include "core/netlist/Lowering.h"
#include "tests/core/support/Designs.h"

#include <fmt/core.h>

namespace fraig::test {
namespace {

using Verilog = VerilogDesigns;

constexpr std::string_view counterVerilog = R"(`include "width.vh"
module other(input a, output y); assign y = ~a; endmodule
module counter(input clock, input enable, output reg [`TOP:0] count, output twice);
  initial count = 2;
  always @(posedge clock) if (enable) count <= count + 1;
  assign twice = (count[0] & count[1]) | (count[0] & enable) | (count[0] & (count[1] | enable));
endmodule
)";

/// Puts a folder of its own in place of the PATH for a while.
class OnlyProgramsIn {
public:
    explicit OnlyProgramsIn(const std::filesystem::path& folder) { setenv("PATH", folder.c_str(), 1); }
    OnlyProgramsIn(const OnlyProgramsIn&) = delete;
    OnlyProgramsIn& operator=(const OnlyProgramsIn&) = delete;
    ~OnlyProgramsIn() { setenv("PATH", m_before.c_str(), 1); }

private:
    const char* m_variable = std::getenv("PATH");
    std::string m_before = m_variable != nullptr ? m_variable : "";
};

TEST_F(Verilog, WithFlipFlopsSurvivesTheFlowAndTheToolsReadTheResult) {
    const std::optional<std::filesystem::path> abc = findProgram("berkeley-abc");
    if (!abc)
        GTEST_SKIP() << "needs the package berkeley-abc";
    writeFile("width.vh", "`define TOP 2\n");
    writeFile("my design; shell 'x'.v", counterVerilog);
    ASSERT_EQ(script.run("cirimport \"my design; shell 'x'.v\" -top counter"), "");
    EXPECT_THAT(script.step().circuit->frame().resets, ElementsAre(Reset::Zero, Reset::One, Reset::Zero));
    EXPECT_THAT(names(Role::Output), ElementsAre("count[0]", "count[1]", "count[2]", "twice"));

    const std::uint32_t before = script.step().after.ands;
    script.run("cirw -o before.aig\ncirauto\ncirw -o after.aig\ncirw -o after.aag");
    EXPECT_LT(script.step().after.ands, before);
    EXPECT_THAT(runProcess(*abc, {"-q", "cec -n before.aig after.aig"}, ".", script.progress).output,
                HasSubstr("are equivalent"));
    for (const std::string name : {"after.aig", "after.aag"})
        EXPECT_THAT(
            runProcess(findProgram("yosys").value_or(""), {"-p", "read_aiger " + name + "; stat"}, ".", script.progress)
                .output,
            testing::ContainsRegex("(ff|FF_) +3\n|3 +.(ff|_FF_)\n"));
}

TEST_F(Verilog, ShowsYosyssErrorUnderTheFilesOwnName) {
    EXPECT_THAT(import("broken.v", "module m(input a);\nassign = ;\nendmodule\n"),
                testing::AllOf(HasSubstr("broken.v:2: ERROR: syntax error"), HasSubstr("Line 2 has: assign = ;")));
    EXPECT_THAT(script.run("cirimport broken.v -top \"m; shell\""), StartsWith("Error: Illegal option!!"));
    EXPECT_THAT(script.run("cirimport broken.v -parameter \"W=1)) x(\""), StartsWith("Error: Illegal option!!"));
    EXPECT_THAT(script.run("cirread broken.v"), HasSubstr("CIRImport"));
    EXPECT_TRUE(script.workspace().history.empty());
}

TEST_F(Designs, OnlyVerilogNeedsAnotherTool) {
    const OnlyProgramsIn nothing(std::filesystem::current_path());
    EXPECT_THAT(import("m.v", "module m; endmodule\n"), HasSubstr("Install the package \"yosys\""));
    EXPECT_EQ(import("m.blif", ".inputs a\n.outputs a\n"), "");
    EXPECT_EQ(import("m.bench", "INPUT(a)\nOUTPUT(a)\n"), "");
}

TEST_F(Designs, ACrashOfYosysIsToldWithWhatItWasDoing) {
    writeFile("yosys", "#!/bin/sh\necho '3. Executing PROC pass.'\nkill -SEGV $$\n");
    std::filesystem::permissions("yosys", std::filesystem::perms::owner_all);
    const OnlyProgramsIn here(std::filesystem::current_path());
    EXPECT_THAT(import("m.v", "module m; endmodule\n"),
                StartsWith("[ERROR] Yosys crashed (Segmentation fault) while it ran its PROC pass!!"));
}

TEST_F(Verilog, AProjectIsFoundThroughItsListFromAnyFolder) {
    std::filesystem::create_directories("p/inc");
    std::filesystem::create_directories("p/my rtl");
    writeFile("p/inc/w.vh", std::string("\xFF\xFE`\0d\0e\0f\0i\0n\0e\0 \0K\0 \0003\0\r\0", 26));
    writeFile("p/my rtl/t.hex", "a\r\nb\r\n");
    writeFile("p/my rtl/rom.sv", "module rom #(parameter F = \"\")(input logic a, output [3:0] q);\n"
                                 "reg [3:0] t [0:1]; initial $readmemh(F, t); assign q = t[a]; endmodule\n");
    writeFile("p/top.v", "`include \"w.vh\"\nmodule top #(parameter N = 1)(input a, output [7:0] y, output less);\n"
                         "wire [3:0] \\電 ; rom #(\"t.hex\") u(a, \\電 );\n"
                         "assign y = \\電  + `K + `EXTRA; assign less = N - 6 < 0; endmodule\n");
    writeFile("p/more.f", "my rtl\\rom.sv // the memory\n");
    ASSERT_EQ(import("p/all.f", "# all\n+incdir+inc\n+define+EXTRA=1+OTHER\n-f more.f\ntop.v\n",
                     "-define EXTRA=16 -parameter N=5"),
              "");
    EXPECT_EQ(script.run("cirv a=1 y less 電"), "y = 0x1E\nless = 1\n電 = 0xB\n");
    EXPECT_EQ(script.step().circuit->design().files.size(), 6U);
    EXPECT_THAT(script.run("cirw -o p/inc/w.vh"), StartsWith("Error: will not overwrite"));

    const std::string written = script.run("cirlog -o again.do\ncirw");
    std::filesystem::current_path("p/inc");
    EXPECT_THAT(script.run("dofile ../../again.do\ncirw"), testing::EndsWith(written));
}

TEST_F(Verilog, ListsTheModulesAndSaysWhichItChose) {
    const std::string printed = import("a.v", "module leaf(input a, output y); assign y = a; endmodule\n"
                                              "module spare(input a, output y); assign y = a; endmodule\n"
                                              "module top(input a, output y); leaf u(a, y); endmodule\n");
    EXPECT_EQ(printed,
              "Warning: \"top\" is taken as the top module. Nothing instantiates spare either; -Top chooses.\n");
    const ModuleNames modules = listModules({{"a.v"}}, script.progress);
    EXPECT_THAT(modules.tops, ElementsAre("spare", "top"));
    EXPECT_THAT(modules.others, ElementsAre("leaf"));
    EXPECT_THAT(script.run("ciri a.v -r -top tip"), HasSubstr("The modules are leaf, spare, top."));
    EXPECT_THAT(script.run("ciri a.v -r -p W=1"), HasSubstr("\"top\" has no parameter \"W\""));
}

TEST_F(Verilog, ATestBenchThatYosysCannotElaborateDoesNotStandInTheWay) {
    const std::string text = "module bench; wire y; m u(1, y); initial $finish; endmodule\n"
                             "module m(input a, output y); assign y = ~a; endmodule\n";
    EXPECT_EQ(import("a.v", text, "-top m"), "");
    EXPECT_EQ(column({"a"}, "y"), "10");
    EXPECT_THAT(listModules({{"a.v"}}, script.progress).others, ElementsAre("m"));
}

TEST_F(Verilog, TriStatesResolveThroughCasesAndPorts) {
    EXPECT_EQ(import("a.v", "module d(input e, v, inout p); assign p = e ? v : 1'bz; endmodule\n"
                            "module m(input [1:0] s, input a, b, output y, inout pad); reg t;\n"
                            "always @* case (s) 0: t = a; 1: t = ~a; default: t = 1'bz; endcase\n"
                            "assign y = t; d u(s[1], b, y); d v(a, b, pad); endmodule\n"),
              "");
    EXPECT_EQ(column({"a", "b", "s[0]", "s[1]"}, "y"), "0101101000110011");
    EXPECT_EQ(column({"pad", "a", "b"}, "pad"), "01000111");
}

TEST_F(Verilog, WarnsOfEachUnknownThatMattersAndOfNoOther) {
    EXPECT_EQ(import("a.v", "module m(input c, w, input [1:0] a, d, output [1:0] q, output reg k); reg [1:0] t [0:3];\n"
                            "always @(posedge c) if (w) t[a] <= d; assign q = t[d];\n"
                            "always @* case (a) 0: k = w; 1: k = c; 2: k = 0; 3: k = 1; endcase endmodule\n"),
              "");
    EXPECT_EQ(import("a.v", "module m(input [39:0] a, input e, f, output y, output z);\n"
                            "assign y = a == 40'h123456789A ? 1'bx : e;\nassign z = e ? a[0] : 1'bz;\n"
                            "assign z = f ? a[1] : 1'bz; endmodule\n"),
              "Warning: An x at a.v:2 is taken as 0. It reaches y.\n"
              "Warning: z (a.v:4) can float (z), and is then taken as 0. It reaches z.\n"
              "Warning: z (a.v:4) can have drivers that disagree (x), and is then taken as 1. It reaches z.\n");
    EXPECT_THAT(script.run("cirw -o saved.aig\ncirread saved.aig -r\ncircec -original"),
                HasSubstr("Warning: In both circuits: An x at a.v:2"));
}

TEST_F(Verilog, AnInferredLatchIsTransparent) {
    EXPECT_THAT(import("a.v", "module m(input e, d, output reg q); always @* if (e) q = d; endmodule"),
                HasSubstr("latch"));
    EXPECT_EQ(column({"q", "d", "e"}, "q"), "01010011");
}

TEST_F(Verilog, AnIdleRegisterIsLeftOutAndAnIdleWireIsKept) {
    import("a.v", "module m(input c, a, b, output y); reg idle; always @(posedge c) idle <= a;\n"
                  "wire probe = a ^ b; wire late = idle & a; assign y = a; endmodule");
    EXPECT_TRUE(names(Role::Latch).empty());
    EXPECT_EQ(column({"a", "b"}, "probe"), "0110");
    EXPECT_THAT(script.run("cirv late"), HasSubstr("the import left out"));
}

TEST_F(Verilog, RefusalsNameTheNetsFilesAndLines) {
    writeFile("loop.vh", "\n`include \"loop.vh\"\n");
    const std::vector<std::pair<std::string, std::string>> faults = {
        {"assign y = a;\n\nassign y = b;", "\"y\" has 2 drivers: a.v:2, a.v:4"},
        {"and g(y, a, b);\nor h(y, a, b);", "\"y\" has 2 drivers: a.v:2, a.v:3"},
        {"reg r; assign y = r;\nalways @* r = a;\nalways @* r = b;", "\"r\" has 2 drivers: a.v:3, a.v:4"},
        {"assign a = b; assign y = a;", "\"a\" has 2 drivers"},
        {"wire n;\nnand g(y, a, n);\nnand h(n, b, y);", "loop through y (a.v:3), n (a.v:4)"},
        {"gone u(a, y);", "a.v:2: The module \"gone\" of the instance \"u\" is missing"},
        {"m u(a, b, y);", "a.v:2: The module \"m\" contains itself"},
        {"m #(N + 1) u(a, b, y);", "Instances of \"m\" nest past the limit of 256"},
        {"`include \"loop.vh\"", "loop.vh:2: Includes nest past the limit of 32"},
        {"`include \"none.vh\"", "a.v:2: Yosys could not convert"},
        {"`define A `B\n`define B `A\nassign y = `A;", "a.v:2: The macro `A expands without end"}};
    for (const auto& [body, cause] : faults)
        EXPECT_THAT(import("a.v", "module m #(parameter N = 0)(input a, b, output y);\n" + body + "\nendmodule\n"),
                    HasSubstr(cause));
}

TEST_F(Designs, TheCellsOfNewerYosysAreUnderstood) {
    netlist::Sources sources(script.progress);
    const std::vector<netlist::Module> modules = netlist::readMappedModules(rtlil::parse(R"(module \m
  wire input 1 \a
  wire output 2 \y
  wire \caf)"
                                                                                         "\xE9"
                                                                                         R"(
  cell $print $1
    connect \EN \a
  end
  cell $scopeinfo \s
  end
  cell $buf $2
    connect \A \a
    connect \Y \y
  end
  cell $check $3
    parameter \FLAVOR "assert"
    parameter \TRG_ENABLE 0
    connect \A \y
    connect \EN 1'1
    connect \TRG { }
  end
end
)",
                                                                                         std::nullopt, script.progress),
                                                                            {}, sources);
    const CircuitPtr circuit =
        netlist::lower(netlist::flatten(modules, modules.at(0), sources), netlist::Style::Behaviour, sources);
    EXPECT_EQ(circuit->frame().count(Role::Bad), 1U);
    EXPECT_EQ(circuit->driver(0), Literal(1));
    EXPECT_EQ(circuit->driver(1), !Literal(1));
    EXPECT_EQ(circuit->design().find("caf\xE9").size(), 1U);
}

} // namespace
} // namespace fraig::test
