#include "tests/ui/layout/Checks.h"
#include "ui/layout/Extract.h"

#include <gmock/gmock.h>

namespace fraig::ui::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Subject conesOf(const CircuitPtr& circuit, std::uint32_t id, std::uint32_t faninLevels, std::uint32_t fanoutLevels) {
    return {{Focus::Kind::Cones, {circuit->find(GateId{id}).value()}, faninLevels, fanoutLevels}, {}};
}

const Node& nodeWithId(const Diagram& diagram, std::uint32_t id) {
    return diagram.nodes.at(diagram.nodeOf(diagram.circuit->find(GateId{id}).value()));
}

std::uint32_t hiddenReadersOf(const Diagram& diagram, std::uint32_t id) {
    return diagram.nets.at(nodeWithId(diagram, id).firstNet).hiddenReaders;
}

TEST(Diagram, GivesEachKindOfGateItsShape) {
    // Input 1, latch 2, AND 4 on undefined 7, unused AND 5 on the constant; then one port of each output role.
    const auto diagram = diagramOf(circuitFrom("aag 7 1 1 1 2 1 1 1 1\n2\n4 8\n8\n9\n2\n1\n4\n5\n8 2 14\n10 2 1\n"));
    std::vector<Shape> shapes;
    for (const std::uint32_t id : drawnIds(*diagram))
        shapes.push_back(nodeWithId(*diagram, id).shape);
    EXPECT_THAT(shapes, ElementsAre(Shape::Constant, Shape::Input, Shape::Latch, Shape::And, Shape::And,
                                    Shape::Undefined, Shape::Output, Shape::NextState, Shape::Bad, Shape::Constraint,
                                    Shape::Justice, Shape::Fairness));
    EXPECT_TRUE(nodeWithId(*diagram, 5).unused);
    EXPECT_FALSE(nodeWithId(*diagram, 4).unused);
}

TEST(Diagram, LeavesOutAConstantThatNothingReads) {
    EXPECT_THAT(drawnIds(*diagramOf(circuitFrom(combAiger(1)))), ElementsAre(1, 2, 3, 4));
}

TEST(Diagram, FaninConeEndsInACutThatCountsWhatIsBehindIt) {
    const CircuitPtr circuit = circuitFrom(chainAiger(20));
    const auto diagram = diagramOf(circuit, conesOf(circuit, 20, 2, 0));
    EXPECT_THAT(drawnIds(*diagram), ElementsAre(1, 2, 18, 19, 20));
    EXPECT_THAT(drawnIds(*diagram, true), ElementsAre(17));
    EXPECT_EQ(nodeWithId(*diagram, 17).hidden, 15);
    EXPECT_FALSE(nodeWithId(*diagram, 17).hidesMore);
    EXPECT_EQ(hiddenReadersOf(*diagram, 20), 1);
    EXPECT_EQ(hiddenReadersOf(*diagram, 19), 0);
}

TEST(Diagram, ExpandingACutShowsMoreLevels) {
    const CircuitPtr circuit = circuitFrom(chainAiger(20));
    Subject subject = conesOf(circuit, 20, 2, 0);
    subject.expansions = {{17, Expansion::Side::Fanins}};
    EXPECT_THAT(drawnIds(*diagramOf(circuit, subject), true), ElementsAre(17 - levelsPerExpansion));
}

TEST(Diagram, ExpandingReadersShowsSomeAtATime) {
    const CircuitPtr circuit = circuitFrom(starAiger(40));
    Subject subject = conesOf(circuit, 1, 0, 0);
    for (const std::uint32_t hidden : {40U, 40 - readersPerExpansion, 40 - 2 * readersPerExpansion, 0U}) {
        EXPECT_EQ(hiddenReadersOf(*diagramOf(circuit, subject), 1), hidden);
        subject.expansions.push_back({1, Expansion::Side::Readers});
    }
}

TEST(Diagram, FanoutConeReachesTheOutput) {
    const CircuitPtr circuit = circuitFrom(chainAiger(5));
    const auto diagram = diagramOf(circuit, conesOf(circuit, 6, 0, Focus::allLevels));
    EXPECT_THAT(drawnIds(*diagram), ElementsAre(1, 2, 6, 7, 8));
    EXPECT_THAT(drawnIds(*diagram, true), ElementsAre(5));
}

TEST(Diagram, LongestPathTakesTheDeeperWayOnBothSides) {
    // 3 → 4 → 6 → 7 → output 9 is the longest. 5 is a short way into 6, and output 8 a short way out of 4.
    const CircuitPtr circuit = circuitFrom("aag 7 2 0 2 5\n2\n4\n8\n14\n6 2 4\n8 6 2\n10 3 5\n12 10 8\n14 12 4\n");
    for (const std::vector<Gate>& roots : {std::vector<Gate>{}, {4}, {9}}) {
        const auto diagram = diagramOf(circuit, {{Focus::Kind::LongestPath, roots}, {}});
        EXPECT_THAT(drawnIds(*diagram), ElementsAre(1, 2, 3, 4, 6, 7, 9));
        EXPECT_THAT(drawnIds(*diagram, true), ElementsAre(5));
    }
}

TEST(Diagram, ACircuitWithNothingInItHasNoNodes) {
    const CircuitPtr circuit = circuitFrom("aag 0 0 0 0 0\n");
    EXPECT_THAT(fastLayoutOf(circuit)->sheets, IsEmpty());
    EXPECT_THAT(fastLayoutOf(circuit, {{Focus::Kind::LongestPath, {}}, {}})->sheets, IsEmpty());
}

} // namespace
} // namespace fraig::ui::test
