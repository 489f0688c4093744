#pragma once

#include "core/base/Error.h"
#include "core/base/Progress.h"
#include "core/circuit/Design.h"

#include <map>

namespace fraig::netlist {

/// The files of one import, and what there is to say about them.
class Sources {
public:
    explicit Sources(Progress& progress) : m_progress(progress) {}

    /// Reads the file unless it was read before, and returns its number. `from` is the line that asked for it.
    std::uint32_t load(const std::filesystem::path& path, Place from = {});
    /// The same for bytes that are in no file.
    std::uint32_t add(const std::filesystem::path& path, std::string_view bytes);
    /// Frees the text of a file that no gate will refer to.
    void release(std::uint32_t file) { m_files[file].text = nullptr; }

    [[nodiscard]] const std::vector<SourceFile>& files() const { return m_files; }
    /// With LF endings. It stays in place while other files are added.
    [[nodiscard]] std::string_view text(std::uint32_t file) const { return *m_files[file].text; }
    /// "a.v:3".
    [[nodiscard]] std::string where(Place place) const;
    /// "y (a.v:3)", or just the name if the place is unknown.
    [[nodiscard]] std::string withPlace(std::string_view name, Place place) const;

    /// Lines after the message's first are details, and come after the closing "!!".
    [[nodiscard]] Error error(Place place, std::string_view message, std::string hint = {}) const;
    /// Refuses a name that is too long or holds a control character.
    void checkName(std::string_view name, Place place) const;
    void warn(std::string warning);
    [[nodiscard]] const std::vector<std::string>& warnings() const { return m_warnings; }
    [[nodiscard]] Progress& progress() const { return m_progress; }

private:
    Progress& m_progress;
    std::vector<SourceFile> m_files;
    std::map<std::filesystem::path, std::uint32_t> m_byPath;
    std::map<std::string, std::uint32_t> m_byName;
    std::vector<std::string> m_warnings;
};

/// The first of the folders that holds a regular file of this name, which may be written with backslashes.
[[nodiscard]] std::optional<std::filesystem::path> findFile(std::string_view name,
                                                            std::span<const std::filesystem::path> folders);

} // namespace fraig::netlist
