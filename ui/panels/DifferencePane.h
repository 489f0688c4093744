#pragma once

#include "core/diagnose/DifferenceView.h"
#include "ui/graph/Navigable.h"
#include "ui/layout/LayoutService.h"

#include <QLabel>

namespace fraig::ui {

/// One of two circuits that differ: its name, the gates that matter, and a few lines of its source.
class DifferencePane : public QWidget {
    Q_OBJECT

public:
    DifferencePane(const QString& role, QWidget* parent);

    /// `otherLine` is the other circuit's line; what this one's has in its place stands out.
    void present(const CircuitPtr& circuit, const diagnosis::DifferenceView::Side& side, std::optional<Gate> suspect,
                 const QString& otherLine);
    void clear();

    [[nodiscard]] static QString lineAt(const Circuit& circuit, Place place);

protected:
    void changeEvent(QEvent* event) override;

private:
    void showSource();
    [[nodiscard]] std::uint32_t firstLine() const { return std::max(m_place.line, 2U) - 1; }

    QString m_role;
    QLabel* m_title;
    Navigable* m_view;
    QLabel* m_source;
    LayoutService m_layouts;
    Marks m_marks;
    Place m_place;
    QStringList m_lines;
    QString m_otherLine;
};

} // namespace fraig::ui
