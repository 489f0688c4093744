#include "ui/layout/Arrange.h"
#include "tests/ui/layout/Checks.h"
#include "ui/layout/Glide.h"

#include <gtest/gtest.h>

namespace fraig::ui::test {
namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr bool sanitized = true;
#else
constexpr bool sanitized = false;
#endif

void expectScreenShaped(const Layout& layout) {
    EXPECT_GT(layout.sheets.size(), 1);
    EXPECT_GT(layout.bounds.width() / layout.bounds.height(), 0.8);
    EXPECT_LT(layout.bounds.width() / layout.bounds.height(), 3.5);
}

TEST(Arrange, RandomCircuitsAndTheirConesAreDrawnFaithfully) {
    for (std::uint32_t seed = 0; seed < 60; ++seed) {
        SCOPED_TRACE(seed);
        const CircuitPtr circuit = circuitFrom(tangleAiger(2 + seed % 9, 3 + 3 * seed, seed));
        ASSERT_NO_FATAL_FAILURE(expectFaithful(*fastLayoutOf(circuit)));
        ASSERT_NO_FATAL_FAILURE(
            expectFaithful(*fastLayoutOf(circuit, {{Focus::Kind::Cones, {circuit->size() / 2}, 3, 2}, {}})));
    }
}

TEST(Arrange, AFoldedCircuitIsDrawnFaithfully) {
    const LayoutPtr layout = fastLayoutOf(circuitFrom(tangleAiger(40, 7000, 1)));
    expectScreenShaped(*layout);
    expectFaithful(*layout);
}

TEST(Arrange, InputsAreOnTheLeftAndOutputsOnTheRight) {
    const LayoutPtr layout = fastLayoutOf(circuitFrom(tangleAiger(6, 60, 2)));
    for (NodeIndex port = 0; port < layout->diagram->size(); ++port) {
        for (NodeIndex gate = 0; gate < layout->diagram->size(); ++gate) {
            if (layout->node(gate).shape == Shape::And && isPort(layout->node(port).shape)) {
                ASSERT_EQ(layout->places[port].x < layout->places[gate].x, isInput(layout->node(port).shape));
            }
        }
    }
}

TEST(Arrange, WideAndDeepCircuitsAreFolded) {
    for (const std::uint32_t ands : {300, 20'000}) {
        expectScreenShaped(*fastLayoutOf(circuitFrom(combAiger(ands))));
        expectScreenShaped(*fastLayoutOf(circuitFrom(chainAiger(ands))));
    }
}

TEST(Arrange, ANetWithManyReadersBecomesStubs) {
    for (const std::uint32_t readers : {mostWiredReaders, mostWiredReaders + 1}) {
        const LayoutPtr layout = fastLayoutOf(circuitFrom(starAiger(readers)));
        EXPECT_EQ(layout->nets[layout->diagram->nodeOf(1)].farReaders, readers > mostWiredReaders ? readers : 0);
        expectFaithful(*layout);
    }
}

TEST(Arrange, AChainAMillionDeepWorksInEveryView) {
    // Under a sanitizer each frame of the stack is larger, so a shorter chain shows recursion as well.
    constexpr std::uint32_t depth = sanitized ? 250'000 : 1'000'000;
    const CircuitPtr circuit = circuitFrom(chainAiger(depth));
    expectScreenShaped(*fastLayoutOf(circuit));
    const Gate middle = depth / 2;
    EXPECT_EQ(diagramOf(circuit, {{Focus::Kind::LongestPath, {middle}}, {}})->andCount, depth);
    EXPECT_EQ(diagramOf(circuit, {{Focus::Kind::Cones, {middle}, Focus::allLevels, Focus::allLevels}, {}})->andCount,
              depth);
    const auto near = diagramOf(circuit, {{Focus::Kind::Cones, {middle}, 1, 0}, {}});
    EXPECT_TRUE(near->nodes[near->nodeOf(middle - 2)].hidesMore);
}

TEST(Arrange, StopsWhenCancelled) {
    Progress progress;
    progress.cancel();
    EXPECT_THROW(std::ignore = arrange(diagramOf(circuitFrom(combAiger(5000))), progress), Cancelled);
}

TEST(Layout, FindsSymbolsWiresAndStubs) {
    const LayoutPtr layout = fastLayoutOf(circuitFrom(starAiger(mostWiredReaders + 1)));
    const NodeIndex hub = layout->diagram->nodeOf(1);
    const NodeIndex gate = layout->diagram->nodeOf(3);
    EXPECT_EQ(layout->hitAt(layout->centre(gate), 2, true), (Hit{Hit::Part::Symbol, gate}));
    EXPECT_EQ(layout->hitAt(layout->outputPin(gate) + QPointF(9, 1), 2, true), (Hit{Hit::Part::Net, gate, gate}));
    EXPECT_EQ(layout->hitAt(layout->outputPin(gate) + QPointF(9, 1), 2, false), Hit());
    EXPECT_EQ(layout->hitAt(layout->stubBox(gate, 0).center(), 2, true), (Hit{Hit::Part::Stub, hub, hub}));
    EXPECT_EQ(layout->hitAt(layout->readersBox(hub).center(), 2, true), (Hit{Hit::Part::Readers, hub, hub}));
}

TEST(Glide, MovesEachGateFromItsOldPlaceToItsNew) {
    const CircuitPtr circuit = circuitFrom(chainAiger(12));
    const LayoutPtr from = fastLayoutOf(circuit);
    const LayoutPtr to = fastLayoutOf(circuit, {{Focus::Kind::Cones, {12}, 2, 0}, {}});
    ASSERT_TRUE(canGlide(*from, *to));
    const QPointF start = from->centre(from->diagram->nodeOf(12));
    const NodeIndex node = to->diagram->nodeOf(12);
    ASSERT_NE(start, to->centre(node));
    EXPECT_EQ(glideFrame(*from, *to, 0)->centre(node), start);
    EXPECT_EQ(glideFrame(*from, *to, 0.5)->centre(node), ((start + to->centre(node)) / 2).toPoint());
    EXPECT_EQ(glideFrame(*from, *to, 1)->centre(node), to->centre(node));
    EXPECT_FALSE(canGlide(*from, *fastLayoutOf(circuitFrom(chainAiger(12)))));
}

} // namespace
} // namespace fraig::ui::test
