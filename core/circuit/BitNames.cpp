#include "core/circuit/BitNames.h"

#include "core/base/Text.h"
#include "core/circuit/Circuit.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <tuple>

namespace fraig {
namespace {

struct WordMember {
    std::uint32_t instance = 0;
    std::string_view base;
    /// Registers and wires may share a word; each kind of port has its own.
    SignalKind family = SignalKind::Wire;
    /// None for a signal that bears the base itself.
    std::optional<std::int32_t> index;
    std::uint32_t signal = 0;

    [[nodiscard]] auto key() const { return std::tie(instance, base, family, index, signal); }
};

using WordMembers = std::span<const WordMember>;

std::vector<WordMember> sortedMembers(const Design& design) {
    std::vector<WordMember> members;
    members.reserve(design.signalList.size());
    for (std::uint32_t index = 0; index < design.signalList.size(); ++index) {
        const Signal& signal = design.signalList[index];
        const std::optional<IndexedName> bit = signal.range.isIndexed() ? std::nullopt : splitIndex(signal.name);
        members.push_back({signal.instance, bit ? bit->base : signal.name, std::min(signal.kind, SignalKind::Register),
                           bit ? std::optional(bit->index) : std::nullopt, index});
    }
    std::ranges::sort(members,
                      [](const WordMember& left, const WordMember& right) { return left.key() < right.key(); });
    return members;
}

/// The width of the words that signals of one base make: every family must have the same run of indexes. Else 0.
std::size_t commonWidth(WordMembers namesakes) {
    const WordMember& first = namesakes.front();
    const auto width = static_cast<std::size_t>(std::ranges::count(namesakes, first.family, &WordMember::family));
    if (!first.index || width < 2 || namesakes.size() % width != 0)
        return 0;
    for (std::size_t position = 0; position < namesakes.size(); ++position) {
        const WordMember& member = namesakes[position];
        const std::size_t bit = position % width;
        if (member.index != std::int64_t{*first.index} + static_cast<std::int64_t>(bit) ||
            member.family != namesakes[position - bit].family)
            return 0;
    }
    return width;
}

} // namespace

std::optional<std::int32_t> parseIndex(std::string_view text) {
    std::int32_t value = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc() || stop != end)
        return std::nullopt;
    return value;
}

std::optional<IndexedName> splitIndex(std::string_view name) {
    constexpr std::string_view openers = "[_<(";
    constexpr std::string_view closers = "]_>)";
    const std::size_t style = name.size() < 4 ? std::string_view::npos : closers.find(name.back());
    if (style == std::string_view::npos)
        return std::nullopt;
    const std::size_t open = name.rfind(openers[style], name.size() - 2);
    if (open == 0 || open == std::string_view::npos)
        return std::nullopt;
    const std::string_view digits = name.substr(open + 1, name.size() - open - 2);
    const std::optional<std::int32_t> index = parseIndex(digits);
    // A padded number is another name: a_01_ and a_1_ may both exist.
    if (!index || std::to_string(*index) != digits)
        return std::nullopt;
    return IndexedName{name.substr(0, open), *index};
}

std::string canonicalName(std::string_view name) {
    std::string canonical(name);
    while (const std::optional<IndexedName> bit = splitIndex(name)) {
        canonical[bit->base.size()] = '[';
        canonical[name.size() - 1] = ']';
        name = bit->base;
    }
    return canonical;
}

bool isSupplyName(std::string_view name) {
    constexpr std::array<std::string_view, 7> starts = {"vdd", "vss", "vcc", "vpwr", "vgnd", "gnd", "kapwr"};
    constexpr std::array<std::string_view, 8> wells = {"vnb", "vpb", "vnw", "vpw", "vbn", "vbp", "vpp", "vbb"};
    const std::string lower = lowerCase(name);
    // Room for a domain, as in vccd1, but not for a word, as in vdd_good.
    constexpr std::size_t longestEnding = 2;
    return std::ranges::count(wells, lower) > 0 || std::ranges::any_of(starts, [&](std::string_view start) {
               return lower.starts_with(start) && lower.size() <= start.size() + longestEnding;
           });
}

bool isClockName(std::string_view name) {
    const std::string lower = lowerCase(name);
    const auto holds = [&](std::string_view part) { return lower.find(part) != std::string::npos; };
    return lower == "ck" || ((holds("clk") || holds("clock")) && !holds("en") && !holds("gate"));
}

bool isResetName(std::string_view name) {
    const std::string lower = '_' + lowerCase(name);
    return std::ranges::any_of(std::array{"reset", "_rst", "_arst", "_srst", "_nrst"},
                               [&](const char* part) { return lower.find(part) != std::string::npos; });
}

void formWords(Design& design) {
    const std::vector<WordMember> members = sortedMembers(design);
    // A word takes the place of its first member.
    std::vector<WordMembers> wordAt(design.signalList.size());
    std::vector<bool> joined(design.signalList.size());
    for (auto start = members.begin(), end = start; start != members.end(); start = end) {
        end = std::find_if(start, members.end(), [&](const WordMember& member) {
            return member.instance != start->instance || member.base != start->base;
        });
        const WordMembers namesakes(start, end);
        const std::size_t width = commonWidth(namesakes);
        for (std::size_t first = 0; width > 0 && first < namesakes.size(); first += width) {
            const WordMembers word = namesakes.subspan(first, width);
            wordAt[std::ranges::min(word, {}, &WordMember::signal).signal] = word;
            for (const WordMember& member : word)
                joined[member.signal] = true;
        }
    }

    std::vector<Signal> formed;
    std::vector<SignalBit> bits;
    bits.reserve(design.bits.size());
    const auto copyBits = [&](std::uint32_t signal) {
        std::ranges::copy(design.bitsOf(design.whole(signal)), std::back_inserter(bits));
    };
    for (std::uint32_t index = 0; index < design.signalList.size(); ++index) {
        const WordMembers word = wordAt[index];
        if (joined[index] && word.empty())
            continue;
        Signal& signal = formed.emplace_back(design.signalList[index]);
        signal.firstBit = static_cast<std::uint32_t>(bits.size());
        if (word.empty()) {
            copyBits(index);
            continue;
        }
        signal.name = word.front().base;
        signal.range = {static_cast<std::uint32_t>(word.size()), word.front().index.value_or(0), false};
        for (const WordMember& member : word)
            copyBits(member.signal);
    }
    design.signalList = std::move(formed);
    design.bits = std::move(bits);
}

Design designFromPorts(const Circuit& circuit) {
    Design design;
    const auto add = [&](Gate gate, SignalKind kind) {
        if (circuit.name(gate).empty())
            return;
        Signal& signal = design.signalList.emplace_back();
        signal.name = circuit.name(gate);
        signal.kind = kind;
        signal.firstBit = static_cast<std::uint32_t>(design.bits.size());
        design.bits.push_back({Literal(gate), kind == SignalKind::Output ? SignalBit::absent : Literal(gate)});
    };
    for (const Gate input : circuit.inputs())
        add(input, circuit.port(input).role == Role::Input ? SignalKind::Input : SignalKind::Register);
    for (Gate output = circuit.output(0); output < circuit.endOfOutputs(); ++output) {
        if (circuit.port(output).role != Role::NextState)
            add(output, SignalKind::Output);
    }
    formWords(design);
    return design;
}

} // namespace fraig
