// Each way of proving, by itself, on two signals that differ on exactly one pattern.

#include "core/base/Hash.h"
#include "core/circuit/Evaluate.h"
#include "core/passes/Structural.h"
#include "core/prove/DeepSolver.h"
#include "core/prove/Enumerator.h"
#include "core/prove/Justifier.h"
#include "core/prove/SatSolver.h"
#include "core/prove/Sweeper.h"
#include "core/prove/WindowProver.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

namespace fraig::test {
namespace {

/// Every pattern of a few inputs. Of more, the corners, their neighbours and some at random.
std::vector<Pattern> needlesOf(std::size_t width) {
    std::vector<Pattern> needles;
    Random random(width);
    const std::size_t count = width <= 6 ? std::size_t{1} << width : 2 * width + 10;
    for (std::size_t index = 0; index < count; ++index) {
        const std::uint64_t bits = width <= 6              ? index
                                   : index < 2 * width + 2 ? (std::uint64_t{1} << index / 2) ^ -(index % 2)
                                                           : random();
        needles.push_back(bitsOf(bits, width));
    }
    return needles;
}

enum class Hay : std::uint8_t { Zero, One, Choice, Factored, Sum, Product };

/// Two versions of one function as a network. The second is wrong on the needle, unless that is empty.
struct Haystack {
    Haystack(std::size_t width, Hay hay, const Pattern& needle) : view(*build(width, hay, needle, outputs)) {
        for (Node node = view.network.firstAnd(); node < view.network.size(); ++node)
            reduction.enter(node);
        const auto [earlier, later] = std::minmax({view.literals[outputs[0]], view.literals[outputs[1]]});
        pair = {later.gate(), earlier ^ later.inverted()};
        partition.join(pair.node, pair.candidate);
    }

    static CircuitPtr build(std::size_t width, Hay hay, const Pattern& needle, std::array<Gate, 2>& outputs) {
        CircuitBuilder builder;
        const Bus in = addBus(builder, width);
        const std::array<Bus, 2> halves = {Bus(in.begin(), in.begin() + static_cast<std::ptrdiff_t>(width / 2)),
                                           Bus(in.end() - static_cast<std::ptrdiff_t>(width / 2), in.end())};
        for (const int style : {0, 1}) {
            Literal value(0, hay == Hay::One);
            if (hay == Hay::Choice) {
                const Literal first = builder.addAnd(in[0], in[1] ^ (style == 1));
                value = builder.addAnd(!first, !builder.addAnd(!in[0], in[2] ^ (style == 1))) ^ (style == 0);
            } else if (hay == Hay::Factored) {
                // The first looks like a choice, but both halves take the select alike.
                const Literal first = builder.addAnd(style == 0 ? in[0] : !in[2], in[1] ^ (style == 1));
                value =
                    style == 0 ? !builder.addAnd(!first, !builder.addAnd(in[0], in[2])) : builder.addAnd(in[0], !first);
            } else if (hay == Hay::Sum) {
                value = addSum(builder, halves[0], halves[1], style)[width / 2 - 1];
            } else if (hay == Hay::Product) {
                value = addProduct(builder, halves[style], halves[1 - style])[width / 2];
            }
            builder.addOutput(style == 1 && !needle.empty() ? builder.addXor(value, addMatch(builder, in, needle))
                                                            : value);
        }
        Progress progress;
        // A Reduction has no trivial gates and no twins.
        CircuitPtr circuit = std::move(builder).finish();
        for (int round = 0; round < 2; ++round)
            circuit = optimize(strash(circuit, progress).circuit, progress).circuit;
        outputs = {circuit->output(0), circuit->output(1)};
        return circuit;
    }

    std::array<Gate, 2> outputs{};
    CircuitNetwork view;
    Reduction reduction{view.network};
    Partition partition{view.network.size()};
    NodePair pair;
};

using Prover = std::function<Answer(const Haystack&)>;

/// Returns how often the needle was found. The prover must never miss it and say "equal".
std::size_t needlesFound(std::size_t width, Hay hay, const Prover& prover) {
    std::size_t found = 0;
    for (const Pattern& needle : needlesOf(width)) {
        Answer answer = prover(Haystack(width, hay, needle));
        EXPECT_NE(answer.outcome, Outcome::Equal) << width << ' ' << static_cast<int>(hay);
        if (answer.outcome != Outcome::Different)
            continue;
        Cube whole;
        for (Node input = 1; input <= width; ++input)
            whole.emplace_back(input, !needle[input - 1]);
        std::ranges::sort(answer.counterExample);
        EXPECT_EQ(answer.counterExample, whole);
        ++found;
    }
    return found;
}

void expectComplete(const Prover& prover, std::initializer_list<std::size_t> widths) {
    for (const std::size_t width : widths) {
        for (const Hay hay : {Hay::Zero, Hay::One, Hay::Choice, Hay::Factored, Hay::Sum})
            EXPECT_EQ(needlesFound(width, hay, prover), needlesOf(width).size());
        for (const Hay hay : {Hay::Choice, Hay::Factored, Hay::Sum})
            EXPECT_EQ(prover(Haystack(width, hay, {})).outcome, Outcome::Equal);
    }
}

template <typename Solver>
Prover solving(std::uint64_t conflicts) {
    return [conflicts](const Haystack& stack) {
        Progress progress;
        Solver solver(stack.reduction, progress);
        // What a call that gave up has learnt must not mislead the next.
        static_cast<void>(solver.compare(stack.pair, 1));
        return solver.compare(stack.pair, conflicts);
    };
}

TEST(Needles, AreFoundByTruthTables) {
    const auto within = [](WindowSize size) -> Prover {
        return [size](const Haystack& stack) { return WindowProver(stack.reduction).compare(stack.pair, size); };
    };
    expectComplete(within({16, 64, 400}), {6, 10, 12});
    EXPECT_EQ(needlesFound(12, Hay::Sum, within({10, 16, 64})), 0U);
}

TEST(Needles, AreFoundByMiniSat) {
    expectComplete(solving<SatSolver>(100'000), {6, 20});
    EXPECT_LT(needlesFound(16, Hay::Product, solving<SatSolver>(1)), needlesOf(16).size());
}

TEST(Needles, AreFoundByOneMiniSatThatHasAnsweredManyPairs) {
    // Hard pairs make it load cones ahead, and runs of easy ones make it forget.
    Random random(5);
    const Pattern needle = bitsOf(random(), 12);
    const Haystack stack(12, Hay::Product, needle);
    const Network& network = stack.view.network;
    Progress progress;
    SatSolver solver(stack.reduction, progress);
    std::vector<std::uint64_t> inputs(network.inputCount);
    for (int call = 0; call < 400; ++call) {
        if (call % 100 == 0) {
            ASSERT_NE(solver.compare(stack.pair, 100).outcome, Outcome::Equal);
        }
        const auto node = static_cast<Node>(network.firstAnd() + random() % (network.size() - network.firstAnd()));
        const NodePair pair = call == 399 ? stack.pair : NodePair{node, Literal(static_cast<Node>(random() % node))};
        const Answer answer = solver.compare(pair, 100'000);
        ASSERT_NE(answer.outcome, Outcome::Unknown);
        std::uint64_t differs = 0;
        for (std::uint64_t word = 0; word < (answer.outcome == Outcome::Equal ? 64 : 1); ++word) {
            for (std::size_t input = 0; input < inputs.size(); ++input)
                inputs[input] = projection(input, word);
            for (const Literal set : answer.counterExample)
                inputs[set.gate() - 1] = ~set.mask();
            const std::vector<std::uint64_t> values = simulateWord(network, inputs);
            differs |= values[pair.node] ^ values[pair.candidate.gate()] ^ pair.candidate.mask();
        }
        ASSERT_EQ(differs, answer.outcome == Outcome::Equal ? 0 : ~std::uint64_t{0}) << call;
    }
}

TEST(Needles, AreFoundByCaDiCaL) {
    expectComplete(solving<DeepSolver>(100'000), {6, 20});
    EXPECT_LT(needlesFound(16, Hay::Product, solving<DeepSolver>(1)), needlesOf(16).size());
}

TEST(Needles, AreFoundOrLeftAloneByGuidedPatterns) {
    const Prover guided = [](const Haystack& stack) { return Justifier(stack.reduction).refute(stack.pair); };
    EXPECT_EQ(needlesFound(20, Hay::Zero, guided), needlesOf(20).size());
    EXPECT_GT(needlesFound(6, Hay::Sum, guided), 0U);
}

TEST(Needles, AreFoundByEnumerationInEveryCube) {
    Progress progress;
    Workers workers(1);
    const auto enumerate = [&](Haystack& stack, Work budget) {
        return Enumerator(stack.view.network, stack.partition)
            .run(
                budget, workers, [](const Patterns&) {}, progress);
    };
    for (const std::size_t width : {6U, 13U, 26U}) {
        for (const Pattern& needle : needlesOf(width)) {
            Haystack stack(width, width < 20 ? Hay::Sum : Hay::Zero, needle);
            ASSERT_TRUE(enumerate(stack, ~Work{0}));
            ASSERT_EQ(stack.partition.memberCount(), 0U) << width;
        }
    }
    Haystack equal(18, Hay::Sum, {});
    EXPECT_TRUE(enumerate(equal, ~Work{0}));
    EXPECT_EQ(equal.partition.memberCount(), 1U);

    std::size_t cutShort = 0;
    for (const Pattern& needle : needlesOf(26)) {
        Haystack stack(26, Hay::Zero, needle);
        const bool exact = enumerate(stack, 1);
        EXPECT_TRUE(!exact || stack.partition.memberCount() == 0);
        cutShort += exact ? 0 : 1;
    }
    EXPECT_GT(cutShort, 0U);
}

TEST(Needles, AreNotMergedAwayByAnEnumerationThatRanOut) {
    std::size_t undecided = 0;
    for (const Pattern& needle : std::vector{needlesOf(26).at(55), needlesOf(26).at(56)}) {
        Haystack stack(26, Hay::Product, needle);
        // The sweep starts an enumeration that is estimated at up to five times what it allows: 750,000 a conflict.
        const Work cost = Enumerator(stack.view.network, stack.partition).cost().value_or(0);
        const Effort effort{static_cast<std::uint32_t>(1 + cost / 750'000 / 5)};
        Progress progress;
        const Equivalences found =
            findEquivalences(stack.view.network, stack.partition, {{effort}, false, true, false}, {}, progress);
        EXPECT_THAT(found.merges, testing::IsEmpty());
        undecided += found.undecided.size();
    }
    EXPECT_GT(undecided, 0U);
}

TEST(Needles, AreFoundBetweenMembersWhoseSignaturesCollide) {
    // The kernel's hash ignores a block's second word if its first is this.
    constexpr std::uint64_t blindWord = 0x428A2F98D728AE22;
    CircuitBuilder builder;
    const Bus in = addBus(builder, 9);
    Literal any;
    for (unsigned row = 0; row <= 64; ++row) {
        if (row == 64)
            builder.addOutput(any);
        if (row == 64 || (blindWord >> row & 1U) != 0)
            any = !builder.addAnd(!any, !addMatch(builder, in, bitsOf(row, in.size())));
    }
    builder.addOutput(any);
    const CircuitPtr circuit = std::move(builder).finish();
    const CircuitNetwork view(*circuit);
    Partition partition(view.network.size());
    for (const std::uint32_t position : {0U, 1U})
        partition.join(view.literals[circuit->output(position)].gate(), Literal::one());
    Progress progress;
    Workers workers(1);
    int splits = 0;
    ASSERT_TRUE(Enumerator(view.network, partition)
                    .run(
                        ~Work{0}, workers, [&](const Patterns&) { ++splits; }, progress));
    EXPECT_EQ(partition.memberCount(), 0U);
    EXPECT_EQ(splits, 2);
}

TEST(Needles, AreNotMergedAwayBetweenTwoHardMembers) {
    // Three ways to one bit of a product, each too hard to compare with another. The last is wrong on one pattern.
    CircuitBuilder builder;
    const Bus in = addBus(builder, 32);
    const Bus left(in.begin(), in.begin() + 16);
    const Bus right(in.begin() + 16, in.end());
    builder.addOutput(addProduct(builder, left, right)[16]);
    builder.addOutput(addProduct(builder, right, left)[16]);
    Bus rest = right;
    rest[0] = Literal::zero();
    Bus row = addProduct(builder, left, {right[0]});
    row.resize(32);
    const Literal third = addSum(builder, addProduct(builder, left, rest), row, 1)[16];
    builder.addOutput(builder.addXor(third, addFactoring(builder, left, right)));
    Progress progress;
    const CircuitPtr circuit = strash(optimize(std::move(builder).finish(), progress).circuit, progress).circuit;
    CircuitNetwork view(*circuit);
    Partition partition(view.network.size());
    const auto driverOf = [&](std::uint32_t position) { return view.literals[circuit->output(position)]; };
    for (const std::uint32_t position : {1U, 2U})
        partition.join(driverOf(position).gate(), driverOf(0) ^ driverOf(position).inverted());
    const Equivalences found =
        findEquivalences(view.network, partition, {{Effort{5}}, true, false, true}, {}, progress);
    EXPECT_THAT(found.merges, testing::IsEmpty());
    EXPECT_EQ(found.undecided.size(), 2U);
}

TEST(Partition, SignaturesThatHashAlikeDoNotJoinTwoClasses) {
    Partition partition(5);
    partition.join(3, Literal(1));
    partition.join(4, Literal(2));
    // mix() adds its second number to a hash of its first, so this makes the two leavers collide.
    const auto inner = [](std::uint64_t head) { return foldedProduct(head ^ 0x9E3779B97F4A7C15, 0xD1B54A32D192ED03); };
    const std::array<std::uint64_t, 2> signatures = {1, 1 + inner(1) - inner(2)};
    ASSERT_EQ(mix(1, signatures[0]), mix(2, signatures[1]));
    EXPECT_EQ(partition.split(std::array<Node, 2>{3, 4}, signatures), 2U);
    EXPECT_EQ(partition.memberCount(), 0U);
}

} // namespace
} // namespace fraig::test
