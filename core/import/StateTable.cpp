// The table is spelt out for every pattern of its inputs, and the latch is built from that. So its enable comes out as
// the bare clock, however the rows were written, and that is how a clock gate is known.

#include "core/import/StateTable.h"

#include "core/base/Text.h"

#include <algorithm>

namespace fraig::netlist {
namespace {

constexpr std::size_t mostTableInputs = 10;
/// An entry of a column is this, or else 0, 1 or x.
constexpr char anyValue = '-';

/// Splits on the last input first, unless the two halves do not contradict each other.
Pin pinOfColumn(Builder& builder, std::string_view column, std::span<const Pin> inputs) {
    if (inputs.empty())
        return column[0] == 'x' ? Pin{unknownNet} : Pin::constant(column[0] == '1');
    const std::string_view low = column.substr(0, column.size() / 2);
    const std::string_view high = column.substr(column.size() / 2);
    const std::span<const Pin> others = inputs.first(inputs.size() - 1);
    if (std::ranges::equal(low, high,
                           [](char one, char other) { return one == other || one == anyValue || other == anyValue; })) {
        std::string joined(low);
        std::ranges::transform(low, high, joined.begin(),
                               [](char one, char other) { return one == anyValue ? other : one; });
        return pinOfColumn(builder, joined, others);
    }
    const Pin ifZero = pinOfColumn(builder, low, others);
    const Pin ifOne = pinOfColumn(builder, high, others);
    return ifZero.net == zeroNet && ifOne.net == zeroNet ? inputs.back() ^ ifZero.inverted
                                                         : builder.choose(inputs.back(), ifZero, ifOne);
}

/// What a row gives for a pattern: 0, 1, x, or N for no change. Nothing if it does not fit. `words` are the inputs'
/// levels, then ": - :", then the next value.
std::optional<char> outcomeOf(std::span<const std::string_view> words, std::size_t pattern) {
    bool followed = false;
    for (std::size_t input = 0; input + 4 < words.size(); ++input) {
        const bool isHigh = (pattern >> input & 1U) != 0;
        if (words[input] == (isHigh ? "L" : "H"))
            return std::nullopt;
        followed = words[input].size() > 1 ? isHigh != (words[input] == "H/L") : followed;
    }
    const std::string_view next = words.back();
    if (next.size() > 1)
        return followed != (next == "H/L") ? '1' : '0';
    return next == "N" ? 'N' : next == "H" ? '1' : next == "L" ? '0' : 'x';
}

} // namespace

std::optional<RegisterForm> latchOfStateTable(Builder& builder, std::string_view table, std::span<const Pin> inputs) {
    if (inputs.size() > mostTableInputs)
        return std::nullopt;
    std::string spaced;
    for (const char byte : table)
        spaced += byte == ':' ? " : " : byte == '\\' || byte == '\n' ? " " : std::string{byte};
    const auto isLevel = [](std::string_view word) {
        return word == "L" || word == "H" || word == "-" || word == "L/H" || word == "H/L";
    };
    // The first row that fits counts, and where none does the node is unknown.
    std::vector<std::optional<char>> outcomes(std::size_t{1} << inputs.size());
    for (std::string_view rest = spaced; !rest.empty();
         rest.remove_prefix(std::min(rest.size() - 1, rest.find(',')) + 1)) {
        const std::vector<std::string_view> words = blankSeparated(rest.substr(0, rest.find(',')));
        if (words.size() != inputs.size() + 4 || words[inputs.size() + 1] != "-" ||
            !std::ranges::all_of(std::span(words).first(inputs.size()), isLevel) ||
            !(isLevel(words.back()) || words.back() == "N" || words.back() == "X"))
            return std::nullopt;
        for (std::size_t pattern = 0; pattern < outcomes.size(); ++pattern)
            outcomes[pattern] = outcomes[pattern] ? outcomes[pattern] : outcomeOf(words, pattern);
    }
    std::string enables;
    std::string values;
    for (const std::optional<char> outcome : outcomes) {
        enables += outcome == 'N' ? '0' : '1';
        values += outcome == 'N' ? anyValue : outcome.value_or('x');
    }
    return RegisterForm{.data = pinOfColumn(builder, values, inputs),
                        .enable = pinOfColumn(builder, enables, inputs),
                        .isTransparent = true};
}

} // namespace fraig::netlist
