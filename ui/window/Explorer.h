#pragma once

#include "ui/model/Journal.h"
#include "ui/window/MainWindow.h"

#include <memory>

namespace fraig::ui {

/// One sitting: the document, and a window on it in the remembered theme and language.
class Explorer : public QObject {
    Q_OBJECT

public:
    /// Shows the window.
    Explorer();

    [[nodiscard]] CircuitDocument& document() { return m_document; }
    [[nodiscard]] ViewState& viewState() { return m_state; }
    /// Another one after a change of language.
    [[nodiscard]] MainWindow& window() { return *m_window; }

private:
    void openWindow();
    void switchLanguage(Language language);

    std::optional<Translation> m_translation;
    CircuitDocument m_document;
    ViewState m_state{m_document};
    OpenFile m_file{m_document};
    Journal m_journal{m_document};
    std::unique_ptr<MainWindow> m_window;
};

} // namespace fraig::ui
