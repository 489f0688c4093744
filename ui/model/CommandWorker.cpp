#include "ui/model/CommandWorker.h"

#include <chrono>
#include <cstdio>

namespace fraig::ui {

namespace {

class WaitingShowJob final : public ShowJob {
public:
    explicit WaitingShowJob(ShowRequest request) : m_request(std::move(request)) {}

    [[nodiscard]] const ShowRequest& request() const override { return m_request; }

    void finish(const std::string& error) override {
        const std::lock_guard lock(m_mutex);
        if (!m_error)
            m_error = error;
        m_finished.notify_one();
    }

    void wait(const Progress& progress) {
        std::unique_lock lock(m_mutex);
        // Cancelling only sets a flag, so it has to be polled.
        while (!m_finished.wait_for(lock, std::chrono::milliseconds(20), [this] { return m_error.has_value(); }))
            progress.check();
        if (!m_error->empty())
            throw Error(*m_error);
    }

private:
    ShowRequest m_request;
    std::mutex m_mutex;
    std::condition_variable m_finished;
    std::optional<std::string> m_error;
};

} // namespace

CommandWorker::CommandWorker() : m_thread([this] { serve(); }) {}

CommandWorker::~CommandWorker() {
    {
        const std::lock_guard lock(m_mutex);
        m_closing = true;
        m_progress.cancel();
    }
    m_wake.notify_one();
    m_thread.join();
}

void CommandWorker::enqueue(Job job) {
    const std::lock_guard lock(m_mutex);
    m_jobs.push_back(std::move(job));
    m_wake.notify_one();
}

std::size_t CommandWorker::stop() {
    const std::lock_guard lock(m_mutex);
    m_progress.cancel();
    return std::exchange(m_jobs, {}).size();
}

std::optional<CommandWorker::Event> CommandWorker::takeEvent() {
    const std::lock_guard lock(m_mutex);
    if (m_events.empty())
        return std::nullopt;
    std::optional<Event> event = std::move(m_events.front());
    m_events.pop_front();
    m_wake.notify_one();
    return event;
}

std::optional<CommandWorker::Job> CommandWorker::nextJob() {
    std::unique_lock lock(m_mutex);
    m_wake.wait(lock, [this] { return m_closing || !m_jobs.empty(); });
    if (m_closing)
        return std::nullopt;
    // Under the lock, so that a stop() either drops this job or cancels it.
    m_progress.reset();
    Job job = std::move(m_jobs.front());
    m_jobs.pop_front();
    return job;
}

void CommandWorker::serve() {
    Interpreter interpreter(*this, m_progress);
    while (const std::optional<Job> job = nextJob()) {
        m_source = job->source;
        if (job->values)
            interpreter.setValues(job->values);
        const bool script = job->source == Source::Script;
        if (!script)
            write(Stream::Echo, echoOf(job->text));
        const Status status = script ? interpreter.executeDofile(job->text) : interpreter.execute(job->text);
        post(Finish{job->text, status, interpreter.worstStatus(), interpreter.quitRequested()});
    }
}

void CommandWorker::post(Event event) {
    // A long dofile can make steps faster than views show them, and each waiting event holds a copy of the history.
    constexpr std::size_t mostWaiting = 16;
    std::unique_lock lock(m_mutex);
    m_wake.wait(lock, [this] { return m_closing || m_events.size() < mostWaiting; });
    m_events.push_back(std::move(event));
}

void CommandWorker::write(Stream stream, std::string_view text) {
    m_output.append(stream, text);
    if (m_mirror) {
        std::FILE* file = stream == Stream::Error ? stderr : stdout;
        std::fwrite(text.data(), 1, text.size(), file);
        std::fflush(file);
    }
}

void CommandWorker::changed(const Workspace& workspace) {
    post(workspace);
}

void CommandWorker::failed(const Error& error) {
    post(Failure{error, m_source});
}

void CommandWorker::comparedSignals(const SignalComparison& comparison) {
    post(std::make_shared<const SignalComparison>(comparison));
}

void CommandWorker::comparedCircuits(const CircuitComparison& comparison, const FollowUps& followUps) {
    post(Comparison{std::make_shared<const CircuitComparison>(comparison), followUps});
}

bool CommandWorker::confirmQuit() {
    if (m_source == Source::Script)
        return true;
    post(QuitQuestion{});
    return false;
}

void CommandWorker::show(const ShowRequest& request) {
    const auto job = std::make_shared<WaitingShowJob>(request);
    post(std::shared_ptr<ShowJob>(job));
    job->wait(m_progress);
}

} // namespace fraig::ui
