// Yosys's own text format, RTLIL, in which it hands us a design and takes it back.

#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Design.h"

#include <deque>

namespace fraig::rtlil {

/// One of the constants below, or a bit of a wire of its module.
using Bit = std::uint32_t;
/// Each constant's number is its position here. The fifth matches anything in a case's pattern.
inline constexpr std::string_view constantDigits = "01xz-m";
inline constexpr Bit zeroBit = 0;
inline constexpr Bit oneBit = 1;
inline constexpr Bit unknownBit = 2;
inline constexpr Bit floatingBit = 3;
inline constexpr Bit wildBit = 4;
inline constexpr Bit firstWireBit = constantDigits.size();

/// The least significant bit comes first.
using Bits = std::vector<Bit>;

[[nodiscard]] bool isConstant(const Bits& bits);

/// An attribute or a parameter, as written.
struct Setting {
    std::string_view name;
    std::string_view value;
    /// "signed" or "real".
    std::string_view flag = {};
};
using Settings = std::vector<Setting>;

/// Empty if there is none of that name.
[[nodiscard]] std::string_view valueOf(const Settings& settings, std::string_view name);
/// The low bits of a number; 0 if there is none.
[[nodiscard]] std::int64_t numberOf(const Settings& settings, std::string_view name);
/// Without its quotes and escapes; empty if there is no string.
[[nodiscard]] std::string textOf(const Settings& settings, std::string_view name);
/// Of a number as written, such as 4'01xz or 12. Throws std::invalid_argument.
[[nodiscard]] Bits constantBits(std::string_view value);

struct Wire {
    std::string_view name;
    BitRange range = {};
    bool isSigned = false;
    /// "input", "output" or "inout" for a port, and its number among the ports.
    std::string_view direction = {};
    std::uint32_t port = 0;
    Bit firstBit = 0;
    Settings attributes = {};
    /// Nothing in the module uses it for now, and it is not written.
    bool isWithheld = false;

    [[nodiscard]] Bits bits() const;
};

struct Memory {
    std::string_view name;
    std::int64_t offset = 0;
    std::int64_t size = 0;
    /// Its whole line.
    std::string_view text;
    Settings attributes;
};

struct Cell {
    std::string_view type;
    std::string_view name;
    Settings parameters;
    std::vector<std::pair<std::string_view, Bits>> ports;
    Settings attributes = {};

    /// Empty if it is not connected.
    [[nodiscard]] const Bits& port(std::string_view portName) const;
};

struct Assignment {
    Bits target;
    Bits value;
};

struct Switch;

/// Its assignments come first, and its switches may then override them.
struct Case {
    /// None for the default.
    std::vector<Bits> patterns;
    std::vector<Assignment> assignments;
    std::vector<Switch> switches;
    Settings attributes;
};

struct Switch {
    Bits selector;
    std::vector<Case> cases;
    Settings attributes;
};

struct MemoryWrite {
    /// Its line and attributes, as written.
    std::string_view text;
    Settings attributes;
    std::string_view memory = {};
    Bits address = {};
    Bits data = {};
    Bits enable = {};
};

/// When a process's results are stored.
struct Trigger {
    /// "posedge", "high", "always" and so on.
    std::string_view kind;
    Bits signal;
    std::vector<Assignment> updates;
    std::vector<MemoryWrite> memoryWrites;
};

/// An always block.
struct Process {
    std::string_view name;
    Case root;
    std::vector<Trigger> triggers;
    Settings attributes;
};

struct Module {
    std::string_view name;
    Settings attributes;
    Settings parameters;
    /// In the order of their bits.
    std::vector<Wire> wires;
    std::vector<Memory> memories;
    std::vector<Cell> cells;
    std::vector<Process> processes;
    std::vector<Assignment> connections;
    Bit bitCount = firstWireBit;
    /// The texts that are not in the file.
    std::deque<std::string> madeTexts;

    [[nodiscard]] std::string_view keep(std::string text) { return madeTexts.emplace_back(std::move(text)); }
    [[nodiscard]] std::string_view newName();
    /// A wire that has no name of the user's.
    [[nodiscard]] Bits addWire(std::size_t width);
};

/// It points into the text that it was read from.
struct File {
    /// The next number for Yosys's own names.
    std::string_view nextIndex;
    std::deque<Module> modules;
};

/// Yosys before 0.26 writes a constant that is all x or z as x. `sameAsVerilog` is then what write_verilog made of the
/// same design without its memories, and gives the z's back. Throws std::invalid_argument.
[[nodiscard]] File parse(std::string_view text, std::optional<std::string_view> sameAsVerilog,
                         const Progress& progress);

[[nodiscard]] std::string format(const File& file);

} // namespace fraig::rtlil
