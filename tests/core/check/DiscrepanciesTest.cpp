#include "tests/core/support/Designs.h"

#include <fmt/core.h>

namespace fraig::test {
namespace {

class VerilogVerdicts : public VerilogDesigns {
protected:
    /// From the verdict on.
    std::string verdictOn(std::string_view first, std::string_view second) {
        for (const auto& [name, body] : {std::pair("a.v", first), std::pair("b.v", second)})
            writeFile(name,
                      fmt::format("module m(input c, e, d, output y); reg q; {} endmodule\n"
                                  "(* blackbox *) module T #(parameter [3:0] INIT = 2)(input a, output y); endmodule\n"
                                  "(* blackbox *) module U(input a, output y); endmodule\n",
                                  body));
        const std::string printed = script.run("circec a.v b.v -top m");
        return printed.substr(printed.find("undecided.\n") + std::string_view("undecided.\n").size());
    }
};

TEST_F(VerilogVerdicts, CoverClocksAndEdges) {
    const auto flop = [](std::string_view event) {
        return fmt::format("wire g = ~c; always @({}) q <= d; assign y = q;", event);
    };
    EXPECT_EQ(verdictOn(flop("posedge c"), flop("negedge c")),
              "Not equivalent.\nClock: For q, it is posedge c (a.v:1) in the first circuit and negedge c (b.v:1) in "
              "the second.\n");
    EXPECT_EQ(script.status, Status::Different);
    EXPECT_THAT(verdictOn(flop("posedge c"), flop("posedge e")), StartsWith("Not equivalent."));
    EXPECT_EQ(verdictOn(flop("posedge c"), flop("negedge g")), "Equivalent.\n");
    EXPECT_THAT(
        verdictOn("always @* if (e) q = d; assign y = q;", "always @(posedge c) if (e) q <= d; assign y = e ? d : q;"),
        StartsWith("Not equivalent.\nClock: For q, the first circuit has a level-sensitive latch"));

    writeFile("a.v", "module m(input c, d, output reg q); always @(posedge c) q <= d; endmodule");
    for (const std::string edge : {"re", "fe"}) {
        writeFile("b.blif", ".inputs d\n.outputs q\n.clock c\n.latch d q " + edge + " c 3\n");
        EXPECT_THAT(script.run("circec a.v b.blif"), HasSubstr(edge == "re" ? "\nEquivalent." : "\nNot equivalent."));
    }
}

TEST_F(VerilogVerdicts, CoverTheParametersOfBlackBoxes) {
    EXPECT_THAT(verdictOn("T #(8) u(d, y);", "T #(.INIT(6)) u(d, y);"),
                StartsWith("Not equivalent.\nBox: The parameter INIT of u is 8"));
    EXPECT_EQ(verdictOn("T #(4'b0010) u(d, y);", "T u(d, y);"), "Equivalent.\n");
    EXPECT_EQ(verdictOn("T #(4'b1000) u(d, y);", "T #(8) u(d, y);"), "Equivalent.\n");
    EXPECT_THAT(verdictOn("T u(d, y);", "U u(d, y);"), StartsWith("Not equivalent.\nBox: The module of u is T"));
}

TEST_F(VerilogVerdicts, CoverWhereOutputsFloat) {
    EXPECT_THAT(verdictOn("assign y = e ? d : 1'bz;", "assign y = e & d;"),
                testing::AllOf(
                    StartsWith("Not equivalent.\nFloat: The second circuit drives y, which the first leaves floating"),
                    HasSubstr("e = 0")));
    EXPECT_EQ(verdictOn("assign y = e ? d : 1'bz;", "bufif0 g(y, d, !e);"), "Equivalent.\n");
    EXPECT_THAT(verdictOn("assign y = 0;", "assign y = 1'bz;"),
                StartsWith("Not equivalent.\nFloat: The first circuit drives y"));
    // Synthesis ties off an output that has no driver at all, and the import has warned of it.
    EXPECT_EQ(verdictOn("assign y = 0;", "initial q = 0; always @* q = d;"), "Equivalent.\n");
}

TEST(Verdicts, NeedSomethingToCompare) {
    Script script;
    writeFile("a.aag", "aag 1 1 0 0 0\n2\n");
    EXPECT_THAT(script.run("circec a.aag a.aag"),
                testing::EndsWith("Undecided.\nOutputs: The circuits have no outputs, so nothing was compared.\n"));
    EXPECT_EQ(script.status, Status::Undecided);
}

} // namespace
} // namespace fraig::test
