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
    /// A value, and the condition under which it is really x. Only the search for unknown values makes these.
    Doubt,
};

struct Cell {
    CellKind kind = CellKind::Buffer;
    Net output = zeroNet;
    std::uint32_t firstPin = 0;
    std::uint32_t pinCount = 0;
    Origin origin;
};

/// It only passes on its one pin.
[[nodiscard]] inline bool isWire(const Cell& cell) {
    return cell.pinCount == 1 && cell.kind != CellKind::Pull;
}

/// One bit of state. Its enables and resets are cells around it.
struct Register {
    /// The stored value; no cell drives it.
    Net state = zeroNet;
    /// The stored value after `set` and `clear`, or what shows through a level-sensitive latch.
    Net output = zeroNet;
    /// The net whose name it bears. It equals `output`.
    Net visible = zeroNet;
    Pin next;
    /// It loads when this rises. A constant if the source names no clock.
    Pin clock;
    Reset reset = Reset::Unknown;
    Origin origin;
    /// These act at once, and never together. `output` and `next` include them.
    Pin set = {};
    Pin clear = {};
    /// A level-sensitive latch, which shows `data` while `enable` is 1.
    bool isTransparent = false;
    Pin enable = {};
    Pin data = {};
    /// The latch of a clock gate that became an enable. It stays only if something else reads it.
    bool isSpent = false;

    /// The same over other nets.
    template <typename Map>
    [[nodiscard]] Register renamed(const Map& map) const {
        Register copy = *this;
        for (Net* const net : {&copy.state, &copy.output, &copy.visible})
            *net = map(Pin{*net}).net;
        for (Pin* const pin : {&copy.next, &copy.clock, &copy.set, &copy.clear, &copy.enable, &copy.data})
            *pin = map(*pin);
        return copy;
    }
};

/// A net that the language leaves unknown while `when` is 1, although its cells give it a value.
struct Doubt {
    enum class Cause : std::uint8_t { Index, Address, Division, Overlap };

    Net net = zeroNet;
    Pin when;
    Cause cause = Cause::Index;
    /// If this is not known, the place of the net's driver counts.
    Place place;
};

/// The same function as a net's one buffer gives, in a structure that does not depend on how Yosys was run.
struct StandIn {
    Net net = zeroNet;
    Pin value;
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
    std::vector<Doubt> doubts;
    std::vector<StandIn> standIns;
    /// Nets that may take any value in each cycle. Flattening makes them inputs.
    std::vector<Net> freeInputs;
    /// Nets that are declared as clocks, and have no driver.
    std::vector<Net> looseClocks;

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
    /// Those that the module has not taken in, which only a black box leaves.
    Parameters parameters = {};
    /// The indexes, if it stands for an array of instances.
    std::optional<BitRange> array = std::nullopt;
};

/// A module's operators, over nets of their own.
struct WordLevel {
    std::vector<Operator> operators;
    WordNet netCount = firstWordNet;
    /// By name.
    std::map<std::string, std::vector<WordNet>> wires;
    /// By instance and port.
    std::map<std::pair<std::string, std::string>, std::vector<WordNet>> connections;
    /// The nets that no wire carries.
    std::vector<WordNet> watched;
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
    Parameters parameters;
    /// Ports for power and ground, which carry no logic and are not among `ports`.
    std::vector<std::string> supplies;
    /// Only its ports are known.
    bool isBlackBox = false;
    /// From a library: its wires are not shown, and its gates belong to the line that uses it.
    bool isCell = false;
    /// Why it cannot be used. One odd cell should not spoil a whole library.
    std::optional<Error> fault;
    /// Null for a netlist.
    std::shared_ptr<const WordLevel> words;
    /// One for each of words->watched.
    std::vector<Pin> watched;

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
