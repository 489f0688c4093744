#pragma once

#include "core/files/Source.h"

namespace fraig {

/// The source itself unless it starts as gzip does.
[[nodiscard]] SourcePtr decompressed(SourcePtr source);

/// The bytes as a gzip file, without a time stamp.
[[nodiscard]] std::string compressed(std::string_view bytes, Progress& progress);

} // namespace fraig
