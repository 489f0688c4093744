#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <utility>

namespace fraig::ui {

/// Computes on the thread pool and delivers on the GUI thread, but only the result that was asked for last. At most
/// one computation runs at a time, and destroying the job never waits for it.
class LatestJob : public QObject {
public:
    explicit LatestJob(QObject* parent = nullptr);
    ~LatestJob() override;

    /// `work` may outlive the caller, so it must own what it reads. `done` takes its result.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        schedule([work = std::move(work), done = std::move(done)]() -> Delivery {
            auto result = std::make_shared<decltype(work())>(work());
            return [result, done] { done(std::move(*result)); };
        });
    }
    /// As start(), but a job of few `items` is done before this returns, so that small circuits never flicker.
    template <typename Work, typename Done>
    void startUnlessSmall(std::size_t items, Work work, Done done) {
        if (items > smallJob) {
            start(std::move(work), std::move(done));
        } else {
            cancel();
            done(work());
        }
    }
    void cancel();

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery()>;
    struct Link;
    static constexpr std::size_t smallJob = 5'000;

    void schedule(Task task);
    void launch();

    std::shared_ptr<Link> m_link;
    Task m_waiting;
    std::uint64_t m_number = 0;
    bool m_running = false;
};

} // namespace fraig::ui
