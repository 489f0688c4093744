#pragma once

#include "core/import/verilog/Quotes.h"
#include "core/import/verilog/Staging.h"
#include "core/import/yosys/Rtlil.h"

namespace fraig::rtlil {

/// One arm of an if, a case or a ?:.
struct Branch {
    /// One of these two is set.
    const Switch* choice = nullptr;
    const Cell* ternary = nullptr;
    /// For a ?:, 0 is the arm for true.
    std::uint32_t arm = 0;

    bool operator==(const Branch&) const = default;
};

/// The branches that lead to a statement, from the outermost.
using Path = std::vector<Branch>;

/// Who drives and who reads each bit of a module that still has its operators and processes, and how to spell them.
class WordNets {
public:
    struct Assigned {
        Path path;
        const Assignment* assignment = nullptr;
        const Process* process = nullptr;
    };

    WordNets(const Module& whole, const netlist::Quotes& found, const netlist::StagedNames& names);

    /// Past all plain assignments.
    [[nodiscard]] Bit rootOf(Bit bit) const { return m_roots[bit]; }
    [[nodiscard]] Bits rootsOf(Bits bits) const;
    /// For a bit that is no constant.
    [[nodiscard]] const Wire& wireOf(Bit bit) const { return module.wires[m_wires[bit]]; }
    /// The cell that drives a root, or null.
    [[nodiscard]] const Cell* cellOf(Bit root) const { return m_cells[root]; }
    /// What processes assign to the wire, in the order in which they run. Empty unless it is a process's variable.
    [[nodiscard]] std::span<const Assigned> assignedTo(const Wire& wire) const;
    /// The values of a root that several assignments drive at once.
    [[nodiscard]] std::span<const Bit> rivalsFor(Bit root) const;
    /// Nothing names these roots, and only one place reads them, so they may be drawn as part of that.
    [[nodiscard]] bool arePrivate(const Bits& roots) const;
    /// The signal that carries a root, or null.
    [[nodiscard]] const Wire* signalOf(Bit root) const;
    /// "count" or "count[3:0]" if one signal carries the lowest of these roots; else empty.
    [[nodiscard]] std::string nameOf(const Bits& roots) const;

    /// As Verilog.
    [[nodiscard]] std::string spell(const Bits& bits, int depth = 0) const;
    [[nodiscard]] netlist::Quote quote(const Cell& cell, int depth = 0) const;
    [[nodiscard]] SourceSpan spanOf(const Settings& attributes) const;

    const Module& module;
    const netlist::Quotes& quotes;

private:
    void readConnections();
    void readCase(const Case& body, const Process& process, Path& path);
    void countReaders(const Bits& bits);
    [[nodiscard]] std::string spellRun(const Bits& run, int depth) const;
    [[nodiscard]] std::string compose(const Cell& cell, int depth) const;

    const netlist::StagedNames& m_names;
    // By bit.
    Bits m_roots;
    std::vector<std::uint32_t> m_wires;
    std::vector<const Cell*> m_cells;
    std::vector<std::uint32_t> m_readers;
    /// The bit of a signal that carries this root, or 0.
    Bits m_namedAs;
    std::unordered_map<const Wire*, std::vector<Assigned>> m_assigned;
    std::unordered_map<Bit, Bits> m_rivals;
};

[[nodiscard]] bool isSignal(const Wire& wire);
[[nodiscard]] bool isUse(const Cell& cell);
/// The port by which one of Yosys's own cells gives its result; may be empty.
[[nodiscard]] std::string_view resultPortOf(const Cell& cell);
/// "+" for $add. Empty if Verilog has no operator for it.
[[nodiscard]] std::string_view symbolOf(const Cell& cell);
/// Whether the paths take different arms of one decision.
[[nodiscard]] bool exclude(const Path& one, const Path& other);

} // namespace fraig::rtlil
