#pragma once

#include "ui/model/GroupColours.h"

#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include <functional>

namespace fraig::ui {

/// All of it is plain text.
struct Notice {
    Tone tone = Tone::Quiet;
    QString text;
    /// Shown under the text in a fixed-width font.
    QString quotation = {};
    QString button = {};
    std::function<void()> action = {};
};

/// A strip above the drawing. Unlike a message box it never stops a dofile, and never covers what it is about.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent);

    /// Does not show the bar.
    void setNotice(Notice notice);
    [[nodiscard]] const Notice& notice() const { return m_notice; }
    [[nodiscard]] QPushButton& button() const { return *m_button; }

signals:
    void dismissed();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Notice m_notice;
    QLabel* m_text;
    QLabel* m_quotation;
    QPushButton* m_button;
};

} // namespace fraig::ui
