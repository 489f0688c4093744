#include "core/circuit/Design.h"

#include "core/base/Text.h"
#include "core/circuit/BitNames.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig {
namespace {

bool hasFullName(const Design& design, const Signal& signal, std::string_view text) {
    std::string_view part = signal.name;
    for (std::uint32_t instance = signal.instance; instance != 0; instance = design.instances[instance].parent) {
        if (text.size() <= part.size() || !text.ends_with(part) || text[text.size() - part.size() - 1] != '.')
            return false;
        text.remove_suffix(part.size() + 1);
        part = design.instances[instance].name;
    }
    return text == part;
}

struct Selection {
    std::string_view base;
    std::int32_t left = 0;
    std::int32_t right = 0;
};

std::optional<Selection> selectionIn(std::string_view text) {
    if (const std::optional<IndexedName> bit = splitIndex(text))
        return Selection{bit->base, bit->index, bit->index};
    const std::size_t open = text.rfind('[');
    const std::size_t colon = text.rfind(':');
    if (!text.ends_with(']') || colon == std::string_view::npos || open > colon)
        return std::nullopt;
    const std::optional<std::int32_t> left = parseIndex(text.substr(open + 1, colon - open - 1));
    const std::optional<std::int32_t> right = parseIndex(text.substr(colon + 1, text.size() - colon - 2));
    if (!left || !right)
        return std::nullopt;
    return Selection{text.substr(0, open), *left, *right};
}

} // namespace

std::optional<std::uint32_t> BitRange::bit(std::int64_t index) const {
    if (index < lowest || index - lowest >= width)
        return std::nullopt;
    const auto above = static_cast<std::uint32_t>(index - lowest);
    return ascending ? width - 1 - above : above;
}

Slice Design::sliceAt(std::uint32_t position) const {
    const auto signal = std::ranges::upper_bound(signalList, position, {}, &Signal::firstBit) - 1;
    return {static_cast<std::uint32_t>(signal - signalList.begin()), position - signal->firstBit, 1};
}

bool Design::canBeSet(Slice slice) const {
    return std::ranges::count(bitsOf(slice), SignalBit::absent, &SignalBit::storage) == 0;
}

std::string Design::path(std::uint32_t instance) const {
    if (instance == 0)
        return {};
    const Instance& own = instances[instance];
    return own.parent == 0 ? own.name : path(own.parent) + '.' + own.name;
}

std::string Design::name(Slice slice) const {
    const std::uint32_t instance = signalList[slice.signal].instance;
    return instance == 0 ? localName(slice) : path(instance) + '.' + localName(slice);
}

std::string Design::localName(Slice slice) const {
    const Signal& signal = signalList[slice.signal];
    if (slice.width == 1 && signal.range.isIndexed())
        return fmt::format("{}[{}]", signal.name, signal.range.index(slice.first));
    if (slice.width == signal.range.width)
        return signal.name;
    return fmt::format("{}[{}:{}]", signal.name, signal.range.index(slice.first + slice.width - 1),
                       signal.range.index(slice.first));
}

std::string Design::placeText(Place place) const {
    return fmt::format("{}:{}", files[place.file].name, place.line);
}

std::vector<Slice> Design::find(std::string_view text) const {
    const std::optional<Selection> selection = selectionIn(text);
    const std::string plain = canonicalName(text);
    std::vector<Slice> exact;
    std::vector<Slice> others;
    for (std::uint32_t index = 0; index < signalList.size(); ++index) {
        const Signal& signal = signalList[index];
        if (hasFullName(*this, signal, text)) {
            exact.push_back(whole(index));
        } else if (selection && hasFullName(*this, signal, selection->base)) {
            const std::optional<std::uint32_t> high = signal.range.bit(selection->left);
            const std::optional<std::uint32_t> low = signal.range.bit(selection->right);
            if (high && low && *high >= *low)
                others.push_back({index, *low, *high - *low + 1});
        } else if (selection && splitIndex(signal.name) && canonicalName(name(whole(index))) == plain) {
            others.push_back(whole(index));
        }
    }
    const auto kindOf = [&](Slice slice) { return signalList[slice.signal].kind; };
    std::ranges::stable_sort(exact, {}, kindOf);
    std::ranges::stable_sort(others, {}, kindOf);
    exact.insert(exact.end(), others.begin(), others.end());
    return exact;
}

std::size_t Design::bytes() const {
    std::size_t total = instances.size() * sizeof(Instance) + signalList.size() * sizeof(Signal) +
                        bits.size() * sizeof(SignalBit) + origins.size() * sizeof(Origin);
    for (const SourceFile& file : files)
        total += file.text ? file.text->size() : 0;
    return total;
}

std::string_view lineOf(const SourceFile& file, std::uint32_t line) {
    std::string_view rest = file.text ? std::string_view(*file.text) : std::string_view();
    for (; line > 1 && !rest.empty(); --line)
        static_cast<void>(takeLine(rest));
    return takeLine(rest);
}

} // namespace fraig
