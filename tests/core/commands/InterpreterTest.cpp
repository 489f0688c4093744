#include "core/base/Text.h"
#include "core/commands/CommandTable.h"
#include "core/commands/Completion.h"
#include "core/files/SafeFile.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

namespace fraig::test {
namespace {

TEST(Commands, EachShortestSpellingNamesItsOwnCommandAndIsInTheManual) {
    const std::string manual = contentOf(FRAIG_SOURCE_DIR "/docs/commands.md");
    for (const Command& command : commandTable()) {
        const std::string_view shortest =
            command.name.substr(0, command.name.find_first_of("abcdefghijklmnopqrstuvwxyz"));
        EXPECT_EQ(findCommand(lowerCase(shortest)), &command) << command.name;
        EXPECT_EQ(findCommand(command.name), &command);
        EXPECT_THAT(manual, HasSubstr("`" + std::string(command.name)));
    }
    EXPECT_EQ(findCommand("cirs"), nullptr);
}

TEST(Commands, RefuseBadArgumentsAndChangeNothing) {
    Script script;
    script.open(distributed);
    const Workspace before = script.workspace();
    for (const auto& [line, message] : std::initializer_list<std::pair<const char*, const char*>>{
             {"cirread", "Error: Missing option!!"},
             {"cirread circuit.aag", "Error: circuit already exists!!"},
             {"cirread none.aag -r", "[ERROR] Cannot open design \"none.aag\"!! (No such file or directory)"},
             {"cirread \"open -r", "Error: Missing closing quote!!"},
             {"cirprint -pi -po", "Error: Extra option!! (-po)"},
             {"cirgate 9", "Error: Gate(9) not found!!"},
             {"cirgate 4294967304", "Error: Gate(4294967304) not found!!"},
             {"cirgate 8 -fanin", "Error: Missing option after (-fanin)!!"},
             {"cirgate 8 -fanin -1", "Error: Illegal option!! (-1)"},
             {"cirgate -fanout 2", "Error: Gate id is not specified!!"},
             {"cirsim -r -f x", "Error: Extra option!! (-f)"},
             {"cirsim -f none", "Error: cannot open file \"none\"!!"},
             {"cirfraig", "Error: circuit is not yet simulated!!"},
             {"cireffort 0", "Error: Illegal option!! (0)"},
             {"cireffort low", "Error: Illegal option!! (low)\nHint: Usage: CIREFFort [<conflicts> | -Low"},
             {"cireffort -low now", "Error: Extra option!! (now)"},
             {"cirset threads 1000", "Error: Illegal option!! (1000)"},
             {"cirmiter circuit.aag", "Error: Missing option after (circuit.aag)!!"},
             {"cirprove -group 8", "Error: Gate(8) is in no FEC group!!"},
             {"cirshow -o view.bmp", "Error: Illegal option!! (view.bmp)"},
             {"cirshow 8", "Error: CIRSHow needs the window!!"},
             {"what\x1B[2J", "Illegal command!! (what\\x1B[2J)"}}) {
        EXPECT_THAT(script.run(line), StartsWith(message));
        EXPECT_EQ(script.status, Status::Failed);
        EXPECT_TRUE(script.workspace().history == before.history && script.workspace().settings == before.settings);
    }
}

TEST(Commands, ReportInTheCoursesLayout) {
    Script script;
    script.open(distributed);
    EXPECT_EQ(script.run("cirp"), "\nCircuit Statistics\n==================\n  PI           3\n  PO           2\n"
                                  "  AIG          5\n------------------\n  Total       10\n");
    EXPECT_THAT(script.run("cirp -n"), StartsWith("\n[0] PI  1 (a)\n[1] PI  2 (b)\n[2] AIG 8 1 2\n"));
    EXPECT_EQ(script.run("cirg 1 -fanout 2"),
              "PI 1\n  AIG 8\n    !AIG 12\n  AIG 10\n    !AIG 12\n  AIG 16\n    PO 22\n");
    writeFile("patterns", "110 101 011 100");
    script.run("cirsim -f patterns");
    EXPECT_EQ(script.run("cirp -fec"), "[0] 12 !16\n");
    EXPECT_THAT(script.run("cirg 16"), HasSubstr("= AIG(16), line 11\n= FECs: !12\n= Value: 00000000_00000000_00000000_"
                                                 "00000000_00000000_00000000_00000000_00000011\n"));
}

TEST(Commands, LabelLatchesAndProperties) {
    Script script;
    script.open("aag 2 1 1 1 0 1\n2\n4 3\n4\n5\nl0 q\n");
    EXPECT_EQ(script.run("cirp -pi\ncirp -po"),
              "PIs of the circuit: 1\nLatches of the circuit: 2\nPOs of the circuit: 3\n"
              "Next states of the circuit: 4\nBad states of the circuit: 5\n");
    EXPECT_THAT(script.run("cirp -n"), HasSubstr("[0] LATCH 2 (q)\n[1] PO  3 2\n[2] PI  1\n[3] NEXT 4 !1 (q)\n"));
}

TEST(Commands, ExplainAndProve) {
    Script script;
    script.open(distributed);
    EXPECT_EQ(script.run("cirprove 12 !16"), "Equivalent.\n");
    EXPECT_THAT(script.run("cirprove 12 16"), HasSubstr("opposite on every pattern: 12 equals !16"));
    EXPECT_THAT(script.run("cirprove 8 16"),
                StartsWith("Not equivalent.\nSignals: 8 is 0 and 16 is 1.\nPattern: 101\n"));
    EXPECT_THAT(script.run("cirsim -r\ncirprove -group 16"), testing::EndsWith("Equivalent.\n"));
    EXPECT_THAT(script.run("cirfraig\ncirsweep"), StartsWith("Fraig: 12 merging !16...\nFraig: 1 proved"));
    EXPECT_EQ(
        script.run("cirwhy 16"),
        "Gate 16 was removed in step 3 (CIRFraig): opposite of 12, proved by truth table.\nGate 16 is now !12.\n");
    EXPECT_THAT(script.run("cirwhy 14"),
                HasSubstr("step 4 (CIRSWeep): no output uses it.\nNothing stands for gate 14"));
    EXPECT_THAT(script.run("cirgate 16"), HasSubstr("CIRWHy 16"));
}

TEST(Commands, WriteTheFormatThatTheNameAsksFor) {
    Script script;
    script.open(distributed);
    std::filesystem::create_directory("a \"b\" 電路");
    script.run("cirw -o 'a \"b\" 電路/x.AIG'\ncirw -o x.aag.gz # packed");
    EXPECT_THAT(contentOf("a \"b\" 電路/x.AIG"), StartsWith("aig 8 3 0 2 5\n"));
    EXPECT_THAT(contentOf("x.aag.gz"), StartsWith("\x1F\x8B"));
    EXPECT_THAT(script.run("cirr x.aag.gz -r\ncirw"), testing::EndsWith(std::string(distributed)));
}

TEST(Commands, ACancelledOneChangesNothing) {
    Script script;
    script.open(ascii(*chain(20'000)));
    script.onOutput = [&](std::string_view) { script.progress.cancel(); };
    writeFile("long.do", "cirauto\ncirsweep\n");
    for (const char* const line : {"cirauto", "dofile long.do"}) {
        EXPECT_THAT(script.run(line), testing::EndsWith("The command changed nothing.\n"));
        EXPECT_EQ(script.status, Status::Cancelled);
        EXPECT_EQ(script.workspace().history.size(), 1U);
    }
}

TEST(Commands, AllWorkOnAChainFarDeeperThanTheStack) {
    Script script;
    script.open(ascii(*chain(200'000)));
    for (const char* const line : {"cirp -n", "cirg 200003 -fanin 999999", "cirg 2 -fanout 999999", "cirw 200002",
                                   "cirw -o deep.aig", "circec deep.aig", "cirprove 3 200002", "cirauto", "cirwhy 9"}) {
        script.run(line);
        EXPECT_EQ(script.status, Status::Ok) << line;
    }
    EXPECT_EQ(script.step().after.ands, 1U);
}

TEST(Dofile, EchoesItsLinesAndGoesOnAfterAFailure) {
    Script script;
    writeFile("outer.do", "\xEF\xBB\xBF// first\r\n\r\n  nonsense\rdofile 'inner one.do'\r\nquit -f\r\nhelp");
    writeFile("inner one.do", "cireffort\xC2\xA0-high\ncireffort");
    EXPECT_EQ(script.run("dofile outer.do"),
              "fraig> // first\nfraig> nonsense\nIllegal command!! (nonsense)\nHint: HELp lists the commands.\n"
              "fraig> dofile 'inner one.do'\nfraig> cireffort\xC2\xA0-high\nfraig> cireffort\n"
              "Effort: 200000 conflicts a pair (High)\nfraig> quit -f\n");
    EXPECT_EQ(script.status, Status::Failed);
    EXPECT_TRUE(script.interpreter.quitRequested());
}

TEST(Dofile, OneThatRunsItselfTwiceEndsAtTheLimit) {
    Script script;
    writeFile("loop.do", "dofile loop.do\ndofile loop.do\n");
    EXPECT_THAT(script.run("dofile loop.do"), HasSubstr("dofiles nest past the limit of 64"));
    writeFile("fine.do", "history 1\n");
    EXPECT_THAT(script.run("dofile fine.do"), HasSubstr("  66: history 1"));
}

TEST(Words, AnyTextSurvivesQuoting) {
    for (const char* const text :
         {"plain", "a b", "\"", "it's", "#1", "//x", "-r", "a\"b c", "back\\slash", "", "'q'"}) {
        const std::vector<Word> words = splitWords("command " + quoteWord(text) + " next");
        ASSERT_EQ(words.size(), 3U) << text;
        EXPECT_EQ(words[1].text, text);
    }
    EXPECT_EQ(splitWords("a#b c//d # comment").size(), 2U);
    EXPECT_EQ(expandPath("~/x"), expandPath("~") / "x");
    EXPECT_TRUE(expandPath("~").is_absolute());
    EXPECT_EQ(expandPath("~no-such-user/x"), "~no-such-user/x");
}

TEST(Completion, OffersCommandsOptionsAndPaths) {
    const Script script;
    std::filesystem::create_directory("my designs");
    writeFile("my designs/adder.aag", "");
    writeFile("my designs/added.aig", "");
    EXPECT_EQ(complete("cirst").replacement, "CIRSTRash ");
    EXPECT_THAT(complete("cirp -f").candidates, ElementsAre("-FECpairs", "-FLoating"));
    EXPECT_THAT(complete("cirsim ").candidates, ElementsAre("-File", "-Output", "-Random"));
    EXPECT_THAT(complete("cirset ").candidates, ElementsAre("seed", "threads"));
    EXPECT_EQ(complete("cirsim -f m").replacement, "\"my designs/");
    EXPECT_EQ(complete("cirr \"my designs/").replacement, "\"my designs/adde");
    EXPECT_EQ(complete("cirr \"my designs/adder").replacement, "\"my designs/adder.aag\" ");
    EXPECT_EQ(complete("cirr \"my designs/adder").start, 5U);
    EXPECT_TRUE(complete("cirr # m").candidates.empty());
}

} // namespace
} // namespace fraig::test
