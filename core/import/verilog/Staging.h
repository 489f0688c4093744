#pragma once

#include "core/files/TemporaryFolder.h"
#include "core/netlist/Sources.h"

#include <set>

namespace fraig::netlist {

/// The start of each copy's name.
inline constexpr std::string_view stagedPrefix = "fraig_source_";
/// An include of this name, with a place after it, stands for one that nests too deep. No such file exists.
inline constexpr std::string_view tooDeepPrefix = "fraig_too_deep_";

/// The source file behind each name that Yosys sees.
using StagedNames = std::map<std::string, std::uint32_t, std::less<>>;

/// Copies Verilog, with the files that it includes and reads memories from, into a private folder for Yosys. The copies
/// are plain UTF-8 with the same line numbers, and have names of ours, so no path of the user's enters a script.
class Staging {
public:
    /// A file is looked for beside the one that names it, and then in `folders`.
    Staging(Sources& sources, std::vector<std::filesystem::path> folders);

    /// Returns the copy's name.
    std::string add(std::uint32_t file) { return stage(file, 0); }
    /// Text of our own, such as the definitions of macros. It is looked through like a source.
    void addText(const std::string& name, std::string_view text);
    /// The same for text that is not looked through.
    void addPlainText(const std::string& name, std::string_view text) const { writeScratchFile(m_folder / name, text); }
    /// Copies the files that are named through a macro or a parameter. Throws Error if a macro expands for ever.
    void finish();

    [[nodiscard]] const std::filesystem::path& folder() const { return m_folder; }
    [[nodiscard]] const StagedNames& names() const { return m_names; }
    /// The line that names the missing file that a message of Yosys's is about, if it is about one.
    [[nodiscard]] Place placeOfMissing(std::string_view message) const;
    /// Yosys's message with the users' names for the copies'.
    [[nodiscard]] std::string translate(std::string_view message) const;

private:
    struct Mention {
        std::string name;
        Place place;
    };
    struct Macro {
        Place place;
        std::set<std::string> uses;
        /// Defined twice or under a condition, so that what it expands to cannot be told from here.
        bool varies = false;
    };

    std::string stage(std::uint32_t file, std::size_t depth);
    [[nodiscard]] std::string rewritten(std::string_view text, std::optional<std::uint32_t> file, std::size_t depth);
    [[nodiscard]] std::optional<std::uint32_t> loadNamed(const Mention& mention);
    [[nodiscard]] std::string stageData(std::uint32_t file);
    void noteMacro(std::string_view definition, Place place);
    void copyMentioned(const Mention& mention);
    void checkMacros() const;

    Sources& m_sources;
    std::vector<std::filesystem::path> m_folders;
    TemporaryFolder m_root;
    std::filesystem::path m_folder;
    StagedNames m_names;
    std::map<std::pair<std::uint32_t, std::size_t>, std::string> m_copies;
    std::vector<Mention> m_strings;
    /// No fault yet: a condition may leave the line out.
    std::vector<Mention> m_missing;
    bool m_namesFilesIndirectly = false;
    std::map<std::string, Macro> m_macros;
};

} // namespace fraig::netlist
