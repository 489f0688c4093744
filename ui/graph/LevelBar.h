#pragma once

#include "ui/graph/Navigator.h"

#include <QWidget>

class QLabel;

namespace fraig::ui {

/// The switch between blocks, cells and gates, and the path of blocks that leads to where one is. Its actions() are
/// also in the View menu.
class LevelBar : public QWidget {
    Q_OBJECT

public:
    LevelBar(Navigator& navigator, const Viewport& viewport, QWidget* parent = nullptr);

    /// Not laid out here, since it goes beside the view's title.
    QLabel* const path;

private:
    void addLevel(const char* name, Level level, const QString& text, const QString& help);
    void follow();

    Navigator& m_navigator;
    const Viewport& m_viewport;
};

} // namespace fraig::ui
