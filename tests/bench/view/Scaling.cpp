#include "tests/bench/view/Scaling.h"

#include "core/structure/Recogniser.h"
#include "tests/bench/view/Measure.h"
#include "tests/ui/layout/Shapes.h"
#include "ui/layout/Arrange.h"

#include <fmt/format.h>
#include <malloc.h>

namespace fraig::ui::bench {

void reportScaling() {
    std::function<void(const CircuitPtr&)> work;
    const auto report = [&](const char* shape, const std::function<std::string(std::uint32_t)>& aiger) {
        fmt::print("{:8}", shape);
        double previous = 0;
        for (const std::uint32_t ands : {10'000, 100'000, 1'000'000}) {
            const CircuitPtr circuit = test::circuitFrom(aiger(ands));
            std::vector<Cost> runs;
            for (int run = 0; run < 3; ++run) {
                // Otherwise only the largest size would pay for fresh pages, and the others reuse the heap.
                malloc_trim(0);
                const Cost start = Cost::now(CLOCK_PROCESS_CPUTIME_ID);
                work(circuit);
                runs.push_back(Cost::now(CLOCK_PROCESS_CPUTIME_ID) - start);
            }
            const double time = percentile(runs, 50).cpu;
            fmt::print("  {:>7} ANDs {:7.1f} ms {:7}", ands, time,
                       previous > 0 ? fmt::format("(x{:.1f})", time / previous) : "");
            previous = time;
        }
        fmt::print("\n");
    };
    const auto reportAll = [&](const char* what) {
        fmt::print("{} scaling, processor time of all threads, median of three\n", what);
        report("chain", test::chainAiger);
        report("comb", test::combAiger);
        report("tangle", [](std::uint32_t ands) { return test::tangleAiger(64, ands, 1); });
    };
    work = [](const CircuitPtr& circuit) { static_cast<void>(test::fastLayoutOf(circuit)); };
    reportAll("Layout");
    work = [](const CircuitPtr& circuit) {
        static_cast<void>(structure::Recogniser(circuit).coverSoFar(circuit, nullptr, Progress()));
    };
    reportAll("Recognition");
}

} // namespace fraig::ui::bench
