#include "app/terminal/Heap.h"
#include "app/terminal/LineEditor.h"
#include "app/terminal/Screen.h"
#include "core/base/Text.h"
#include "core/commands/CommandLine.h"
#include "core/commands/Interpreter.h"
#include "core/commands/Words.h"

#include <fmt/core.h>
#include <unistd.h>

#include <csignal>
#include <deque>
#include <iostream>

namespace fraig::terminal {
namespace {

constexpr std::string_view helpText = R"(Usage: fraig [-File dofile]

Reads an And-Inverter Graph (AIGER) and reduces it by commands. They come from
the dofile, if one is given, and then from standard input. HELp lists them.

  -File dofile   run the commands in this file first
  --help         show this text
  --version      show the version

Exit status, unless a person is typing: 0 all well, 1 a command failed,
2 bad command line, 3 a check found a difference, 4 a check was undecided.
)";

/// Static, since a signal handler can reach nothing else.
Progress& sharedProgress() {
    static constinit Progress progress;
    return progress;
}

void installSignalHandlers() {
    struct sigaction action {};
    action.sa_handler = [](int) { sharedProgress().cancel(); };
    action.sa_flags = SA_RESTART;
    ::sigaction(SIGINT, &action, nullptr);
    // A file size limit then fails the write, like a full disk, instead of ending the program.
    std::signal(SIGXFSZ, SIG_IGN);
}

class Terminal final : public Host {
public:
    int run(const std::optional<std::filesystem::path>& dofile) {
        Progress& progress = sharedProgress();
        if (dofile)
            m_interpreter.executeDofile(*dofile);
        // A script has nobody to go on with, so Ctrl-C ends it.
        while (!m_interpreter.quitRequested() && (m_interactive || !progress.cancelled())) {
            const std::optional<std::string> line = m_interactive ? readTyped() : readPiped();
            if (!line)
                break;
            if (m_interactive)
                progress.reset();
            m_screen.settle();
            m_interpreter.execute(*line);
        }
        if (m_screen.failed()) {
            std::fputs("Error: cannot write to standard output!!\n", stderr);
            return exitStatus(Status::Failed);
        }
        return m_editor ? 0 : exitStatus(m_interpreter.worstStatus());
    }

    void write(Stream stream, std::string_view text) override {
        m_screen.write(stream == Stream::Error ? stderr : stdout, text);
    }

    [[nodiscard]] bool isWatched() const override { return ::isatty(STDOUT_FILENO) != 0; }

    bool confirmQuit() override {
        if (!m_editor)
            return true;
        const std::optional<std::string> answer = m_editor->read("Are you sure to quit (Yes/No)? [No] ");
        return !answer || spells(*answer, "Yes");
    }

private:
    std::optional<std::string> readTyped() {
        m_screen.settle();
        if (!m_editor)
            m_editor.emplace();
        const std::shared_ptr<const Step> step = m_interpreter.workspace().history.current();
        std::optional<std::string> line = m_editor->read(prompt, step ? step->circuit : nullptr);
        if (line)
            m_editor->remember(*line);
        return line;
    }

    std::optional<std::string> readPiped() {
        while (m_piped.empty()) {
            std::string text;
            if (!std::getline(std::cin, text))
                return std::nullopt;
            for (std::string_view rest = text; !rest.empty();) {
                if (const std::string_view line = trimmed(takeLine(rest)); !line.empty())
                    m_piped.emplace_back(line);
            }
        }
        std::string line = std::move(m_piped.front());
        m_piped.pop_front();
        write(Stream::Echo, echoOf(line));
        return line;
    }

    const bool m_interactive = ::isatty(STDIN_FILENO) != 0;
    Screen m_screen{sharedProgress()};
    Interpreter m_interpreter{*this, sharedProgress()};
    /// Made when the first line is typed.
    std::optional<LineEditor> m_editor;
    std::deque<std::string> m_piped;
};

int run(std::span<const std::string> arguments) {
    CommandLine line;
    try {
        line = parseCommandLine(arguments, false);
    } catch (const Error& error) {
        fmt::print(stderr, "{}\n{}", error.what(), error.hint().empty() ? "" : "Hint: " + error.hint() + '\n');
        return badCommandLineStatus;
    }
    if (line.help || line.version) {
        fmt::print("{}", line.help ? helpText : "fraig " FRAIG_VERSION "\n");
        return 0;
    }
    prepareHeap();
    installSignalHandlers();
    return Terminal().run(line.dofile);
}

} // namespace
} // namespace fraig::terminal

int main(int argc, char** argv) try {
    return fraig::terminal::run(std::vector<std::string>(argv + 1, argv + argc));
} catch (const std::exception& failure) {
    std::fprintf(stderr, "Error: %s!!\n", failure.what());
    return fraig::exitStatus(fraig::Status::Failed);
}
