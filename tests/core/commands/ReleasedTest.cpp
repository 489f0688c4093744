#include "tests/core/support/Designs.h"

#include <fstream>
#include <regex>

// The dofiles in tests/released were saved by releases, in a folder called "/saved work".
namespace fraig::test {
namespace {

void replayReleased(Script& script, const std::string& name) {
    const std::string folder = FRAIG_SOURCE_DIR "/tests/released";
    const std::string dofile = contentOf(folder + '/' + name);
    std::ofstream(name) << std::regex_replace(dofile, std::regex("/saved work"), folder);
    EXPECT_THAT(script.run("dofile " + name), Not(HasSubstr("Error")));
    EXPECT_EQ(script.status, Status::Ok);
}

TEST(Released, ADofileGivesTheCircuitThatItGave) {
    Script script;
    replayReleased(script, "read.do");
    EXPECT_EQ(script.run("cirw"),
              "aag 17 3 0 2 11\n2\n4\n6\n28\n34\n8 2 4\n10 2 6\n12 9 11\n24 13 13\n26 12 12\n28 25 27\n14 5 7\n"
              "16 15 2\n30 16 13\n32 17 12\n34 31 33\ni0 a\ni1 b\ni2 c\no0 x\no1 y\n");
}

TEST(Released, ADofileThatImportsRunsToItsEnd) {
    Script script;
    replayReleased(script, "import.do");
    EXPECT_EQ(script.step().kind, StepKind::Sweep);
    EXPECT_EQ(script.step().circuit->inputs().size(), 3U);
    EXPECT_EQ(script.step().circuit->outputCount(), 2U);
}

TEST_F(VerilogDesigns, AReleasedDofileFindsItsGatesUnderTheSameIds) {
    if (!runProcess(findProgram("yosys").value_or(""), {"-V"}, ".", script.progress).output.starts_with("Yosys 0.23 "))
        GTEST_SKIP() << "the sample was saved with Yosys 0.23, and each version has gates of its own";
    replayReleased(script, "restructured.do");
    EXPECT_THAT(script.run("cirblocks"), HasSubstr("mine"));
    const std::string aiger = script.run("cirw");
    EXPECT_THAT(aiger, StartsWith("aag 3020 17 34 21 1194\n"));
    // FNV-1a of what the release wrote, without the comment.
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char byte : aiger.substr(0, aiger.find("\nc\n") + 1))
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
    EXPECT_EQ(hash, 0x75913AE05AAA23F1U);
}

} // namespace
} // namespace fraig::test
