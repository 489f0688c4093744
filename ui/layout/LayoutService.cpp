#include "ui/layout/LayoutService.h"

#include "ui/layout/Arrange.h"

#include <QDeadlineTimer>

#include <algorithm>

namespace fraig::ui {
namespace {

/// The fast layout is held back this long, so that a small circuit does not jump twice.
constexpr std::chrono::milliseconds graphvizHeadStart{200};
constexpr std::size_t mostRecentLayouts = 16;
/// Counted over the circuits, since even a cone's layout has tables by gate.
constexpr std::size_t mostRecentGates = 2'200'000;

void layOut(const CircuitPtr& circuit, const Subject& subject, const Helper& helper, const Progress& progress,
            const std::function<void(const LayoutResult&)>& answer) {
    progress.check();
    const auto diagram = std::make_shared<const Diagram>(circuit, subject, progress);
    Arrangement fast = arrange(diagram, progress);
    if (!fast.columns || fast.columns->cells.size() > mostGraphvizSlots) {
        answer({fast.layout});
        return;
    }
    QDeadlineTimer headStart(graphvizHeadStart);
    const HelperOutcome outcome = orderByGraphviz(*fast.columns, helper, [&] {
        progress.check();
        if (headStart.hasExpired()) {
            answer({fast.layout, false});
            headStart = QDeadlineTimer::Forever;
        }
    });
    if (outcome == HelperOutcome::Done)
        answer({drawColumns(diagram, std::move(*fast.columns), Layout::Engine::Graphviz)});
    else
        answer({fast.layout, true, outcome});
}

} // namespace

LayoutService::LayoutService(QObject* parent) : QObject(parent) {
    m_thread.setMaxThreadCount(1);
}

LayoutService::~LayoutService() {
    m_progress->cancel();
    m_thread.waitForDone();
}

void LayoutService::setHelper(Helper helper) {
    m_helper = std::move(helper);
    m_recent.clear();
}

void LayoutService::request(const CircuitPtr& circuit, const Subject& subject) {
    ++m_request;
    std::exchange(m_progress, std::make_shared<Progress>())->cancel();
    const auto known = std::find_if(m_recent.begin(), m_recent.end(), [&](const LayoutPtr& layout) {
        return layout->diagram->circuit == circuit && layout->diagram->subject == subject;
    });
    if (known != m_recent.end()) {
        std::rotate(m_recent.begin(), known, std::next(known));
        emit ready({m_recent.front()});
        return;
    }
    // Makes room first, so that the new layout can reuse the memory.
    std::size_t gates = circuit->size();
    std::size_t kept = 0;
    while (kept < std::min(m_recent.size(), mostRecentLayouts) &&
           (gates += m_recent[kept]->circuit().size()) <= mostRecentGates)
        ++kept;
    std::vector<LayoutPtr> dropped(m_recent.begin() + static_cast<std::ptrdiff_t>(kept), m_recent.end());
    m_recent.resize(kept);

    ++m_jobCount;
    m_thread.start([this, circuit, subject, helper = m_helper, progress = m_progress, request = m_request,
                    dropped = std::move(dropped)]() mutable {
        // Freeing a large layout takes longer than a frame.
        dropped.clear();
        const auto answer = [this, request](const LayoutResult& result) {
            QMetaObject::invokeMethod(
                this, [this, request, result] { deliver(request, result); }, Qt::QueuedConnection);
        };
        try {
            layOut(circuit, subject, helper, *progress, answer);
        } catch (const Cancelled&) {
            // A later request has taken over.
        } catch (const std::bad_alloc&) {
            answer({});
        }
    });
}

void LayoutService::deliver(std::uint64_t request, const LayoutResult& result) {
    if (request != m_request)
        return;
    if (result.layout && result.final && result.helper == HelperOutcome::Done)
        m_recent.push_front(result.layout);
    emit ready(result);
}

} // namespace fraig::ui
