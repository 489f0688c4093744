#include "ui/panels/ConsoleInput.h"

#include "core/commands/Completion.h"
#include "ui/model/Wording.h"
#include "ui/panels/Widgets.h"

#include <QKeyEvent>
#include <QRegularExpression>
#include <QSettings>

namespace fraig::ui {

namespace {

constexpr QStringView consoleHistoryKey = u"console/history";

} // namespace

ConsoleInput::ConsoleInput(const CircuitDocument& document, QWidget* parent)
    : QLineEdit(parent), m_document(document), m_history(QSettings().value(consoleHistoryKey).toStringList()),
      m_recalled(m_history.size()) {
    setAccessibleName(tr("Command"));
    setPlaceholderText(tr("Type a command. Tab completes it."));
    setFont(fixedFont());
    connect(this, &QLineEdit::returnPressed, this, &ConsoleInput::submit);
}

bool ConsoleInput::event(QEvent* event) {
    const bool keyEvent = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    const auto* key = keyEvent ? static_cast<QKeyEvent*>(event) : nullptr;
    if (key == nullptr)
        return QLineEdit::event(event);
    if (text().isEmpty()) {
        // With nothing to edit, Undo means the circuit, and Tab moves on so that the keyboard is not trapped here.
        const bool forWindow = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        return !forWindow && QLineEdit::event(event);
    }
    if (event->type() == QEvent::KeyPress && key->key() == Qt::Key_Tab && key->modifiers() == Qt::NoModifier) {
        completeWord();
        return true;
    }
    return QLineEdit::event(event);
}

void ConsoleInput::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)
        recall(event->key() == Qt::Key_Up ? -1 : 1);
    else
        QLineEdit::keyPressEvent(event);
}

void ConsoleInput::submit() {
    constexpr qsizetype mostRemembered = 500;
    // Pasted text may hold several lines.
    const QStringList lines = text().split(QRegularExpression(QStringLiteral("[\r\n]")));
    setText({});
    for (const QString& line : lines) {
        if (line.trimmed().isEmpty())
            continue;
        if (m_history.isEmpty() || m_history.back() != line)
            m_history.append(line);
        emit entered(line);
    }
    m_history = m_history.last(std::min(m_history.size(), mostRemembered));
    m_recalled = m_history.size();
    QSettings().setValue(consoleHistoryKey, m_history);
}

void ConsoleInput::recall(int offset) {
    if (m_recalled == m_history.size())
        m_draft = text();
    m_recalled = std::clamp<qsizetype>(m_recalled + offset, 0, m_history.size());
    setText(m_history.value(m_recalled, m_draft));
}

void ConsoleInput::completeWord() {
    const std::string typed = text().left(cursorPosition()).toStdString();
    const Completion completion = complete(typed, m_document.circuit().get());
    if (completion.candidates.empty())
        return;
    const QString start = QString::fromStdString(typed.substr(0, completion.start) + completion.replacement);
    setText(start + text().mid(cursorPosition()));
    setCursorPosition(static_cast<int>(start.size()));
    if (completion.candidates.size() == 1)
        return;

    constexpr std::size_t mostListed = 60;
    QStringList candidates;
    for (std::size_t index = 0; index < std::min(completion.candidates.size(), mostListed); ++index)
        candidates.append(userText(completion.candidates[index]));
    if (completion.candidates.size() > mostListed)
        candidates.append(QStringLiteral("…"));
    emit ambiguous(candidates);
}

} // namespace fraig::ui
