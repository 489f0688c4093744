#include "core/base/Workers.h"

#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <span>
#include <system_error>
#include <utility>

namespace fraig {
namespace {

/// Each thread holds its own simulation memory, and little is gained past this many.
constexpr int mostThreadsByDefault = 8;

unsigned usableCores() {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0)
        return 1;
    return static_cast<unsigned>(std::clamp(CPU_COUNT(&cores), 1, mostThreadsByDefault));
}

/// A scheduler may queue a new thread behind its maker for longer than a whole pass takes.
void keepOffThisCore(std::span<std::thread> threads) {
    cpu_set_t cores;
    const int current = sched_getcpu();
    if (current < 0 || sched_getaffinity(0, sizeof cores, &cores) != 0 ||
        static_cast<std::size_t>(CPU_COUNT(&cores)) <= threads.size())
        return;
    CPU_CLR(static_cast<std::size_t>(current), &cores);
    for (std::thread& thread : threads)
        pthread_setaffinity_np(thread.native_handle(), sizeof cores, &cores);
}

} // namespace

void giveWayToMainThread() {
    constexpr int niceness = 5;
    // On Linux a priority belongs to one thread.
    setpriority(PRIO_PROCESS, static_cast<id_t>(gettid()),
                getpriority(PRIO_PROCESS, static_cast<id_t>(getpid())) + niceness);
}

Workers::Workers(unsigned threads) : m_size(threads == 0 ? usableCores() : threads) {}

Workers::~Workers() {
    m_closing = true;
    announce(m_offered);
    for (std::thread& thread : m_threads)
        thread.join();
}

void Workers::run(std::size_t count, const Task& task) {
    if (count < 2 || m_size == 1) {
        for (std::size_t index = 0; index < count; ++index)
            task(index, 0);
        return;
    }
    if (m_threads.empty())
        start();
    m_task = &task;
    m_count = count;
    m_unfinished = count;
    m_unclaimed = static_cast<std::ptrdiff_t>(count);
    announce(m_offered);
    drain(0);
    await(m_finished, [this] { return m_unfinished == 0; });
    if (m_failed.exchange(false))
        std::rethrow_exception(std::exchange(m_failure, nullptr));
}

void Workers::start() {
    try {
        for (unsigned worker = 1; worker < m_size; ++worker)
            m_threads.emplace_back(&Workers::serve, this, worker);
    } catch (const std::system_error&) {
        // The threads that did start, and the caller, share the work.
    }
    keepOffThisCore(m_threads);
}

void Workers::serve(unsigned worker) {
    while (!m_closing) {
        await(m_offered, [this] { return m_unclaimed > 0 || m_closing; });
        drain(worker);
    }
}

void Workers::drain(unsigned worker) {
    std::ptrdiff_t left = m_unclaimed;
    while (left > 0) {
        if (!m_unclaimed.compare_exchange_weak(left, left - 1))
            continue;
        try {
            if (!m_failed)
                (*m_task)(m_count - static_cast<std::size_t>(left), worker);
        } catch (...) {
            if (!m_failed.exchange(true))
                m_failure = std::current_exception();
        }
        if (--m_unfinished == 0 && worker != 0)
            announce(m_finished);
        left = m_unclaimed;
    }
}

/// Batches of proofs follow each other within microseconds, sooner than a sleeping thread wakes, so poll first.
template <typename Condition>
void Workers::await(std::condition_variable& signal, const Condition& condition) {
    constexpr int polls = 2000;
    for (int poll = 0; poll < polls; ++poll) {
        if (condition())
            return;
        std::this_thread::yield();
    }
    std::unique_lock lock(m_mutex);
    signal.wait(lock, condition);
}

void Workers::announce(std::condition_variable& signal) {
    const std::lock_guard lock(m_mutex);
    signal.notify_all();
}

} // namespace fraig
