#include "core/files/Process.h"
#include "tests/ui/support/WindowTest.h"
#include "ui/graph/Canvas.h"
#include "ui/graph/GraphPanel.h"
#include "ui/graph/Navigator.h"
#include "ui/model/TableModel.h"
#include "ui/model/Wording.h"
#include "ui/paint/Labels.h"
#include "ui/paint/Tips.h"
#include "ui/panels/FindField.h"
#include "ui/panels/TableView.h"

#include <QTest>

namespace fraig::ui::test {
namespace {

using testing::Contains;
using testing::IsSupersetOf;
using testing::Not;

class VerilogViews : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        if (!findProgram("yosys"))
            GTEST_SKIP() << "needs the package yosys";
    }

    [[nodiscard]] Canvas& canvas() { return find<Canvas>(); }
    [[nodiscard]] const Layout& layout() { return *canvas().scene().layout(); }
    [[nodiscard]] const Diagram& diagram() { return *layout().diagram; }

    void waitForDrawing() {
        settle(document());
        EXPECT_TRUE(
            waitUntil([&] { return find<GraphPanel>().navigator().isSettled() && canvas().scene().hasSymbols(); }));
        QCoreApplication::processEvents();
        canvas().settle();
    }

    void run(const std::string& command) {
        EXPECT_EQ(runAndWait(document(), command), Status::Ok) << command;
        waitForDrawing();
    }

    void open(const char* name) {
        run("CIRImport " + pathWord(std::filesystem::path(FRAIG_SOURCE_DIR) / "tests/designs" / name));
    }

    [[nodiscard]] Texts titles() {
        Texts all;
        for (NodeIndex node = 0; node < diagram().size(); ++node)
            all.push_back(isBlock(layout().node(node).shape) ? diagram().captions[node].title.join(u' ').toStdString()
                                                             : "");
        return all;
    }

    [[nodiscard]] NodeIndex nodeCalled(const std::string& title) {
        const Texts all = titles();
        if (std::ranges::count(all, title) == 0)
            throw std::runtime_error("nothing is called " + title);
        return static_cast<NodeIndex>(std::ranges::find(all, title) - all.begin());
    }

    /// By its role, or else by what it reads.
    [[nodiscard]] QPointF pinOf(const std::string& title, const char* text) {
        const NodeIndex node = nodeCalled(title);
        for (std::uint32_t own = 0; own < layout().node(node).pinCount; ++own)
            if (const Bus& bus = diagram().pinBuses[layout().node(node).firstPin + own];
                bus.fullRole == QLatin1String(text) || bus.name == QLatin1String(text))
                return layout().inputPin(node, own);
        throw std::runtime_error(std::string("no pin is called ") + text);
    }

    void clickAt(QPointF point) {
        QTest::mouseClick(&canvas(), Qt::LeftButton, {}, canvas().camera().toScreen(point).toPoint());
        waitForDrawing();
    }

    void search(const char* name) {
        fill(find<FindField>(), name);
        QTest::keyClick(&find<FindField>(), Qt::Key_Return);
        waitForDrawing();
    }

    [[nodiscard]] std::string litSource() {
        auto& table = find<TableView>("Source");
        const QModelIndex cell = table.model()->index(table.markedRow().value_or(0), 1);
        const QPoint ends = cell.data(TableModel::stretchRole).toPoint();
        return table.isVisible() ? cell.data().toString().mid(ends.x(), ends.y() - ends.x()).toStdString() : "hidden";
    }
};

TEST_F(VerilogViews, ADesignOpensAsItsUnitsAndThoseAsTheirOperators) {
    open("stack.v");
    EXPECT_THAT(titles(), IsSupersetOf({"alu", "slots", "count_*", "fetch_*", "phase"}));
    clickAt(layout().handleBox(nodeCalled("count_*")).center());
    EXPECT_THAT(titles(), IsSupersetOf({"count_cycles", "count_cycles + 1", "count_steps"}));
    clickAt(layout().centre(nodeCalled("count_steps + 1")));
    EXPECT_EQ(litSource(), "count_steps + 1");
    QTest::keyClick(&canvas(), Qt::Key_Return);
    waitForDrawing();
    EXPECT_GT(std::ranges::count(diagram().captions, Caption::Form::Cell, &Caption::form), 15);
    for (const char* const title : {"count_steps + 1", "count_*"}) {
        QTest::keyClick(&canvas(), Qt::Key_Backspace);
        waitForDrawing();
        EXPECT_TRUE(canvas().scene().isSelected(nodeCalled(title)));
    }
}

TEST_F(VerilogViews, TheLineThatGivesARegisterItsValueIsOneSearchAndOneClickAway) {
    open("stack.v");
    search("phase");
    EXPECT_THAT(titles(), IsSupersetOf({"phase", "phase <= …"}));
    clickAt(pinOf("phase <= …", "phase == WAIT && bus_valid") + QPointF(20, 0));
    EXPECT_EQ(litSource(), "phase <= RUN");
}

TEST_F(VerilogViews, AClickOnAPinAddsItsDriverOrItsReadersThroughRegisters) {
    open("stack.v");
    search("elapsed");
    EXPECT_THAT(titles(), Not(Contains("count_steps + 1")));
    clickAt(pinOf("count_steps", "D") - QPointF(6, 0));
    EXPECT_THAT(titles(), Contains("count_steps + 1"));
    clickAt(pinOf("count_steps", "phase") - QPointF(6, 0));
    EXPECT_THAT(titles(), Not(Contains("slots")));
    clickAt(layout().outputPin(nodeCalled("phase")) + QPointF(6, 0));
    EXPECT_THAT(titles(), IsSupersetOf({"slots", "count_cycles"}));
}

TEST_F(VerilogViews, TheFaninConeOfARegisterIsItsLogic) {
    open("filter.v");
    run("CIRSHow level -FANIn 4");
    EXPECT_THAT(titles(), IsSupersetOf({"level", "a - b", "(a - b) * gain", "level >> gain"}));
    run("CIRSHow level[0] -FANIn 2 -GAtes");
    EXPECT_GT(diagram().andCount, 0U);
}

TEST_F(VerilogViews, NamelessOperatorsShowTheirValuesOnBothSidesOfAMultiplier) {
    open("filter.v");
    run("CIRValue a=9 b=2 gain=3 level=64");
    const auto valueOf = [&](const char* title) {
        return Labels::value(canvas().scene(), diagram().netBuses[layout().node(nodeCalled(title)).firstNet].bits)
            .toUInt(nullptr, 0);
    };
    EXPECT_EQ(valueOf("a - b"), 7U);
    EXPECT_EQ(valueOf("(a - b) * gain"), 21U);
    EXPECT_EQ(valueOf("level >> gain"), 8U);
    EXPECT_EQ(valueOf("a ^ b"), 11U);
}

TEST_F(VerilogViews, AfterPassesAnEmptiedOperatorIsGoneAndTheRestKeepTheirColumns) {
    open("filter.v");
    const LayoutPtr before = canvas().scene().layout();
    run("CIRCOMpress");
    EXPECT_THAT(titles(), testing::AllOf(Contains("sum = a + b"), Not(Contains("again = a + b"))));
    EXPECT_THAT(find<GraphPanel>().navigator().notice(), HasText("not drawn: again = a + b"));
    const NodeIndex sum = nodeCalled("sum = a + b");
    EXPECT_EQ(std::ranges::count_if(diagram().readers(sum),
                                    [&](NodeIndex node) { return isFlag(layout().node(node).shape); }),
              2);
    const NodeIndex product = nodeCalled("(a - b) * gain");
    EXPECT_THAT(diagram().captions[product].size, HasText(" → "));
    EXPECT_THAT(Tips::describe(canvas().scene(), {Hit::Part::Symbol, product}), HasText("as read"));
    for (NodeIndex node = 0; node < diagram().size(); ++node)
        EXPECT_EQ(layout().columns[node], before->columns.at(diagram().twinIn(*before->diagram, node)));
}

} // namespace
} // namespace fraig::ui::test
