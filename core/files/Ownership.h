#pragma once

#include <sys/stat.h>

#include <filesystem>

namespace fraig {

/// Gives an open file the owner, group, mode, access list and other extended attributes of the file at `path`, whose
/// status is `original`. False if any of them cannot be given, as only root can give a file away.
[[nodiscard]] bool copyOwnership(const std::filesystem::path& path, const struct stat& original, int file);

} // namespace fraig
