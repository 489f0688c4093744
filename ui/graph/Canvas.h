#pragma once

#include "ui/graph/Navigable.h"
#include "ui/graph/WireWalk.h"

namespace fraig::ui {

/// The circuit's drawing, which answers clicks and the keyboard.
class Canvas : public Navigable {
    Q_OBJECT

public:
    explicit Canvas(ViewState& state, QWidget* parent = nullptr);

signals:
    void expansionRequested(const fraig::ui::Expansion& expansion);
    /// A double click or Enter on the selected gate.
    void activated();
    /// Open or close this item of the chart.
    void toggleRequested(fraig::ui::ItemIndex item);
    void menuRequested(const QPoint& globalPosition);

protected:
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] NodeIndex currentNode() const;
    [[nodiscard]] ItemIndex currentItem() const;
    void click(Hit hit, bool adding) override;
    void clickChart(Hit hit, bool adding);
    void selectItem(ItemIndex item);
    /// False if the key means nothing special on a chart.
    bool pressOnChart(int key);
    void walk(WireWalk::Direction direction);
    void announceSelection();

    ViewState& m_state;
    WireWalk m_walk;
};

} // namespace fraig::ui
