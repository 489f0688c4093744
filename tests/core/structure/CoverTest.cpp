#include "core/passes/Structural.h"
#include "core/structure/Recogniser.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

#include <map>

namespace fraig::test {
namespace {

using structure::CellKind;

structure::CoverPtr coverOf(const CircuitPtr& circuit) {
    return structure::Recogniser(circuit).cover(circuit, nullptr, Progress());
}

/// Spells each function in one of several ways, with buffers strewn in.
class Speller {
public:
    explicit Speller(std::uint64_t seed) : random(seed) {}

    Literal both(Literal left, Literal right) {
        const Literal plain = builder.addAnd(left, right);
        switch (random() % 6) {
        case 0:
            return builder.addAnd(plain, plain);
        case 1:
            return !builder.addAnd(!plain, Literal::one());
        default:
            return plain;
        }
    }
    Literal either(Literal left, Literal right) { return !both(!left, !right); }
    Literal choice(Literal select, Literal zero, Literal one) {
        const bool dual = random() % 2 == 0;
        const Literal first = both(!select, zero ^ dual);
        return either(first, both(select, one ^ dual)) ^ dual;
    }
    Literal odd(Literal left, Literal right) {
        if (random() % 2 == 0)
            return choice(left, right, !right);
        const Literal nand = !both(left, right);
        const Literal first = both(left, nand);
        return either(first, both(right, nand));
    }
    /// The sum, then the carry.
    std::array<Literal, 2> add(Literal x, Literal y, Literal z) {
        const Literal half = odd(x, y);
        const Literal sum = odd(half, z);
        if (random() % 2 == 0)
            return {sum, choice(half, x, z)};
        const Literal generated = both(x, y);
        return {sum, either(generated, both(z, either(x, y)))};
    }
    CircuitPtr finish(const Bus& outputs) {
        for (const Literal output : outputs)
            builder.addOutput(output);
        return std::move(builder).finish();
    }

    Random random;
    CircuitBuilder builder;
};

CircuitPtr randomCells(std::uint64_t seed) {
    Speller speller(seed);
    Bus pool = addBus(speller.builder, 6);
    const auto any = [&] {
        const Literal literal = pool[pool.size() - 1 - speller.random() % std::min<std::size_t>(pool.size(), 12)];
        return literal ^ (speller.random() % 2 == 0);
    };
    for (int step = 0; step < 30; ++step) {
        const std::array in = {any(), any(), any()};
        const std::uint64_t kind = speller.random() % 4;
        if (kind == 0)
            std::ranges::copy(speller.add(in[0], in[1], in[2]), std::back_inserter(pool));
        else
            pool.push_back(kind == 1   ? speller.odd(in[0], in[1])
                           : kind == 2 ? speller.choice(in[0], in[1], in[2])
                                       : speller.both(in[0], in[1]));
    }
    return speller.finish({any(), any(), any(), pool.back()});
}

/// Works every cell out from its kind and its pins alone.
void expectComputesTheCircuit(const structure::Cover& cover) {
    const Circuit& circuit = *cover.circuit();
    const structure::Cells& cells = cover.cells();
    const std::vector<Function> truth = functionsOf(circuit);
    for (std::size_t row = 0; row < std::size_t{1} << circuit.inputs().size(); ++row) {
        const auto trueValue = [&](Gate gate) { return (truth[gate][row / 64] >> row % 64 & 1U) != 0; };
        std::map<Gate, bool> known;
        const auto valueOf = [&](Literal literal) {
            return (circuit.isAnd(literal.gate()) ? known.at(literal.gate()) : trueValue(literal.gate())) !=
                   literal.inverted();
        };
        for (const structure::Cell& cell : cells.list) {
            const std::span<const Literal> pins = cells.inputsOf(cell);
            const auto ones = std::ranges::count_if(pins, valueOf);
            const bool first = cell.kind == CellKind::And   ? ones == cell.inputCount
                               : cell.kind == CellKind::Or  ? ones > 0
                               : cell.kind == CellKind::Mux ? valueOf(pins[valueOf(pins[0]) ? 2 : 1])
                                                            : ones % 2 == 1;
            known[cell.results[0].gate()] = first != cell.results[0].inverted();
            if (cell.isAdder())
                known[cell.results[1].gate()] = (ones >= 2) != cell.results[1].inverted();
        }
        for (const auto& [gate, value] : known)
            ASSERT_EQ(value, trueValue(gate)) << "gate " << number(circuit.id(gate));
        for (std::uint32_t position = 0; position < circuit.outputCount(); ++position)
            ASSERT_EQ(valueOf(cells.source(circuit.driver(position))), trueValue(circuit.output(position)));
    }
    std::vector<Gate> inBlocks = cover.gatesIn(0);
    std::ranges::sort(inBlocks);
    std::vector<Gate> expected;
    for (Gate gate = 0; gate < circuit.size(); ++gate)
        if (circuit.isAnd(gate) && (cells.ofGate[gate] != structure::noCell || cells.sources[gate].gate() == gate))
            expected.push_back(gate);
    EXPECT_EQ(inBlocks, expected);
}

TEST(Cover, ComputesItsCircuitAndHoldsEachGateOnce) {
    structure::Contents seen;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed);
        const CircuitPtr circuit = seed % 2 == 0 ? randomCells(seed) : parse(randomAiger(random, 5, 60));
        const structure::Recogniser recogniser(circuit);
        Progress progress;
        for (const CircuitPtr& step : {circuit, strash(optimize(circuit, progress).circuit, progress).circuit}) {
            const structure::CoverPtr cover = recogniser.cover(step, nullptr, progress);
            expectComputesTheCircuit(*cover);
            seen.add(cover->contents(0));
        }
    }
    EXPECT_THAT(seen.cells, testing::Each(testing::Gt(10U)));
}

std::string blocksOf(const CircuitPtr& circuit) {
    Script script;
    script.open(ascii(*circuit));
    return script.run("cirblocks");
}

CircuitPtr rippleAdder(std::uint64_t seed, bool faulty) {
    Speller speller(seed);
    const Bus left = addBus(speller.builder, 8);
    const Bus right = addBus(speller.builder, 8);
    Bus sum = {speller.builder.addInput()};
    for (std::size_t bit = 0; bit < left.size(); ++bit) {
        const std::array<Literal, 2> stage = speller.add(left[bit], right[bit], sum.back());
        sum.back() = stage[0];
        sum.push_back(faulty && bit == 3 ? speller.both(stage[1], left[0]) : stage[1]);
    }
    return speller.finish(sum);
}

TEST(Cover, AnAdderIsFoundHoweverItIsSpelledAndHasNoBubbles) {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        const structure::CoverPtr cover = coverOf(rippleAdder(seed, false));
        EXPECT_THAT(cover->contents(0).cells, ElementsAre(8, 0, 0, 0, 0, 0)) << seed;
        EXPECT_TRUE(
            std::ranges::none_of(cover->cells().pins, [&](Literal pin) { return cover->cells().hasBubble(pin); }));
    }
    EXPECT_THAT(blocksOf(rippleAdder(1, false)), HasSubstr("8-bit adder"));
    EXPECT_THAT(blocksOf(rippleAdder(1, true)),
                testing::AllOf(Not(HasSubstr("8-bit adder")), HasSubstr("4-bit adder")));
}

CircuitPtr arrayMultiplier(bool swapsTwoProducts) {
    Speller speller(3);
    const Bus left = addBus(speller.builder, 5);
    const Bus right = addBus(speller.builder, 4);
    std::vector<Bus> columns(left.size() + right.size() + 1);
    for (std::size_t one = 0; one < left.size(); ++one)
        for (std::size_t other = 0; other < right.size(); ++other)
            columns[one + other].push_back(speller.both(left[one], right[other]));
    if (swapsTwoProducts)
        std::swap(columns[3][1], columns[4][1]);
    Bus product;
    for (std::size_t weight = 0; !columns[weight].empty(); ++weight) {
        for (Bus& bits = columns[weight]; bits.size() > 1;) {
            const bool full = bits.size() > 2;
            const std::array stage = full ? speller.add(bits[0], bits[1], bits[2])
                                          : std::array{speller.odd(bits[0], bits[1]), speller.both(bits[0], bits[1])};
            bits.erase(bits.begin(), bits.begin() + (full ? 3 : 2));
            bits.push_back(stage[0]);
            columns[weight + 1].push_back(stage[1]);
        }
        product.push_back(columns[weight][0]);
    }
    return speller.finish(product);
}

TEST(Cover, OnlyAnArrayThatMultipliesIsCalledAMultiplier) {
    EXPECT_THAT(blocksOf(arrayMultiplier(false)), HasSubstr("5 x 4 multiplier"));
    EXPECT_THAT(blocksOf(arrayMultiplier(true)), testing::AllOf(Not(HasSubstr("multiplier")), HasSubstr("array of")));
}

TEST(Cover, RowsAndTreesAreNamed) {
    Speller speller(5);
    const std::array words = {addBus(speller.builder, 6), addBus(speller.builder, 6), addBus(speller.builder, 6),
                              addBus(speller.builder, 6)};
    const Bus select = addBus(speller.builder, 2);
    Bus outputs;
    Literal parity = select[0];
    Literal equal = Literal::one();
    for (std::size_t bit = 0; bit < 6; ++bit) {
        const Literal low = speller.choice(select[0], words[0][bit], words[1][bit]);
        outputs.push_back(speller.choice(select[1], low, speller.choice(select[0], words[2][bit], words[3][bit])));
        parity = speller.odd(parity, words[0][bit]);
        equal = speller.both(equal, !speller.odd(words[1][bit], words[2][bit]));
    }
    outputs.insert(outputs.end(), {parity, equal});
    EXPECT_THAT(blocksOf(speller.finish(outputs)),
                testing::AllOf(HasSubstr("6-bit 4:1 multiplexer"), HasSubstr("1 parity tree"),
                               HasSubstr("6-bit equality comparator")));
}

TEST(Cover, GatesShapedLikeAnXorButComputingAnAndAreAnAnd) {
    Script script;
    script.open("aag 7 2 0 1 5\n2\n4\n15\n6 3 3\n8 7 4\n10 5 5\n12 2 11\n14 9 13\n");
    EXPECT_EQ(script.run("circells"), "  AND        1\n  Total      1\n");
}

TEST(Cover, AnAdderThatLostCellsSaysSo) {
    CircuitBuilder builder;
    const Bus left = addBus(builder, 6);
    const Bus right = addBus(builder, 6);
    Bus other = right;
    other.back() = builder.addInput();
    for (const Bus& operand : {right, other})
        for (const Literal bit : addSum(builder, left, operand, 0))
            builder.addOutput(bit);
    Script script;
    script.open(ascii(*std::move(builder).finish()));
    EXPECT_THAT(script.run("cirbl"), Not(HasSubstr("as read")));
    EXPECT_THAT(script.run("cirauto\ncirbl"), testing::ContainsRegex("adder, [0-9]+ ANDs as read"));
}

TEST(Cover, GroupsAreListedSavedAndUndone) {
    Script script;
    script.open(distributed);
    script.run("cirbl -group \"my part\" 8-12");
    EXPECT_THAT(script.run("cirbl \"my part\""), testing::ContainsRegex("B[0-9]+ +3 +3 +2  my part"));
    script.run("cirlog -o saved.do");
    EXPECT_THAT(contentOf("saved.do"), testing::EndsWith("CIRBLocks -Group \"my part\" 8-12\n"));
    EXPECT_THAT(script.run("cirbl -ungroup \"my part\"\ncirbl"), Not(HasSubstr("my part")));
    EXPECT_THAT(script.run("dofile saved.do\ncirbl"), HasSubstr("2    my part\n"));
    for (const char* const bad : {"cirbl nothing", "cirbl -group x", "cirbl -group x 1", "cirbl -group x 12-8",
                                  "cirbl -ungroup x", "circells x"}) {
        script.run(bad);
        EXPECT_EQ(script.status, Status::Failed) << bad;
    }
}

TEST(Cover, ItsVerilogReadsBackAsTheSameCircuitWhateverThePortsAreCalled) {
    for (std::uint64_t seed = 0; seed < 3; ++seed) {
        Script script;
        script.open(ascii(*randomCells(seed)) +
                    "i0 a[0]\ni1 a[1]\ni2 module\ni3 two words\ni4 n9\no0 a\no1 FA\no2 n9\n");
        EXPECT_THAT(script.run("circells -o cells.v\ncircec cells.v -order"), HasSubstr("\nEquivalent."));
    }
}

} // namespace
} // namespace fraig::test
