#pragma once

#include "core/base/Error.h"
#include "core/circuit/Frame.h"

// What every reader of a foreign format makes: modules of named nets, simple cells, registers and instances.
namespace fraig::netlist {

using Net = std::uint32_t;
inline constexpr Net zeroNet = 0;
/// Verilog's x.
inline constexpr Net unknownNet = 1;
/// Verilog's z.
inline constexpr Net floatingNet = 2;
inline constexpr Net firstNet = 3;

/// A net or its inverse.
struct Pin {
    Net net = zeroNet;
    bool inverted = false;

    [[nodiscard]] static constexpr Pin constant(bool value) { return {zeroNet, value}; }
    [[nodiscard]] constexpr bool isConstant() const { return net < firstNet; }
    [[nodiscard]] constexpr Pin operator!() const { return {net, !inverted}; }
    [[nodiscard]] constexpr Pin operator^(bool invert) const { return {net, inverted != invert}; }
    bool operator==(const Pin&) const = default;
};

/// Buffer, Mux and Select pass on a z from a data pin that is not inverted, which is all that a tri-state driver is.
enum class CellKind : std::uint8_t {
    Buffer,
    /// Of any number of pins.
    And,
    Xor,
    /// A select, the data for 0, the data for 1.
    Mux,
    /// Pairs of a select and its data, of which one is selected.
    Select,
    /// The world outside an inout: it drives the net when nothing else does.
    Pull,
};

struct Cell {
    CellKind kind = CellKind::Buffer;
    Net output = zeroNet;
    std::uint32_t firstPin = 0;
    std::uint32_t pinCount = 0;
    Origin origin;
};

/// One bit of state. Its enables and resets are cells around it.
struct Register {
    /// The stored value; no cell drives it.
    Net state = zeroNet;
    /// The net whose name it bears.
    Net visible = zeroNet;
    Pin next;
    /// It loads when this rises. A constant if the source names no clock.
    Pin clock;
    Reset reset = Reset::Unknown;
    /// A level-sensitive latch.
    bool isTransparent = false;
    Origin origin;
};

/// An assertion, an assumption or the like.
struct Property {
    Role role = Role::Bad;
    Pin pin;
    Origin origin;
};

/// Cells and state, without names.
struct Logic {
    Net netCount = firstNet;
    std::vector<Cell> cells;
    std::vector<Pin> pins;
    std::vector<Register> registers;
    std::vector<Property> properties;
    /// Nets that may take any value in each cycle. Flattening makes them inputs.
    std::vector<Net> freeInputs;

    [[nodiscard]] Net addNet() { return netCount++; }
    [[nodiscard]] std::span<const Pin> pinsOf(const Cell& cell) const {
        return std::span(pins).subspan(cell.firstPin, cell.pinCount);
    }
    void addCell(CellKind kind, Net output, std::span<const Pin> inputs, Origin origin) {
        cells.push_back(
            {kind, output, static_cast<std::uint32_t>(pins.size()), static_cast<std::uint32_t>(inputs.size()), origin});
        pins.insert(pins.end(), inputs.begin(), inputs.end());
    }
};

struct Wire {
    std::string name;
    BitRange range;
    /// Where its bits start in Module::wireBits.
    std::uint32_t firstBit = 0;
    Place place;
    bool isSigned = false;
    /// It counts as used even if no output depends on it.
    bool kept = false;
};

enum class Direction : std::uint8_t { In, Out, Both };

/// Its wire's bits are nets, not constants.
struct ModulePort {
    std::uint32_t wire = 0;
    Direction direction = Direction::In;
};

struct Connection {
    std::string port;
    std::vector<Pin> bits;
};

/// An instance of another module.
struct Use {
    std::string name;
    std::string module;
    std::vector<Connection> connections;
    Place place;
};

struct Module {
    /// What uses call it.
    std::string key;
    /// What people call it: the same for each set of parameters.
    std::string name;
    Place place;
    Logic logic;
    std::vector<Wire> wires;
    std::vector<Pin> wireBits;
    std::vector<ModulePort> ports;
    std::vector<Use> uses;
    /// Only its ports are known.
    bool isBlackBox = false;
    /// From a library: its wires are not shown, and its gates belong to the line that uses it.
    bool isCell = false;
    /// Why it cannot be used. One odd cell should not spoil a whole library.
    std::optional<Error> fault;

    [[nodiscard]] std::span<const Pin> bitsOf(const Wire& wire) const {
        return std::span(wireBits).subspan(wire.firstBit, wire.range.width);
    }
    /// Adds the wire with new nets, and returns its index.
    std::uint32_t addWire(Wire wire) {
        wire.firstBit = static_cast<std::uint32_t>(wireBits.size());
        for (std::uint32_t bit = 0; bit < wire.range.width; ++bit)
            wireBits.push_back({logic.addNet()});
        wires.push_back(std::move(wire));
        return static_cast<std::uint32_t>(wires.size() - 1);
    }
    /// Of a wire's first bit.
    [[nodiscard]] Net netOf(std::uint32_t wire) const { return wireBits[wires[wire].firstBit].net; }
};

} // namespace fraig::netlist
