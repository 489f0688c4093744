// Netlists and libraries as tools write them.

#include "core/import/Counterpart.h"
#include "core/import/Import.h"
#include "tests/core/support/Designs.h"

#include <fmt/core.h>

namespace fraig::test {
namespace {

constexpr std::string_view placedLibrary = R"lib(library(placed) {
  type(two) { bit_from : 1; bit_to : 0; }
  cell(INV) { pg_pin(VDD) {} pg_pin(SUB) {} pin(A) { direction : input; } pin(Y) { direction : output; function : "A'"; } }
  cell(ANT) { pin(D) { direction : input; } }
  cell(FF) { ff(S, SN) { next_state : "D"; clocked_on : "CK"; }
    pin(D, CK) { direction : input; } pin(Q) { direction : output; function : "S"; } }
  cell(FF2) { ff_bank(S, SN, 2) { next_state : "D"; clocked_on : "CK"; clear : "!RN"; } pin(CK, RN) { direction : input; }
    bus(D) { bus_type : two; direction : input; } bundle(Q) { members(Q1, Q0); direction : output; function : "S"; } }
  cell(SWAP) { bus(A) { bus_type : two; direction : input; }
    bus(Y) { bus_type : two; direction : output; pin(Y[0]) { function : "A[1]"; } pin(Y[1]) { function : "!A[0] \"1E\""; } }
    pin("1E") { direction : input; } }
  cell(GATE) { statetable("CK E T", "M") { table : "L L L : - : L, \
      L H - : - : H, L - H : - : H, H - - : - : N"; }
    pin(M) { direction : internal; internal_node : "M"; } pin(CK, E, T) { direction : input; }
    pin(GK) { direction : output; state_function : "CK * M"; } }
})lib";

class VerilogNetlists : public VerilogDesigns {
protected:
    std::string compare(std::string_view ports, std::string_view rtl, std::string_view netlist,
                        std::string_view morePorts = {}) {
        writeFile("cells.lib", placedLibrary);
        writeFile("a.v", fmt::format("module m({});\n{}\nendmodule\n", ports, rtl));
        writeFile("b.v", fmt::format("module m({}{});\n{}\nendmodule\n", ports, morePorts, netlist));
        return script.run("circec a.v b.v -library cells.lib");
    }
};

TEST_F(VerilogNetlists, FillersDiodesAndPowerAreLeftOut) {
    EXPECT_THAT(compare("input p, output y", "assign y = ~p;",
                        "wire rail = vdd; INV g(.VDD(rail), .SUB(well), .VSS(vss), .A(p), .Y(y)); ANT d(.D(p));\n"
                        "FILL f[2:0](.VPWR(vdd)); TAP t(); ANTENNA_X1 a(.A(y), .VDD(vdd));",
                        ", input vdd, inout vss, input well"),
                testing::AllOf(HasSubstr("diodes: ANTENNA_X1, FILL (3 times), TAP."), HasSubstr("\nEquivalent.")));
    EXPECT_THAT(compare("input p, output y", "assign y = ~p;", "GONE g(.VDD(vdd), .A(p), .Y(y));", ", input vdd"),
                HasSubstr("\"GONE\" of the instance \"g\" is missing"));
    // A port that logic reads stays, whatever else it feeds.
    EXPECT_THAT(compare("input p, output y", "assign y = ~p;", "INV g(.VDD(vdd), .A(p & vdd), .Y(y));", ", input vdd"),
                HasSubstr("the ports differ"));
    EXPECT_THAT(compare("input p, output y", "assign y = ~p;", "INV g(.A(p), .Y(y));", ", inout VPWR"),
                testing::AllOf(HasSubstr("no logic: VPWR"), HasSubstr("\nEquivalent.")));
}

TEST_F(VerilogNetlists, ArraysBusesAndBanksKeepTheOrderOfTheirBits) {
    EXPECT_THAT(compare("input [2:0] p, output [3:0] y", "assign y = ~{p[0], p};",
                        "INV g[0:2](.A(p), .Y(y[2:0])), h(.A(p[0]), .Y(y[3]));"),
                HasSubstr("\nEquivalent."));
    EXPECT_THAT(compare("input [2:0] p, output [1:0] y", "", "INV g[1:0](.A(p), .Y(y));"),
                HasSubstr("b.v:2: The port \"A\" of the array \"g\" is given 3 bits"));
    EXPECT_THAT(compare("input [1:0] p, input e, output [1:0] y", "assign y = {~p[0] & e, p[1]};",
                        "SWAP u(.A(p), .\\1E (e), .Y(y));"),
                HasSubstr("\nEquivalent."));
    EXPECT_THAT(compare("input c, n, input [1:0] d, output [1:0] y",
                        "reg [1:0] r; always @(posedge c or negedge n) if (!n) r <= 0; else r <= d; assign y = r;",
                        "FF2 u(.CK(c), .RN(n), .D(d), .Q0(y[0]), .Q1(y[1]));"),
                HasSubstr("\nEquivalent."));
}

TEST_F(VerilogNetlists, RegistersPairByAnyName) {
    const std::string_view rtl = "reg [1:0] r; reg u, w; wire also = u; always @(posedge c) {w, u, r} <= d; assign y = "
                                 "(r[0] & ~r[1] | also) ^ w;";
    const std::string printed = compare(
        "input c, input [3:0] d, output y", rtl,
        "wire n0, n1, n2, also; FF g(.CK(c), .D(d[3]), .Q(n2)); FF \\r_reg[1] (.CK(c), .D(d[1]), .Q(n1));\n"
        "FF f(.CK(c), .D(d[2]), .Q(also)); FF r_reg_0_(.CK(c), .D(d[0]), .Q(n0)); assign y = (n0 & ~n1 | also) ^ n2;");
    EXPECT_THAT(printed, testing::AllOf(HasSubstr("though the names differ: w with n2."), HasSubstr("\nEquivalent.")));
}

TEST_F(VerilogNetlists, AClockGateIsAnEnable) {
    const std::string_view ports = "input c, e, t, d, output r";
    const std::string_view enabled = "reg k; always @(posedge c) if (e | t) k <= d; assign r = k;";
    EXPECT_EQ(compare(ports, enabled, "wire g; GATE u(.CK(c), .E(e), .T(t), .GK(g)); FF f(.CK(g), .D(d), .Q(r));"),
              "Ports are paired by name.\nOutputs: 2 equal, 0 different, 0 undecided.\nEquivalent.\n");
    EXPECT_THAT(compare(ports, enabled, "wire g; GATE u(.CK(c), .E(e), .T(1'b0), .GK(g)); FF f(.CK(g), .D(d), .Q(r));"),
                HasSubstr("Not equivalent."));
    EXPECT_THAT(compare(ports, "reg k; always @(posedge c) if (e & t) k <= d; assign r = k;",
                        "wire g; reg l; GATE u(.CK(c), .E(e), .T(1'b0), .GK(g)); always @* if (!g) l = t; FF f(.CK(g & "
                        "l), .D(d), .Q(r));"),
                HasSubstr("\nEquivalent."));
    EXPECT_THAT(compare(ports, enabled, "FF f(.CK(c & (e | t)), .D(d), .Q(r));"),
                testing::AllOf(HasSubstr("right if e, t cannot change while c is high"), HasSubstr("\nEquivalent.")));

    // A register changes just after the edge, while the clock is high. An OR hides that, and an AND makes an edge of
    // it.
    const std::string condition = "reg on; always @(posedge c) on <= e; ";
    const std::string registered = condition + "reg k; always @(posedge c) if (on) k <= d; assign r = k;";
    EXPECT_THAT(compare(ports, registered, condition + "FF f(.CK(c | !on), .D(d), .Q(r));"),
                HasSubstr("\nEquivalent."));
    EXPECT_THAT(compare(ports, registered, condition + "FF f(.CK(c & on), .D(d), .Q(r));"),
                testing::AllOf(HasSubstr("Not equivalent."), HasSubstr("\nClock: ")));
}

TEST_F(VerilogNetlists, OnlyTheModelsInUseAreRead) {
    writeFile("models.v", "primitive table_of(y, a); output y; input a; table 0 : 1; 1 : 0; endtable endprimitive\n"
                          "module NOT(output Y, input A); table_of (Y, A); endmodule\n"
                          "module ODD(inout a, b); tran t(a, b); nonsense here endmodule\n"
                          "module CORE(output reg q, input c, d); always @(posedge c) q <= d; endmodule\n"
                          "module FLOP(output Q, input C, D, VDD); CORE inner(Q, C, D); endmodule\n");
    EXPECT_EQ(
        import("a.v", "module m(input c, d, vdd, output y); FLOP f(y, c, d, vdd); endmodule", "-library models.v"), "");
    EXPECT_THAT(names(Role::Input), ElementsAre("c", "d"));
    EXPECT_THAT(names(Role::Latch), ElementsAre("y"));
    EXPECT_THAT(import("a.v", "module m(input a, output y); NOT g(y, a); endmodule", "-library models.v"),
                HasSubstr("models.v:2: \"table_of\" is a user-defined primitive (UDP)"));
    EXPECT_THAT(import("a.v", "module m(input a, output y); nmos g(y, a, a); endmodule"),
                HasSubstr("a.v:1: \"nmos\" is about transistors"));
}

TEST_F(VerilogNetlists, AModuleIsFoundInTheFileOfItsName) {
    import("rtl/leaf.sv", "module leaf(input logic a, output y); assign y = ~a; endmodule");
    import("rtl/middle.v", "module middle(input a, output y); leaf u(a, y); endmodule");
    EXPECT_EQ(import("rtl/top.v", "module top(input a, output y); middle u(a, y); endmodule"),
              "Warning: What the given files use but do not define is read from leaf.sv, middle.v.\n");
    EXPECT_EQ(column({"a"}, "u.u.y"), "10");
}

TEST_F(VerilogNetlists, OptionsReachEachFileThatHasAUseForThem) {
    writeFile("top.v", "module m #(parameter K = 1)(input [3:0] p, output [3:0] y); part #(K) u(p, y); endmodule\n"
                       "module spare(input a, output y); assign y = a; endmodule");
    writeFile("parts.v", "module part #(parameter K = 1)(input [3:0] p, output [3:0] y); assign y = p + K; endmodule");
    writeFile("net.v", "module renamed(input [3:0] p, output [3:0] y); assign y = p + `STEP; endmodule");
    const std::string options = " -top m -parameter K=3 -define STEP=3";
    EXPECT_THAT(script.run("circec top.v -with parts.v net.v" + options),
                testing::AllOf(HasSubstr("no module \"m\" in net.v, so that option is passed over"),
                               HasSubstr("\nEquivalent.")));
    script.run("cirimport top.v parts.v" + options);
    EXPECT_THAT(script.run("circec top.v -with parts.v -top m"), HasSubstr("Not equivalent."));
    EXPECT_THAT(script.run("circec top.v -with parts.v"), HasSubstr("Hint: The open one was imported with -Top m"));

    const auto filesFor = [&](const std::string& chosen) {
        std::vector<std::string> files;
        for (const auto& path : counterpartOf(*script.step().request, script.step().circuit->design(),
                                              std::filesystem::absolute(chosen), script.progress)
                                    .files)
            files.push_back(path.lexically_proximate(std::filesystem::current_path()));
        return files;
    };
    std::filesystem::create_directory("new");
    for (const std::string name : {"top.v", "parts.v"})
        std::filesystem::copy(name, "new/" + name);
    std::filesystem::copy("parts.v", "faster.v");
    EXPECT_THAT(filesFor("parts.v"), ElementsAre("top.v", "parts.v"));
    EXPECT_THAT(filesFor("faster.v"), ElementsAre("top.v", "faster.v"));
    EXPECT_THAT(filesFor("new/top.v"), ElementsAre("new/top.v", "new/parts.v"));
    EXPECT_THAT(filesFor("net.v"), ElementsAre("net.v"));
}

TEST_F(VerilogNetlists, UnchangedFilesAreNotElaboratedAgain) {
    writeFile("width.vh", "`define BIT 0\n");
    writeFile("a.v", "`include \"width.vh\"\nmodule m(input [1:0] a, output y); assign y = a[`BIT]; endmodule");
    ImportCache cache;
    const auto read = [&] { return importDesign({{"a.v"}}, script.progress, &cache); };
    const CircuitPtr first = read();
    const CircuitPtr second = read();
    EXPECT_EQ(first->frame().design, second->frame().design);
    EXPECT_FALSE(first->sharesGatesWith(*second));
    const auto time = std::filesystem::last_write_time("width.vh");
    writeFile("width.vh", "`define BIT 1\n");
    std::filesystem::last_write_time("width.vh", time);
    EXPECT_NE(read()->driver(0), first->driver(0));
}

TEST_F(Designs, GenlibAndLibertyRankXorDifferently) {
    writeFile("a.genlib", "GATE g 1 O=a^b*c;\nLATCH l 1 Q=D;\n");
    writeFile("a.lib", "library(a) { cell(g) { pin(a, b, c) { direction : input; } pin(O) { direction : output; "
                       "function : \"a^b*c\"; } } }");
    const std::string_view use = ".inputs a b c\n.outputs y\n.gate g a=a b=b c=c O=y\n";
    import("a.blif", use, "-library a.genlib");
    EXPECT_EQ(column({"a", "b", "c"}, "y"), "01010110");
    import("a.blif", use, "-library a.lib");
    EXPECT_EQ(column({"a", "b", "c"}, "y"), "00000110");
    EXPECT_THAT(import("a.blif", ".inputs a\n.outputs y\n.gate l D=a Q=y\n", "-library a.genlib"),
                HasSubstr("a.genlib:2: The latches"));
}

TEST_F(Designs, BlifMayLeaveOutItsPortsAndItsEnds) {
    EXPECT_THAT(import("a.blif", ".model m\n.names p q y\n10 1\n"),
                testing::AllOf(HasSubstr("nothing drives: p, q."), HasSubstr("nothing reads: y.")));
    EXPECT_EQ(column({"p", "q"}, "y"), "0100");
    import("a.blif", ".model m\n.inputs p\n.outputs y\n.subckt n a=p b=y\n.exdc\n.names p y\n1 1\n.model n\n.inputs "
                     "a\n.outputs b\n.names a b\n0 1\n");
    EXPECT_EQ(column({"p"}, "y"), "10");
    // A clock is an input only if logic reads it.
    EXPECT_EQ(import("a.blif", ".inputs d\n.outputs q\n.clock c\n.latch d q re c 0\n"), "");
    EXPECT_THAT(names(Role::Input), ElementsAre("d"));
    import("a.blif", ".inputs d\n.outputs q\n.clock c\n.names c d q\n11 1\n");
    EXPECT_EQ(column({"c", "d"}, "q"), "0001");
}

} // namespace
} // namespace fraig::test
