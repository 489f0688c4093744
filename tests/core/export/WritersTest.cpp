#include "tests/core/support/Simulator.h"

namespace fraig::test {
namespace {

constexpr std::string_view machineVerilog =
    R"(module m(input c, input n, input signed [3:0] a, input [0:1] s, output reg [3:0] count,
  output [4:1] total, output held);
  reg [3:0] sum = 4'b0110;
  reg open;
  wire [3:0] mixed = sum ^ a;
  always @(posedge c or negedge n) if (!n) count <= 9; else if (s[0]) count <= count + 1;
  always @(posedge c) sum <= mixed + s;
  always @* if (!c) open = s[1];
  assign total = sum + count, held = open;
endmodule
)";

using WrittenVerilog = SimulatedVerilog;

TEST_F(WrittenVerilog, KeepsPortsRegistersAndNamesAndRunsInASimulator) {
    import("a.v", machineVerilog);
    script.run("cirsweep\ncirwrite -verilog -output swept.v\ncircompress\ncirwrite -verilog -output out.v");
    EXPECT_THAT(contentOf("swept.v"), HasSubstr("wire [3:0] mixed;"));
    for (const std::string part :
         {"module m(", "input wire signed [3:0] a", "input wire [0:1] s", "output wire [4:1] total",
          "reg [3:0] sum = 4'b0110;", "always @(posedge c or negedge n)"})
        EXPECT_THAT(contentOf("out.v"), HasSubstr(part));
    EXPECT_EQ(disagreement("out.v"), "");
    EXPECT_THAT(script.run("circec a.v out.v"),
                testing::AllOf(HasSubstr("\nEquivalent."), Not(HasSubstr("reset values"))));
}

TEST_F(WrittenVerilog, BothFormatsReadBackAsTheSameDesign) {
    for (const std::string_view design :
         {machineVerilog,
          std::string_view("module m(input c, e, d, inout p, output t, r); reg q; always @(negedge c) q <= p;\n"
                           "assign p = e ? q : 1'bz, t = d ? p : 1'bz, r = d; endmodule"),
          std::string_view(
              "(* blackbox *) module T #(parameter I = 0, N = \"\")(input [1:0] a, output y); endmodule\n"
              "module m(input [1:0] a, output y); wire t; T #(8, \"x y\") u(~a, t); assign y = t & a[0]; endmodule"),
          std::string_view("module m(input c, e, l, d, output reg q); reg half; always @(posedge c) half <= !half;\n"
                           "always @(posedge half or posedge l) if (l) q <= e; else q <= d; endmodule"),
          std::string_view("module \\m.1 (input \\wire , \\a+b , \\電 , \\n5 , \\9 , output \\y[0].q );\n"
                           "assign \\y[0].q  = \\wire  & \\a+b  | \\電  & \\n5  ^ \\9 ; endmodule")}) {
        import("a.v", design);
        script.run("cirauto\ncirwrite -verilog -output out.v\ncirwrite -blif -output out.blif");
        for (const std::string name : {"out.v", "out.blif"})
            EXPECT_THAT(script.run("circec a.v " + name + " -name"), HasSubstr("\nEquivalent.")) << contentOf(name);
    }
}

TEST_F(WrittenVerilog, AigerGetsAClockAndNamesThatToolsTake) {
    script.open("aag 5 2 2 2 1\n2\n4\n6 10 1\n8 8\n10\n7\n10 2 7\ni0 a b`c\"\ni1 //x/*\no0 module\no1 n5\n");
    EXPECT_THAT(script.run("cirwrite -verilog -output out.v"), HasSubstr("is given one: clock"));
    script.run("cirwrite -blif -output out.blif\ncircells -output cells.v\ncirwrite -output own.aag");
    for (const std::string name : {"out.v", "cells.v"})
        EXPECT_TRUE(runProcess(findProgram("iverilog").value_or(""), {name}, ".", script.progress).succeeded)
            << contentOf(name);
    for (const std::string name : {"out.v", "out.blif", "cells.v"})
        EXPECT_THAT(script.run("circec own.aag " + name + (name == "cells.v" ? " -order" : "")),
                    HasSubstr("\nEquivalent."))
            << contentOf(name);
}

TEST(Writing, WithoutAFormatItIsAigerWhateverTheName) {
    Script script;
    script.open(distributed);
    EXPECT_THAT(script.run("cirwrite -output out.v"), StartsWith("Warning: This is AIGER"));
    EXPECT_THAT(contentOf("out.v"), StartsWith("aag "));
    EXPECT_THAT(script.run("cirwrite 8 -blif"), HasSubstr(".names a b n8\n11 1\n"));
}

} // namespace
} // namespace fraig::test
