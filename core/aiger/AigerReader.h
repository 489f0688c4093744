#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"

#include <filesystem>

namespace fraig {

/// Parses AIGER 1.9, ASCII or binary, gzipped or not, telling which by content. Throws Error.
[[nodiscard]] CircuitPtr parseAiger(std::string bytes, Progress& progress);

[[nodiscard]] CircuitPtr readAiger(const std::filesystem::path& path, Progress& progress);

} // namespace fraig
