#include "core/base/Workers.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/OnePattern.h"

#include <gtest/gtest.h>

#include <thread>

namespace fraig::test {
namespace {

TEST(Threads, TheResultIsTheSameForAnyNumberOfThem) {
    Random random(9);
    for (const CircuitPtr& circuit : {parse(randomAiger(random, 40, 3000)), twoProducts(9)}) {
        const auto flow = [&](unsigned threads) {
            const Settings settings{Effort::Medium, 1, threads};
            Progress progress;
            const FecGroups groups = *simulateRandom(*circuit, {}, settings, nullptr, progress).simulation.candidates;
            const FraigResult usual = runFraig(circuit, groups, {settings}, progress);
            EXPECT_GT(usual.report.statistics.satCalls, 0U);
            const FraigResult solverOnly =
                fraigAfterOnePattern(circuit, {{Effort{50}, 1, threads}, false, false, false});
            return std::tuple(groups, ascii(*usual.pass.circuit), ascii(*solverOnly.pass.circuit));
        };
        const auto alone = flow(1);
        EXPECT_TRUE(flow(2) == alone);
        EXPECT_TRUE(flow(5) == alone);
    }
}

TEST(Threads, CancellingStopsASolverThatWouldRunForYears) {
    Progress progress;
    const std::jthread canceller([&] {
        while (progress.activity() != Activity::Proving)
            std::this_thread::yield();
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        progress.cancel();
    });
    EXPECT_THROW(fraigAfterOnePattern(twoProducts(32), {{Effort{UINT32_MAX}, 1, 2}}, progress), Cancelled);
}

TEST(Threads, WorkersRunEachTaskOnceAndPassOnAFailure) {
    Workers workers(4);
    std::vector<int> runs(1000);
    for (int round = 0; round < 50; ++round)
        workers.run(runs.size(), [&](std::size_t index, unsigned) { ++runs[index]; });
    EXPECT_EQ(runs, std::vector<int>(1000, 50));
    EXPECT_THROW(workers.run(100, [](std::size_t, unsigned) { throw std::bad_alloc(); }), std::bad_alloc);
    workers.run(2, [&](std::size_t index, unsigned) { ++runs[index]; });
    EXPECT_EQ(runs[1], 51);
}

} // namespace
} // namespace fraig::test
