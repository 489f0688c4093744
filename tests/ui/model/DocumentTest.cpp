#include "tests/ui/support/Driving.h"
#include "tests/ui/support/Samples.h"
#include "ui/model/LatestJob.h"
#include "ui/model/ViewState.h"
#include "ui/model/Wording.h"

#include <QSemaphore>

#include <gtest/gtest.h>

namespace fraig::ui::test {
namespace {

TEST(Document, SaysWhatEachCommandChanged) {
    CircuitDocument document;
    DocumentChange last;
    QObject::connect(&document, &CircuitDocument::changed, [&](const DocumentChange& change) { last = change; });
    loadCircuit(document, mixedCircuit);
    EXPECT_TRUE(last.step && last.fresh && last.circuit && last.numbering);
    runAndWait(document, "cirsweep");
    EXPECT_TRUE(last.fresh && last.circuit && !last.numbering);
    runAndWait(document, "cirsim -r");
    EXPECT_TRUE(last.fresh && last.simulation && !last.circuit);
    runAndWait(document, "cirundo");
    EXPECT_TRUE(last.step && last.simulation && !last.fresh);
    runAndWait(document, "cireffort -high");
    EXPECT_TRUE(last.settings && !last.step);
}

TEST(Document, AnnouncesEveryStepOfALongDofileInOrder) {
    CircuitDocument document;
    loadCircuit(document, mixedCircuit);
    constexpr std::size_t passes = 200;
    std::string lines;
    for (std::size_t line = 0; line < passes; ++line)
        lines += "cirsweep\n";
    std::size_t announced = 0;
    QObject::connect(&document, &CircuitDocument::changed,
                     [&] { EXPECT_EQ(document.history().currentIndex(), ++announced); });
    document.runScript(scratchFile("long.do", lines));
    settle(document);
    EXPECT_EQ(announced, passes);
}

TEST(Document, AFailedCommandChangesNothing) {
    CircuitDocument document;
    loadCircuit(document, mixedCircuit);
    const History before = document.history();
    int failures = 0;
    QObject::connect(&document, &CircuitDocument::failed, [&] { ++failures; });
    EXPECT_EQ(runAndWait(document, "cirfraig"), Status::Failed);
    EXPECT_EQ(failures, 1);
    EXPECT_TRUE(document.history() == before);
    EXPECT_EQ(document.worstStatus(), Status::Failed);
}

TEST(Document, StopCancelsTheRunningCommandAndDropsTheRest) {
    CircuitDocument document;
    loadCircuit(document, mixedCircuit);
    // A CIRSHow that nobody answers is a command that runs for as long as the test likes.
    std::shared_ptr<ShowJob> held;
    QObject::connect(&document, &CircuitDocument::showRequested, [&](const auto& job) { held = job; });
    document.run(std::string("cirshow"));
    document.run(std::string("cirsweep"));
    ASSERT_TRUE(waitUntil([&] { return held && document.isOccupied(); }));
    document.stop();
    settle(document);
    EXPECT_EQ(document.history().size(), 1U);
    EXPECT_FALSE(document.isOccupied());
    EXPECT_EQ(runAndWait(document, "cirsweep"), Status::Ok);
}

TEST(Document, CanBeDestroyedInTheMiddleOfAProof) {
    auto document = std::make_unique<CircuitDocument>();
    loadCircuit(*document, commutedProducts(16));
    const std::weak_ptr<const Circuit> circuit = document->circuit();
    for (const char* command : {"cireffort -super", "cirsim -r", "cirfraig"})
        document->run(std::string(command));
    ASSERT_TRUE(waitUntil([&] { return document->progress().activity() == Activity::Proving; }));
    document.reset();
    EXPECT_TRUE(circuit.expired());
}

TEST(OutputBuffer, KeepsTheNewestLinesAndCountsTheRest) {
    OutputBuffer buffer;
    constexpr std::size_t written = 3 * OutputBuffer::maxLines;
    for (std::size_t line = 0; line < written; ++line)
        buffer.append(Stream::Output, std::to_string(line) + '\n');
    std::size_t next = 0;
    while (!buffer.empty()) {
        const OutputBatch batch = buffer.take();
        EXPECT_EQ(batch.skipped, next == 0 ? written - OutputBuffer::maxLines : 0);
        next += batch.skipped;
        for (const OutputLine& line : batch.lines)
            ASSERT_EQ(line.text.toULongLong(), next++);
    }
    EXPECT_EQ(next, written);
}

TEST(OutputBuffer, CutsALongLineBetweenCharacters) {
    std::string line;
    while (line.size() < 2 * OutputBuffer::maxLineBytes)
        line += "閘";
    OutputBuffer buffer;
    buffer.append(Stream::Output, line);
    EXPECT_EQ(buffer.take().lines.front().text, QString(OutputBuffer::maxLineBytes / 3, u'閘') + u'…');
}

TEST(LatestJob, DeliversOnlyTheLastResult) {
    LatestJob job;
    const auto gate = std::make_shared<QSemaphore>();
    std::vector<int> delivered;
    const auto keep = [&](int result) { delivered.push_back(result); };
    job.start([gate] { return gate->tryAcquire(1, -1) ? 1 : 0; }, keep);
    job.start([] { return 2; }, keep);
    job.start([] { return 3; }, keep);
    gate->release();
    ASSERT_TRUE(waitUntil([&] { return !delivered.empty(); }));
    EXPECT_EQ(delivered, std::vector{3});
}

TEST(ViewState, ValuesFollowThePatternOnALargeCircuit) {
    CircuitDocument document;
    ViewState state(document);
    loadCircuit(document, chainCircuit(20'000));
    state.toggleInput(gateWithId(document, 1));
    state.toggleInput(gateWithId(document, 2));
    settle(document);
    EXPECT_TRUE(state.values()->back());

    loadCircuit(document, mixedCircuit);
    EXPECT_FALSE(state.pattern());
    EXPECT_FALSE(state.values());
}

TEST(ViewState, TheSelectedGroupFollowsTheSteps) {
    CircuitDocument document;
    ViewState state(document);
    loadCircuit(document, mixedCircuit);
    state.select({gateWithId(document, 20)});
    EXPECT_FALSE(state.selectedGroup());
    runAndWait(document, "cirsim -r");
    EXPECT_EQ(state.selectedGroup(), 1U);
    runAndWait(document, "cirundo");
    EXPECT_FALSE(state.selectedGroup());
}

TEST(UserText, IsAlwaysOneVisibleLine) {
    EXPECT_EQ(userText("進位"), QStringLiteral("進位"));
    EXPECT_EQ(userText("caf\xE9"), QStringLiteral("café"));
    EXPECT_EQ(userText("a\nb\x1B"), QStringLiteral("a␊b␛"));
    EXPECT_FALSE(plainToolTip(QStringLiteral("<img src=x>")).contains(u"<img"));
}

} // namespace
} // namespace fraig::ui::test
