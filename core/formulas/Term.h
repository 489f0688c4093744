#pragma once

#include "core/circuit/Numbers.h"
#include "core/formulas/Logic.h"

namespace fraig::formulas {

// clang-format off
enum class Op : std::uint8_t {
    Name, Number, Signed, Unsigned, Join, Repeat,
    Invert, Negate, Not, All, Parity,
    Multiply, Divide, Remainder, Add, Subtract, ShiftLeft, ShiftRight, ShiftSigned,
    Less, AtLeast, Greater, AtMost, Equal, Unequal,
    And, Xor, Or, Both, Either, Choose
};
// clang-format on

struct TermNode;
/// A Verilog expression. It means exactly what its text means in Verilog. Null stands for "none found".
using Term = std::shared_ptr<const TermNode>;

struct TermNode {
    Op op = Op::Name;
    /// In the order in which they are written.
    std::vector<Term> parts = {};
    /// What Verilog calls the self-determined width and type.
    std::size_t width = 1;
    bool isSigned = false;
    /// Operators and leaves, as a measure of how hard it is to read.
    std::size_t size = 1;
    /// A leaf as it is written, and its inputs or constants.
    std::string text = {};
    Bus bits = {};
};

[[nodiscard]] Term nameTerm(std::string text, Bus bits, bool isSigned);
/// With its width: 4'd9.
[[nodiscard]] Term sizedNumber(const Bits& bits, bool isSigned = false);
[[nodiscard]] Term sizedNumber(std::uint64_t value, std::size_t width, bool isSigned = false);
/// A plain number if it is small, and else one with its width.
[[nodiscard]] Term numberTerm(std::uint64_t value);
/// Repeat takes the count and then what is repeated.
[[nodiscard]] Term make(Op op, std::vector<Term> parts);

/// A number's lowest 64 bits.
[[nodiscard]] std::uint64_t valueOf(const Term& number);
/// The opposite of a condition, without a ! where another operator says the same.
[[nodiscard]] Term opposite(const Term& condition);
/// Gives `width` bits as if assigned to a word of that width, whatever unsigned expression it becomes part of.
[[nodiscard]] Term shielded(const Term& term, std::size_t width);

[[nodiscard]] std::string_view symbolOf(Op op);
[[nodiscard]] std::string textOf(const Term& term);

template <typename Test>
[[nodiscard]] bool hasPart(const Term& term, const Test& test) {
    return test(*term) || std::ranges::any_of(term->parts, [&](const Term& part) { return hasPart(part, test); });
}

} // namespace fraig::formulas
