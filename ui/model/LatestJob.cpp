#include "ui/model/LatestJob.h"

#include "core/base/Workers.h"

#include <QThreadPool>

#include <mutex>

namespace fraig::ui {

/// How a computation finds out whether anyone is still there to take its result.
struct LatestJob::Link {
    std::mutex mutex;
    LatestJob* owner = nullptr;
};

LatestJob::LatestJob(QObject* parent) : QObject(parent), m_link(std::make_shared<Link>()) {
    m_link->owner = this;
}

LatestJob::~LatestJob() {
    const std::lock_guard lock(m_link->mutex);
    m_link->owner = nullptr;
}

void LatestJob::cancel() {
    ++m_number;
    m_waiting = nullptr;
}

void LatestJob::schedule(Task task) {
    ++m_number;
    m_waiting = std::move(task);
    if (!m_running)
        launch();
}

void LatestJob::launch() {
    m_running = true;
    QThreadPool::globalInstance()->start([link = m_link, task = std::exchange(m_waiting, nullptr), asked = m_number] {
        giveWayToMainThread();
        Delivery delivery;
        try {
            delivery = task();
        } catch (const std::bad_alloc&) {
            // A view that stays empty is better than losing the circuit.
            qWarning("Out of memory while preparing a view");
        }
        const std::lock_guard lock(link->mutex);
        LatestJob* owner = link->owner;
        if (owner == nullptr)
            return;
        const auto deliver = [owner, delivery = std::move(delivery), asked] {
            owner->m_running = false;
            if (owner->m_waiting)
                owner->launch();
            else if (delivery && asked == owner->m_number)
                delivery();
        };
        QMetaObject::invokeMethod(owner, deliver, Qt::QueuedConnection);
    });
}

} // namespace fraig::ui
