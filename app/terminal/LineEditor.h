#pragma once

#include "core/circuit/Circuit.h"

#include <histedit.h>

#include <memory>
#include <optional>
#include <string>

namespace fraig::terminal {

/// Reads lines from a terminal with editing, a history that outlasts the program, and Tab completion.
class LineEditor {
public:
    LineEditor();
    LineEditor(const LineEditor&) = delete;
    LineEditor& operator=(const LineEditor&) = delete;
    ~LineEditor();

    /// None at the end of input. Ctrl-C gives an empty line. Tab knows the names of `circuit`.
    [[nodiscard]] std::optional<std::string> read(std::string_view promptText, CircuitPtr circuit = nullptr);
    void remember(const std::string& line);

private:
    static char* currentPrompt(EditLine* editor);
    static unsigned char abandonLine(EditLine* editor, int key);
    static unsigned char completeWord(EditLine* editor, int key);

    std::unique_ptr<::History, decltype(&history_end)> m_history;
    std::unique_ptr<EditLine, decltype(&el_end)> m_editor;
    std::string m_historyFile;
    std::string m_prompt;
    CircuitPtr m_circuit;
    bool m_abandoned = false;
};

} // namespace fraig::terminal
