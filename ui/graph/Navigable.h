#pragma once

#include "ui/graph/Viewport.h"

namespace fraig::ui {

/// A viewport that pans by dragging, zooms by the wheel, and has tooltips.
class Navigable : public Viewport {
    Q_OBJECT

public:
    explicit Navigable(QWidget* parent = nullptr);

    [[nodiscard]] Hit hitAt(QPointF pixel) const;

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// A press and a release with no drag between.
    virtual void click(Hit /*hit*/, bool /*adding*/) {}

    struct Drag {
        QPointF start;
        /// The point of the drawing that stays under the pointer.
        QPointF held;
        bool moved = false;
    };

    std::optional<Drag> m_drag;
};

} // namespace fraig::ui
