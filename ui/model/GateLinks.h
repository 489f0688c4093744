#pragma once

#include "core/circuit/Literal.h"

#include <QList>
#include <QString>

namespace fraig::ui {

struct IdSpan {
    int start = 0;
    int length = 0;
    GateId id{};
};

/// The numbers in a line of console output that are gate IDs, and not counts, line numbers or parts of a name.
[[nodiscard]] QList<IdSpan> gateIdsIn(const QString& line);

} // namespace fraig::ui
