#pragma once

#include "core/netlist/Sources.h"

#include <unordered_map>

namespace fraig::netlist {

/// The lines of Verilog that assign each name. Yosys keeps no place for a plain assignment, a gate primitive or a
/// memory, so these are found by their look. They only ever say where something is, never what it does.
class Assignments {
public:
    /// Files are scanned when first asked about.
    explicit Assignments(const Sources& sources) : m_sources(sources) {}

    /// The lines from `first` to `lastLine` that assign this bit, or else the whole signal.
    [[nodiscard]] std::span<const std::uint32_t> linesOf(std::string_view name, std::int64_t index, Place first,
                                                         std::uint32_t lastLine);

private:
    /// By "c[4]" for a constant index, and otherwise by "c".
    using Lines = std::unordered_map<std::string, std::vector<std::uint32_t>>;

    [[nodiscard]] static Lines scan(std::string_view text);

    const Sources& m_sources;
    std::unordered_map<std::uint32_t, Lines> m_files;
};

} // namespace fraig::netlist
