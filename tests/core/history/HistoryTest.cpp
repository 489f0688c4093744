#include "core/files/SafeFile.h"
#include "core/history/Fate.h"
#include "core/passes/Structural.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

namespace fraig::test {
namespace {

constexpr std::array<std::string_view, 17> someCommands = {
    "cirsweep",  "cirbalance", "cirrewrite -z",      "cirresub",    "circompress -l",    "ciropt",
    "cirstrash", "cirsim -r",  "cirsim -f patterns", "cirfraig",    "cirfraig",          "cirauto",
    "cirundo",   "cirredo",    "cirset seed 9",      "cireffort 1", "cirmiter -original"};

/// All that a user can learn of the current step.
std::string stateOf(Script& script) {
    const OrderState order = script.step().order;
    return script.run("cirwrite\ncirprint -fec\ncirprint -floating\ncirgate 0") + (order.simulated ? "simulated" : "") +
           (order.strashed ? "strashed" : "");
}

void runAtRandom(Script& script, Random& random, const std::function<void()>& afterEach) {
    script.open(randomAiger(random, 14, 120));
    writeFile("patterns", "01101001100101\n11111110000000\n");
    for (int count = 0; count < 25; ++count) {
        script.run(someCommands[random() % someCommands.size()]);
        afterEach();
    }
}

TEST(History, UndoThenRedoRestoresEverything) {
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        Random random(seed);
        Script script;
        runAtRandom(script, random, [&] {
            const std::string state = stateOf(script);
            const std::string count = std::to_string(1 + random() % 3);
            script.run("cirundo " + count);
            if (script.status == Status::Ok)
                script.run("cirredo " + count);
            ASSERT_EQ(stateOf(script), state) << seed;
        });
    }
}

TEST(History, ASavedDofileReproducesTheCircuitByteForByte) {
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        Random random(seed);
        Script script;
        runAtRandom(script, random, [] {});
        script.run("cirlog -o steps.do");
        const std::string state = stateOf(script);
        const std::filesystem::path dofile = std::filesystem::absolute("steps.do");
        Script elsewhere;
        elsewhere.run("cirset seed 77\ndofile " + dofile.native());
        EXPECT_EQ(elsewhere.status, Status::Ok);
        EXPECT_EQ(stateOf(elsewhere), state) << seed;
    }
}

TEST(History, EveryGatesFateEndsAtAGateWithItsFunction) {
    Random random(3);
    Script script;
    script.open(randomAiger(random, 6, 200));
    const std::vector<Function> functions = functionsOf(*script.step().circuit);
    script.run("cirauto");
    const History& history = script.workspace().history;
    for (Gate gate = 0; gate < functions.size(); ++gate) {
        const Fate fate = fateOf(history, gate, history.currentIndex());
        EXPECT_EQ(fate.events.empty(), script.step().circuit->exists(gate));
        if (fate.standIn) {
            EXPECT_TRUE(script.step().circuit->exists(fate.standIn->gate()));
            EXPECT_EQ(functionOf(functions, *fate.standIn), functions[gate]);
        }
    }
}

TEST(History, APassFromAnEarlierStepReplacesTheLaterOnes) {
    Script script;
    script.open(distributed);
    script.run("cirsim -r\ncirfraig\ncirsweep");
    EXPECT_TRUE(script.workspace().hasUnsavedChanges());
    script.run("cirwrite -o saved.aag");
    EXPECT_FALSE(script.workspace().hasUnsavedChanges());
    script.run("cirundo 3\nciropt");
    const History& history = script.workspace().history;
    EXPECT_EQ(history.size(), 2U);
    EXPECT_EQ(history[0].circuit, history[1].circuit);
    EXPECT_THAT(script.run("cirredo"), StartsWith("Error: nothing to redo!!"));
    EXPECT_THAT(script.run("cirlog"), HasSubstr(">    2         5        2"));
}

TEST(History, PastItsBudgetItReleasesOldStepsButNeverTheRead) {
    const CircuitPtr read = chain(1000);
    History history(4 * read->bytes());
    const auto push = [&](StepKind kind, const CircuitPtr& like) {
        Step step;
        step.kind = kind;
        step.circuit = std::make_shared<Circuit>(*like);
        history.push(std::move(step));
    };
    push(StepKind::Read, read);
    for (int count = 0; count < 10; ++count)
        push(StepKind::Sweep, read);
    EXPECT_LE(history.bytes(), 4 * read->bytes());
    EXPECT_EQ(history.size(), 11U);
    EXPECT_FALSE(history[1].circuit);
    EXPECT_EQ(history.undoTarget(), 9U);
    EXPECT_EQ(history.undoTarget(6), 0U);

    push(StepKind::Read, chain(3000));
    EXPECT_FALSE(history.undoTarget());
}

} // namespace
} // namespace fraig::test
