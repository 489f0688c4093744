#pragma once

#include "core/base/Progress.h"

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace fraig {

/// The executable of that name on the PATH.
[[nodiscard]] std::optional<std::filesystem::path> findProgram(std::string_view name);

struct ProcessResult {
    bool succeeded = false;
    /// The signal that ended it, or 0.
    int signal = 0;
    /// The end of what it wrote to standard output and error.
    std::string output;
};

struct ProcessWatch {
    /// Gets each line of the output as it comes. If it throws, the program is killed.
    std::function<void(std::string_view line)> onLine;
    /// Past this, the program's allocations fail. 0 for no limit.
    std::uint64_t memoryBytes = 0;
};

/// Runs a program in a folder, without a shell and without input. Cancelling kills it and whatever it started.
[[nodiscard]] ProcessResult runProcess(const std::filesystem::path& program, std::vector<std::string> arguments,
                                       const std::filesystem::path& folder, Progress& progress,
                                       const ProcessWatch& watch = {});

} // namespace fraig
