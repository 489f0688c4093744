#pragma once

#include "core/commands/Arguments.h"
#include "core/import/ImportRequest.h"

#include <functional>

namespace fraig {

/// Makes a word of a path.
using PathSpelling = std::function<std::string(const std::filesystem::path&)>;

/// Takes -Top, -Include, -Define, -Parameter or -Library with its value, if one is next.
bool takeImportOption(Arguments& arguments, ImportRequest& request);

/// Those options of a request, each after a space.
[[nodiscard]] std::string importOptions(const ImportRequest& request, const PathSpelling& spell);
/// The CIRImport line for a request, without -Replace.
[[nodiscard]] std::string importLine(const ImportRequest& request, const PathSpelling& spell);
/// A design's files as a check names them: "a.v -With b.v".
[[nodiscard]] std::string comparedFiles(std::span<const std::filesystem::path> files, const PathSpelling& spell);

} // namespace fraig
