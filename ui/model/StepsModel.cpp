#include "ui/model/StepsModel.h"

#include "core/commands/Words.h"
#include "ui/model/Wording.h"

namespace fraig::ui {

namespace {

QString beforeAndAfter(const Step& step, std::uint32_t CircuitSize::*measure) {
    if (step.startsCircuit() || step.before.*measure == step.after.*measure)
        return countText(step.after.*measure);
    return QStringLiteral("%1 → %2").arg(countText(step.before.*measure), countText(step.after.*measure));
}

/// The command with its paths cut down to file names, and without the option that every read has.
QString shortCommand(const Step& step) {
    QStringList words;
    for (const Word& word : splitWords(step.command)) {
        if (word.text != "-Replace")
            words.append(userText(std::filesystem::path(word.text).filename().native()));
    }
    return words.join(u' ');
}

} // namespace

StepsModel::StepsModel(CircuitDocument& document, QObject* parent)
    : TableModel({{tr("Step"), {}}, {tr("Command"), {}}, {tr("ANDs"), {}}, {tr("Levels"), {}}, {tr("Time"), {}}},
                 parent),
      m_history(document.history()) {
    connect(&document, &CircuitDocument::changed, this, [this, &document] {
        if (m_history != document.history())
            resetTo(m_history, document.history());
    });
}

std::pair<int, int> StepsModel::openCircuit() const {
    if (m_history.empty())
        return {0, -1};
    return {m_history.originOf(m_history.currentIndex()), m_history.lastOfCircuit(m_history.currentIndex())};
}

QString StepsModel::circuitName(int row) const {
    const QString file = userText(m_history[row].source.filename().native());
    return m_history[row].kind == StepKind::Miter ? tr("Miter of %1").arg(file) : file;
}

QString StepsModel::text(int row, int column) const {
    const Step& step = m_history[row];
    switch (column) {
    case Name:
        return QStringLiteral("%1. %2").arg(QString::number(row + 1), Wording::stepName(step.kind));
    case Command:
        return shortCommand(step);
    case Ands:
        return beforeAndAfter(step, &CircuitSize::ands);
    case Levels:
        return beforeAndAfter(step, &CircuitSize::levels);
    default:
        return Wording::duration(step.seconds);
    }
}

QString StepsModel::toolTip(int row, int /*column*/) const {
    const Step& step = m_history[row];
    QStringList lines{userText(step.command), tr("ANDs: %1").arg(text(row, Ands)),
                      tr("Levels: %1").arg(text(row, Levels)), tr("Time: %1").arg(text(row, Time))};
    if (!step.circuit)
        lines.append(tr("This step's circuit was released to save memory, so it cannot be shown again."));
    else if (static_cast<std::size_t>(row) > m_history.currentIndex())
        lines.append(tr("Undone. Running a pass now replaces this step."));
    return lines.join(u'\n');
}

std::optional<Tone> StepsModel::tone(int row, int /*column*/) const {
    const bool active = m_history[row].circuit && static_cast<std::size_t>(row) <= m_history.currentIndex();
    return active ? std::nullopt : std::optional(Tone::Quiet);
}

} // namespace fraig::ui
