#pragma once

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QTextCursor>
#include <QToolButton>
#include <QVBoxLayout>

/// The small pieces that every panel is made of, so that all panels look alike.
namespace fraig::ui {

/// Wraps, and never takes its text for markup.
[[nodiscard]] QLabel* plainLabel(const QString& text, QWidget* parent);
/// The hint is also the accessible name.
[[nodiscard]] QLineEdit* filterField(const QString& hint, QWidget* parent);
[[nodiscard]] QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style, QWidget* parent);
QVBoxLayout* panelLayout(QWidget* panel);
[[nodiscard]] QFont fixedFont();

/// `name` identifies the action whatever the language; `icon` may be null.
[[nodiscard]] QAction* makeAction(const char* name, const QString& text, const char* icon, const QKeySequence& keys,
                                  QObject* parent);
/// Sets the tooltip to the action's name and keys, with this text under them.
void explain(QAction* action, const QString& text);
/// "&Open…" and "開啟(&O)…" as "Open" and "開啟".
[[nodiscard]] QString withoutMenuMarks(QString text);

/// The selected text for the clipboard, without what withSignsJoined() added. The caller owns it.
[[nodiscard]] QMimeData* plainSelection(const QTextCursor& cursor);

/// Paints the text in the middle of an empty view.
void paintPlaceholder(QWidget* viewport, const QString& text);

} // namespace fraig::ui
