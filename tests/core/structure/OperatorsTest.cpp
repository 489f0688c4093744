#include "tests/core/support/Designs.h"

namespace fraig::test {
namespace {

using testing::AllOf;

class VerilogOperators : public VerilogDesigns {
protected:
    [[nodiscard]] const Design& design() const { return script.step().circuit->design(); }

    void importSample(const std::string& name) {
        script.run("cirimport -replace " FRAIG_SOURCE_DIR "/tests/designs/" + name);
    }

    [[nodiscard]] const Operator& titled(std::string_view title) const {
        const auto found = std::ranges::find(design().operators.list, title, titleOf);
        if (found == design().operators.list.end())
            throw std::runtime_error("no operator is titled " + std::string(title));
        return *found;
    }

    [[nodiscard]] std::string textAt(const SourceSpan& span) const {
        return std::string(lineOf(design().files[span.first.file], span.first.line)
                               .substr(span.column - 1, span.endColumn - span.column));
    }

    /// "condition: value" for each row.
    [[nodiscard]] std::vector<std::string> rowsOf(std::string_view title) const {
        std::vector<std::string> rows;
        for (const OperatorPin& pin : titled(title).inputs)
            if (pin.use != PinUse::Select)
                rows.push_back(pin.part + (pin.isElse ? "else " : "") + pin.label + ": " +
                               (pin.use == PinUse::Hold ? "keeps"
                                : pin.constant.empty()  ? "wire"
                                                        : pin.constant));
        return rows;
    }
};

TEST_F(VerilogOperators, AreTitledAsTheSourceHasThemAndOwnAllGates) {
    for (const char* const name : {"filter.v", "stack.v"}) {
        importSample(name);
        for (Gate gate = 0; gate < script.step().circuit->size(); ++gate)
            ASSERT_TRUE(!script.step().circuit->isAnd(gate) || design().operators.ofGate[gate] != noOperator)
                << name << gate;
    }
    EXPECT_EQ(textAt(titled("elapsed = count_cycles - count_steps").span), "count_cycles - count_steps");
    EXPECT_EQ(titled("fetch_code").text, "bus_valid && bus_ready");
    EXPECT_THAT(script.run("cirblocks"),
                AllOf(HasSubstr("slots (4 x 8-bit memory)"), HasSubstr("alu (adder)"),
                      HasSubstr("count_* (steps, cycles)"), HasSubstr("fetch_code[1] ? total : fetch_value")));
}

TEST_F(VerilogOperators, AllIfsAndCasesOfASignalAreOneMultiplexerWhoseLastRowWins) {
    import(
        "m.v",
        R"(module m(input clk, input rst, input a, input b, input [1:0] s, input [3:0] d, output reg [3:0] q, output reg [3:0] y);
  localparam FULL = 4'hF;
  always @(posedge clk) begin
    if (a) begin
      q <= d;
      if (b) q <= q;
    end else if (s == 2 || b) q[1:0] <= 2'd1;
    if (rst) q <= FULL;
  end
  always @* case (s)
    0, 1: y = d;
    2: y = a ? 4'd3 : q;
    default: y = 0;
  endcase
endmodule
)");
    EXPECT_THAT(rowsOf("q <= …"), ElementsAre("a: wire", "a && b: keeps", "[1:0]else s == 2 || b: 1", ": keeps"));
    EXPECT_THAT(rowsOf("y = …"), ElementsAre("s == 0 || s == 1: wire", "s == 2 && a: 3", "s == 2 && !a: wire", ": 0"));
    EXPECT_EQ(textAt(titled("q <= …").inputs[0].span), "q <= d");
    EXPECT_EQ(titled("q").inputs.back().constant, "FULL");
}

TEST_F(VerilogOperators, TabsCommentsAndMacrosLeaveTheColumnsRightOrUnknown) {
    import("m.v",
           "`define ONE 4'd1\nmodule m(input [3:0] a, b, output [3:0] x, y, z);\n\t/* é */ assign x = a\t+ b; // sum\n"
           "assign y = `ONE + b; assign z = a - b;\nendmodule\n");
    EXPECT_EQ(textAt(titled("x = a + b").span), "a\t+ b");
    const SourceSpan moved = titled("z = a - b").span;
    EXPECT_TRUE(moved.first.line == 4 && (moved.column == 0 || textAt(moved) == "a - b"));
}

TEST_F(VerilogOperators, AnArrayOfRegistersIsOneMemory) {
    import("m.v", R"(module m(input clk, input [3:0] d, input [1:0] at, output [3:0] q);
  (* mem2reg *) reg [3:0] taps [0:3];
  always @(posedge clk) begin taps[0] <= d; taps[1] <= taps[0]; taps[2] <= taps[1]; taps[3] <= taps[2]; end
  assign q = taps[at];
endmodule
)");
    EXPECT_THAT(script.run("cirblocks"), HasSubstr("taps (4 x 4-bit memory)"));
}

TEST_F(VerilogOperators, ANetlistHasNoneAndIsTitledByItsFormulas) {
    import("m.v", "module m(input [11:0] a, b, output [11:0] y); assign y = a - b; endmodule\n");
    script.run("cirwrite -verilog -output gates.v\ncirimport gates.v -replace");
    EXPECT_TRUE(design().operators.list.empty());
    EXPECT_THAT(script.run("cirblocks"), HasSubstr("y = a - b (proved)"));
}

} // namespace
} // namespace fraig::test
