#pragma once

#include "ui/model/CircuitDocument.h"
#include "ui/window/NoticeBar.h"

namespace fraig::ui {

/// The strips above the drawing: the guide, which an error or an answer covers until the next command, and a standing
/// offer that stays until it is taken or dismissed.
class Notices : public QWidget {
    Q_OBJECT

public:
    Notices(CircuitDocument& document, QWidget* parent);

    void tell(Notice notice);
    void tellError(const Error& error);
    /// The first of the engine's warnings, and how many more the console has.
    [[nodiscard]] static QString summary(const std::vector<std::string>& warnings);
    /// Takes away what was told.
    void dismiss();
    /// While something other than the current step is on show.
    void setGuideHeldBack(bool heldBack);
    void offer(Notice notice);
    void withdrawOffer() { m_offer->hide(); }
    [[nodiscard]] QAction* guideAction() const { return m_showsGuide; }

private:
    void updateGuide();

    CircuitDocument& m_document;
    NoticeBar* m_offer;
    NoticeBar* m_message;
    NoticeBar* m_guide;
    QAction* m_showsGuide;
    bool m_guideHeldBack = false;
};

} // namespace fraig::ui
