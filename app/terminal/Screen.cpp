#include "app/terminal/Screen.h"

#include <fmt/core.h>
#include <unistd.h>

#include <array>

namespace fraig::terminal {

Screen::Screen(const Progress& progress) : m_progress(progress) {
    if (::isatty(STDERR_FILENO) != 0)
        m_thread = std::thread(&Screen::showProgress, this);
}

Screen::~Screen() {
    {
        const std::lock_guard lock(m_mutex);
        m_closing = true;
        wipe();
    }
    m_closed.notify_all();
    if (m_thread.joinable())
        m_thread.join();
}

void Screen::write(std::FILE* stream, std::string_view text) {
    const std::lock_guard lock(m_mutex);
    wipe();
    if (std::fwrite(text.data(), 1, text.size(), stream) != text.size() || std::fflush(stream) != 0)
        m_failed = true;
}

void Screen::settle() {
    const std::lock_guard lock(m_mutex);
    wipe();
}

void Screen::wipe() {
    if (m_shown)
        std::fputs("\r\x1B[K", stderr);
    m_shown = false;
    m_quietSince = std::chrono::steady_clock::now();
}

void Screen::showProgress() {
    using namespace std::chrono_literals;
    constexpr std::array<std::string_view, 7> verbs = {"",         "Reading",    "Writing", "Converting",
                                                       "Rewiring", "Simulating", "Proving"};
    std::unique_lock lock(m_mutex);
    while (!m_closed.wait_for(lock, 100ms, [this] { return m_closing; })) {
        const auto quiet = std::chrono::steady_clock::now() - m_quietSince;
        const Activity activity = m_progress.activity();
        if (activity == Activity::Idle || quiet < 400ms)
            continue;
        const int percent = m_progress.permille() / 10;
        const Progress::Pairs pairs = m_progress.pairs();
        const std::string done = pairs.open > 0 ? fmt::format(" {} pairs settled, {} open,", pairs.settled, pairs.open)
                                 : percent > 0  ? fmt::format(" {}%", percent)
                                                : "";
        const std::string line = fmt::format("\r\x1B[K{}...{} {} s  (Ctrl-C stops)",
                                             verbs[static_cast<std::size_t>(activity)], done, quiet / 1s);
        std::fputs(line.c_str(), stderr);
        m_shown = true;
    }
}

} // namespace fraig::terminal
