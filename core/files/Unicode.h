#pragma once

#include "core/files/Source.h"

namespace fraig {

/// Drops a byte-order mark, and turns UTF-16 and UTF-32 into UTF-8. Without a mark they are known by their zero bytes,
/// since all our formats start with ASCII. Any other bytes pass unchanged.
[[nodiscard]] SourcePtr decoded(SourcePtr source);

} // namespace fraig
