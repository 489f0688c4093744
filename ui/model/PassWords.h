#pragma once

#include "core/history/PassTable.h"

#include <QCoreApplication>
#include <QKeySequence>

namespace fraig::ui {

/// What the window adds to a row of the pass table, translated.
struct PassWords {
    Q_DECLARE_TR_FUNCTIONS(PassWords)

public:
    QString name;
    QString menuText;
    QKeySequence keys;
    QString purpose;
    /// What the guide says afterwards, with and without changes. Simulate and fraig have more to tell than this.
    QString outcome = {};
    QString foundNothing = {};

    /// `rows` is for the outcome.
    [[nodiscard]] static PassWords of(StepKind kind, int rows = 0);
};

} // namespace fraig::ui
