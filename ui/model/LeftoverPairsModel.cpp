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
    m_job.cancel();
    resetTo(m_leftovers, {});
    if (const std::optional<std::size_t> fraig = latestFraig(history)) {
        m_job.startUnlessSmall(
            history.current()->circuit->size(), [history, fraig] { return collect(history, *fraig); },
            [this](Leftovers leftovers) { resetTo(m_leftovers, std::move(leftovers)); });
    }
}

LeftoverPairsModel::Leftovers LeftoverPairsModel::collect(const History& history, std::size_t fraig) {
    const Step& step = history[fraig];
    Leftovers result{history.current()->circuit, {}, step.report->undecided.size()};
    std::vector<bool> accounted(result.circuit->size());
    for (const UndecidedPair& undecided : step.report->undecided) {
        result.pairs.push_back({Literal(undecided.gate), undecided.candidate});
        accounted[undecided.gate] = true;
    }
    if (!step.circuit)
        return result;

    // Members of one group that were neither merged nor left undecided have been told apart.
    const FecGroups& groups = *history[fraig - 1].simulation.groups;
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
        std::optional<Literal> first;
        for (const Literal member : groups[group]) {
            if (accounted[member.gate()] || !step.circuit->exists(member.gate()))
                continue;
            if (first)
                result.pairs.push_back({Literal(member.gate()), *first ^ member.inverted()});
            else
                first = member;
        }
    }
    return result;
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
