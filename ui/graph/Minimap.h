#pragma once

#include "ui/graph/Viewport.h"

namespace fraig::ui {

/// The whole drawing in a corner of a viewport, with the part in view outlined. A click or drag moves there. It keeps
/// out of the way while the whole drawing is in view anyway, and takes another corner rather than cover a
/// selected gate.
class Minimap : public QWidget {
    Q_OBJECT

public:
    explicit Minimap(Viewport& viewport);

    void setWanted(bool wanted);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] Camera camera() const;
    /// None if each corner has a selected gate in it.
    [[nodiscard]] std::optional<QRect> freeCorner(QSize size) const;
    void follow();

    Viewport& m_viewport;
    Renderer m_renderer;
    bool m_wanted = true;
    bool m_stale = true;
    /// It does not move from under the pointer during a drag.
    bool m_held = false;
};

} // namespace fraig::ui
