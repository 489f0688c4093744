#include "ui/model/LeftoverPairsModel.h"

#include "ui/model/Wording.h"

namespace fraig::ui {

std::optional<std::size_t> latestFraig(const History& history) {
    if (history.empty())
        return std::nullopt;
    for (std::size_t index = history.currentIndex(); !history[index].startsCircuit(); --index) {
        if (history[index].report)
            return index;
    }
    return std::nullopt;
}

LeftoverPairsModel::LeftoverPairsModel(CircuitDocument& document, QObject* parent)
    : TableModel({{tr("Not merged"), {}}, {tr("Outcome"), {}}}, parent) {
    connect(&document, &CircuitDocument::changed, this, [this, &document](const DocumentChange& change) {
        if (change.step)
            follow(document.history());
    });
    follow(document.history());
}

void LeftoverPairsModel::follow(const History& history) {
    const std::optional<std::size_t> fraig = latestFraig(history);
    resetTo(m_leftovers, fraig ? Leftovers{history.current()->circuit, history[*fraig].report} : Leftovers());
}

std::size_t LeftoverPairsModel::size() const {
    return m_leftovers.report ? m_leftovers.report->undecided.size() + m_leftovers.report->refuted.size() : 0;
}

SignalPair LeftoverPairsModel::pair(int row) const {
    const FraigReport& report = *m_leftovers.report;
    const UnmergedPair found = isUndecided(row) ? report.undecided[row] : report.refuted[row - report.undecided.size()];
    return {Literal(found.gate), found.candidate};
}

QString LeftoverPairsModel::text(int row, int column) const {
    if (column == Outcome)
        return isUndecided(row) ? tr("undecided") : tr("refuted");
    return Wording::pair(*m_leftovers.circuit, pair(row).left, pair(row).right);
}

QString LeftoverPairsModel::widestText(int column) const {
    return column == Outcome ? tr("undecided") : QString();
}

QString LeftoverPairsModel::toolTip(int row, int /*column*/) const {
    return isUndecided(row) ? tr("The solver ran out of effort. The two may or may not be equal.")
                            : tr("They agreed in simulation, but another pattern tells them apart. Double-click to "
                                 "see that pattern on the wires.");
}

std::optional<Tone> LeftoverPairsModel::tone(int row, int column) const {
    return column == Outcome && isUndecided(row) ? std::optional(Tone::Doubtful) : std::nullopt;
}

} // namespace fraig::ui
