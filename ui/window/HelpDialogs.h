#pragma once

#include <QCoreApplication>
#include <QMenuBar>

namespace fraig::ui {

/// The pages of the Help menu. Each opens in a window that can stay beside the main one.
class HelpDialogs {
    Q_DECLARE_TR_FUNCTIONS(HelpDialogs)

public:
    /// Made from the menus themselves, so that it cannot go out of date.
    static void showShortcuts(const QMenuBar& menus, QWidget* parent);
    static void showPrimer(QWidget* parent);
    static void showAbout(QWidget* parent);
};

} // namespace fraig::ui
