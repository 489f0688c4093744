#include "ui/model/ProofWording.h"

#include "core/circuit/Evaluate.h"
#include "core/circuit/Values.h"
#include "ui/model/Wording.h"

namespace fraig::ui {

namespace {

using explain::Proof;

constexpr std::size_t mostToldLiterals = 24;

QString literalsText(const Circuit& circuit, std::span<const Literal> literals, const QString& between) {
    QStringList parts;
    for (const Literal literal : literals.first(std::min(literals.size(), mostToldLiterals)))
        parts << literalText(circuit, literal);
    if (literals.size() > mostToldLiterals)
        parts << QStringLiteral("…");
    return parts.join(between);
}

QString bracketed(const Circuit& circuit, const explain::Clause& clause) {
    return u'(' + literalsText(circuit, clause, QStringLiteral(" + ")) + u')';
}

QString settingText(const Circuit& circuit, Literal literal) {
    return idText(circuit, literal.gate()) +
           (literal.inverted() ? QStringLiteral("\u00A0=\u00A00") : QStringLiteral("\u00A0=\u00A01"));
}

QString paragraph(const QString& plain) {
    return QStringLiteral("<p>%1</p>").arg(plain.toHtmlEscaped());
}

} // namespace

QString ProofWording::clause(const Circuit& circuit, const Proof::Stated& stated) {
    const QString text = bracketed(circuit, stated.literals);
    switch (stated.source) {
    case Proof::Stated::Source::Gate:
        return tr("gate %1's clause %2").arg(idText(circuit, stated.of), text);
    case Proof::Stated::Source::Learnt:
        return tr("the learnt clause %1").arg(text);
    case Proof::Stated::Source::Zero:
        return tr("the constant's clause %1").arg(text);
    case Proof::Stated::Source::Difference:
        break;
    }
    return tr("the assumption's clause %1").arg(text);
}

ProofLine ProofWording::eventLine(const Circuit& circuit, const Proof& proof, std::size_t index) {
    using Kind = explain::Cdcl::Event::Kind;
    const explain::Cdcl::Event& event = proof.events[index];
    const QString setting = settingText(circuit, event.literal);
    if (event.kind == Kind::Decide)
        return {tr("Nothing more is forced, so try %1.").arg(setting), {event.literal.gate()}, index};
    const Proof::Stated& stated = proof.clauses[event.clause];
    std::vector<Gate> gates;
    QStringList reasons;
    for (const Literal literal : stated.literals) {
        gates.push_back(literal.gate());
        if ((event.kind != Kind::Imply || literal != event.literal) && gates.size() <= mostToldLiterals)
            reasons << settingText(circuit, !literal);
    }
    const QString because = reasons.join(QStringLiteral(", "));
    if (event.kind == Kind::Conflict)
        return {tr("Conflict: with %1, %2 is false.").arg(because, clause(circuit, stated)), gates, index};
    if (event.kind == Kind::Learn)
        return {tr("So %1 cannot be. Learn %2, and take back what was tried since.")
                    .arg(because, bracketed(circuit, stated.literals)),
                gates, index};
    return {reasons.empty() ? tr("Gate %1, by %2.").arg(setting, clause(circuit, stated))
                            : tr("Gate %1, because %2, by %3.").arg(setting, because, clause(circuit, stated)),
            {event.literal.gate()},
            index};
}

std::vector<ProofLine> ProofWording::lines(const explain::MergeExplanation& merge) {
    constexpr std::size_t mostToldGates = 12;
    const explain::Evidence& evidence = merge.evidence;
    const Circuit& circuit = *evidence.circuit;
    const Literal removed(evidence.change.gate);
    const Literal kept = evidence.change.replacement;
    const auto all = [&](const std::vector<explain::Clause>& clauses) {
        QStringList parts;
        for (const explain::Clause& each : clauses)
            parts << bracketed(circuit, each);
        return parts.join(u' ');
    };
    std::vector<ProofLine> told;
    if (evidence.quality == explain::Evidence::Quality::Unproved)
        return told;
    told.push_back(
        {tr("The miter asks: can %1 XOR %2 be 1? The solver looks for values that give each clause a true literal.")
             .arg(literalText(circuit, removed), literalText(circuit, kept)),
         {kept.gate(), removed.gate()}});
    for (const Gate gate : evidence.ands)
        if (evidence.ands.size() <= mostToldGates)
            told.push_back(
                {tr("%1 = %2 gives the clauses %3.")
                     .arg(idText(circuit, gate), literalsText(circuit, circuit.fanins(gate), QStringLiteral("·")),
                          all(explain::clausesOf(gate, circuit.allFanins()[gate]))),
                 {gate}});
    if (evidence.ands.size() > mostToldGates)
        told.push_back({tr("Each gate z = x·y gives the clauses (!z + x) (!z + y) (z + !x + !y).")});
    told.push_back({tr("Assume that the two differ: %1.").arg(all(explain::clausesOfDifference(removed, kept))),
                    {kept.gate(), removed.gate()}});
    const std::vector<std::size_t> shown = merge.proof.shownEvents();
    if (shown.size() < merge.proof.events.size())
        told.push_back({tr("The run has %1 steps and %2 conflicts, so only conflicts are listed.")
                            .arg(countText(merge.proof.events.size()), countText(merge.proof.conflicts))});
    for (const std::size_t index : shown)
        told.push_back(eventLine(circuit, merge.proof, index));
    told.push_back({merge.proof.complete
                        ? tr("That conflict rests on nothing that was tried, so the two cannot differ.")
                        : tr("The run was cut short here. It is too long to show."),
                    {kept.gate(), removed.gate()}});
    return told;
}

QString ProofWording::summary(const explain::MergeExplanation& merge) {
    const explain::Evidence& evidence = merge.evidence;
    const Circuit& circuit = *evidence.circuit;
    const Literal removed(evidence.change.gate);
    const Literal kept = evidence.change.replacement;
    QString html = QStringLiteral("<b>%1</b>")
                       .arg(tr("Why %1 equals %2")
                                .arg(Wording::signal(circuit, removed), Wording::signal(circuit, kept))
                                .toHtmlEscaped());
    const bool isEdit = merge.edits && evidence.change.reason >= Reason::Balanced;
    if (isEdit)
        html += paragraph(tr("%1. The old gates are red, and the new ones green.")
                              .arg(Wording::row(circuit, evidence.change, merge.edits.get(), merge.row)));
    const auto size = static_cast<int>(evidence.ands.size());
    if (evidence.quality == explain::Evidence::Quality::Unproved)
        return html +
               paragraph(tr("Its evidence is too hard to find again within the budget. The search reached %Ln gate(s).",
                            nullptr, size));
    QStringList cut;
    for (const Gate gate : std::span(evidence.cut).first(std::min(evidence.cut.size(), mostToldLiterals)))
        cut << briefText(circuit, Literal(gate));
    if (evidence.cut.size() > mostToldLiterals)
        cut << QStringLiteral("…");
    html += paragraph(
        (isEdit ? QString() : tr("It takes %Ln gate(s).", nullptr, size) + u' ') +
        (cut.empty() ? QString()
                     : tr("The two agree whatever the values of %1.").arg(cut.join(QStringLiteral(", "))) + u' ') +
        (evidence.quality != explain::Evidence::Quality::Sufficient
             ? QString()
             : tr("The budget ran out, so some gates may not be needed.")));
    QStringList links;
    for (const std::size_t row : std::span(evidence.leansOn).first(std::min(evidence.leansOn.size(), mostToldLiterals)))
        links << QStringLiteral("<a href=\"merge:%1\">%2&nbsp;=&nbsp;%3</a>")
                     .arg(QString::number(row), idText(circuit, (*merge.changes)[row].gate),
                          literalText(circuit, (*merge.changes)[row].replacement));
    if (!links.empty())
        html += QStringLiteral("<p>%1</p>")
                    .arg(tr("Wired as after these earlier merges: %1").arg(links.join(QStringLiteral(", "))));
    QStringList expressions;
    for (const Literal side : {removed, kept}) {
        const std::string text =
            expressionOf(evidence, side, [&](Literal part) { return briefText(circuit, part).toStdString(); });
        if (!text.empty() && evidence.cut.size() <= explain::mostTableInputs &&
            std::ranges::count(evidence.ands, side.gate()) > 0)
            expressions << literalText(circuit, side) + QStringLiteral(" = ") +
                               QString::fromStdString(text).toHtmlEscaped();
    }
    return expressions.empty() ? html
                               : html + QStringLiteral("<p>%1</p>").arg(expressions.join(QStringLiteral("<br>")));
}

QString ProofWording::summary(const explain::Refutation& refutation) {
    constexpr std::size_t mostToldGroups = 20;
    constexpr qsizetype mostToldBits = 128;
    const Circuit& circuit = *refutation.circuit;
    QString html = QStringLiteral("<b>%1</b>")
                       .arg(tr("Why %1 is not %2")
                                .arg(Wording::signal(circuit, Literal(refutation.pair.gate)),
                                     Wording::signal(circuit, refutation.pair.candidate))
                                .toHtmlEscaped());
    QString pattern = userText(patternAsWords(circuit, refutation.pattern));
    if (pattern.isEmpty())
        pattern = QString::fromStdString(patternText(refutation.pattern));
    if (pattern.size() > 4 * mostToldBits)
        pattern = pattern.left(mostToldBits) + u'…';
    html += paragraph(tr("Simulation missed this pattern, and the prover found it: %1").arg(pattern));
    for (const std::vector<Gate>& path : refutation.paths) {
        QStringList steps;
        for (const Gate gate : std::span(path).first(std::min(path.size(), mostToldLiterals)))
            steps.prepend(settingText(circuit, Literal(gate, !refutation.values[gate])));
        if (steps.size() > 1)
            html += paragraph(tr("The value of %1 comes this way: %2")
                                  .arg(idText(circuit, path[0]), steps.join(QStringLiteral(" → "))));
    }
    html +=
        paragraph(tr("This one pattern splits %Ln FEC group(s):", nullptr, static_cast<int>(refutation.splits.size())));
    for (const auto& split : std::span(refutation.splits).first(std::min(refutation.splits.size(), mostToldGroups)))
        html += QStringLiteral("<div>#%1: %2 <b>|</b> %3</div>")
                    .arg(QString::number(split.group), literalsText(circuit, split.members[0], QStringLiteral(" ")),
                         literalsText(circuit, split.members[1], QStringLiteral(" ")));
    return html;
}

} // namespace fraig::ui
