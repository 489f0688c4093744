#pragma once

#include "core/netlist/Netlist.h"

namespace fraig::netlist {

enum class Style : std::uint8_t {
    /// A list of gates, which are kept as they are for the passes to work on.
    Gates,
    /// Verilog. Its temporary variables become idle registers, which are left out with the logic that reads them, and
    /// its operators become gates with constant inputs, which are folded.
    Behaviour,
};

/// What lowering needs to know of a netlist that passed the check.
struct Checked {
    /// The cells that drive each net.
    std::vector<std::uint32_t> driverStarts;
    std::vector<std::uint32_t> drivers;
    /// The nets to build, each after those that it reads.
    std::vector<Net> order;
    /// By net: it may be z.
    std::vector<bool> floats;
    /// The registers that stay, ascending.
    std::vector<std::uint32_t> registers;
    /// The distinct clocks, traced back through buffers and inverters.
    std::vector<Pin> clocks;
    std::vector<std::string> clockNames;
    /// For each of `registers`: which clock, if it has one.
    std::vector<std::optional<std::uint32_t>> clockOf;

    [[nodiscard]] std::span<const std::uint32_t> driversOf(Net net) const {
        return std::span(drivers).subspan(driverStarts[net], driverStarts[net + 1] - driverStarts[net]);
    }
};

/// Refuses two plain drivers and loops, and warns of undriven nets, latches and clocks. Linear.
[[nodiscard]] Checked check(const Netlist& netlist, Style style, Sources& sources);

/// Whether a z on this pin of the cell is passed on.
[[nodiscard]] bool passesFloat(const Cell& cell, std::size_t position, Pin pin);

} // namespace fraig::netlist
