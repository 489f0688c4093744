#include "ui/layout/LayoutService.h"
#include "tests/ui/layout/Checks.h"
#include "tests/ui/support/Driving.h"

#include <QProcess>
#include <gtest/gtest.h>

#include <csignal>
#include <fstream>

namespace fraig::ui::test {
namespace {

class LayoutServiceTest : public testing::Test {
protected:
    LayoutServiceTest() {
        service->setHelper({Helper::find().program, std::chrono::minutes(5)});
        QObject::connect(service.get(), &LayoutService::ready,
                         [this](const LayoutResult& result) { results.push_back(result); });
    }

    LayoutResult finalResult(const CircuitPtr& circuit) {
        results.clear();
        service->request(circuit, {});
        EXPECT_TRUE(waitUntil([&] { return !results.empty() && results.back().final; }));
        return results.empty() ? LayoutResult() : results.back();
    }

    /// Starts a layout whose helper never answers, and returns the helper's process ID.
    pid_t startHangingHelper() {
        const std::filesystem::path pidFile = scratchFile("helper.pid");
        service->setHelper(
            {scriptedHelper("hangs", "echo $$ >'" + pidFile.string() + "'\nexec sleep 600"), std::chrono::minutes(5)});
        service->request(small, {});
        pid_t pid = 0;
        EXPECT_TRUE(waitUntil([&] { return std::ifstream(pidFile) >> pid && !results.empty(); }));
        return pid;
    }

    CircuitPtr small = circuitFrom(tangleAiger(5, 40, 7));
    std::vector<LayoutResult> results;
    std::unique_ptr<LayoutService> service = std::make_unique<LayoutService>();
};

TEST_F(LayoutServiceTest, GraphvizLaysOutSmallCircuitsFaithfully) {
    for (const std::string& aiger : {tangleAiger(3, 9, 1), tangleAiger(6, 70, 2), combAiger(4), starAiger(40),
                                     std::string("aag 1 1 0 0 0\n2\n")}) {
        const LayoutResult result = finalResult(circuitFrom(aiger));
        ASSERT_EQ(result.helper, HelperOutcome::Done);
        EXPECT_EQ(result.layout->engine, Layout::Engine::Graphviz);
        expectFaithful(*result.layout);
    }
}

TEST_F(LayoutServiceTest, PastTheBudgetTheHelperIsNotAsked) {
    service->setHelper({QStringLiteral("/nonexistent/helper")});
    const LayoutResult result = finalResult(circuitFrom(tangleAiger(30, 3000, 3)));
    EXPECT_EQ(result.helper, HelperOutcome::Done);
    EXPECT_EQ(result.layout->engine, Layout::Engine::Layered);
}

TEST_F(LayoutServiceTest, EachFailureOfTheHelperLeavesTheFastLayout) {
    const std::chrono::minutes patient(5);
    const std::pair<Helper, HelperOutcome> cases[] = {
        {{QStringLiteral("/nonexistent/helper")}, HelperOutcome::Missing},
        {{scriptedHelper("crashes", "kill -KILL $$"), patient}, HelperOutcome::Crashed},
        {{scriptedHelper("fails", "exit 1"), patient}, HelperOutcome::Crashed},
        {{scriptedHelper("mumbles", "read header; echo 1; echo end"), patient}, HelperOutcome::BadAnswer},
        {{scriptedHelper("babbles", "exec yes"), patient}, HelperOutcome::BadAnswer},
        {{scriptedHelper("sleeps", "exec sleep 600"), std::chrono::milliseconds(20)}, HelperOutcome::TimedOut},
    };
    for (const auto& failure : cases) {
        service->setHelper(failure.first);
        const LayoutResult result = finalResult(small);
        EXPECT_EQ(result.helper, failure.second);
        EXPECT_EQ(result.layout->engine, Layout::Engine::Layered);
        expectFaithful(*result.layout);
    }
}

TEST_F(LayoutServiceTest, TheFastLayoutComesWhileGraphvizWorksAndANewRequestKillsIt) {
    const pid_t pid = startHangingHelper();
    ASSERT_EQ(results.size(), 1);
    EXPECT_FALSE(results[0].final);
    EXPECT_EQ(results[0].layout->engine, Layout::Engine::Layered);
    finalResult(circuitFrom(combAiger(3000)));
    EXPECT_EQ(results.size(), 1);
    EXPECT_NE(kill(pid, 0), 0);
}

TEST_F(LayoutServiceTest, DestroyingTheServiceKillsTheHelper) {
    const pid_t pid = startHangingHelper();
    ASSERT_EQ(kill(pid, 0), 0);
    service.reset();
    EXPECT_NE(kill(pid, 0), 0);
}

TEST_F(LayoutServiceTest, OnlyTheLatestRequestIsAnsweredAndARecentOneAtOnce) {
    service->request(circuitFrom(combAiger(2)), {});
    const LayoutPtr layout = finalResult(small).layout;
    for (const LayoutResult& result : results)
        EXPECT_EQ(result.layout->diagram->circuit, small);

    finalResult(circuitFrom(combAiger(3)));
    const std::uint64_t jobs = service->jobCount();
    service->request(small, {});
    EXPECT_EQ(results.back().layout, layout);
    EXPECT_EQ(service->jobCount(), jobs);
}

// The explorer's death, however it comes, closes the helper's input.
TEST(LayoutHelper, GivesUpWhenItsInputCloses) {
    constexpr int side = 150;
    QByteArray request = QStringLiteral("%1 %2 %3\n").arg(side).arg(side * side).arg(2 * side * (side - 1)).toLatin1();
    for (int box = 0; box < side * side; ++box)
        request += QByteArray::number(box / side) + " 50\n";
    for (int box = side; box < side * side; ++box)
        for (const int step : {7, 31})
            request +=
                QStringLiteral("%1 0 %2 0 1\n").arg((box / side - 1) * side + box * step % side).arg(box).toLatin1();
    QProcess helper;
    helper.start(Helper::find().program, QStringList());
    helper.write(request);
    helper.closeWriteChannel();
    ASSERT_TRUE(helper.waitForFinished(120'000));
    EXPECT_NE(helper.exitCode(), 0);
    EXPECT_TRUE(helper.readAllStandardOutput().isEmpty());
    EXPECT_TRUE(helper.readAllStandardError().isEmpty());
}

} // namespace
} // namespace fraig::ui::test
