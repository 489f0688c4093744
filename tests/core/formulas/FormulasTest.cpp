#include "core/formulas/Formulas.h"
#include "core/base/Text.h"
#include "core/formulas/Assignment.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Simulator.h"

#include <fmt/core.h>

namespace fraig::test {
namespace {

using formulas::Op;
using formulas::Term;

Bus addNamedBus(CircuitBuilder& builder, std::string_view name, std::size_t width) {
    Bus bus;
    for (std::size_t bit = 0; bit < width; ++bit)
        bus.push_back(builder.addInput(width == 1 ? std::string(name) : fmt::format("{}[{}]", name, bit)));
    return bus;
}

void addNamedOutputs(CircuitBuilder& builder, std::string_view name, const Bus& bus) {
    for (std::size_t bit = 0; bit < bus.size(); ++bit)
        builder.addOutput(bus[bit], bus.size() == 1 ? std::string(name) : fmt::format("{}[{}]", name, bit));
}

std::string formulasOf(const CircuitPtr& circuit, const std::string& word = {}) {
    Script script;
    script.open(ascii(*circuit));
    return script.run("cirformula " + word);
}

/// The values of y as {s, b, a} counts up. a and b have three bits each.
using WordTable = std::vector<unsigned>;
constexpr unsigned wordTableRows = 128;

/// A tree of multiplexers for each bit, which shows nothing of how the word is computed.
CircuitPtr circuitOfTable(const WordTable& table, std::size_t width) {
    CircuitBuilder builder;
    Bus inputs = addNamedBus(builder, "a", 3);
    std::ranges::copy(addNamedBus(builder, "b", 3), std::back_inserter(inputs));
    inputs.push_back(builder.addInput("s"));
    const auto choose = [&](Literal select, Literal ifOne, Literal ifZero) {
        const Literal first = builder.addAnd(select, ifOne);
        return ifOne == ifZero ? ifOne : !builder.addAnd(!first, !builder.addAnd(!select, ifZero));
    };
    Bus word;
    for (std::size_t bit = 0; bit < width; ++bit) {
        Bus level;
        for (const unsigned value : table)
            level.emplace_back(0, (value >> bit & 1U) != 0);
        for (const Literal select : inputs) {
            for (std::size_t index = 0; index < level.size() / 2; ++index)
                level[index] = choose(select, level[2 * index + 1], level[2 * index]);
            level.resize(level.size() / 2);
        }
        word.push_back(level[0]);
    }
    addNamedOutputs(builder, "y", word);
    return std::move(builder).finish();
}

/// Has Icarus Verilog evaluate expressions over a, b and s on every pattern.
class JudgedFormulas : public SimulatedVerilog {
protected:
    static constexpr unsigned unknown = ~0U;

    struct Claim {
        std::string expression;
        std::size_t width = 1;
        /// `unknown` where nothing is claimed.
        WordTable table = {};
    };

    std::vector<WordTable> simulate(const std::vector<Claim>& claims) {
        std::string text = "module bench; reg [2:0] a, b; reg s; wire signed [2:0] c = b; integer i;\n";
        std::string displays;
        for (std::size_t index = 0; index < claims.size(); ++index) {
            text += fmt::format("wire [{}:0] y{} = {};\n", claims[index].width - 1, index, claims[index].expression);
            displays += fmt::format("$fdisplay(file, \"%0d\", y{});\n", index);
        }
        writeFile("bench.v", text + "integer file; initial begin file = $fopen(\"values\");\n" +
                                 "for (i = 0; i < 128; i = i + 1) begin {s, b, a} = i; #1\n" + displays +
                                 "end $fclose(file); end endmodule\n");
        const auto run = [&](std::string_view program, std::vector<std::string> arguments) {
            const ProcessResult result =
                runProcess(findProgram(program).value_or(""), std::move(arguments), ".", script.progress);
            EXPECT_TRUE(result.succeeded) << result.output;
        };
        run("iverilog", {"-gstrict-expr-width", "bench.v"});
        run("vvp", {"a.out"});
        std::vector<WordTable> tables(claims.size());
        const std::string values = contentOf("values");
        std::string_view lines = values;
        for (std::size_t line = 0; !lines.empty(); ++line)
            tables[line % claims.size()].push_back(parseNumber(takeLine(lines)).value_or(unknown));
        return tables;
    }

    void expectTrue(const std::vector<Claim>& claims) {
        const std::vector<WordTable> tables = simulate(claims);
        for (std::size_t index = 0; index < claims.size(); ++index) {
            const auto agrees = [](unsigned claimed, unsigned value) { return claimed == unknown || claimed == value; };
            EXPECT_TRUE(std::ranges::equal(claims[index].table, tables[index], agrees)) << claims[index].expression;
        }
    }
};

/// Over a, b, s, and c, which is b declared as signed.
Term randomTerm(Random& random, int depth) {
    const auto name = [](const char* text, std::size_t first, std::size_t width, bool isSigned) {
        Bus bits;
        while (bits.size() < width)
            bits.push_back(formulas::Logic::input(first + bits.size()));
        return formulas::nameTerm(text, bits, isSigned);
    };
    const auto op = static_cast<Op>(random() % (static_cast<unsigned>(Op::Choose) + 1));
    if (depth == 0 || op <= Op::Number) {
        const std::array leaves = {name("a", 0, 3, false), name("b", 3, 3, false),
                                   name("c", 3, 3, true),  name("c", 3, 3, true),
                                   name("s", 6, 1, false), formulas::sizedNumber(random() % 16, 4, depth % 2 == 0)};
        return leaves[random() % leaves.size()];
    }
    std::vector<Term> parts = {op == Op::Repeat ? formulas::numberTerm(2) : randomTerm(random, depth - 1)};
    if (op == Op::Join || op == Op::Repeat || op >= Op::Multiply)
        parts.push_back(randomTerm(random, depth - 1));
    if (op == Op::Choose)
        parts.push_back(randomTerm(random, depth - 1));
    return formulas::make(op, parts);
}

TEST_F(JudgedFormulas, ATermsGatesDoWhatVerilogMakesOfItsText) {
    Random random(1);
    std::vector<Claim> claims;
    while (claims.size() < 400) {
        Term term = randomTerm(random, 1 + claims.size() % 3);
        if (claims.size() % 5 == 0)
            term = formulas::make(claims.size() % 2 == 0 ? Op::Subtract : Op::Less, {term, formulas::numberTerm(3)});
        Claim& claim = claims.emplace_back(Claim{formulas::textOf(term), 1 + random() % 8, WordTable(wordTableRows)});
        formulas::Logic logic(7);
        formulas::Assignment assignment = formulas::assign(logic, term, claim.width);
        assignment.bits.push_back(assignment.unknown);
        const std::vector<Function> bits = outputFunctions(*logic.circuit(assignment.bits));
        for (unsigned row = 0; row < wordTableRows; ++row) {
            for (std::size_t bit = 0; bit < bits.size(); ++bit) {
                if ((bits[bit][row / 64] >> row % 64 & 1U) != 0)
                    claim.table[row] |= bit == claim.width ? unknown : 1U << bit;
            }
        }
    }
    expectTrue(claims);
}

TEST_F(JudgedFormulas, WhatIsProvedHoldsOnEveryPatternAlsoForNearMisses) {
    const std::vector<Claim> sources = {{"a + b + s", 4},
                                        {"a * b", 6},
                                        {"$signed(a) * $signed(b)", 6},
                                        {"a / b", 3},
                                        {"$signed(a) % $signed(b)", 3},
                                        {"$signed(a) >>> b", 3},
                                        {"s ? a - b : a + b", 3},
                                        {"a < b ? b : a", 3},
                                        {"$signed(a) >= $signed(b)", 1},
                                        {"s ? 0 : a == 5 ? 0 : a + 1", 3},
                                        {"{a[1:0], s, b}", 6},
                                        {"{a + b, a ^ b}", 6}};
    const std::vector<WordTable> tables = simulate(sources);
    Random random(2);
    std::vector<Claim> claims;
    // Every third is tried again with one bit of one row flipped.
    for (std::size_t turn = 0; turn < sources.size() + sources.size() / 3; ++turn) {
        const bool isNearMiss = turn >= sources.size();
        const std::size_t index = isNearMiss ? 3 * (turn - sources.size()) : turn;
        const Claim& source = sources[index];
        WordTable table = tables[index];
        std::ranges::replace(table, unknown, 0U);
        if (isNearMiss)
            table[random() % wordTableRows] ^= 1U << random() % source.width;
        const CircuitPtr circuit = circuitOfTable(table, source.width);
        // The survey soon gives up on a near miss.
        const std::vector<formulas::WordFormula> all =
            isNearMiss ? formulas::surveyFormulas(circuit, script.progress)
                       : formulas::findFormulas(*circuit, circuit->design(), {}, {}, script.progress).formulas;
        EXPECT_TRUE(isNearMiss || all.size() == 1) << source.expression;
        for (const formulas::WordFormula& found : all) {
            EXPECT_TRUE(found.proved) << source.expression;
            for (unsigned row = 0; row < wordTableRows && found.exceptZeroDivisor; ++row)
                table[row] = row / 8 % 8 == 0 ? unknown : table[row];
            claims.push_back({found.expression, source.width, table});
        }
    }
    expectTrue(claims);
}

TEST(Formulas, AWideSumAndItsCarryAreProved) {
    CircuitBuilder builder;
    const Bus left = addNamedBus(builder, "a", 70);
    const Bus sum = addSum(builder, left, addNamedBus(builder, "b", 70), 1);
    addNamedOutputs(builder, "sum", {sum.begin(), sum.end() - 1});
    addNamedOutputs(builder, "carry", {sum.back()});
    const CircuitPtr circuit = std::move(builder).finish();
    Progress progress;
    const std::vector<formulas::WordFormula> found = formulas::surveyFormulas(circuit, progress);
    ASSERT_EQ(found.size(), 2U);
    EXPECT_EQ(found[0].word + " = " + found[0].expression, "sum = a + b");
    EXPECT_EQ(found[0].symbol, "+");
    EXPECT_EQ(found[0].ports.back(), circuit->output(69));
    EXPECT_EQ(found[1].expression, "({1'b0, a} + b) >> 70");
    EXPECT_TRUE(found[0].proved && found[1].proved);

    progress.cancel();
    EXPECT_THROW(static_cast<void>(formulas::surveyFormulas(circuit, progress)), Cancelled);
}

TEST(Formulas, OnePatternInBillionsIsNotOverlooked) {
    CircuitBuilder builder;
    const Bus left = addNamedBus(builder, "a", 16);
    const Bus right = addNamedBus(builder, "b", 16);
    Bus sum = addSum(builder, left, right, 0);
    const Literal needle =
        builder.addAnd(addMatch(builder, left, bitsOf(23'100, 16)), addMatch(builder, right, bitsOf(49'443, 16)));
    sum[3] = builder.addXor(sum[3], needle);
    addNamedOutputs(builder, "y", sum);
    Progress progress;
    for (const formulas::WordFormula& found : formulas::surveyFormulas(std::move(builder).finish(), progress))
        EXPECT_THAT(found.expression, HasSubstr("49443"));
}

TEST(Formulas, WhatTheCheckerCannotDecideIsNotProved) {
    CircuitBuilder builder;
    const Bus left = addNamedBus(builder, "a", 16);
    const Bus right = addNamedBus(builder, "b", 16);
    Bus sum = addSum(builder, left, right, 0);
    sum[0] = builder.addXor(sum[0], addFactoring(builder, left, right));
    addNamedOutputs(builder, "y", sum);
    Script script;
    script.open(ascii(*std::move(builder).finish()));
    script.run("cireffort 1");
    EXPECT_EQ(script.run("cirfo"), "Formula: y = a + b; on 65,536 patterns, not proved.\n");
}

TEST(Formulas, WordsAreGuessedWherePortsHaveNoNames) {
    CircuitBuilder builder;
    const Bus left = addBus(builder, 3);
    for (const Literal bit : addProduct(builder, left, addBus(builder, 3)))
        builder.addOutput(bit);
    const CircuitPtr circuit = std::move(builder).finish();
    EXPECT_THAT(formulasOf(circuit),
                testing::AllOf(HasSubstr("guessed"), HasSubstr("Formula: o = i[2:0] * i[5:3]; proved.")));
    EXPECT_THAT(formulasOf(circuit, "p"), HasSubstr("Illegal option"));
}

TEST(Formulas, NamesAreEscapedAndNeverAmbiguous) {
    for (const std::string_view second : {"wire", "a.b"}) {
        CircuitBuilder builder;
        const Literal first = builder.addInput("a.b");
        builder.addOutput(builder.addXor(first, builder.addInput(second)), "y");
        EXPECT_EQ(formulasOf(std::move(builder).finish()),
                  second == "wire" ? "Formula: y = \\a.b  ^ \\wire ; proved.\n" : "No formula was found for y.\n");
    }
}

TEST_F(VerilogDesigns, FormulasCoverNextStatesInnerWiresAndRanges) {
    import("m.v", R"(module m(input c, rst, input signed [3:0] a, b, output reg [3:0] count, output [3:0] copy, q,
                              output less, odd);
                     wire [4:0] sum = $unsigned(a) + $unsigned(b);
                     always @(posedge c) count <= rst ? 0 : count + 1;
                     assign copy = count, less = a < b, odd = rst ^ sum[0], q = $unsigned(a) / $unsigned(b); endmodule)");
    EXPECT_EQ(script.run("cirfo count"), "Next states:\nFormula: count = rst ? 0 : count + 1; proved.\n");
    EXPECT_EQ(script.run("cirfo copy"), "Formula: copy = count; proved.\n");
    EXPECT_EQ(script.run("cirfo less"), "Formula: less = a < b; proved.\n");
    EXPECT_THAT(script.run("cirfo sum"), testing::MatchesRegex("Formula: sum = .*unsigned.*; proved.\n"));
    EXPECT_THAT(script.run("cirfo sum[3:2]"), HasSubstr(") >> 2; proved."));
    EXPECT_THAT(script.run("cirfo q"), HasSubstr("proved.\n  Nothing is claimed where the divisor is 0"));

    std::vector<std::string> surveyed;
    for (const formulas::WordFormula& found : formulas::surveyFormulas(script.step().circuit, script.progress))
        surveyed.push_back(found.word + (found.isNextState ? " next " : " ") + found.symbol);
    EXPECT_THAT(surveyed, testing::UnorderedElementsAre("count next ?:", "q /", "less <"));
}

} // namespace
} // namespace fraig::test
