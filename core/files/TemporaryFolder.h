#pragma once

#include <filesystem>

namespace fraig {

/// A new private folder, removed with all in it at the end of the scope. Throws Error.
class TemporaryFolder {
public:
    TemporaryFolder();
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return m_path; }
    [[nodiscard]] std::filesystem::path operator/(const std::filesystem::path& name) const { return m_path / name; }

private:
    std::filesystem::path m_path;
};

/// For a file that nobody will miss after a crash, so that it need not wait for the disk. Throws Error.
void writeScratchFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace fraig
