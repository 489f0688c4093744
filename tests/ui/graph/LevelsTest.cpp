#include "core/circuit/CircuitBuilder.h"
#include "tests/ui/graph/GraphFixture.h"
#include "tests/ui/layout/Shapes.h"
#include "ui/paint/DotText.h"
#include "ui/paint/Labels.h"

#include <QInputDialog>
#include <QTemporaryDir>
#include <QTest>

#include <fmt/format.h>

#include <fstream>
#include <map>

namespace fraig::ui::test {
namespace {

class Levels : public GraphFixture {
protected:
    [[nodiscard]] const Diagram& diagram() const { return *layout().diagram; }
    [[nodiscard]] NodeIndex indexOf(const char* title) const {
        const auto found = std::ranges::find_if(diagram().captions, [&](const Caption& caption) {
            return caption.title.join(u' ').startsWith(QString::fromUtf8(title));
        });
        if (found == diagram().captions.end())
            throw std::runtime_error(std::string("nothing is called ") + title);
        return static_cast<NodeIndex>(found - diagram().captions.begin());
    }
    [[nodiscard]] QPointF centreOf(const char* title) const { return layout().centre(indexOf(title)); }
    [[nodiscard]] std::ptrdiff_t count(Caption::Form form) const {
        return std::ranges::count(diagram().captions, form, &Caption::form);
    }
    void loadWithFormulas(std::string_view aiger) {
        load(aiger, Level::Blocks);
        EXPECT_TRUE(waitUntil([&] { return navigator.isSettled() && !diagram().cover->blocks().formulas.empty(); }));
        waitForDrawing();
    }
    void doubleClick(QPointF point) {
        QTest::mouseDClick(&canvas, Qt::LeftButton, {}, pixelAt(point));
        waitForDrawing();
    }
};

TEST_F(Levels, ACircuitOpensAtTheMostDetailedThatCanBeRead) {
    for (const auto& [bits, level] : {std::pair(1U, Level::Gates), {10U, Level::Cells}, {64U, Level::Blocks}}) {
        panel.resize(1100, 660);
        load(adderAiger(bits), std::nullopt);
        EXPECT_EQ(navigator.subject().level, level) << bits;
        EXPECT_GE(canvas.camera().zoom, legibleZoom - 0.05);
    }
    EXPECT_TRUE(action("showBlocks").isChecked());
    action("showGates").trigger();
    waitForDrawing();
    EXPECT_EQ(diagram().andCount, document.circuit()->andCount());
    navigator.back();
    waitForDrawing();
    EXPECT_EQ(count(Caption::Form::Block), 1);
}

TEST_F(Levels, AFormulaTitlesItsBlockAndSaysIfItIsNotProved) {
    loadWithFormulas(adderAiger(12));
    EXPECT_EQ(diagram().captions[indexOf("s = a + b")].details, QStringList(QStringLiteral("proved")));
    constexpr std::uint32_t width = 12;
    CircuitBuilder builder;
    std::array<std::vector<Literal>, 2> factors;
    for (std::uint32_t bit = 0; bit < 2 * width; ++bit)
        factors[bit / width].push_back(builder.addInput(fmt::format("{}[{}]", bit < width ? 'a' : 'b', bit % width)));
    std::vector<Literal> product(width);
    for (std::uint32_t row = 0; row < width; ++row) {
        Literal carry;
        for (std::uint32_t bit = row; bit < width; ++bit) {
            const Literal term = builder.addAnd(factors[1][bit - row], factors[0][row]);
            const Literal odd = builder.addXor(product[bit], term);
            const Literal both = builder.addAnd(product[bit], term);
            product[bit] = builder.addXor(odd, carry);
            carry = !builder.addAnd(!both, !builder.addAnd(odd, carry));
        }
        builder.addOutput(product[row], fmt::format("p[{}]", row));
    }
    loadWithFormulas(asciiOf(*std::move(builder).finish()));
    EXPECT_EQ(diagram().captions[indexOf("p = a * b")].details.join(u' '), u"simulated, not proved");
}

TEST_F(Levels, BlocksAreEnteredAndLeftAndCellsOpenInPlace) {
    loadWithFormulas(adderAiger(6));
    doubleClick(centreOf("s = a + b"));
    EXPECT_EQ(count(Caption::Form::Cell), 6);
    EXPECT_TRUE(labelText("viewPath").contains(u"s = a + b"));
    doubleClick(centreOf("FA"));
    EXPECT_GE(count(Caption::Form::Gate), 7);
    doubleClick(layout().centre(std::ranges::find(diagram().captions, Caption::Form::Gate, &Caption::form) -
                                diagram().captions.begin()));
    EXPECT_EQ(count(Caption::Form::Gate), 0);
    press(Qt::Key_Backspace);
    EXPECT_EQ(count(Caption::Form::Cell), 0);
    EXPECT_EQ(labelText("viewPath"), QString());
    press(Qt::Key_Return);
    EXPECT_EQ(count(Caption::Form::Cell), 6);
    navigator.goUpTo(0);
    waitForDrawing();
    click(pixelAt(layout().handleBox(indexOf("s = a + b")).center()));
    EXPECT_EQ(count(Caption::Form::Cell), 6);
}

TEST_F(Levels, GoingToAGateOpensWhatHoldsIt) {
    loadWithFormulas(adderAiger(40));
    const structure::CoverPtr cover = diagram().cover;
    const Gate inner = cover->gatesOf(20)[0];
    ASSERT_EQ(std::ranges::count(cover->cells().list[20].outputs(), inner, &Literal::gate), 0);
    state.reveal(inner);
    waitForDrawing();
    const NodeIndex found = diagram().nodeOf(inner);
    EXPECT_EQ(diagram().captions.at(found).form, Caption::Form::Gate);
    EXPECT_TRUE(canvas.camera().visible().contains(layout().box(found)));
    EXPECT_GE(canvas.camera().zoom, 0.5);
}

TEST_F(Levels, BlocksShowValuesFecGroupsAndWhatAPassRemoved) {
    loadWithFormulas(adderAiger(8, 2));
    const std::uint32_t half = document.circuit()->andCount() / 2;
    run("cirvalue a=0x3C b=5");
    EXPECT_EQ(Labels::value(canvas.scene(), diagram().netBuses[layout().node(indexOf("s = ")).firstNet].bits),
              u"0x041");
    run("cirsim -r");
    EXPECT_EQ(canvas.scene().tallyOf(indexOf("s = ")).grouped, half);
    run("cirfraig");
    EXPECT_EQ(count(Caption::Form::Block), 1);
    state.setShowsBefore(true);
    waitForDrawing();
    EXPECT_EQ(canvas.scene().tallyOf(indexOf("t = ")).removed, half);
}

TEST_F(Levels, AConeOfCellsEndsInLabelsThatOpen) {
    load(adderAiger(12), Level::Cells);
    run("cirshow s[11] -fanin 2");
    const std::ptrdiff_t before = count(Caption::Form::Cell);
    ASSERT_LT(before, 3);
    const std::span<const Pin> pins = diagram().pinsOf(layout().node(indexOf("FA")));
    const auto cut = std::ranges::find(pins, noNet, &Pin::net);
    ASSERT_NE(cut, pins.end());
    click(pixelAt(layout().stubBox(indexOf("FA"), cut - pins.begin()).center()));
    EXPECT_GT(count(Caption::Form::Cell), before);
}

TEST_F(Levels, ASelectionBecomesABlockWhoseNameStaysText) {
    load(adderAiger(6), Level::Cells);
    run("cirblocks");
    click(pixelAt(centreOf("HA")));
    click(pixelAt(centreOf("FA")), Qt::ControlModifier);
    action("groupGates").trigger();
    auto& dialog = *panel.findChild<QInputDialog*>();
    dialog.setTextValue(QStringLiteral("<b>\"low\""));
    dialog.accept();
    settle(document);
    waitForDrawing();
    const structure::BlockId group = diagram().cover->blocks().list.size() - 1;
    EXPECT_EQ(diagram().cover->contents(group).cellCount(), 2U);
    state.requestBlock(group, false);
    waitForDrawing();
    EXPECT_TRUE(dotText(canvas.scene()).contains("<b>\\\"low\\\""));
    state.requestBlock(group, true);
    waitForDrawing();
    EXPECT_TRUE(labelText("viewPath").contains(u"&lt;b&gt;&quot;low"));
}

TEST_F(Levels, ADofileDrawsGatesUnlessItAsksForALevel) {
    load(adderAiger(64), std::nullopt);
    const QTemporaryDir folder;
    const auto pictureOf = [&](const std::string& option) {
        const std::string path = folder.path().toStdString();
        std::ofstream(path + "/a.do") << "cirshow " << option << " -output " << path << "/a.dot\n";
        run("dofile " + path + "/a.do");
        QFile file(folder.filePath(QStringLiteral("a.dot")));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    };
    EXPECT_GT(pictureOf("").count("label="), document.circuit()->andCount());
    EXPECT_EQ(pictureOf("-cells").count("Full adder"), 63);
    EXPECT_EQ(pictureOf("-blocks").count("s = a + b"), 1);
}

TEST_F(Levels, WhatSharesAColumnKeepsItsOrderThroughAPassAndAnOpenedCut) {
    const auto expectSameOrder = [&](const std::function<void()>& change) {
        const LayoutPtr before = canvas.scene().layout();
        change();
        waitForDrawing();
        ASSERT_NE(before.get(), &layout());
        std::multimap<std::uint32_t, std::pair<int, int>> columns;
        for (NodeIndex node = 0; node < diagram().size(); ++node)
            if (const NodeIndex old = diagram().twinIn(*before->diagram, node); old != noNode)
                columns.emplace(layout().columns[node], std::pair(before->places[old].y, layout().places[node].y));
        ASSERT_GT(columns.size(), 5U);
        for (const auto& [column, one] : columns)
            for (auto [other, end] = columns.equal_range(column); other != end; ++other)
                EXPECT_FALSE(one.first < other->second.first && one.second > other->second.second);
    };
    for (const Level level : {Level::Gates, Level::Cells}) {
        load(adderAiger(6, 2), level);
        expectSameOrder([&] { run("cirauto"); });
    }
    load(tangleAiger(12, 90, 2));
    navigator.focusOn({Focus::Kind::Cones, {document.circuit()->output(0)}, 4, 0});
    waitForDrawing();
    const auto cut = std::ranges::find(layout().diagram->nodes, Shape::Cut, &Node::shape);
    ASSERT_NE(cut, layout().diagram->nodes.end());
    expectSameOrder([&, gate = cut->gate] { navigator.expand({gate, Expansion::Side::Fanins}); });
}

} // namespace
} // namespace fraig::ui::test
