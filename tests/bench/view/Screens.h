#pragma once

#include <QStringList>

namespace fraig::ui::bench {

/// Prints the zoom, crossings and wire length of each design's first screen, by our layout and by Graphviz's. False if
/// a file could not be read.
[[nodiscard]] bool reportScreens(const QStringList& files);

} // namespace fraig::ui::bench
