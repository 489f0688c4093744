#include "tests/ui/graph/GraphFixture.h"
#include "tests/ui/layout/Shapes.h"
#include "ui/paint/ChartLabels.h"
#include "ui/paint/DotText.h"

#include <QInputDialog>
#include <QTemporaryDir>
#include <QTest>

#include <fstream>
#include <map>

namespace fraig::ui::test {
namespace {

class Levels : public GraphFixture {
protected:
    [[nodiscard]] const Chart& chart() const { return *canvas.scene().chart(); }
    [[nodiscard]] ItemIndex indexOf(const char* title) const {
        const auto& items = chart().items;
        const auto found = std::ranges::find_if(
            items, [&](const Item& item) { return item.lines.join(u' ').startsWith(QString::fromUtf8(title)); });
        if (found == items.end())
            throw std::runtime_error(std::string("nothing is called ") + title);
        return static_cast<ItemIndex>(found - items.begin());
    }
    [[nodiscard]] const Item& item(const char* title) const { return chart().items[indexOf(title)]; }
    [[nodiscard]] std::ptrdiff_t count(Item::Form form) const {
        return std::ranges::count(chart().items, form, &Item::form);
    }
    void doubleClick(QPointF point) {
        QTest::mouseDClick(&canvas, Qt::LeftButton, {}, pixelAt(point));
        waitForDrawing();
    }
};

TEST_F(Levels, ACircuitOpensAtTheMostDetailedThatCanBeRead) {
    for (const auto& [bits, level] : {std::pair(1U, Level::Gates), {8U, Level::Cells}, {64U, Level::Blocks}}) {
        load(adderAiger(bits), std::nullopt);
        EXPECT_EQ(navigator.subject().level, level) << bits;
        EXPECT_GE(canvas.camera().zoom, legibleZoom - 0.05);
    }
    EXPECT_TRUE(action("showBlocks").isChecked());
    action("showGates").trigger();
    waitForDrawing();
    EXPECT_EQ(layout().diagram->andCount, document.circuit()->andCount());
    navigator.back();
    waitForDrawing();
    EXPECT_EQ(count(Item::Form::Block), 1);
}

TEST_F(Levels, BlocksAndCellsOpenInPlaceAndCloseAgain) {
    load(adderAiger(6), Level::Blocks);
    doubleClick(item("6-bit adder").box().center());
    EXPECT_EQ(count(Item::Form::Cell), 6);
    EXPECT_TRUE(labelText("viewPath").contains(u"6-bit adder"));
    doubleClick(item("FA").box().center());
    EXPECT_GE(count(Item::Form::Gate), 7);
    click(pixelAt(Chart::handleOf(item("Full adder")).center()));
    EXPECT_EQ(count(Item::Form::Gate), 0);
    click(pixelAt(item("HA").box().center()));
    press(Qt::Key_Backspace);
    EXPECT_EQ(count(Item::Form::Cell), 0);
    EXPECT_EQ(labelText("viewPath"), QString());
    press(Qt::Key_Return);
    EXPECT_EQ(count(Item::Form::Cell), 6);
    navigator.goUpTo(0);
    waitForDrawing();
    EXPECT_EQ(count(Item::Form::Cell), 0);
}

TEST_F(Levels, GoingToAGateOpensWhatHoldsIt) {
    load(adderAiger(40), Level::Blocks);
    const structure::Cover& cover = *chart().cover;
    const Gate inner = cover.gatesOf(20)[0];
    ASSERT_EQ(std::ranges::count(cover.cells().list[20].outputs(), inner, &Literal::gate), 0);
    state.reveal(inner);
    waitForDrawing();
    const Item& found = chart().items[chart().itemOf(inner)];
    EXPECT_EQ(found.form, Item::Form::Gate);
    EXPECT_TRUE(canvas.camera().visible().contains(found.box()));
    EXPECT_GE(canvas.camera().zoom, legibleZoom);
}

TEST_F(Levels, BlocksShowValuesFecGroupsAndWhatAPassRemoved) {
    load(adderAiger(8, 2), Level::Blocks);
    const std::uint32_t half = document.circuit()->andCount() / 2;
    run("cirvalue a=0x3C b=5");
    EXPECT_EQ(ChartLabels::value(canvas.scene(), item("8-bit adder").outputs[0].bits), u"0x041");
    run("cirsim -r");
    EXPECT_EQ(canvas.scene().tallies()[indexOf("8-bit adder")].grouped, half);
    run("cirfraig");
    EXPECT_EQ(canvas.scene().tallies()[indexOf("8-bit adder → t 0")].removed, half);
    state.setShowsBefore(true);
    waitForDrawing();
    EXPECT_EQ(std::ranges::count(canvas.scene().tallies(), half, &Tally::removed), 1);
}

TEST_F(Levels, AConeOfCellsEndsInLabelsThatOpen) {
    load(adderAiger(12), Level::Cells);
    run("cirshow s[11] -fanin 2");
    const std::ptrdiff_t before = count(Item::Form::Cell);
    ASSERT_LT(before, 3);
    const Item& first = item("FA");
    const auto cut = std::ranges::find(first.inputs, true, &Pin::tagged);
    ASSERT_NE(cut, first.inputs.end());
    click(pixelAt(Chart::tagOf(first, *cut, true).center()));
    EXPECT_GT(count(Item::Form::Cell), before);
}

TEST_F(Levels, ASelectionBecomesABlockWhoseNameStaysText) {
    load(adderAiger(6), Level::Cells);
    click(pixelAt(item("HA").box().center()));
    click(pixelAt(item("FA").box().center()), Qt::ControlModifier);
    action("groupGates").trigger();
    auto& dialog = *panel.findChild<QInputDialog*>();
    dialog.setTextValue(QStringLiteral("<b>\"low\""));
    dialog.accept();
    settle(document);
    waitForDrawing();
    const structure::BlockId group = chart().cover->blocks().list.size() - 1;
    EXPECT_EQ(chart().cover->contents(group).cellCount(), 2U);
    state.requestBlock(group, true);
    waitForDrawing();
    EXPECT_TRUE(labelText("viewPath").contains(u"&lt;b&gt;&quot;low"));
    EXPECT_TRUE(dotText(canvas.scene()).contains("<b>\\\"low\\\""));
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
    EXPECT_EQ(pictureOf("-blocks").count("64-bit adder"), 1);
}

TEST_F(Levels, WhatSharesAColumnKeepsItsOrderThroughAPassAndAnOpenedCut) {
    const auto expectSameOrder = [&](const std::function<void()>& change) {
        const Drawing before = canvas.scene().drawing();
        change();
        waitForDrawing();
        const Drawing after = canvas.scene().drawing();
        ASSERT_NE(before, after);
        std::multimap<double, std::pair<double, double>> columns;
        for (Gate gate = 0; gate < document.circuit()->size(); ++gate) {
            const std::optional<QRectF> old = before.boxOf(gate);
            const std::optional<QRectF> now = after.boxOf(gate);
            const auto* const cells = after.chart ? &after.chart->cover->cells() : nullptr;
            const bool leads = cells == nullptr || (cells->ofGate[gate] != structure::noCell &&
                                                    cells->list[cells->ofGate[gate]].results[0].gate() == gate &&
                                                    before.chart->itemOf(gate) != noItem &&
                                                    before.chart->gatesOf(before.chart->itemOf(gate)).back() == gate);
            if (old && now && leads)
                columns.emplace(after.chart ? now->left() : now->center().x(),
                                std::pair(old->center().y(), now->center().y()));
        }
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
