#pragma once

#include "core/circuit/Literal.h"
#include "core/circuit/Place.h"

#include <string>
#include <vector>

// A design as its author wrote it: operators on words, and the nets between them. It stands beside the gates and is
// only ever shown. No pass and no proof depends on it.

namespace fraig {

/// One bit of a wire between operators. It is no gate: `a << 1` has nets of its own, but makes no gates.
using WordNet = std::uint32_t;
/// 0 and 1 are themselves, and this is x or z.
inline constexpr WordNet unknownWordNet = 2;
inline constexpr WordNet firstWordNet = 3;

/// A position in Operators::list.
using OperatorId = std::uint32_t;
inline constexpr OperatorId noOperator = ~0U;

enum class OperatorKind : std::uint8_t {
    /// +, -, *, /, % and **.
    Arithmetic,
    Comparison,
    Shift,
    /// Bitwise and logical operators, as one whole expression.
    Expression,
    /// All the ifs, cases and ?: that give one signal its value.
    Choice,
    Register,
    Memory,
    /// An instance that has no operators: a library's cell, a netlist or a black box.
    Instance,
};

enum class PinUse : std::uint8_t {
    Data,
    /// The data of a choice's row is the value that the signal had before.
    Hold,
    /// Read by the conditions of a choice, or by the enable of a register or a memory.
    Select,
    Clock,
    Reset,
};

struct OperatorPin {
    /// The least significant first.
    std::vector<WordNet> bits;
    PinUse use = PinUse::Data;
    /// The port's name. For a row of a choice, its condition; empty for the row that applies when no other does.
    std::string label = {};
    /// A constant's text, and for a reset the value that it gives.
    std::string constant = {};
    /// The bits of the result that a row assigns, such as "[7:0]", unless it assigns all.
    std::string part = {};
    /// The assignment that a row stands for.
    SourceSpan span = {};
    /// The row's condition leaves out that no row above applies, as an `else if` does.
    bool isElse = false;
};

struct Operator {
    OperatorKind kind = OperatorKind::Expression;
    /// The signal that it gives, if the source names that.
    std::string name = {};
    /// "a + b". For a register or a memory, the condition under which it loads; for an instance, its module. Empty
    /// for the choice of an always block.
    std::string text = {};
    /// "+".
    std::string symbol = {};
    SourceSpan span = {};
    std::vector<OperatorPin> inputs = {};
    std::vector<OperatorPin> outputs = {};
    /// The first line of its always block, or 0.
    std::uint32_t process = 0;
    /// A memory's words.
    std::uint32_t depth = 0;
    /// The result is the next state of the register `name`.
    bool isNextState = false;
    /// Where it was written.
    std::uint32_t instance = 0;
    /// No output and no register depends on it. It is there because it has a name.
    bool isUnused = false;
};

struct Operators {
    std::vector<Operator> list;
    /// By net, in the circuit as it was read. SignalBit::absent where no gate is known to carry it.
    std::vector<Literal> values;
    /// By gate as read: whose it is. Ports of the top module are nobody's.
    std::vector<OperatorId> ofGate;
};

/// "sum = a + b", "ticks >= period", "state <= …", or a register's name.
[[nodiscard]] std::string titleOf(const Operator& written);

} // namespace fraig
