#include "ui/model/GateSearch.h"

#include "core/circuit/Traversal.h"
#include "ui/model/Wording.h"

#include <algorithm>

namespace fraig::ui {

namespace {

enum class Match : std::uint8_t { Id, Name, NameStart, NamePart, IdStart, None };

class GateMatcher {
public:
    GateMatcher(const Circuit& circuit, const QString& text) : m_circuit(circuit), m_text(text.trimmed()) {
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
        if (const std::string_view bytes = portName(m_circuit, gate); !bytes.empty()) {
            const QString name = userText(bytes);
            const qsizetype at = name.indexOf(m_text, 0, Qt::CaseInsensitive);
            if (at >= 0)
                return at > 0 ? Match::NamePart : name.size() == m_text.size() ? Match::Name : Match::NameStart;
        }
        return !id.empty() && id.starts_with(m_digits) && m_circuit.exists(gate) ? Match::IdStart : Match::None;
    }

private:
    const Circuit& m_circuit;
    QString m_text;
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

std::vector<Gate> findGates(const Circuit& circuit, const QString& text, std::size_t limit) {
    if (text.trimmed().isEmpty())
        return {};
    const GateMatcher matcher(circuit, text);
    std::array<std::vector<Gate>, static_cast<std::size_t>(Match::None)> ranks;
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        const auto rank = static_cast<std::size_t>(matcher.match(gate));
        if (rank < ranks.size() && ranks[rank].size() < limit)
            ranks[rank].push_back(gate);
    }
    std::vector<Gate> gates;
    for (const std::vector<Gate>& rank : ranks)
        gates.insert(gates.end(), rank.begin(), rank.end());
    gates.resize(std::min(gates.size(), limit));
    return gates;
}

} // namespace fraig::ui
