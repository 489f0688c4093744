#pragma once

#include "ui/graph/Viewport.h"

namespace fraig::ui {

/// The whole drawing in a corner of a viewport, with the part in view outlined. A click or drag moves there. It keeps
/// out of the way while the whole drawing is in view anyway.
class Minimap : public QWidget {
    Q_OBJECT

public:
    explicit Minimap(Viewport& viewport);

    void setWanted(bool wanted);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] Camera camera() const;
    void follow();

    Viewport& m_viewport;
    Renderer m_renderer;
    bool m_wanted = true;
    bool m_stale = true;
};

} // namespace fraig::ui
