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
    /// Drives the selects of MUXes.
    Control,
    /// Drives other blocks.
    Feed,
    /// No output depends on it.
    Unused,

    /// `count` blocks of the kind `of`; if `width` is not 0, all of that width.
    Collection,
    /// Part `width`, from 1, of the `count` that its parent is cut into.
    Part,
};

[[nodiscard]] constexpr bool isMotif(BlockKind kind) {
    return kind >= BlockKind::Adder && kind <= BlockKind::Decoder;
}

struct Block {
    BlockKind kind = BlockKind::Top;
    BlockId parent = 0;
    std::uint32_t width = 0;
    std::uint32_t count = 0;
    /// Of an instance, a group or a register; otherwise of what it drives, or a few of those that it collects.
    std::string name = {};
    /// `name` is made of IDs.
    bool byId = false;
    BlockKind of = BlockKind::Top;
    /// The instance that it is, or lies in.
    std::uint32_t instance = 0;
    /// In the circuit as it was read, with the blocks inside.
    std::uint32_t cellsAsRead = 0;
};

/// A tree of blocks over a circuit as it was read. It serves all later steps too, so no pass moves a gate to another.
struct Blocks {
    std::vector<Block> list;
    /// By gate: the innermost block of an AND, a latch or a next state; otherwise 0.
    std::vector<BlockId> ofGate;
    /// Operands of adders and multipliers that consist of inputs, each from its lowest bit.
    std::vector<std::vector<Literal>> operands;
};

/// The design's instances if it has any, and within each what can be recovered. Throws Cancelled.
[[nodiscard]] Blocks findBlocks(const Circuit& circuit, const Cells& cells, const Progress& progress);

/// Gates that a person has put under one name.
struct Group {
    std::string name;
    /// Ascending.
    std::vector<Gate> gates;
};

/// Adds a block at the end of the list. A block whose cells are all in the group moves into it whole.
void addGroup(Blocks& blocks, const Cells& cellsAsRead, const Group& group);

} // namespace fraig::structure
