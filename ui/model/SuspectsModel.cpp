#include "ui/model/SuspectsModel.h"

#include "ui/model/Wording.h"

namespace fraig::ui {

using diagnosis::Suspect;

SuspectsModel::SuspectsModel(QObject* parent)
    : TableModel({{tr("Suspect"), {}}, {tr("Line"), {}}, {tr("How sure"), {}}}, parent) {}

std::optional<std::size_t> SuspectsModel::fixOf(int row) const {
    const std::vector<diagnosis::Fix>& fixes = m_diagnosis->fixes;
    const auto fix = std::ranges::find(fixes, m_diagnosis->suspects[row].gate, &diagnosis::Fix::gate);
    return fix == fixes.end() ? std::nullopt : std::optional<std::size_t>(fix - fixes.begin());
}

QString SuspectsModel::ground(int row) const {
    const Suspect& suspect = m_diagnosis->suspects[row];
    const Circuit& circuit = *m_diagnosis->comparison.second;
    const QString patterns =
        tr("%1 of %Ln failing pattern(s)", nullptr, static_cast<int>(suspect.tried)).arg(countText(suspect.mended));
    if (const std::optional<std::size_t> fix = fixOf(row)) {
        return tr("Proved fix: read %1 instead of %2.")
            .arg(Wording::signal(circuit, m_diagnosis->fixes[*fix].to),
                 Wording::signal(circuit, m_diagnosis->fixes[*fix].from));
    }
    switch (suspect.ground) {
    case Suspect::Ground::Fixable:
    case Suspect::Ground::Gate:
        return tr("Likely: this gate alone can mend %1.").arg(patterns);
    case Suspect::Ground::Line:
        return tr("Likely: this line can mend %1.").arg(patterns);
    case Suspect::Ground::FirstSignal:
        return tr("Likely: it differs although the named signals that it reads agree.");
    case Suspect::Ground::Wiring:
        return tr("Possible: the reference wires this name to something else.");
    case Suspect::Ground::Outputs:
        break;
    }
    return tr("Possible: for one group of outputs, this gate can mend %1.").arg(patterns);
}

QString SuspectsModel::text(int row, int column) const {
    constexpr qsizetype longestName = 32;
    const Suspect& suspect = m_diagnosis->suspects[row];
    const Circuit& circuit = *m_diagnosis->comparison.second;
    if (column == Signal)
        return (idText(circuit, suspect.gate) + u' ' + shortened(userText(m_diagnosis->nameOf(suspect)), longestName))
            .trimmed();
    if (column == Where)
        return suspect.place ? shortened(userText(circuit.design().placeText(suspect.place)), longestName) : QString();
    return suspect.edited ? tr("%1 The reference lacks this line.").arg(ground(row)) : ground(row);
}

QString SuspectsModel::widestText(int column) const {
    QString widest = column == Why ? QString() : QStringLiteral("0");
    for (int row = 0; row < rowCount() && column != Why; ++row)
        widest = text(row, column).size() > widest.size() ? text(row, column) : widest;
    return widest;
}

std::optional<Tone> SuspectsModel::tone(int row, int column) const {
    return column == Why && fixOf(row) ? std::optional(Tone::Good) : std::nullopt;
}

} // namespace fraig::ui
