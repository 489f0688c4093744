#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"

namespace fraig {

/// A circuit as one module, in the terms that Verilog and BLIF share. Its gates are the circuit's, and after those come
/// the ones that clocks, resets and tri-state drivers need.
struct Blueprint {
    struct Word {
        std::string name;
        BitRange range;
        bool isSigned = false;
        /// By bit: the gate that it feeds, for an input or a register.
        std::vector<Gate> feeds = {};
        /// By bit: what it shows and when it is driven, for an output or a wire.
        std::vector<Literal> values = {};
        std::vector<Literal> drives = {};
        /// An output that is its own register.
        bool isRegister = false;

        [[nodiscard]] std::string bitName(std::uint32_t bit) const;
    };
    struct Box {
        std::string name;
        const Instance* instance = nullptr;
        /// Seen from the circuit, so that an output of the box feeds gates.
        std::vector<Word> pins;
    };
    struct Storage {
        Gate state = 0;
        Reset reset = Reset::Unknown;
        /// Loaded when `trigger` rises or, in a level-sensitive latch, shown while it is 1.
        Literal data;
        /// None if the source names no clock.
        std::optional<Literal> trigger;
        bool isTransparent = false;
        /// The logic has these too, so a format without them loses only what happens between two edges.
        Literal set = {};
        Literal clear = {};
        /// No output depends on it.
        bool isIdle = false;
    };

    Blueprint(const Circuit& source, const Progress& progress);

    /// A name for a gate that has no other.
    [[nodiscard]] std::string labelOf(Gate gate) const;

    const Circuit& circuit;
    Gate gateCount = 0;
    std::vector<Word> ports;
    /// Clocks that are no input of the circuit.
    std::vector<Word> clocks;
    std::vector<Box> boxes;
    std::vector<Word> registers;
    /// In the order of the latches.
    std::vector<Storage> storage;
    /// The inner names that are still there.
    std::vector<Word> wires;
    /// In topological order.
    std::vector<std::pair<Gate, Fanins>> ands;
    std::vector<std::string> warnings;
};

} // namespace fraig
