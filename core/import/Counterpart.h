#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Design.h"
#include "core/import/ImportRequest.h"

namespace fraig {

/// How to read a file so that it is another version of an open design: with the same top and options, and with those of
/// the design's files whose modules it does not define itself. A namesake beside it takes the place of such a file.
/// Throws Error.
[[nodiscard]] ImportRequest counterpartOf(const ImportRequest& open, const Design& design,
                                          const std::filesystem::path& chosen, Progress& progress);

} // namespace fraig
