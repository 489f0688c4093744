#pragma once

#include "core/base/Progress.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace fraig {

/// The executable of that name on the PATH.
[[nodiscard]] std::optional<std::filesystem::path> findProgram(std::string_view name);

struct ProcessResult {
    bool succeeded = false;
    /// The end of what it wrote to standard output and error.
    std::string output;
};

/// Runs a program in a folder, without a shell and without input. Cancelling kills it and whatever it started.
[[nodiscard]] ProcessResult runProcess(const std::filesystem::path& program, std::vector<std::string> arguments,
                                       const std::filesystem::path& folder, Progress& progress);

} // namespace fraig
