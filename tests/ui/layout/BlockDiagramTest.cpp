#include "ui/layout/BlockDiagram.h"

#include "core/aiger/AigerReader.h"
#include "core/files/Process.h"
#include "core/import/Import.h"
#include "core/structure/Recogniser.h"
#include "tests/ui/layout/Checks.h"
#include "ui/layout/Arrange.h"
#include "ui/layout/Parts.h"

#include <gmock/gmock.h>

#include <random>
#include <set>

namespace fraig::ui::test {
namespace {

CircuitPtr importedSample(const char* name) {
    Progress progress;
    return importDesign({{std::filesystem::path(FRAIG_SOURCE_DIR) / "tests/designs" / name}}, progress);
}

structure::CoverPtr coverOf(const CircuitPtr& circuit) {
    return structure::Recogniser(circuit).coverSoFar(circuit, nullptr, Progress());
}

LayoutPtr layoutOfBlocks(const structure::CoverPtr& cover, const Subject& subject, Grain grain,
                         const Layout* previous = nullptr) {
    const Strands strands(*cover);
    const Members members = membersOf(*cover, strands, subject);
    return arrange(diagramOfBlocks(cover, strands, members, subject, members.blocks.empty() ? Grain::Bits : grain,
                                   Progress()),
                   Progress(), previous)
        .layout;
}

/// Each pin takes from its net only what that carries, and a cell or a gate is drawn as reading what it reads.
void expectTruthful(const Diagram& diagram) {
    const structure::Cells& cells = diagram.cover->cells();
    for (NodeIndex index = 0; index < diagram.size(); ++index) {
        const Node& node = diagram.nodes[index];
        const Caption& caption = diagram.captions[index];
        for (std::uint32_t own = 0; own < node.pinCount; ++own) {
            const Pin& pin = diagram.pins[node.firstPin + own];
            const Bus& bus = diagram.pinBuses[node.firstPin + own];
            for (const Strand strand : pin.net == noNet ? std::vector<Strand>() : bus.strands)
                ASSERT_GT(std::ranges::count(diagram.netBuses[pin.net].strands, strand), 0);
            if (caption.form == Caption::Form::Cell && !bus.bits.empty()) {
                ASSERT_EQ(bus.bits[0] ^ pin.inverted, cells.inputsOf(cells.list[caption.id])[own]);
            } else if (caption.form == Caption::Form::Gate && !bus.bits.empty()) {
                ASSERT_EQ(cells.source(bus.bits[0] ^ pin.inverted),
                          cells.source(diagram.circuit->fanins(caption.id)[own]));
            }
        }
    }
}

void expectEveryBlockSound(const structure::CoverPtr& cover, std::mt19937& random) {
    for (structure::BlockId scope = 0; scope < cover->blocks().list.size(); ++scope) {
        SCOPED_TRACE(scope);
        Subject subject{{}, {}, Level::Blocks, scope};
        for (const structure::CellIndex cell : cover->ownCells(scope))
            if (random() % 5 == 0)
                subject.openCells.push_back(cover->gatesOf(cell)[0]);
        const LayoutPtr layout = layoutOfBlocks(cover, subject, static_cast<Grain>(1 + random() % 3));
        ASSERT_NO_FATAL_FAILURE(expectFaithful(*layout));
        ASSERT_NO_FATAL_FAILURE(expectTruthful(*layout->diagram));
    }
}

TEST(BlockDiagrams, AreSoundInsideEveryBlock) {
    for (unsigned seed = 0; seed < 8; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const CircuitPtr circuit =
            circuitFrom(seed % 4 == 0 ? adderAiger(5 + seed) : tangleAiger(6 + 2 * seed, 20 + 12 * seed, seed));
        const structure::CoverPtr cover = coverOf(circuit);
        ASSERT_NO_FATAL_FAILURE(expectEveryBlockSound(cover, random));
        for (const Focus& focus : {Focus(), Focus{Focus::Kind::Cones, {circuit->output(0)}, 5, 0}}) {
            const LayoutPtr cells = layoutOfBlocks(cover, {focus, {}, Level::Cells}, Grain::Bits);
            ASSERT_NO_FATAL_FAILURE(expectFaithful(*cells));
            ASSERT_NO_FATAL_FAILURE(expectTruthful(*cells->diagram));
        }
    }
}

TEST(BlockDiagrams, ALongChainIsFoldedToTheShapeOfAScreen) {
    const LayoutPtr layout =
        layoutOfBlocks(coverOf(circuitFrom(adderAiger(128))), {{}, {}, Level::Blocks, 1}, Grain::Bits);
    EXPECT_EQ(std::ranges::count(layout->diagram->nodes, Shape::Adder, &Node::shape), 128);
    EXPECT_LT(layout->bounds.width(), 3 * layout->bounds.height());
    EXPECT_GT(layout->bounds.width(), layout->bounds.height());
}

TEST(BlockDiagrams, ALongConditionLosesWholeTermsAndKeepsItsOperators) {
    const auto within = [](qsizetype most, const char* condition) {
        return shortCondition(QString::fromUtf8(condition), most).toStdString();
    };
    const char* const chain = "else state == FETCH && (ready && !stall) && valid && count > 1";
    EXPECT_EQ(within(70, chain), chain);
    EXPECT_EQ(within(48, chain), "else state==FETCH && … && valid && count > 1");
    EXPECT_EQ(within(36, chain), "else state==FETCH && … && count > 1");
    EXPECT_EQ(within(24, chain), "else … && count > 1");
    EXPECT_EQ(within(20, "… started && armed && count > 1"), "… && count > 1");
    EXPECT_THAT(within(20, "first && second || third && fourth"), testing::Not(testing::StartsWith("…")));
}

class VerilogDiagrams : public testing::Test {
protected:
    void SetUp() override {
        if (!findProgram("yosys"))
            GTEST_SKIP() << "needs the package yosys";
    }
};

TEST_F(VerilogDiagrams, AnInstancesPinIsCalledAfterItsPortAndNotAWiderWireInside) {
    const LayoutPtr layout = firstScreenOf(importedSample("../../docs/examples/alu.v"));
    std::set<std::string> roles;
    for (const Bus& bus : layout->diagram->pinBuses)
        roles.insert(bus.role.toStdString());
    EXPECT_THAT(roles, testing::AllOf(testing::Contains("carry_in"), testing::Not(testing::Contains("carry"))));
}

TEST_F(VerilogDiagrams, AreSoundWithWiresThatRunBackwards) {
    std::mt19937 random(1);
    const structure::CoverPtr cover = coverOf(importedSample("stack.v"));
    EXPECT_FALSE(layoutOfBlocks(cover, {{}, {}, Level::Blocks}, Grain::Signals)->sheets[0].returns.empty());
    expectEveryBlockSound(cover, random);
}

/// Clocks and resets count as connections by label, like any other.
void expectAllConnected(const Layout& layout) {
    const Diagram& diagram = *layout.diagram;
    std::size_t wired = 0;
    std::size_t labelled = 0;
    std::set<NetIndex> read;
    for (PinIndex pin = 0; pin < diagram.pins.size(); ++pin) {
        const std::size_t width = diagram.cover ? diagram.pinBuses[pin].strands.size() : 1;
        (layout.pins[pin].isStub ? labelled : wired) += width;
        read.insert(diagram.pins[pin].net);
        const QString label = layout.pins[pin].isStub && width > 0 ? diagram.labelOf(pin) : QStringLiteral("wired");
        EXPECT_TRUE(!label.isEmpty() && !label.back().isDigit()) << label.toStdString();
    }
    for (const Caption& caption : diagram.captions)
        labelled += caption.clockCount;
    EXPECT_GE(wired, 9 * labelled);
    const Fanouts fanouts(layout.circuit());
    for (const Gate input : layout.circuit().inputs()) {
        const Node& node = diagram.nodes.at(diagram.nodeOf(input));
        if (isFlag(node.shape) && !fanouts[input].empty()) {
            EXPECT_TRUE(read.contains(node.firstNet) ||
                        diagram.netBuses.at(node.firstNet).source == Bus::Source::Everywhere);
        }
    }
}

TEST_F(VerilogDiagrams, AFirstScreenIsWiredAndLegible) {
    std::vector<CircuitPtr> circuits = {importedSample("stack.v"), importedSample("filter.v"),
                                        circuitFrom(adderAiger(64, 3))};
    for (const std::uint32_t ands : {30, 150, 900, 4000})
        circuits.push_back(circuitFrom(tangleAiger(ands / 10 + 4, ands, ands)));
    for (const CircuitPtr& circuit : circuits) {
        SCOPED_TRACE(circuit->andCount());
        const LayoutPtr layout = firstScreenOf(circuit);
        expectAllConnected(*layout);
        EXPECT_GE(zoomOf(*layout), 0.55);
    }
}

TEST(BlockDiagrams, EveryExampleOpensAsWiredGates) {
    for (const auto& entry :
         std::filesystem::directory_iterator(std::filesystem::path(FRAIG_SOURCE_DIR) / "resources/examples")) {
        if (entry.path().extension() == ".pat")
            continue;
        SCOPED_TRACE(entry.path());
        Progress progress;
        const LayoutPtr layout =
            firstScreenOf(entry.path().extension() == ".aag" ? readAiger(entry.path(), progress)
                                                             : importDesign({{entry.path()}}, progress));
        EXPECT_EQ(layout->subject().level, Level::Gates);
        EXPECT_EQ(std::ranges::count(layout->pins, true, &PinSpot::isStub), 0);
    }
}

} // namespace
} // namespace fraig::ui::test
