#pragma once

#include "ui/model/StepsModel.h"

#include <QWidget>

namespace fraig::ui {

/// The number of ANDs after each step of the open circuit, as bars that start from zero, and the levels as a line.
class StepsChart : public QWidget {
    Q_OBJECT

public:
    StepsChart(const StepsModel& model, QWidget* parent);

    /// The column that belongs to a step.
    [[nodiscard]] QRectF slot(int step) const;

signals:
    void stepChosen(int step);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] std::optional<int> stepAt(qreal x) const;
    /// The current step against the read that it descends from.
    [[nodiscard]] QString caption() const;

    const StepsModel& m_model;
};

} // namespace fraig::ui
