#pragma once

#include "core/import/ImportRequest.h"

#include <functional>

namespace fraig {

/// The CIRImport line for a request, without -Replace. `spell` makes a word of a path.
[[nodiscard]] std::string importLine(const ImportRequest& request,
                                     const std::function<std::string(const std::filesystem::path&)>& spell);

} // namespace fraig
