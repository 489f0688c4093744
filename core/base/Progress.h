#pragma once

#include <atomic>
#include <cstdint>
#include <exception>

namespace fraig {

enum class Activity : std::uint8_t { Idle, Reading, Writing, Converting, Rewiring, Simulating, Proving };

/// Thrown out of any long computation once Progress::cancel() was called.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Shared by a computation and whoever watches it. Lock-free, so cancel() may be called from a signal handler.
class Progress {
public:
    /// Candidates that are proved, refuted or given up, and those that are not yet.
    struct alignas(8) Pairs {
        std::uint32_t settled;
        std::uint32_t open;
    };

    void cancel() noexcept { m_cancelled.store(true, std::memory_order_relaxed); }
    /// Withdraws a cancellation. The owner calls it before each command.
    void reset() noexcept {
        m_cancelled.store(false, std::memory_order_relaxed);
        begin(Activity::Idle);
    }
    [[nodiscard]] bool cancelled() const noexcept { return m_cancelled.load(std::memory_order_relaxed); }
    [[nodiscard]] Activity activity() const noexcept { return m_activity.load(std::memory_order_relaxed); }
    /// 0 to 1000 within the current activity. It never falls.
    [[nodiscard]] int permille() const noexcept { return m_permille.load(std::memory_order_relaxed); }
    /// Both 0 unless proving.
    [[nodiscard]] Pairs pairs() const noexcept { return m_pairs.load(std::memory_order_relaxed); }

    void begin(Activity activity) noexcept {
        m_activity.store(activity, std::memory_order_relaxed);
        m_permille.store(0, std::memory_order_relaxed);
        m_pairs.store({}, std::memory_order_relaxed);
    }
    /// Throws Cancelled if asked to stop.
    void check() const {
        if (cancelled())
            throw Cancelled();
    }
    /// Records how far the activity is, then check()s.
    void advance(std::uint64_t done, std::uint64_t total) {
        const int reached = done >= total ? 1000 : static_cast<int>(1000 * done / total);
        if (reached > permille())
            m_permille.store(reached, std::memory_order_relaxed);
        check();
    }
    /// The same while proving.
    void advance(Pairs pairs) {
        m_pairs.store(pairs, std::memory_order_relaxed);
        advance(pairs.settled, std::uint64_t{pairs.settled} + pairs.open);
    }
    /// advance() on every 65,536th call of a tight loop.
    void tick(std::uint64_t done, std::uint64_t total) {
        if ((done & 0xFFFFU) == 0)
            advance(done, total);
    }

private:
    std::atomic<bool> m_cancelled = false;
    std::atomic<Activity> m_activity = Activity::Idle;
    std::atomic<int> m_permille = 0;
    std::atomic<Pairs> m_pairs = Pairs{0, 0};
};

} // namespace fraig
