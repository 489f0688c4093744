#pragma once

#include "core/base/Progress.h"

#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <string_view>
#include <thread>

namespace fraig::terminal {

/// Writes to standard output and error in order. If standard error is a terminal, it also shows a progress line there
/// while a command is long silent, and wipes it before any other text.
class Screen {
public:
    explicit Screen(const Progress& progress);
    Screen(const Screen&) = delete;
    Screen& operator=(const Screen&) = delete;
    ~Screen();

    void write(std::FILE* stream, std::string_view text);
    /// Wipes the progress line and starts the wait for the next anew.
    void settle();
    /// Some output could not be written.
    [[nodiscard]] bool failed() const { return m_failed; }

private:
    void showProgress();
    void wipe();

    const Progress& m_progress;
    std::mutex m_mutex;
    std::condition_variable m_closed;
    bool m_closing = false;
    bool m_shown = false;
    bool m_failed = false;
    std::chrono::steady_clock::time_point m_quietSince = std::chrono::steady_clock::now();
    std::thread m_thread;
};

} // namespace fraig::terminal
