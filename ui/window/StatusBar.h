#pragma once

#include "ui/model/CircuitDocument.h"

#include <QLabel>
#include <QProgressBar>
#include <QWidget>

namespace fraig::ui {

/// The circuit's size, and the progress of a long command.
class StatusBar : public QWidget {
    Q_OBJECT

public:
    StatusBar(const CircuitDocument& document, QWidget* parent);

protected:
    bool event(QEvent* event) override;

private:
    void showSize();
    void showProgress();
    [[nodiscard]] static QString activityName(Activity activity);

    const CircuitDocument& m_document;
    QLabel* m_size;
    QLabel* m_activity;
    QProgressBar* m_bar;
    QTimer m_poll;
};

} // namespace fraig::ui
