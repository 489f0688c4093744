#pragma once

#include "core/import/VerilogText.h"
#include "core/import/yosys/Elaboration.h"

namespace fraig::netlist {

/// Modules, and which of them is the design.
struct Hierarchy {
    std::vector<Module> modules;
    /// A key.
    std::string top;
    /// The names of other modules that nothing instantiates.
    std::vector<std::string> spares;
    /// The same modules with all their doubts, if some of those lack theirs. Otherwise empty.
    std::vector<Module> doubted = {};
};

/// Reads a project through Yosys. Every member throws Error.
class VerilogReader {
public:
    /// Loads every file that will be read, and settles the top and its parameters.
    VerilogReader(const Project& project, const ImportRequest& request, const CellNames& cells, Sources& sources);

    [[nodiscard]] YosysVersion version() const { return m_text.preprocessed.version; }
    /// All besides the files' texts that decides what is read.
    [[nodiscard]] std::vector<std::string> choices() const;
    /// This Yosys has the slang reader too, and the design uses no cells of a library, which slang would not know.
    [[nodiscard]] bool canUseSlang() const { return m_canUseSlang; }

    /// Each reader is used once. The two may run at the same time, on copies of the sources.
    [[nodiscard]] Hierarchy readWithYosys(Sources& sources);
    [[nodiscard]] Hierarchy readWithSlang(Sources& sources) const;

private:
    void settleTop(const ImportRequest& request, Sources& sources);
    void settleParameters(const ImportRequest& request, Sources& sources);
    void refuseSwitchLevel(const Sources& sources) const;
    [[nodiscard]] std::vector<Refusal> correctText();
    [[nodiscard]] std::string readingScript(bool defers, bool withLent, std::string_view suffix = ".text") const;
    [[nodiscard]] Elaborated elaborateWithYosys(Sources& sources) const;
    void refuseMisreadings(const Elaborated& design, std::span<const Refusal> refusals, const Sources& sources) const;
    [[nodiscard]] Hierarchy finish(Elaborated design, Sources& sources) const;

    VerilogText m_text;
    VerilogText::Parsed& m_parsed;
    ModuleNames m_names;
    /// The user's, or one that was needed before Yosys could choose.
    std::string m_top;
    bool m_topWasGiven = false;
    std::map<std::string, std::string> m_parameters;
    std::set<const ModuleText*> m_reached;
    bool m_canUseSlang = false;
};

} // namespace fraig::netlist
