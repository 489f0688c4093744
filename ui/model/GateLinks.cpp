#include "ui/model/GateLinks.h"

#include <QRegularExpression>

namespace fraig::ui {

QList<IdSpan> gateIdsIn(const QString& line) {
    // Each form captures a stretch of the line in which every number is an ID.
    static const QRegularExpression forms(QStringLiteral(
        R"((?|^\[\d+\] (?:AIG|PI|PO|[A-Z]+) *((?: [*!\x{2060}]*\d+)+))"
        R"(|^\[\d+\]((?: (?:!\x{2060}?)?\d+)+))"
        R"(|^ *(?:!\x{2060}?)?[A-Z]+ (\d+)(?: \(\*\))?$)"
        R"(|^(?:= |Sweeping: )?[A-Z]+\((\d+)\))"
        R"(|^(?:Simplifying|Strashing|Fraig): (\d+ (?:merging|and) (?:!\x{2060}?)?\d+))"
        R"(|^(?:Gate|Nothing stands for gate|Error: Gate\() ?(\d+))"
        R"(|(?:Signals:|is [01] and|is now|opposite of|equal to|the other,|fanins are|fanins as) (?:!\x{2060}?)?(\d+))"
        R"(|^(?:= FECs|[A-Za-z ]+ of the circuit|Gates [a-z() ]+):((?: (?:!\x{2060}?)?\d+)+)))"));
    static const QRegularExpression digits(QStringLiteral(R"(\d+)"));

    QList<IdSpan> spans;
    for (const QRegularExpressionMatch& form : forms.globalMatch(line)) {
        for (const QRegularExpressionMatch& found : digits.globalMatch(form.captured(1))) {
            bool fits = false;
            const GateId id{found.capturedView().toUInt(&fits)};
            if (fits) {
                spans.append({static_cast<int>(form.capturedStart(1) + found.capturedStart()),
                              static_cast<int>(found.capturedLength()), id});
            }
        }
    }
    return spans;
}

} // namespace fraig::ui
