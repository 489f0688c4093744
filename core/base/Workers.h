#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace fraig {

/// Runs the tasks of a loop on several threads, the caller's among them. Which thread gets which task is a matter of
/// timing, so a task's result must depend on its index alone.
class Workers {
public:
    /// `worker` is below size(), and no two running tasks have the same one.
    using Task = std::function<void(std::size_t index, unsigned worker)>;

    /// 0 means one for each core. Threads start when first needed.
    explicit Workers(unsigned threads);
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    ~Workers();

    [[nodiscard]] unsigned size() const { return m_size; }
    /// Returns when all have ended. If tasks throw, the rest are skipped and one exception is thrown here.
    void run(std::size_t count, const Task& task);

private:
    void start();
    void serve(unsigned worker);
    void drain(unsigned worker);
    template <typename Condition>
    void await(std::condition_variable& signal, const Condition& condition);
    void announce(std::condition_variable& signal);

    unsigned m_size;
    std::vector<std::thread> m_threads;
    const Task* m_task = nullptr;
    std::size_t m_count = 0;
    std::atomic<std::ptrdiff_t> m_unclaimed = 0;
    std::atomic<std::size_t> m_unfinished = 0;
    std::atomic<bool> m_closing = false;
    std::atomic<bool> m_failed = false;
    std::exception_ptr m_failure;
    std::mutex m_mutex;
    std::condition_variable m_offered;
    std::condition_variable m_finished;
};

/// Lets the program's main thread go before the calling one, and those that it starts, when cores are short.
void giveWayToMainThread();

} // namespace fraig
