#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>

namespace fraig {

/// The arguments that fraig and fraig-explorer share.
struct CommandLine {
    bool help = false;
    bool version = false;
    std::optional<std::filesystem::path> dofile;
    /// Only the explorer takes one.
    std::optional<std::filesystem::path> circuit;
};

/// `arguments` leaves out the program's name. Throws Error, also if the dofile cannot be read.
[[nodiscard]] CommandLine parseCommandLine(std::span<const std::string> arguments, bool takesCircuit);

} // namespace fraig
