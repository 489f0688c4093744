#pragma once

#include "ui/graph/Navigator.h"
#include "ui/paint/Picture.h"

#include <QThreadPool>

namespace fraig::ui {

/// Levels on each side of a gate that is shown with its surroundings.
inline constexpr std::uint32_t surroundingLevels = 2;

/// Carries out CIRSHow: changes the view, waits for its layout, and writes the picture off the GUI thread.
class ShowServer : public QObject {
    Q_OBJECT

public:
    ShowServer(CircuitDocument& document, ViewState& state, Navigator& navigator, Viewport& viewport,
               QObject* parent = nullptr);
    ~ShowServer() override;

    /// Of the view as it is, in the colours for paper. There must be a drawing.
    [[nodiscard]] Picture picture(const PictureOptions& options) const;

private:
    void begin(const std::shared_ptr<ShowJob>& job);
    void proceed();
    void abandon();

    CircuitDocument& m_document;
    ViewState& m_state;
    Navigator& m_navigator;
    Viewport& m_viewport;
    /// The job that waits for a layout.
    std::shared_ptr<ShowJob> m_job;
    /// Of the picture being made.
    std::shared_ptr<Progress> m_progress = std::make_shared<Progress>();
    QThreadPool m_thread;
};

} // namespace fraig::ui
