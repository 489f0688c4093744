#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace fraig {

/// Enough of a file's state to tell later whether it was changed.
struct FileStamp {
    std::filesystem::path path;
    std::uint64_t size = 0;
    /// Of its last change, since 1970.
    std::int64_t nanoseconds = 0;

    bool operator==(const FileStamp&) const = default;
};

/// None unless the path is a regular file.
[[nodiscard]] std::optional<FileStamp> stampOf(const std::filesystem::path& path);

} // namespace fraig
