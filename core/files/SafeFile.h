#pragma once

#include "core/files/Descriptor.h"

#include <filesystem>
#include <string_view>

namespace fraig {

/// Writes a file whole or not at all: to a temporary name that commit() renames over the target, keeping the
/// target's permissions and following symlinks. A device or pipe is written directly. Failures throw Error.
class SafeFile {
public:
    explicit SafeFile(const std::filesystem::path& path);
    SafeFile(const SafeFile&) = delete;
    SafeFile& operator=(const SafeFile&) = delete;
    /// Without a commit, removes what was written.
    ~SafeFile();

    /// Unbuffered: pass large pieces.
    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail(int errorNumber) const;

    std::filesystem::path m_shownPath;
    std::filesystem::path m_target;
    std::filesystem::path m_temporary;
    Descriptor m_file;
    bool m_replaces = false;
};

void writeFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace fraig
