#include "ui/layout/LayoutService.h"

#include "core/base/Workers.h"
#include "ui/layout/Arrange.h"
#include "ui/layout/DrawChart.h"

#include <QDeadlineTimer>

#include <algorithm>
#include <utility>

namespace fraig::ui {

namespace {

/// The fast layout is held back this long, so that a small circuit does not jump twice.
constexpr std::chrono::milliseconds graphvizHeadStart{200};
constexpr std::size_t mostRecentLayouts = 16;
/// Counted over the circuits, since even a cone's layout has tables by gate.
constexpr std::size_t mostRecentGates = 2'200'000;
/// No screen shows more symbols than this with labels that can be read, so such a level is not even tried.
constexpr std::size_t mostLegibleSymbols = 600;

class LayoutJob {
public:
    using Answer = std::function<void(const LayoutResult&)>;

    LayoutJob(CircuitPtr circuit, Subject subject, const LayoutContext& context, const Helper& helper,
              const Progress& progress, Answer answer)
        : m_circuit(std::move(circuit)), m_subject(std::move(subject)), m_context(context), m_helper(helper),
          m_progress(progress), m_answer(std::move(answer)) {}

    void run() {
        m_progress.check();
        const std::optional<Level> wanted = m_subject.level;
        if (wanted.value_or(Level::Gates) == Level::Gates && drawGates(!wanted))
            return;
        const structure::CoverPtr cover = m_context.recogniser->cover(m_circuit, m_context.groups, m_progress);
        const Chart* const previous = m_context.previous.chart.get();
        ChartPtr chart;
        if (wanted != Level::Blocks) {
            m_subject.level = Level::Cells;
            chart = drawChart(cover, m_subject, previous, m_progress, wanted ? mostChartCells : mostLegibleSymbols);
        }
        const bool refused = wanted == Level::Cells && !chart;
        if (!chart || (!wanted && !isLegible(chart->bounds))) {
            m_subject.level = Level::Blocks;
            chart = drawChart(cover, m_subject, previous, m_progress);
        }
        m_answer({.chart = chart, .tooManyCells = refused});
    }

private:
    [[nodiscard]] bool isLegible(const QRectF& bounds) const {
        return bounds.width() * legibleZoom <= m_context.screen.width() &&
               bounds.height() * legibleZoom <= m_context.screen.height();
    }

    bool drawGates(bool onlyIfLegible) {
        if (onlyIfLegible && m_subject.isWhole() && m_circuit->andCount() > mostLegibleSymbols)
            return false;
        m_subject.level = Level::Gates;
        const auto diagram = std::make_shared<const Diagram>(m_circuit, m_subject, m_progress);
        if (onlyIfLegible && diagram->size() > mostLegibleSymbols)
            return false;
        Arrangement fast = arrange(diagram, m_progress, m_context.previous.layout.get());
        if (onlyIfLegible && !isLegible(fast.layout->bounds))
            return false;
        if (!fast.columns || fast.columns->cells.size() > mostGraphvizSlots) {
            m_answer({fast.layout});
            return true;
        }

        QDeadlineTimer headStart(graphvizHeadStart);
        const HelperOutcome outcome = orderByGraphviz(*fast.columns, m_helper, [&] {
            m_progress.check();
            if (headStart.hasExpired()) {
                m_answer({fast.layout, false});
                headStart = QDeadlineTimer::Forever;
            }
        });
        if (outcome == HelperOutcome::Done)
            m_answer({drawColumns(diagram, std::move(*fast.columns), Layout::Engine::Graphviz)});
        else
            m_answer({fast.layout, true, outcome});
        return true;
    }

    CircuitPtr m_circuit;
    Subject m_subject;
    const LayoutContext& m_context;
    const Helper& m_helper;
    const Progress& m_progress;
    Answer m_answer;
};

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

void LayoutService::request(const CircuitPtr& circuit, const Subject& subject, const LayoutContext& context) {
    ++m_request;
    std::exchange(m_progress, std::make_shared<Progress>())->cancel();
    if (std::exchange(m_groups, context.groups) != context.groups)
        std::erase_if(m_recent, [](const Drawing& drawing) { return drawing.chart != nullptr; });

    const auto known = std::find_if(m_recent.begin(), m_recent.end(), [&](const Drawing& drawing) {
        return drawing.circuit() == circuit && drawing.subject() == subject &&
               !(context.afresh && (drawing.chart || drawing.layout->engine == Layout::Engine::Kept));
    });
    if (known != m_recent.end()) {
        std::rotate(m_recent.begin(), known, std::next(known));
        emit ready({.layout = m_recent.front().layout, .chart = m_recent.front().chart});
        return;
    }

    // Makes room first, so that the new layout can reuse the memory.
    std::size_t gates = circuit->size();
    std::size_t kept = 0;
    while (kept < std::min(m_recent.size(), mostRecentLayouts) &&
           (gates += m_recent[kept].circuit()->size()) <= mostRecentGates)
        ++kept;
    std::vector<Drawing> dropped(m_recent.begin() + static_cast<std::ptrdiff_t>(kept), m_recent.end());
    m_recent.resize(kept);

    ++m_jobCount;
    m_thread.start([this, circuit, subject, context, helper = m_helper, progress = m_progress, request = m_request,
                    dropped = std::move(dropped)]() mutable {
        giveWayToMainThread();
        // Freeing a large layout takes longer than a frame.
        dropped.clear();
        const auto answer = [this, request](const LayoutResult& result) {
            QMetaObject::invokeMethod(
                this, [this, request, result] { deliver(request, result); }, Qt::QueuedConnection);
        };
        try {
            LayoutJob(circuit, subject, context, helper, *progress, answer).run();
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
    if (result.drawing() && result.final && result.helper == HelperOutcome::Done)
        m_recent.push_front(result.drawing());
    emit ready(result);
}

} // namespace fraig::ui
