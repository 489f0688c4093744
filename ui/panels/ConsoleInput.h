#pragma once

#include "ui/model/CircuitDocument.h"

#include <QLineEdit>

namespace fraig::ui {

/// The line that commands are typed on. Up and Down recall earlier ones, also from earlier sittings; Tab completes.
class ConsoleInput : public QLineEdit {
    Q_OBJECT

public:
    ConsoleInput(const CircuitDocument& document, QWidget* parent);

signals:
    void entered(const QString& line);
    /// Tab found several ways to go on.
    void ambiguous(const QStringList& candidates);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void submit();
    void recall(int offset);
    void completeWord();

    const CircuitDocument& m_document;
    QStringList m_history;
    /// The size of the history while a new line is being typed.
    qsizetype m_recalled = 0;
    QString m_draft;
};

} // namespace fraig::ui
