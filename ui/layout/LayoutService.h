#pragma once

#include "ui/layout/Graphviz.h"

#include <QObject>
#include <QThreadPool>

#include <deque>

namespace fraig::ui {

struct LayoutResult {
    /// Null if memory ran out.
    LayoutPtr layout;
    /// False while Graphviz is still working on a better one.
    bool final = true;
    /// Why Graphviz did not draw what was within its budget.
    HelperOutcome helper = HelperOutcome::Done;
};

/// Computes layouts on a thread of its own. Only the latest request is ever answered.
class LayoutService : public QObject {
    Q_OBJECT

public:
    explicit LayoutService(QObject* parent = nullptr);
    ~LayoutService() override;

    /// Answers by ready(): once, or twice if Graphviz is slow. A recent result is given before this returns.
    void request(const CircuitPtr& circuit, const Subject& subject);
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
    QThreadPool m_thread;
};

} // namespace fraig::ui
