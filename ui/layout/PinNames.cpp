#include "ui/layout/PinNames.h"

#include "ui/model/Wording.h"

#include <map>

namespace fraig::ui {

PinNames::PinNames(const structure::Cover& cover)
    : m_cover(cover), m_circuit(*cover.circuit()), m_design(m_circuit.design()), m_names(m_circuit, cover.cells()) {
    auto word = static_cast<std::uint32_t>(m_design.signalList.size());
    for (const std::vector<Literal>& operand : cover.blocks().operands) {
        const auto width = static_cast<std::uint32_t>(operand.size());
        if (std::ranges::none_of(operand, [&](Literal bit) { return m_operands.contains(bit.gate()); }))
            for (std::uint32_t bit = 0; bit < width; ++bit)
                m_operands[operand[bit].gate()] = {word, bit, width};
        ++word;
    }
}

std::optional<PinNames::WordBit> PinNames::wordOf(Gate gate, std::uint32_t instance) const {
    std::optional<NamedBit> name;
    if (m_circuit.kind(gate) != GateKind::Output)
        name = m_names.of(gate, instance);
    else if (const std::optional<Slice> port = m_names.ofPort(gate))
        name = NamedBit{*port};
    const std::uint32_t width = name ? m_design.signalList[name->slice.signal].range.width : 0;
    if (const auto operand = m_operands.find(gate);
        width <= 1 && operand != m_operands.end() && !m_circuit.frame().design)
        return operand->second;
    return name ? std::optional(WordBit{name->slice.signal, name->slice.first, width, name->inverted}) : std::nullopt;
}

std::vector<PinNames::Bundle> PinNames::bundle(std::span<const Gate> gates, std::uint32_t instance, std::size_t most,
                                               std::size_t mostByKey, const Key& key) const {
    std::vector<Bundle> bundles;
    for (const auto& [singlesApart, finely] : {std::pair(true, true), {true, false}, {false, true}, {false, false}}) {
        bundles.clear();
        std::map<std::pair<bool, std::uint64_t>, std::size_t> places;
        std::size_t byKey = 0;
        for (const Gate gate : gates) {
            const std::optional<WordBit> bit = wordOf(gate, instance);
            const bool byWord = bit && (bit->width > 1 || singlesApart);
            const auto [place, isNew] =
                places.emplace(std::pair(byWord, byWord ? bit->word : key(gate, finely)), bundles.size());
            (isNew ? bundles.emplace_back() : bundles[place->second]).push_back(gate);
            byKey += isNew && !byWord ? 1 : 0;
            if (finely && byKey > mostByKey)
                break;
        }
        if (bundles.size() <= most && (!finely || byKey <= mostByKey))
            return bundles;
    }
    // The widest stay as they are, unless they would be a small and arbitrary part of the whole.
    std::ranges::stable_sort(bundles, std::greater(), &Bundle::size);
    std::size_t kept = most - 1;
    while (kept > 0 && bundles[kept - 1].size() * 4 * most < gates.size())
        --kept;
    for (const Bundle& rest : std::span(bundles).subspan(kept + 1))
        bundles[kept].insert(bundles[kept].end(), rest.begin(), rest.end());
    bundles.resize(kept + 1);
    return bundles;
}

QString PinNames::sliceName(Slice slice) const {
    constexpr qsizetype mostCharacters = 22;
    const BitRange range = m_design.signalList[slice.signal].range;
    QString name = userText(utf8Prefix(m_design.localName(slice), 400));
    if (slice.width > 1 && slice.width == range.width)
        name += QStringLiteral("[%1:%2]").arg(range.index(range.width - 1)).arg(range.index(0));
    return shortened(name, mostCharacters);
}

Pin PinNames::pinFor(std::span<const Gate> gates, std::uint32_t instance) const {
    Pin pin;
    std::vector<std::pair<std::uint32_t, Literal>> places;
    const std::optional<WordBit> first = wordOf(gates[0], instance);
    for (const Gate gate : gates) {
        pin.bits.push_back(m_cover.cells().wire(gate));
        if (!first || places.size() + 1 != pin.bits.size())
            continue;
        if (const std::optional<WordBit> bit = wordOf(gate, instance); bit && bit->word == first->word)
            places.emplace_back(bit->bit, Literal(gate, bit->inverted));
    }
    const bool inOneWord = places.size() == gates.size();
    pin.named = inOneWord && first->word < m_design.signalList.size();
    if (gates.size() == 1) {
        pin.name = !pin.named ? literalText(m_circuit, pin.bits[0])
                              : (places[0].second == pin.bits[0] ? QString() : QStringLiteral("!")) +
                                    sliceName({first->word, first->bit, 1});
        return pin;
    }
    if (!inOneWord)
        return pin;
    std::ranges::sort(places, {}, [](const auto& place) { return place.first; });
    std::ranges::transform(places, pin.bits.begin(), [](const auto& place) { return place.second; });
    const std::uint32_t width = places.back().first - places.front().first + 1;
    pin.isWord = width == places.size();
    if (pin.named)
        pin.name = pin.isWord ? sliceName({first->word, places.front().first, width})
                              : shortened(userText(m_design.signalList[first->word].name), 18) + QStringLiteral("[…]");
    return pin;
}

QString PinNames::nameInside(std::span<const Literal> bits, std::uint32_t instance) const {
    const std::optional<NamedBit> first = m_names.of(bits.front().gate(), instance, false, bits.size());
    const auto isOfSameSignal = [&](Literal bit) {
        const std::optional<NamedBit> name = m_names.of(bit.gate(), instance, false, bits.size());
        return name && name->slice.signal == first->slice.signal;
    };
    return first && std::ranges::all_of(bits, isOfSameSignal)
               ? shortened(userText(m_design.signalList[first->slice.signal].name), 10)
               : QString();
}

} // namespace fraig::ui
