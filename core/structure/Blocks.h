#pragma once

#include "core/structure/Cells.h"

namespace fraig::structure {

/// A position in Blocks::list. Block 0 is the whole circuit.
using BlockId = std::uint32_t;
inline constexpr BlockId noBlock = ~0U;

/// Each says what Block::width and Block::count mean for it.
enum class BlockKind : std::uint8_t {
    Top,
    Instance,
    /// Named by a person.
    Group,
    /// `width` latches, or a box round them and the logic that serves them alone.
    Register,
    /// `count` registers of `width` bits that the source has as one array, with their logic.
    Memory,
    /// One of the design's, which gives `width` bits. A memory has `count` words.
    Operator,
    /// The gates of a word, whose formula is the one at `count` in Blocks::formulas.
    Formula,
    /// `count` blocks that work together, with `width` bits of registers.
    Unit,

    // The cells and their wiring were checked to be what these say.

    /// `width` bits with a rippling carry.
    Adder,
    /// The same of half adders only.
    Incrementer,
    /// `count` adders that feed each other.
    AdderArray,
    /// The ANDs of each of `width` bits with each of `count` bits.
    Products,
    /// `width` by `count` bits. It holds the products and their array.
    Multiplier,
    /// XORs of XORs, with `count` outputs.
    Parity,
    /// `width` XORs that each drive an output.
    XorRow,
    /// `count` words of `width` bits, of which selects choose one.
    MuxRow,
    /// The same in AND-OR form, with a select for each word.
    Selector,
    /// Whether two words of `width` bits are equal.
    Comparator,
    /// `width` inputs and `count` outputs, of which at most one is ever active.
    Decoder,

    // These are known only by what they drive.

    /// Drives the word or the `width` outputs that it is named after.
    Logic,
    NextState,
    /// Drives the selects of its namesake.
    Control,
    /// Drives its namesake.
    Feed,
    /// No output depends on it.
    Unused,
    /// Some connected cells of its parent, named after a signal that they give.
    Part,
};

[[nodiscard]] constexpr bool isPlain(BlockKind kind) {
    return kind >= BlockKind::Logic;
}

[[nodiscard]] constexpr bool isMotif(BlockKind kind) {
    return kind >= BlockKind::Adder && kind <= BlockKind::Decoder;
}

struct Block {
    BlockKind kind = BlockKind::Top;
    BlockId parent = 0;
    std::uint32_t width = 0;
    std::uint32_t count = 0;
    /// Of an instance, a group or a register; otherwise of what it drives, or of a unit's main signal.
    std::string name = {};
    /// `name` is made of IDs.
    bool byId = false;
    /// The instance that it is, or lies in.
    std::uint32_t instance = 0;
    /// In the circuit as it was read, with the blocks inside.
    std::uint32_t andsAsRead = 0;
    /// Its cells that some output depends on, as a measure of how much it matters.
    std::uint32_t weight = 0;
    OperatorId written = noOperator;
    /// The block that it is titled after, or 0.
    BlockId namesake = 0;
    /// A unit's further signals. If it is a family such as recv_*, the signals of that.
    std::vector<std::string> others = {};
    bool isFamily = false;
};

/// What a word of outputs or next states computes.
struct KnownFormula {
    /// "sum = a + b".
    std::string text;
    std::vector<Gate> ports;
    /// Otherwise it only agreed on the patterns that were simulated.
    bool isProved = false;
};

/// A tree of blocks over a circuit as it was read. It serves all later steps too, so no pass moves a gate to another.
struct Blocks {
    std::vector<Block> list;
    /// By gate: the innermost block of an AND, a latch or a next state; otherwise 0.
    std::vector<BlockId> ofGate;
    std::vector<BlockId> ofOperator;
    std::vector<KnownFormula> formulas;
    /// Operands of adders and multipliers that consist of inputs, each from its lowest bit.
    std::vector<std::vector<Literal>> operands;
};

/// The design's instances if it has any, and within each what can be recovered. Throws Cancelled.
[[nodiscard]] Blocks findBlocks(const Circuit& circuit, const Cells& cells, std::vector<KnownFormula> formulas,
                                const Progress& progress);

/// Gates that a person has put under one name.
struct Group {
    std::string name;
    /// Ascending.
    std::vector<Gate> gates;
};

/// Adds a block at the end of the list. A block whose cells are all in the group moves into it whole.
void addGroup(Blocks& blocks, const Cells& cellsAsRead, const Group& group);

} // namespace fraig::structure
