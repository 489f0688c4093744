#include "app/terminal/LineEditor.h"

#include "core/base/Text.h"
#include "core/commands/Completion.h"
#include "core/commands/Words.h"

#include <fmt/core.h>
#include <langinfo.h>

#include <algorithm>
#include <clocale>
#include <csignal>
#include <utility>

namespace fraig::terminal {
namespace {

/// Empty if there is no place for it.
std::string historyFile() {
    const char* const state = std::getenv("XDG_STATE_HOME");
    const std::filesystem::path folder =
        (state != nullptr && *state == '/' ? state : expandPath("~/.local/state")) / "fraig-explorer";
    std::error_code error;
    if (folder.is_absolute())
        std::filesystem::create_directories(folder, error);
    return error || !folder.is_absolute() ? "" : folder / "terminal-history";
}

void listInColumns(const std::vector<std::string>& candidates, std::size_t screenWidth) {
    constexpr std::size_t mostListed = 200;
    const std::size_t count = std::min(candidates.size(), mostListed);
    const std::size_t width = std::ranges::max(candidates, {}, &std::string::size).size() + 2;
    const std::size_t columns = std::max<std::size_t>(1, screenWidth / width);
    for (std::size_t index = 0; index < count; ++index)
        fmt::print("{}{:<{}}", index % columns == 0 ? "\n" : "", printable(candidates[index]), width);
    fmt::print("{}\n", count < candidates.size() ? fmt::format("\nand {} more", candidates.size() - count) : "");
}

LineEditor& ownerOf(EditLine* editor) {
    void* owner = nullptr;
    el_get(editor, EL_CLIENTDATA, &owner);
    return *static_cast<LineEditor*>(owner);
}

unsigned char suspend(EditLine* /*editor*/, int /*key*/) {
    std::raise(SIGTSTP);
    return CC_REDISPLAY;
}

EditLine* startEditor() {
    // libedit reads the character encoding from the locale, and drops the bytes that it does not allow. A locale that
    // knows only ASCII says nothing about the terminal, which today speaks UTF-8.
    if (std::setlocale(LC_CTYPE, "") == nullptr || std::string_view(nl_langinfo(CODESET)) == "ANSI_X3.4-1968")
        std::setlocale(LC_CTYPE, "C.UTF-8");
    return el_init("fraig", stdin, stdout, stderr);
}

} // namespace

LineEditor::LineEditor()
    : m_history(history_init(), &history_end), m_editor(startEditor(), &el_end), m_historyFile(historyFile()) {
    if (!m_history || !m_editor)
        throw std::bad_alloc();
    HistEvent event;
    history(m_history.get(), &event, H_SETSIZE, 1000);
    history(m_history.get(), &event, H_SETUNIQUE, 1);
    history(m_history.get(), &event, H_LOAD, m_historyFile.c_str());

    EditLine* const editor = m_editor.get();
    el_set(editor, EL_CLIENTDATA, this);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1);
    el_set(editor, EL_PROMPT, &LineEditor::currentPrompt);
    el_set(editor, EL_HIST, history, m_history.get());
    el_set(editor, EL_ADDFN, "complete", "Complete a command, option or path", &LineEditor::completeWord);
    // While a line is edited, Ctrl-C and Ctrl-Z are keys: a signal could slip in just before the next read and be
    // missed.
    el_set(editor, EL_SETTY, "-d", "-isig", nullptr);
    el_set(editor, EL_ADDFN, "abandon", "Drop the line", &LineEditor::abandonLine);
    el_set(editor, EL_ADDFN, "suspend", "Stop the program", &suspend);
    for (const auto& [key, action] : {std::pair{"^I", "complete"},
                                      {"^C", "abandon"},
                                      {"^Z", "suspend"},
                                      {"^R", "em-inc-search-prev"},
                                      {"^W", "ed-delete-prev-word"},
                                      {"\\e[3~", "ed-delete-next-char"},
                                      {"\\e[1~", "ed-move-to-beg"},
                                      {"\\e[4~", "ed-move-to-end"}})
        el_set(editor, EL_BIND, key, action, nullptr);
    el_source(editor, nullptr);
}

LineEditor::~LineEditor() {
    HistEvent event;
    history(m_history.get(), &event, H_SAVE, m_historyFile.c_str());
}

std::optional<std::string> LineEditor::read(std::string_view promptText, CircuitPtr circuit) {
    m_circuit = std::move(circuit);
    m_prompt = promptText;
    int count = 0;
    errno = 0;
    const char* const line = el_gets(m_editor.get(), &count);
    if (std::exchange(m_abandoned, false))
        return "";
    if (line != nullptr)
        return std::string(trimmed(line));
    const bool interrupted = count < 0 && errno == EINTR;
    fmt::print("\n");
    return interrupted ? std::optional<std::string>("") : std::nullopt;
}

void LineEditor::remember(const std::string& line) {
    HistEvent event;
    if (!line.empty())
        history(m_history.get(), &event, H_ENTER, line.c_str());
}

char* LineEditor::currentPrompt(EditLine* editor) {
    return ownerOf(editor).m_prompt.data();
}

unsigned char LineEditor::abandonLine(EditLine* editor, int /*key*/) {
    ownerOf(editor).m_abandoned = true;
    fmt::print("^C\n");
    return CC_NEWLINE;
}

unsigned char LineEditor::completeWord(EditLine* editor, int /*key*/) {
    const LineInfo* const line = el_line(editor);
    const std::string before(line->buffer, line->cursor);
    const Completion completion = complete(before, ownerOf(editor).m_circuit.get());
    const std::string typed = before.substr(completion.start);
    if (completion.candidates.empty())
        return CC_REFRESH_BEEP;
    if (completion.replacement == typed) {
        int columns = 80;
        el_get(editor, EL_GETTC, "co", &columns, nullptr);
        listInColumns(completion.candidates, static_cast<std::size_t>(std::max(columns, 1)));
        return CC_REDISPLAY;
    }
    // libedit deletes characters, not bytes.
    const std::size_t characters = std::mbstowcs(nullptr, typed.c_str(), 0);
    el_deletestr(editor, static_cast<int>(std::min(characters, typed.size())));
    el_insertstr(editor, completion.replacement.c_str());
    return CC_REFRESH;
}

} // namespace fraig::terminal
