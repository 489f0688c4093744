#include "core/structure/Recogniser.h"
#include "tests/ui/layout/Shapes.h"
#include "ui/layout/DrawChart.h"

#include <gtest/gtest.h>

#include <random>

namespace fraig::ui::test {
namespace {

QRect spanOf(const Wire& wire) {
    return {QPoint(wire.x0, wire.y0), QPoint(wire.x1, wire.y1)};
}

/// Whether the net's wires lead from its driver to the point.
bool leadsTo(const Chart& chart, std::uint32_t net, QPoint point) {
    const QPoint start = chart.items[chart.nets[net].item].outputAt(chart.driverOf(net)).toPoint();
    std::vector<QRect> reached = {{start, start}};
    std::vector<QRect> rest;
    for (const Wire& wire : chart.wires)
        if (wire.net == net)
            rest.push_back(spanOf(wire));
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const auto apart = std::partition(rest.begin(), rest.end(),
                                          [&](const QRect& span) { return !span.intersects(reached[next]); });
        reached.insert(reached.end(), apart, rest.end());
        rest.erase(apart, rest.end());
    }
    return std::ranges::any_of(reached, [&](const QRect& span) { return span.contains(point); });
}

void expectSoundWires(const Chart& chart) {
    for (const Wire& wire : chart.wires) {
        for (const Wire& other : chart.wires) {
            const bool parallel =
                (wire.y0 == wire.y1 && other.y0 == other.y1) || (wire.x0 == wire.x1 && other.x0 == other.x1);
            const QRect shared = spanOf(wire) & spanOf(other);
            ASSERT_FALSE(wire.net != other.net && parallel && shared.width() * shared.height() > 1)
                << "two nets share a line";
        }
        for (const Item& item : chart.items)
            ASSERT_FALSE(!item.open && item.width > 0 &&
                         item.box().toRect().adjusted(1, 1, -1, -1).intersects(spanOf(wire)))
                << "a wire crosses a symbol";
    }
}

void expectSound(const Chart& chart) {
    for (const Item& item : chart.items) {
        ASSERT_TRUE((item.parent == noItem ? chart.bounds : chart.items[item.parent].box())
                        .contains(item.box().adjusted(0, 0, 0.01, 0) & chart.bounds) ||
                    item.isBorder());
        for (const Item& other : chart.items)
            ASSERT_FALSE(&item != &other && item.parent == other.parent && item.box().intersects(other.box()));
        for (const Pin& pin : item.inputs) {
            if (pin.tagged)
                continue;
            ASSERT_TRUE(leadsTo(chart, pin.net, item.inputAt(pin).toPoint()));
            for (const Literal bit : pin.bits)
                ASSERT_GT(std::ranges::count(chart.driverOf(pin.net).bits, bit.gate(), &Literal::gate), 0);
        }
        // What a closed cell or a gate is drawn as reading is what it reads.
        if (item.form == Item::Form::Cell && !item.open) {
            const std::span<const Literal> pins = chart.cover->cells().inputsOf(chart.cover->cells().list[item.id]);
            for (std::size_t index = 0; index < pins.size(); ++index)
                ASSERT_EQ(item.inputs[index].bits[0] ^ item.inputs[index].bubble, pins[index]);
        }
        for (std::size_t index = 0; item.form == Item::Form::Gate && index < 2; ++index)
            ASSERT_EQ(chart.cover->cells().source(item.inputs[index].bits[0] ^ item.inputs[index].bubble),
                      chart.cover->cells().source(chart.circuit().fanins(item.id)[index]));
    }
    expectSoundWires(chart);
}

TEST(Charts, AreSoundWhateverIsOpen) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const CircuitPtr circuit =
            circuitFrom(seed % 4 == 0 ? adderAiger(5 + seed) : tangleAiger(6 + 2 * seed, 20 + 12 * seed, seed));
        const structure::CoverPtr cover = structure::Recogniser(circuit).cover(circuit, nullptr, Progress());
        Subject subject{{}, {}, seed % 3 == 1 ? Level::Cells : Level::Blocks};
        if (seed % 5 == 2)
            subject.focus = {Focus::Kind::Cones, {circuit->output(0)}, 5, 0};
        ChartPtr chart;
        for (int round = 0; round < 4; ++round) {
            chart = drawChart(cover, subject, chart.get(), Progress());
            ASSERT_NO_FATAL_FAILURE(expectSound(*chart));
            for (const Item& item : chart->items) {
                if (item.open || !chart->canOpen(item) || random() % (item.form == Item::Form::Block ? 2 : 6) != 0)
                    continue;
                if (item.form == Item::Form::Block)
                    subject.toggledBlocks.push_back(item.id);
                else
                    subject.openCells.push_back(cover->gatesOf(item.id)[0]);
            }
        }
    }
}

TEST(Charts, ALongChainIsFoldedToTheShapeOfAScreen) {
    const CircuitPtr circuit = circuitFrom(adderAiger(128));
    const structure::CoverPtr cover = structure::Recogniser(circuit).cover(circuit, nullptr, Progress());
    const ChartPtr chart = drawChart(cover, {{}, {}, Level::Blocks, {1}}, nullptr, Progress());
    EXPECT_EQ(std::ranges::count(chart->items, Item::Form::Cell, &Item::form), 128);
    EXPECT_LT(chart->bounds.width(), 3 * chart->bounds.height());
    EXPECT_GT(chart->bounds.width(), chart->bounds.height());
    EXPECT_EQ(drawChart(cover, {{}, {}, Level::Cells}, nullptr, Progress(), 100), nullptr);
}

} // namespace
} // namespace fraig::ui::test
