#pragma once

#include "ui/graph/Viewport.h"
#include "ui/graph/WireWalk.h"

namespace fraig::ui {

/// A viewport that answers the mouse and the keyboard.
class Canvas : public Viewport {
    Q_OBJECT

public:
    explicit Canvas(ViewState& state, QWidget* parent = nullptr);

    [[nodiscard]] Hit hitAt(QPointF pixel) const;

signals:
    void expansionRequested(const fraig::ui::Expansion& expansion);
    /// A double click or Enter on the selected gate.
    void activated();
    /// Open or close this item of the chart.
    void toggleRequested(fraig::ui::ItemIndex item);
    void menuRequested(const QPoint& globalPosition);

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] NodeIndex currentNode() const;
    [[nodiscard]] ItemIndex currentItem() const;
    void click(Hit hit, bool adding);
    void clickChart(Hit hit, bool adding);
    void selectItem(ItemIndex item);
    /// False if the key means nothing special on a chart.
    bool pressOnChart(int key);
    void walk(WireWalk::Direction direction);
    void announceSelection();

    struct Drag {
        QPointF start;
        /// The point of the drawing that stays under the pointer.
        QPointF held;
        bool moved = false;
    };

    ViewState& m_state;
    std::optional<Drag> m_drag;
    WireWalk m_walk;
};

} // namespace fraig::ui
