#pragma once

#include "core/netlist/FlatOperators.h"
#include "core/netlist/Sources.h"

#include <unordered_map>

namespace fraig::netlist {

/// A design with every instance expanded.
struct Netlist {
    static constexpr std::uint32_t noBit = ~0U;

    /// One bit of a port or of a register.
    struct Terminal {
        std::string name;
        /// For an input or a register, a net that no cell drives.
        Net net = zeroNet;
        /// Its position in Design::bits.
        std::uint32_t bit = noBit;
        Origin origin;
    };

    Logic logic;
    /// The instances and signals. Lowering fills in the rest.
    Design design;
    /// By position in Design::bits.
    std::vector<Pin> signalPins;
    /// By net: the first bit that names it, or `noBit`.
    std::vector<std::uint32_t> bitOfNet;
    /// For the unconnected pins of library cells, which no signal names.
    std::unordered_map<Net, std::string> looseNames;
    /// The top module's, and then those that stand for black boxes.
    std::vector<Terminal> inputs;
    std::vector<Terminal> outputs;
    /// One for each of logic.registers.
    std::vector<Terminal> registers;
    std::vector<Net> keptNets;
    FlatOperators operators;
    /// The same design with all its doubts, if this one lacks some.
    std::shared_ptr<const Netlist> doubted;

    /// Empty if it has none.
    [[nodiscard]] std::string nameOf(Net net) const;
    /// Where its name is declared.
    [[nodiscard]] Place placeOf(Net net) const;
};

/// The position of each. Of two modules with one key, the first that is no black box counts.
[[nodiscard]] std::unordered_map<std::string_view, std::size_t> modulesByKey(std::span<const Module> modules);

/// Expands `top`. Throws Error for a module that is missing or contains itself, a connection that does not fit, or a
/// design past the limits.
[[nodiscard]] Netlist flatten(std::span<const Module> modules, const Module& top, Sources& sources);

} // namespace fraig::netlist
