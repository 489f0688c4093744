#pragma once

#include "tests/ui/layout/Shapes.h"

namespace fraig::ui::test {

/// The IDs of the gates drawn as themselves, or of the cuts, ascending.
[[nodiscard]] std::vector<std::uint32_t> drawnIds(const Diagram& diagram, bool cuts = false);

/// Reads the geometry as an eye would: every pin is joined to its source and to nothing else, and nothing overlaps.
void expectFaithful(const Layout& layout);

/// An executable shell script in the scratch folder, to stand in for the layout helper.
[[nodiscard]] QString scriptedHelper(const std::string& name, const std::string& body);

} // namespace fraig::ui::test
