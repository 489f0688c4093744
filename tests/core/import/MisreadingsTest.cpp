// Each case is one that some version of Yosys silently reads wrongly.

#include "tests/core/support/Simulator.h"

#include <fmt/core.h>

namespace fraig::test {
namespace {

struct Misreading {
    std::string_view body;
    /// Modules before the design's own.
    std::string_view others = {};
};

class MisreadVerilog : public SimulatedVerilog {
protected:
    /// The body is on line 2.
    std::string importCase(const Misreading& misreading) {
        return import("a.sv",
                      fmt::format("{}module m(input c, e, k, input [1:0] i, j, input [3:0] a, b, input signed [3:0] s, "
                                  "input signed [1:0] n, output logic [7:0] y);\n{}\nendmodule\n",
                                  misreading.others, misreading.body),
                      "-top m");
    }

    bool hasSlang() {
        return runProcess(findProgram("yosys").value_or(""), {"-p", "help read_slang"}, ".", script.progress)
                   .output.find("No such command") == std::string::npos;
    }

    void expectCorrected(std::initializer_list<Misreading> cases) {
        for (const Misreading& misreading : cases) {
            const std::string printed = importCase(misreading);
            // Where slang is there, it would otherwise hide a correction that fails.
            EXPECT_THAT(printed, Not(HasSubstr("disagree"))) << misreading.body;
            EXPECT_EQ(script.status == Status::Ok ? disagreement("a.sv") : printed, "") << misreading.body;
        }
    }

    void expectRightOrRefused(std::initializer_list<Misreading> cases) {
        for (const Misreading& misreading : cases) {
            if (const std::string printed = importCase(misreading); script.status == Status::Ok)
                EXPECT_EQ(disagreement("a.sv"), "") << misreading.body;
            else
                EXPECT_THAT(printed, testing::ContainsRegex("a.sv:2: Yosys (misreads|cannot follow)"))
                    << misreading.body;
        }
    }
};

TEST_F(MisreadVerilog, WidthsAndSignsAreCorrected) {
    expectCorrected({
        {"localparam [7:0] M = '1; assign y = {a, b} & M;"},
        {"assign y = {a, b} ^ ('1 << 2);"},
        {"inner #('1) u(y);", "module inner #(parameter [7:0] P = 0)(output [7:0] q); assign q = P; endmodule "},
        {"always @* begin y = 0; y[i +: 4] = n; end"},
        {"always @* begin y = 0; y[i +: 3] = '1; end"},
        {"always @* begin y[7:0] = 0; y[i + 1'b1] = e; end"},
        {"reg [4:1] r; always @* begin r[4:1] = 0; r[i + 1] = e; y = r; end"},
        {"reg [7:0] t [0:1]; always @(posedge c) t[e][4:0] <= a + b; assign y = t[k][4:0];"},
        {"reg [3:0] t [0:7]; always @(posedge c) t[~i] <= a; assign y = t[{1'b0, j}];"},
        {"localparam [3:0] P = 15; function [7:0] f(input [7:0] x); f = x; endfunction assign y = f(P + 1'b1);"},
        {"function integer f(input integer x); f = x[0] + x[1]; endfunction assign y = f(3);"},
        {"function [7:0] f; input [3:0] x; reg signed [3:0] x; f = x; endfunction assign y = f(a);"},
        {"always @* begin y = {a, b}; y[i -: 3] = a; end"},
        {"always @* begin y = {a, b}; y[i] = s >>> b; end"},
        {"always @* case (a) ~2'd1: y = 1; 4'd3 + 4'd15: y = 2; 5'd31: y = 3; default: y = 4; endcase"},
        {"always @* case (a) '1: y = 1; default: y = 4; endcase"},
        {"assign y = |4'(a);"},
        {"localparam [3:0] P = 15, Q = 3; assign y = 8'(P * Q);"},
        {"parameter signed P = 4'hF; assign y = P;"},
        {"typedef enum {A, B} T; assign y = n < B;"},
    });
}

TEST_F(MisreadVerilog, StatementsAreCorrected) {
    expectCorrected({
        {"wire t; notif0 g(t, e, k); bufif1 h(t, a[0], k); assign y = t;"},
        {"always @(posedge c) if (e) begin if (k) y <= 0; y <= a; end"},
        {"always @* case (1'b1) e: y = 1; default y = 3; endcase"},
        {"localparam P = 2'b10; always @* casez (P) 2'b1?: y = e; default: y = k; endcase"},
        {"function [1:0] f(input [1:0] x); casez (x) 2'b1?: f = 1; default: f = 3; endcase endfunction assign y = "
         "f(2);"},
        {"function [3:0] f(input [3:0] x); f = x; endfunction always @* case (f(9)) 3'd1: y = e; default: y = k; "
         "endcase"},
        {"reg [1:0] v; always @* begin y = 0; for (v = 0; v < 3; v = v + 1) if (i == v) y = {e, v}; end"},
        {"integer v; always @* begin y = 0; for (v = 0; v < 4; v = v + 1'b1) y = y + (s < v); end"},
        // These mix the two kinds of assignment harmlessly, and must not be refused.
        {"always @(posedge c) if (e) y = 0; else y <= y + a;"},
        {"always @(posedge c) begin y = a; y <= y + b; end"},
        {"always @(posedge c) begin y[0] <= e; y[1] = k; end"},
    });
}

TEST_F(MisreadVerilog, WhatCannotBeCorrectedIsRefusedByItsLine) {
    expectRightOrRefused({
        {"always @(posedge c) begin y <= a; y = b; end"},
        {"reg [3:0] r; always @(posedge c) begin if (e) r <= a; else r = b; y <= r; end"},
        {"task put; y = b; endtask always @(posedge c) begin y <= a; put; end"},
        {"task up(inout [7:0] v); v = v + 1; endtask always @* begin y = a; up(y); end"},
        {"inner u(a); assign y = u.t;", "module inner(input [3:0] p); wire [3:0] t = ~p; endmodule "},
        {"reg [3:0] r; reg q; always @* begin r = 0; {q, r[i]} = {k, e}; y = {q, r}; end"},
        {"integer v; always @* begin y = 0; for (v = 0; v < 4; v = v + 1) if (a[v]) begin y = v; v = 4; end end"},
        {"integer v; task t; y[v] = a[v]; endtask always @(posedge c) begin y = 0; for (v = 0; v < 4; v = v + 1) t; "
         "end"},
        {"localparam P = 2'b1?, Q = 2'b?1; always @* casez (i) P, Q: y = 1; default: y = 0; endcase"},
        {"wire [4:1] t [0:1]; assign t[0] = a; assign t[1] = b; assign y = t[e][1];"},
        {"reg [0:3] t [0:1]; always @(posedge c) begin t[e] <= 0; t[e][0] <= k; end assign y = t[k];"},
        {"function [3:0] f(input [0:3] x); f = x[2:3]; endfunction assign y = f(4'b0001);"},
        {"assign y = (i + 2'(a) == j);"},
        {"typedef struct packed {logic [1:0] p;} T; T w [2]; assign w[0] = i; assign w[1] = j; assign y = w[e];"},
        {"typedef struct packed {logic [4:1] p;} T; T w; assign w = a; assign y = w.p[1];"},
        {"inner #(.P(2)) u(y); defparam u.P = 3;",
         "module inner #(parameter P = 1)(output [7:0] q); assign q = P; endmodule "},
    });
}

// Slang reads these wrongly too, or Icarus not at all, so only the refusal of Yosys's own reader can be seen.
TEST_F(MisreadVerilog, SomeAreRefusedUnlessSlangTakesThem) {
    for (const std::string_view body :
         {"assign y = 2'sb10 ** i;", "typedef logic [1:0] T; T [1:0] w; assign w = a; assign y = w;",
          "reg r; function f(input x); begin r = 1; f = x; end endfunction always @(posedge c) begin r = 0; y = e ? "
          "f(k) : 0; y = r; end"})
        EXPECT_THAT(importCase({body}), hasSlang() ? testing::Matcher<std::string>(Not(HasSubstr("disagree")))
                                                   : HasSubstr("a.sv:2: Yosys misreads"))
            << body;
}

TEST_F(MisreadVerilog, TheTwoReadersAreComparedWhereBothAreThere) {
    // Their products and their arrays are built differently, and that is no disagreement.
    EXPECT_EQ(import("a.v", "module m(input signed [15:0] a, b, output [31:0] y); assign y = a * b; endmodule"), "");
    EXPECT_EQ(importCase({"reg [3:0] t [0:1][0:3]; always @(posedge c) t[e][i] <= a; assign y = t[k][j];"}), "");
    if (!hasSlang())
        return;
    EXPECT_THAT(
        importCase({"inner u(a + b, y);", "module inner(input [4:0] p, output [7:0] q); assign q = p; endmodule "}),
        HasSubstr("disagree on y[4], and slang's reading is taken"));
    EXPECT_EQ(script.run("cirv a=15 b=1 y"), "y = 0x10\n");
    EXPECT_EQ(
        import("a.sv",
               "package p; typedef struct packed {logic a, b;} pair; localparam pair K = '{a: 1, b: 0}; endpackage\n"
               "module m #(parameter N = 0)(input z, input p::pair x, input a, output [1:0] y); assign y = x ^ p::K ^ "
               "N; endmodule",
               "-parameter N=2'b01"),
        "");
    EXPECT_THAT(names(Role::Input), ElementsAre("z", "x[0]", "x[1]", "a"));
    EXPECT_EQ(script.run("cirv x=1 y"), "y = 0x2\n");
}

TEST_F(MisreadVerilog, CodeThatIsNotUsedIsNotRefused) {
    EXPECT_EQ(
        importCase({"`ifdef NEVER\nalways @(posedge c) begin y <= a; y = b; end\n`endif\n"
                    "task up(inout v); v = !v; endtask\n// synopsys translate_off\nalways @(posedge c) begin y <= a; y "
                    "= b; end\n"
                    "// synopsys translate_on\nassign y = a;",
                    "module bench(input c); reg q; always @(posedge c) begin q <= 0; q = bench.c; end endmodule "}),
        "");
}

TEST_F(MisreadVerilog, SeveralResetsRankInTheOrderOfTheirIfs) {
    for (const std::string first : {"0", "1"}) {
        import(
            "a.v",
            fmt::format("module m(input c, p, q, d, output reg y, z);\nalways @(posedge c or posedge p or negedge q)\n"
                        "if (p) begin y <= {0}; z <= 1; end else if (!q) y <= !{0};\n"
                        "else begin y <= d; z <= d; end endmodule\n",
                        first));
        EXPECT_EQ(column({"p", "q"}, "y"), first == "0" ? "1000" : "0101");
        EXPECT_EQ(script.run("cirv p=0 q=0 d=1 -clock 1 z"), "z = 0\n");
    }
}

TEST_F(MisreadVerilog, WhatTheLanguageLeavesUnknownIsWarnedOfOnlyIfItCanHappen) {
    const std::vector<std::pair<std::string_view, std::string_view>> cases = {
        {"assign y = a[b[2:0]];", "an index past the end"},
        {"assign y = a[i +: 2];", "an index past the end"},
        {"assign y = a[n];", "an index past the end"},
        {"assign y = a[i];", ""},
        {"assign y = b < 4 ? a[b] : 0;", ""},
        {"reg t [1:3]; always @(posedge c) t[i] <= e; assign y = t[j];", "an address past the end"},
        {"reg t [0:2]; always @(posedge c) t[i] <= e; assign y = j == 3 ? 0 : t[j];", ""},
        {"assign y = a % b;", "division by zero"},
        {"assign y = a * b / i;", "division by zero"},
        {"assign y = b == 0 ? 0 : a / b;", ""},
        {"always @* begin y = 0; (* parallel_case *) case (1'b1) e: y[0] = 1; k: y[1] = 1; endcase end",
         "overlapping arms"},
        {"always @* begin y = 0; if (e != k) (* parallel_case *) case (1'b1) e: y = a; k: y = b; endcase end", ""}};
    for (const auto& [body, cause] : cases) {
        const std::string printed = importCase({body});
        if (cause.empty())
            EXPECT_EQ(printed, "") << body;
        else
            EXPECT_THAT(printed, HasSubstr(fmt::format("Warning: An x at a.sv:2, from {}", cause))) << body;
    }
}

} // namespace
} // namespace fraig::test
