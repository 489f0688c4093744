#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace fraig {

/// The arguments of CIRImport.
struct ImportRequest {
    /// Sources of one format, file lists and libraries.
    std::vector<std::filesystem::path> files;
    /// Empty to have one chosen.
    std::string top = {};
    std::vector<std::filesystem::path> includeFolders = {};
    /// "NAME" or "NAME=value".
    std::vector<std::string> defines = {};
    /// "NAME=value".
    std::vector<std::string> parameters = {};
    std::vector<std::filesystem::path> libraries = {};
    /// The options are meant for several designs, so a top or a parameter that this one lacks is no error.
    bool passesOver = false;

    bool operator==(const ImportRequest&) const = default;
};

} // namespace fraig
