#include "ui/panels/Widgets.h"

#include "ui/model/Wording.h"
#include "ui/panels/Icons.h"

#include <QFontDatabase>
#include <QGuiApplication>
#include <QMimeData>
#include <QPainter>
#include <QRegularExpression>
#include <QTextDocumentFragment>

namespace fraig::ui {

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLineEdit* filterField(const QString& hint, QWidget* parent) {
    auto* field = new QLineEdit(parent);
    field->setPlaceholderText(hint);
    field->setAccessibleName(hint);
    field->setClearButtonEnabled(true);
    return field;
}

QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    return button;
}

QVBoxLayout* panelLayout(QWidget* panel) {
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(3, 3, 3, 3);
    layout->setSpacing(3);
    return layout;
}

QFont fixedFont() {
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    if (const qreal size = QGuiApplication::font().pointSizeF(); size > 0)
        font.setPointSizeF(size);
    return font;
}

QAction* makeAction(const char* name, const QString& text, const char* icon, const QKeySequence& keys,
                    QObject* parent) {
    auto* action = new QAction(text, parent);
    action->setObjectName(QLatin1String(name));
    action->setIconText(withoutMenuMarks(text));
    action->setShortcut(keys);
    if (icon != nullptr)
        action->setIcon(themedIcon(icon));
    return action;
}

void explain(QAction* action, const QString& text) {
    QString title = withoutMenuMarks(action->text());
    if (!action->shortcut().isEmpty())
        title += QStringLiteral(" (%1)").arg(action->shortcut().toString(QKeySequence::NativeText));
    action->setToolTip(plainToolTip(title + u'\n' + text));
}

QString withoutMenuMarks(QString text) {
    return text.remove(QRegularExpression(QStringLiteral(R"(\(&.\)|&|…)")));
}

QMimeData* plainSelection(const QTextCursor& cursor) {
    auto data = std::make_unique<QMimeData>();
    data->setText(withoutJoiners(cursor.selection().toPlainText()));
    return data.release();
}

void paintPlaceholder(QWidget* viewport, const QString& text) {
    constexpr int margin = 10;
    QPainter painter(viewport);
    painter.setFont(QGuiApplication::font());
    painter.setPen(toneColour(Tone::Quiet, viewport->palette()));
    painter.drawText(viewport->rect().adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace fraig::ui
