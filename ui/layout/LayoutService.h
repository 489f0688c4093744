#pragma once

#include "core/structure/Recogniser.h"
#include "ui/layout/Drawing.h"
#include "ui/layout/Graphviz.h"

#include <QObject>
#include <QThreadPool>

#include <deque>

namespace fraig::ui {

/// From this zoom on, a drawing's labels can be read.
inline constexpr double legibleZoom = 0.6;

/// What a drawing depends on besides its circuit and subject.
struct LayoutContext {
    /// Needed unless the level is that of gates.
    std::shared_ptr<const structure::Recogniser> recogniser = nullptr;
    structure::Groups groups = nullptr;
    /// A subject without a level gets the most detailed that is legible on this.
    QSizeF screen = {};
    /// What it shows too keeps its order.
    Drawing previous = {};
    /// A drawing that was arranged after an earlier one will not do.
    bool afresh = false;
};

struct LayoutResult {
    /// Both this and the chart are null if memory ran out.
    LayoutPtr layout = nullptr;
    /// False while Graphviz is still working on a better one.
    bool final = true;
    /// Why Graphviz did not draw what was within its budget.
    HelperOutcome helper = HelperOutcome::Done;
    ChartPtr chart = nullptr;
    /// Blocks were drawn in place of the cells that were asked for.
    bool tooManyCells = false;

    [[nodiscard]] Drawing drawing() const { return {layout, chart}; }
};

/// Computes layouts on a thread of its own. Only the latest request is ever answered.
class LayoutService : public QObject {
    Q_OBJECT

public:
    explicit LayoutService(QObject* parent = nullptr);
    ~LayoutService() override;

    /// Answers by ready(): once, or twice if Graphviz is slow. A recent result is given before this returns.
    void request(const CircuitPtr& circuit, const Subject& subject, const LayoutContext& context = {});
    void setHelper(Helper helper);
    /// The number of layouts that have been started.
    [[nodiscard]] std::uint64_t jobCount() const { return m_jobCount; }

signals:
    void ready(const fraig::ui::LayoutResult& result);

private:
    void deliver(std::uint64_t request, const LayoutResult& result);

    Helper m_helper = Helper::find();
    std::uint64_t m_request = 0;
    std::uint64_t m_jobCount = 0;
    std::shared_ptr<Progress> m_progress = std::make_shared<Progress>();
    /// The latest first, so that undo, Back and the before/after switch need no work.
    std::deque<Drawing> m_recent;
    /// Those that the recent charts were drawn with.
    structure::Groups m_groups;
    QThreadPool m_thread;
};

} // namespace fraig::ui
