#include "core/circuit/Evaluate.h"
#include "core/circuit/Fanouts.h"
#include "core/circuit/Traversal.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

namespace fraig::test {
namespace {

std::vector<std::uint32_t> idsOf(const Circuit& circuit, std::span<const Gate> gates) {
    std::vector<std::uint32_t> ids;
    for (const Gate gate : gates)
        ids.push_back(number(circuit.id(gate)));
    return ids;
}

TEST(Circuit, ListsGatesDepthFirstFromTheOutputs) {
    const CircuitPtr circuit = parse(std::string(distributed));
    EXPECT_THAT(idsOf(*circuit, circuit->dfsList()), ElementsAre(1, 2, 8, 3, 10, 12, 21, 14, 16, 22));
    EXPECT_EQ(circuit->depth(), 2U);
    EXPECT_EQ(levels(*circuit)[gateWithId(*circuit, 21)], 2U);
    EXPECT_FALSE(circuit->find(GateId{9}));
    EXPECT_FALSE(circuit->find(GateId{23}));
}

TEST(Circuit, HoldsSparseIdsInLittleMemory) {
    const CircuitPtr circuit = parse("aag 400000000 1 0 1 1\n800000000\n7\n6 800000001 200000000\n");
    EXPECT_EQ(circuit->size(), 5U);
    EXPECT_THAT(idsOf(*circuit, circuit->dfsList()), ElementsAre(400000000, 3, 400000001));
    EXPECT_EQ(circuit->kind(gateWithId(*circuit, 100000000)), GateKind::Undefined);
    EXPECT_THAT(idsOf(*circuit, floatingGates(*circuit)), ElementsAre(3));
}

TEST(Circuit, FanoutsMirrorTheFanins) {
    Random random(1);
    const CircuitPtr circuit = parse(randomAiger(random, 5, 200));
    const Fanouts fanouts(*circuit);
    std::size_t pins = 0;
    for (Gate gate = 0; gate < circuit->size(); ++gate) {
        pins += fanouts[gate].size();
        EXPECT_TRUE(std::ranges::is_sorted(fanouts[gate], {}, &Literal::gate));
        for (const Literal reader : fanouts[gate])
            EXPECT_GT(std::ranges::count(circuit->fanins(reader.gate()), Literal(gate, reader.inverted())), 0);
    }
    EXPECT_EQ(pins, 2 * circuit->andCount() + circuit->outputCount());
}

TEST(Circuit, EvaluatesEveryGateAsTheReferenceDoes) {
    Random random(2);
    const CircuitPtr circuit = parse(randomAiger(random, 4, 80));
    const std::vector<Function> functions = functionsOf(*circuit);
    for (unsigned row = 0; row < 16; ++row) {
        const std::vector<bool> values =
            evaluate(*circuit, {(row & 1U) != 0, (row & 2U) != 0, (row & 4U) != 0, (row & 8U) != 0});
        for (Gate gate = 0; gate < circuit->size(); ++gate)
            ASSERT_EQ(values[gate], ((functions[gate][0] >> row) & 1U) != 0) << gate;
    }
}

TEST(Circuit, GivesATruthTableForSixInputsOrFewer) {
    const CircuitPtr circuit = parse(std::string(distributed));
    const std::optional<TruthTable> table = truthTable(*circuit, gateWithId(*circuit, 21));
    ASSERT_TRUE(table);
    EXPECT_THAT(idsOf(*circuit, table->inputs), ElementsAre(1, 2, 3));
    EXPECT_EQ(table->rows, 0b10101000U);
    const CircuitPtr wide = twoProducts(4);
    EXPECT_FALSE(truthTable(*wide, wide->output(7)));
}

} // namespace
} // namespace fraig::test
