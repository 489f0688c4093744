#include "ui/window/Explorer.h"

#include "ui/window/Style.h"
#include "ui/window/Theme.h"

namespace fraig::ui {

Explorer::Explorer() : m_translation(rememberedLanguage()) {
    installStyle();
    applyTheme(rememberedTheme());
    openWindow();
}

void Explorer::openWindow() {
    auto window = std::make_unique<MainWindow>(m_document, m_state, m_file);
    // Queued, since the window that asks is about to be destroyed.
    connect(window.get(), &MainWindow::languageChosen, this, &Explorer::switchLanguage, Qt::QueuedConnection);
    // Shown before the old one goes, or the application would end with its last window.
    window->show();
    if (m_window)
        window->continueFrom(*m_window);
    m_window = std::move(window);
}

void Explorer::switchLanguage(Language language) {
    rememberLanguage(language);
    m_window->rememberLayout();
    m_translation.emplace(language);
    // A new window is simpler than teaching every widget to translate itself again, and cannot miss a string.
    openWindow();
}

} // namespace fraig::ui
