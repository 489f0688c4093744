#pragma once

#include "core/import/Project.h"
#include "core/import/verilog/ModuleGraph.h"
#include "core/import/yosys/YosysRun.h"

namespace fraig::netlist {

/// The names of the cells that Liberty and genlib files define.
using CellNames = std::set<std::string, std::less<>>;

/// A project's Verilog, staged, preprocessed and outlined, with the files of the modules that it lacked.
class VerilogText {
public:
    struct File {
        /// The staged copy's name.
        std::string copy;
        bool isSystemVerilog = false;
        /// A library, or a file that was found by its name.
        bool lends = false;
        /// Within the preprocessed text.
        std::string_view part = {};
    };
    /// It points into `preprocessed`.
    struct Parsed {
        Parsed(std::string_view text, std::span<const File> files, const StagedNames& names, const Sources& sources);

        TokenList tokens;
        Outline outline;
        ModuleGraph graph;
    };

    /// Throws Error, also if there is no Yosys.
    VerilogText(const Project& project, std::string_view top, const CellNames& cells, Sources& sources);

    Staging staging;
    /// The text of the file `definesName`.
    std::string defines;
    std::vector<File> files;
    Preprocessed preprocessed;
    std::unique_ptr<Parsed> parsed;
    /// By module or package: the file that was found by its name.
    std::map<std::string, std::uint32_t, std::less<>> found;

private:
    void read(Sources& sources);
    [[nodiscard]] bool addMissing(const Project& project, std::string_view top, const CellNames& cells,
                                  Sources& sources);
};

inline constexpr std::string_view definesName = "fraig_defines.v";

/// "NAME" and "value" of "NAME=value". Throws Error.
[[nodiscard]] std::pair<std::string_view, std::optional<std::string_view>> nameAndValue(std::string_view word);
[[nodiscard]] bool isIdentifier(std::string_view word);
[[noreturn]] void refuseOption(std::string_view word, std::string hint);

} // namespace fraig::netlist
