#pragma once

#include "core/files/Source.h"

#include <filesystem>

namespace fraig {

/// What the file is to the command, which decides how a failure to open it is worded.
enum class FileUse : std::uint8_t { Design, Other };

/// The file's content as UTF-8 or as it is: gzip, UTF-16, UTF-32 and a byte-order mark are recognised and undone.
[[nodiscard]] SourcePtr openFile(const std::filesystem::path& path, FileUse use, Progress& progress);

/// The same for bytes in memory.
[[nodiscard]] SourcePtr openBytes(std::string bytes);

} // namespace fraig
