#pragma once

#include "core/structure/Recogniser.h"
#include "ui/layout/Graphviz.h"

#include <QObject>
#include <QThreadPool>

#include <deque>

namespace fraig::ui {

/// From this zoom on, a drawing's labels can be read.
inline constexpr double legibleZoom = 0.6;

/// A view of more cells than this is drawn as blocks, which bounds its memory and the time to paint it.
inline constexpr std::size_t mostDrawnCells = 60'000;

/// What a drawing depends on besides its circuit and subject.
struct LayoutContext {
    /// Needed unless the level is that of gates.
    std::shared_ptr<const structure::Recogniser> recogniser = nullptr;
    structure::Groups groups = nullptr;
    /// A subject without a level gets the most detailed that is legible on this.
    QSizeF screen = {};
    /// What it shows too keeps its order.
    LayoutPtr previous = nullptr;
    /// A drawing that was arranged after an earlier one will not do, nor one of blocks without their formulas.
    bool afresh = false;
};

struct LayoutResult {
    /// Null if memory ran out.
    LayoutPtr layout = nullptr;
    /// False while Graphviz is still working on a better one.
    bool final = true;
    /// Why Graphviz did not draw what was within its budget.
    HelperOutcome helper = HelperOutcome::Done;
    /// Blocks were drawn in place of the cells that were asked for.
    bool tooManyCells = false;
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
    std::deque<LayoutPtr> m_recent;
    /// What the recent cells and blocks were drawn with.
    structure::Groups m_groups;
    bool m_hadFormulas = false;
    QThreadPool m_thread;
};

} // namespace fraig::ui
