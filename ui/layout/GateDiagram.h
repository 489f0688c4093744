#pragma once

#include "core/base/Progress.h"
#include "ui/layout/Diagram.h"

namespace fraig::ui {

/// The subject's gates, in depth-first post-order with the deeper fanin first. Each node has one net, of its own
/// number. The subject's roots must exist in the circuit. Throws Cancelled.
[[nodiscard]] DiagramPtr diagramOfGates(const CircuitPtr& circuit, const Subject& subject, const Progress& progress);

} // namespace fraig::ui
