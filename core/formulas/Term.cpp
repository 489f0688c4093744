// Widths, types and precedence follow the Verilog standard, IEEE 1364.

#include "core/formulas/Term.h"

#include <fmt/core.h>

#include <bit>

namespace fraig::formulas {
namespace {

/// From the tightest.
enum class Binding : std::uint8_t { Primary, Unary, Product, Sum, Shift, Comparison, Bitwise, Logical, Choice };

Binding bindingOf(Op op) {
    constexpr std::array lastOps = {Op::Repeat,      Op::Parity,  Op::Remainder, Op::Subtract,
                                    Op::ShiftSigned, Op::Unequal, Op::Or,        Op::Either};
    return static_cast<Binding>(std::ranges::lower_bound(lastOps, op) - lastOps.begin());
}

/// Also where Verilog needs none, but few readers know its order.
bool needsBrackets(Op outer, Op inner, bool isFirst) {
    const Binding around = bindingOf(outer);
    const Binding own = bindingOf(inner);
    if (own == Binding::Primary || around == Binding::Primary)
        return false;
    if (around == Binding::Choice)
        return own == Binding::Choice;
    if (own == Binding::Unary)
        return around == Binding::Unary || inner == Op::All || inner == Op::Parity;
    if (own == around)
        return !isFirst || !(own <= Binding::Sum || (own >= Binding::Bitwise && inner == outer));
    return own > around || around == Binding::Shift || around == Binding::Bitwise;
}

Term leaf(Op op, std::string text, Bus bits, bool isSigned) {
    const std::size_t width = bits.size();
    return std::make_shared<TermNode>(TermNode{op, {}, width, isSigned, 1, std::move(text), std::move(bits)});
}

Bits lowBits(std::uint64_t value, std::size_t width) {
    Bits bits(width);
    for (std::size_t bit = 0; bit < std::min<std::size_t>(width, 64); ++bit)
        bits[bit] = (value >> bit & 1U) != 0;
    return bits;
}

Bus constantBus(const Bits& bits) {
    Bus bus;
    for (const bool bit : bits)
        bus.emplace_back(0, bit);
    return bus;
}

/// Larger numbers are written in hex.
constexpr std::size_t decimalBits = 16;

} // namespace

Term nameTerm(std::string text, Bus bits, bool isSigned) {
    return leaf(Op::Name, std::move(text), std::move(bits), isSigned);
}

Term sizedNumber(const Bits& bits, bool isSigned) {
    const bool isHex = std::find(bits.begin() + std::min(decimalBits, bits.size()), bits.end(), true) != bits.end();
    const std::string digits = isHex ? 'h' + formatBits(bits, Radix::Hex).substr(2)
                                     : (bits.size() == 1 ? 'b' : 'd') + formatBits(bits, Radix::Decimal);
    return leaf(Op::Number, fmt::format("{}'{}{}", bits.size(), isSigned ? "s" : "", digits), constantBus(bits),
                isSigned);
}

Term sizedNumber(std::uint64_t value, std::size_t width, bool isSigned) {
    return sizedNumber(lowBits(value, width), isSigned);
}

Term numberTerm(std::uint64_t value) {
    if (value >> decimalBits != 0)
        return sizedNumber(value, (std::bit_width(value) + 3) / 4 * 4);
    return leaf(Op::Number, std::to_string(value), constantBus(lowBits(value, 32)), true);
}

Term make(Op op, std::vector<Term> parts) {
    TermNode node{op, std::move(parts)};
    const Binding binding = bindingOf(op);
    const TermNode& first = *node.parts.front();
    const TermNode& last = *node.parts.back();
    if (op == Op::Signed || op == Op::Unsigned) {
        node.width = first.width;
        node.isSigned = op == Op::Signed;
    } else if (op == Op::Join) {
        node.width = 0;
        for (const Term& part : node.parts)
            node.width += part->width;
    } else if (op == Op::Repeat) {
        node.width = valueOf(node.parts.front()) * last.width;
    } else if (op == Op::Invert || op == Op::Negate || binding == Binding::Shift) {
        node.width = first.width;
        node.isSigned = first.isSigned;
    } else if (binding != Binding::Unary && binding != Binding::Comparison && binding != Binding::Logical) {
        const TermNode& other = *node.parts[node.parts.size() - 2];
        node.width = std::max(other.width, last.width);
        node.isSigned = other.isSigned && last.isSigned;
    }
    for (const Term& part : node.parts)
        node.size += part->size;
    return std::make_shared<TermNode>(std::move(node));
}

std::uint64_t valueOf(const Term& number) {
    std::uint64_t value = 0;
    for (std::size_t bit = 0; bit < std::min<std::size_t>(number->width, 64); ++bit)
        value |= std::uint64_t{number->bits[bit].inverted()} << bit;
    return value;
}

Term opposite(const Term& condition) {
    const std::vector<Term>& parts = condition->parts;
    if (condition->op == Op::Not)
        return parts[0];
    if (bindingOf(condition->op) == Binding::Logical)
        return make(condition->op == Op::Both ? Op::Either : Op::Both, {opposite(parts[0]), opposite(parts[1])});
    for (const auto& [one, other] :
         {std::pair(Op::Less, Op::AtLeast), {Op::Greater, Op::AtMost}, {Op::Equal, Op::Unequal}}) {
        if (condition->op == one || condition->op == other)
            return make(condition->op == one ? other : one, parts);
    }
    return make(Op::Not, {condition});
}

Term shielded(const Term& term, std::size_t width) {
    if (!term->isSigned || term->op == Op::Number)
        return term;
    return make(Op::Unsigned, {term->width >= width ? term : make(Op::Add, {term, sizedNumber(0, width, true)})});
}

std::string_view symbolOf(Op op) {
    constexpr std::array<std::string_view, static_cast<std::size_t>(Op::Choose) + 1> symbols = {
        "",   "",   "$signed", "$unsigned", "{}", "{}", "~",  "-",  "!",  "&", "^", "*", "/",  "%",  "+", "-",
        "<<", ">>", ">>>",     "<",         ">=", ">",  "<=", "==", "!=", "&", "^", "|", "&&", "||", "?:"};
    return symbols[static_cast<std::size_t>(op)];
}

std::string textOf(const Term& term) {
    const Op op = term->op;
    std::vector<std::string> parts;
    for (const Term& part : term->parts) {
        const bool isElse = op == Op::Choose && parts.size() == 2;
        const bool bracketed = !isElse && needsBrackets(op, part->op, parts.empty());
        parts.push_back(bracketed ? '(' + textOf(part) + ')' : textOf(part));
    }
    switch (op) {
    case Op::Name:
    case Op::Number:
        return term->text;
    case Op::Signed:
    case Op::Unsigned:
        return fmt::format("{}({})", symbolOf(op), parts[0]);
    case Op::Join:
        for (std::size_t index = 1; index < parts.size(); ++index)
            parts[0] += ", " + parts[index];
        return '{' + parts[0] + '}';
    case Op::Repeat:
        return '{' + parts[0] + '{' + parts[1] + "}}";
    case Op::Choose:
        return fmt::format("{} ? {} : {}", parts[0], parts[1], parts[2]);
    default:
        return parts.size() == 1 ? fmt::format("{}{}", symbolOf(op), parts[0])
                                 : fmt::format("{} {} {}", parts[0], symbolOf(op), parts[1]);
    }
}

} // namespace fraig::formulas
