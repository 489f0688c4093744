#pragma once

#include "core/base/Progress.h"
#include "core/files/Descriptor.h"

#include <filesystem>
#include <string_view>

namespace fraig {

/// Writes a file whole or not at all, under a temporary name, and follows symlinks. commit() renames it over the target
/// if it can be given all that the target has besides its content. Otherwise, as for a file of another owner or one
/// with hard links, commit() copies it into the target. A device or pipe is written directly. Failures throw Error.
class SafeFile {
public:
    /// With `progress`, waiting for a pipe's reader can be cancelled.
    explicit SafeFile(const std::filesystem::path& path, const Progress* progress = nullptr);
    SafeFile(const SafeFile&) = delete;
    SafeFile& operator=(const SafeFile&) = delete;
    /// Without a commit, removes what was written.
    ~SafeFile();

    /// Unbuffered: pass large pieces.
    void write(std::string_view bytes);
    void commit();

private:
    void openTemporary(bool replaces);
    void copyIntoTarget();
    void checkCancelled() const;
    [[noreturn]] void fail(int errorNumber, std::string hint = {}) const;

    std::filesystem::path m_shownPath;
    const Progress* m_progress;
    std::filesystem::path m_target;
    std::filesystem::path m_temporary;
    Descriptor m_file;
    bool m_replaces = false;
    bool m_renames = true;
};

void writeFile(const std::filesystem::path& path, std::string_view bytes, const Progress* progress = nullptr);

} // namespace fraig
