#include "ui/model/GateSearch.h"

#include "core/circuit/BitNames.h"
#include "core/circuit/Traversal.h"
#include "ui/model/Wording.h"

#include <algorithm>

namespace fraig::ui {

namespace {

enum class Match : std::uint8_t { Id, Name, LocalName, NameStart, NamePart, IdStart, None };

class GateMatcher {
public:
    GateMatcher(const Circuit& circuit, const QString& text, bool byGateName = true)
        : m_circuit(circuit), m_text(text.trimmed()), m_byGateName(byGateName) {
        // "!6" is how an inverted signal is written everywhere else.
        const QString digits = m_text.startsWith(u'!') ? m_text.mid(1) : m_text;
        bool isNumber = false;
        const std::uint32_t id = digits.toUInt(&isNumber);
        if (isNumber)
            m_digits = std::to_string(id);
    }

    [[nodiscard]] Match match(Gate gate) const {
        const std::string id = m_digits.empty() ? std::string() : std::to_string(number(m_circuit.id(gate)));
        if (!id.empty() && id == m_digits)
            return Match::Id;
        // An imported design is searched by its signals, which have every name of a gate.
        if (const Match byName = matchName(m_byGateName ? signalName(m_circuit, Literal(gate)) : "");
            byName != Match::None)
            return byName;
        return !id.empty() && id.starts_with(m_digits) && m_circuit.exists(gate) ? Match::IdStart : Match::None;
    }

    /// A name counts as equal, or as starting so, from the end of any instance in it too.
    [[nodiscard]] Match matchName(std::string_view bytes) const {
        const QString name = bytes.empty() ? QString() : userText(bytes);
        const qsizetype at = name.lastIndexOf(m_text, -1, Qt::CaseInsensitive);
        if (at < 0 || name.isEmpty())
            return Match::None;
        const bool starts = at == 0 || name[at - 1] == u'.';
        if (starts && at + m_text.size() == name.size())
            return at == 0 ? Match::Name : Match::LocalName;
        return starts || name.startsWith(m_text, Qt::CaseInsensitive) ? Match::NameStart : Match::NamePart;
    }

private:
    const Circuit& m_circuit;
    QString m_text;
    bool m_byGateName;
    std::string m_digits;
};

std::vector<Gate> gatesOfSet(const Circuit& circuit, GateSet set) {
    if (set == GateSet::Floating)
        return floatingGates(circuit);
    if (set == GateSet::Unused)
        return unusedGates(circuit);
    std::vector<Gate> gates;
    if (set != GateSet::Outputs)
        gates.assign(circuit.inputs().begin(), circuit.inputs().end());
    for (std::uint32_t position = 0; set != GateSet::Inputs && position < circuit.outputCount(); ++position)
        gates.push_back(circuit.output(position));
    return gates;
}

} // namespace

std::vector<Gate> listGates(const Circuit& circuit, GateSet set, const QString& filter) {
    std::vector<Gate> gates = gatesOfSet(circuit, set);
    if (!filter.trimmed().isEmpty()) {
        const GateMatcher matcher(circuit, filter);
        std::erase_if(gates, [&](Gate gate) { return matcher.match(gate) == Match::None; });
    }
    return gates;
}

bool hasWords(const Circuit& circuit) {
    const Design& design = circuit.design();
    return circuit.frame().design || design.signalList.size() < design.bits.size();
}

std::vector<Slice> listWords(const Circuit& circuit, bool all, const QString& filter) {
    const Design& design = circuit.design();
    const GateMatcher matcher(circuit, filter);
    std::vector<Slice> words;
    for (std::uint32_t signal = 0; signal < design.signalList.size(); ++signal) {
        if ((all || design.signalList[signal].kind != SignalKind::Wire) &&
            (filter.trimmed().isEmpty() || matcher.matchName(design.name(design.whole(signal))) != Match::None))
            words.push_back(design.whole(signal));
    }
    return words;
}

GateList findGates(const CircuitPtr& circuit, const QString& text, std::size_t limit) {
    GateList found{circuit, {}, {}};
    if (text.trimmed().isEmpty())
        return found;
    const bool imported = circuit->frame().design != nullptr;
    const GateMatcher matcher(*circuit, text, !imported);
    std::array<std::vector<std::pair<Gate, std::optional<Slice>>>, static_cast<std::size_t>(Match::None)> ranks;
    const auto add = [&](Match match, Gate gate, std::optional<Slice> slice) {
        if (const auto rank = static_cast<std::size_t>(match); rank < ranks.size() && ranks[rank].size() < limit)
            ranks[rank].emplace_back(gate, slice);
    };
    const Design& design = circuit->design();
    const std::string typed = text.trimmed().toStdString();
    const std::optional<IndexedName> bit = imported ? splitIndex(typed) : std::nullopt;
    const GateMatcher baseMatcher(*circuit, bit ? userText(bit->base) : text);
    for (std::uint32_t signal = 0; signal < design.signalList.size(); ++signal) {
        const Slice word = design.whole(signal);
        const std::string name = imported || word.width > 1 ? design.name(word) : "";
        const std::optional<std::uint32_t> own = bit ? design.signalList[signal].range.bit(bit->index) : std::nullopt;
        if (const Match match = matcher.matchName(name); match != Match::None)
            add(match, 0, word);
        else if (own && word.width > 1 && baseMatcher.matchName(name) <= Match::LocalName)
            add(baseMatcher.matchName(name), 0, Slice{signal, *own, 1});
    }
    for (Gate gate = 0; gate < circuit->size(); ++gate)
        add(matcher.match(gate), gate, std::nullopt);
    for (const auto& rank : ranks) {
        for (const auto& [gate, slice] : std::span(rank).first(std::min(rank.size(), limit - found.gates.size()))) {
            found.gates.push_back(gate);
            found.slices.push_back(slice);
        }
    }
    return found;
}

} // namespace fraig::ui
