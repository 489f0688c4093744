#include "core/files/Descriptor.h"
#include "core/files/SafeFile.h"
#include "tests/core/support/Circuits.h"
#include "tests/core/support/Script.h"

#include <poll.h>
#include <pty.h>
#include <sys/wait.h>

#include <csignal>
#include <thread>

namespace fraig::test {
namespace {

/// Runs the program from a shell, with both its streams sent to the file "printed".
int statusOf(const std::string& arguments, const std::string& before = "") {
    const int status = std::system((before + "'" FRAIG_PROGRAM "' </dev/null " + arguments + " >printed 2>&1").c_str());
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

/// The program on a terminal of its own.
class Keyboard {
public:
    explicit Keyboard(const char* locale = "C.UTF-8") {
        int terminal = -1;
        winsize size{24, 80, 0, 0};
        m_child = forkpty(&terminal, nullptr, nullptr, &size);
        if (m_child == 0) {
            setenv("XDG_STATE_HOME", std::filesystem::current_path().c_str(), 1);
            setenv("LC_ALL", locale, 1);
            setenv("TERM", "xterm", 1);
            execl(FRAIG_PROGRAM, "fraig", nullptr);
            _exit(127);
        }
        m_terminal = Descriptor(terminal);
    }
    Keyboard(const Keyboard&) = delete;
    Keyboard& operator=(const Keyboard&) = delete;
    ~Keyboard() {
        kill(m_child, SIGKILL);
        waitpid(m_child, nullptr, 0);
    }

    /// Types the keys, and tells whether the screen then comes to show the text.
    bool answers(std::string_view keys, std::string_view text, bool waitsForEditor = true) {
        // The prompt appears a moment before the terminal starts to pass single keys on.
        for (termios mode{}; waitsForEditor && !keys.empty() && tcgetattr(m_terminal.get(), &mode) == 0 &&
                             (mode.c_lflag & ICANON) != 0;)
            std::this_thread::yield();
        std::ignore = ::write(m_terminal.get(), keys.data(), keys.size());
        while (m_screen.find(text) == std::string::npos) {
            std::array<char, 4096> bytes{};
            pollfd wanted{m_terminal.get(), POLLIN, 0};
            const ssize_t count = poll(&wanted, 1, 60'000) > 0 ? read(wanted.fd, bytes.data(), bytes.size()) : 0;
            if (count <= 0)
                return false;
            m_screen.append(bytes.data(), static_cast<std::size_t>(count));
        }
        m_screen.erase(0, m_screen.find(text) + text.size());
        return true;
    }
    /// The same, and then waits for the prompt.
    bool runs(std::string_view keys, std::string_view text) { return answers(keys, text) && answers("", prompt); }

private:
    pid_t m_child = 0;
    Descriptor m_terminal;
    std::string m_screen;
};

TEST(Program, ExitStatusRanksFailureOverDifferenceOverUndecided) {
    const Script folder;
    const CircuitPtr hard = twoProducts(14);
    writeFile("hard.aag", ascii(*hard));
    std::string lines = "cirread hard.aag\ncireffort 2\n";
    const auto statusAfter = [&](const std::string& line) {
        lines += line + "\n";
        writeFile("run.do", lines);
        return statusOf("-f run.do");
    };
    EXPECT_EQ(statusAfter("cirprove 1 1"), 0);
    EXPECT_EQ(statusAfter("cirprove " + hard->label(hard->driver(13)) + " " + hard->label(hard->driver(41))), 4);
    EXPECT_EQ(statusAfter("cirprove 1 2"), 3);
    EXPECT_EQ(statusAfter("nonsense"), 1);
    EXPECT_EQ(statusAfter("cirprove 1 2"), 1);
    EXPECT_EQ(statusOf("-f none.do"), 2);
    EXPECT_EQ(statusOf("--frobnicate"), 2);
    EXPECT_EQ(statusOf("--version"), 0);
    EXPECT_EQ(contentOf("printed"), "fraig " FRAIG_VERSION "\n");
}

TEST(Program, ReadsStandardInputAfterTheDofileAndKeepsErrorsInOrder) {
    const Script folder;
    writeFile("first.do", "cirset seed 5\ncirsweep\n");
    writeFile("typed", "cirset seed\r\n");
    EXPECT_EQ(statusOf("-File first.do <typed"), 1);
    EXPECT_EQ(contentOf("printed"), "fraig> cirset seed 5\nfraig> cirsweep\nError: circuit has not been read!!\n"
                                    "Hint: CIRRead <file> opens one.\nfraig> cirset seed\nseed 5\n");
}

TEST(Program, RunningOutOfMemoryLeavesTheCircuit) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    GTEST_SKIP() << "a sanitizer cannot start under a cap on address space";
#endif
    const Script folder;
    writeFile("wide.aig", "aig 2000000 2000000 0 1 0\n2\n");
    writeFile("run.do", "cirread wide.aig\ncirsim -r\ncirprint -po\ncirfraig\n");
    EXPECT_EQ(statusOf("-f run.do", "ulimit -v 150000; "), 1);
    EXPECT_THAT(contentOf("printed"),
                testing::AllOf(HasSubstr("Error: out of memory!!"), HasSubstr("POs of the circuit: 2000001"),
                               HasSubstr("not yet simulated")));
}

TEST(Program, CompletesRecallsShowsProgressAndCancelsOnATerminal) {
    const Script folder;
    writeFile("very hard.aag", ascii(*twoProducts(32)));
    Keyboard keyboard;
    ASSERT_TRUE(keyboard.answers("", prompt));
    ASSERT_TRUE(keyboard.runs("cirrea\tver\t\n", "\n"));
    ASSERT_TRUE(keyboard.runs("cirp -su\t\n", "PI          64"));
    ASSERT_TRUE(keyboard.runs("\x1B[A\n", "PI          64"));
    ASSERT_TRUE(keyboard.answers("half a line", "half a line"));
    ASSERT_TRUE(keyboard.runs("\x03", "^C"));
    ASSERT_TRUE(keyboard.runs("history\n", "3: history"));
    ASSERT_TRUE(keyboard.runs("cireff 4000000000\n", "\n"));
    ASSERT_TRUE(keyboard.runs("cirsim -r\n", "patterns simulated."));
    ASSERT_TRUE(keyboard.answers("cirfraig\n", "Proving..."));
    ASSERT_TRUE(keyboard.answers("\x03", "Error: cancelled!!", false));
    ASSERT_TRUE(keyboard.answers("", prompt));
    ASSERT_TRUE(keyboard.runs("cirlog\n", "CIRSIMulate -Random"));
    ASSERT_TRUE(keyboard.answers("quit\n", "Are you sure"));
    EXPECT_FALSE(keyboard.answers("y\n", prompt));
}

TEST(Program, TypedLettersSurviveALocaleThatKnowsOnlyAscii) {
    const Script script;
    writeFile("電路.aag", distributed);
    for (const char* const locale : {"C", "xx_XX.UTF-8"}) {
        Keyboard keyboard(locale);
        ASSERT_TRUE(keyboard.answers("", "fraig> "));
        ASSERT_TRUE(keyboard.answers("cirread 電路.aag\n", "\nfraig> "));
        EXPECT_TRUE(keyboard.answers("cirlog\n", "/電路.aag")) << locale;
    }
}

} // namespace
} // namespace fraig::test
