#include "tests/ui/graph/GraphFixture.h"
#include "ui/model/Wording.h"

#include <QAction>

#include <random>

namespace fraig::ui::test {
namespace {

using RandomInputTest = GraphFixture;

// Most steps do not wait, so input also meets layouts that are stale, gliding or not there yet.
TEST_F(RandomInputTest, TheDrawingEndsUpShowingTheDocument) {
    const std::array circuits = {scratchFile("small.aag", tangleAiger(4, 25, 1)),
                                 scratchFile("folded.aag", tangleAiger(20, 6500, 2)),
                                 scratchFile("empty.aag", "aag 0 0 0 0 0\n")};
    constexpr std::array commands = {"CIRSWeep",
                                     "CIROPTimize",
                                     "CIRSTRash",
                                     "CIRSIMulate -Random",
                                     "CIRUndo",
                                     "CIRREDo",
                                     "CIRSHow 15",
                                     "CIRBLocks -Group g 25-28",
                                     "CIRBLocks -Ungroup g"};
    constexpr std::array keys = {Qt::Key_Left,  Qt::Key_Right,  Qt::Key_Up,       Qt::Key_Down,
                                 Qt::Key_Space, Qt::Key_Return, Qt::Key_Backspace};
    const QList<QAction*> actions = panel.viewActions();
    std::mt19937 random(11);
    const auto anyOf = [&](const auto& list) { return list[random() % list.size()]; };
    const auto anyPixel = [&] {
        const LayoutPtr& shown = canvas.scene().layout();
        if (!shown || shown->sheets.empty() || random() % 4 == 0)
            return QPoint(1 + random() % 700, 1 + random() % 500);
        const NodeIndex node = random() % shown->diagram->size();
        if (random() % 3 == 0 && shown->node(node).pinCount > 0)
            return pixelAt(shown->inputPin(node, 0) - QPointF(6, 0));
        return pixelAt(random() % 4 == 0 ? shown->outputPin(node) + QPointF(6, 0) : shown->centre(node));
    };
    const std::vector<std::function<void()>> steps = {
        [&] { document.run(std::string(anyOf(commands))); },
        [&] {
            QTest::mouseClick(&canvas, Qt::LeftButton, random() % 2 == 0 ? Qt::NoModifier : Qt::ControlModifier,
                              anyPixel());
        },
        [&] { QTest::keyClick(&canvas, anyOf(keys)); },
        [&] { anyOf(actions)->trigger(); },
        [&] { QTest::mouseDClick(&canvas, Qt::LeftButton, {}, anyPixel()); },
        [&] { state.requestBlock(random() % 8, random() % 2 == 0); },
        [&] { hover(anyPixel()); },
        [&] { turnWheel(anyPixel(), static_cast<int>(random() % 13) - 5); },
        [&] { state.setCurrentChange(random() % 4); },
        [&] { state.setShowsBefore(random() % 2 == 0); },
        [&] { std::ignore = panel.grab(); },
    };
    for (int round = 0; round < 30; ++round) {
        if (round % 3 == 0)
            document.run("CIRRead -Replace " + pathWord(circuits[round / 3 % circuits.size()]));
        for (int step = 0; step < 25; ++step) {
            anyOf(steps)();
            QCoreApplication::processEvents();
        }
        settle(document);
        waitForDrawing();
        ASSERT_EQ(canvas.scene().layout()->diagram->circuit, state.shownCircuit()) << round;
        ASSERT_TRUE(canvas.scene().layout()->subject() == navigator.subject()) << round;
        ASSERT_EQ(canvas.scene().marks().selection, state.sharedSelection()) << round;
        ASSERT_EQ(canvas.scene().marks().values, state.values()) << round;
    }
}

} // namespace
} // namespace fraig::ui::test
