#pragma once

#include "core/import/yosys/WordNets.h"

namespace fraig::rtlil {

/// One value that a signal may be given. Where several rows apply the last wins, as in the source.
struct Row {
    /// It applies on any of these. An empty path always applies.
    std::vector<Path> paths;
    /// Roots, for the signal's bits from `first`.
    Bits value;
    std::uint32_t first = 0;
    const Process* process = nullptr;
};

/// The ifs, cases and ?: that give these bits their value, as one flat list. A row for all the bits that always
/// applies comes first, if there is one. With `opensNamed`, the bits themselves may be named or shared.
[[nodiscard]] std::vector<Row> rowsOf(const WordNets& nets, const Bits& bits, bool opensNamed);

/// The row without the else-branches that only say that one of the rows above does not apply. None unless that shortens
/// it, and it excludes them all.
[[nodiscard]] std::optional<Row> afterElse(const Row& row, std::span<const Row> above);

/// Says when rows apply, in the source's words.
class Conditions {
public:
    explicit Conditions(const WordNets& nets) : m_nets(nets) {}

    /// "state == IDLE && go". Empty if the row always applies.
    [[nodiscard]] std::string textOf(const Row& row) const;
    /// The words that are tested on the way to the row.
    [[nodiscard]] static std::vector<Bits> testedBy(const Row& row);
    /// The assignment to `name` that the row stands for, or else its innermost decision. The text is that of the value,
    /// if it is certain.
    [[nodiscard]] netlist::Quote assignmentOf(const Row& row, std::string_view name) const;

private:
    [[nodiscard]] std::string textOf(const Branch& branch) const;
    [[nodiscard]] std::string caseText(const Branch& branch) const;
    /// Null unless the source's arms are sure to be those of the switch.
    [[nodiscard]] const netlist::Quotes::Decision* decisionOf(const Switch& choice) const;

    const WordNets& m_nets;
};

} // namespace fraig::rtlil
