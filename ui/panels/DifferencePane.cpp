#include "ui/panels/DifferencePane.h"

#include "ui/model/GroupColours.h"
#include "ui/model/Wording.h"
#include "ui/panels/Widgets.h"

#include <QEvent>

#include <algorithm>

namespace fraig::ui {

namespace {

/// HTML in which the words between the two lines' common start and common end are marked.
QString withChangeMarked(const QString& line, const QString& other, const QColor& colour) {
    qsizetype start = std::mismatch(line.begin(), line.end(), other.begin(), other.end()).first - line.begin();
    qsizetype end =
        line.rend() - std::mismatch(line.rbegin(), line.rend() - start, other.rbegin(), other.rend() - start).first;
    if (other.isEmpty() || line == other)
        return line.toHtmlEscaped();
    while (start > 0 && line[start - 1].isLetterOrNumber())
        --start;
    while (end < line.size() && line[end].isLetterOrNumber())
        ++end;
    return QStringLiteral("%1<b><u style=\"color:%2\">%3</u></b>%4")
        .arg(line.first(start).toHtmlEscaped(), colour.name(), line.sliced(start, end - start).toHtmlEscaped(),
             line.sliced(end).toHtmlEscaped());
}

} // namespace

DifferencePane::DifferencePane(const QString& role, QWidget* parent)
    : QWidget(parent), m_role(role), m_title(plainLabel({}, this)), m_view(new Navigable(this)),
      m_source(new QLabel(this)) {
    m_view->setAccessibleName(role);
    m_view->setPlaceholder(tr("Laying out the circuit…"));
    QFont bold = font();
    bold.setBold(true);
    m_title->setFont(bold);
    m_title->setWordWrap(false);
    m_source->setObjectName(QStringLiteral("differenceSource"));
    m_source->setTextFormat(Qt::RichText);
    m_source->setFont(fixedFont());
    m_source->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_source->setBackgroundRole(QPalette::Base);
    m_source->setAutoFillBackground(true);
    m_source->setWordWrap(true);
    for (QLabel* label : {m_title, m_source})
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_title);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_source);
    connect(&m_layouts, &LayoutService::ready, this,
            [this](const LayoutResult& result) { m_view->setDrawing(result.layout, m_marks, std::nullopt); });
}

QString DifferencePane::lineAt(const Circuit& circuit, Place place) {
    constexpr std::size_t mostBytes = 160;
    if (!place)
        return {};
    std::string line(utf8Prefix(lineOf(circuit.design().files[place.file], place.line), mostBytes));
    std::ranges::replace(line, '\t', ' ');
    return userText(line).simplified();
}

void DifferencePane::present(const CircuitPtr& circuit, const diagnosis::DifferenceView::Side& side,
                             std::optional<Gate> suspect, const QString& otherLine) {
    m_marks = {};
    m_marks.values = std::make_shared<std::vector<bool>>(side.values);
    m_marks.divergence = side.divergence;
    if (suspect)
        m_marks.selection = std::make_shared<std::vector<Gate>>(1, *suspect);
    m_layouts.request(circuit, {{Focus::Kind::Exact, side.gates}, {}});
    m_title->setText(side.place ? tr("%1: %2").arg(m_role, userText(circuit->design().placeText(side.place))) : m_role);
    m_place = side.place;
    m_otherLine = otherLine;
    m_lines.clear();
    for (std::uint32_t line = firstLine(); m_place && line <= m_place.line + 1; ++line)
        m_lines << lineAt(*circuit, {m_place.file, line});
    showSource();
}

void DifferencePane::clear() {
    m_view->setDrawing({}, {}, std::nullopt);
}

void DifferencePane::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        showSource();
}

void DifferencePane::showSource() {
    const QColor quiet = toneColour(Tone::Quiet, palette());
    const QColor bad = toneColour(Tone::Bad, palette());
    QString rows;
    for (std::uint32_t line = firstLine(); const QString& text : std::as_const(m_lines)) {
        const bool isOwn = line == m_place.line;
        rows += QStringLiteral("<tr style=\"background:%1\"><td align=\"right\" style=\"color:%2\">%3&nbsp;&nbsp;</td>"
                               "<td width=\"100%\" style=\"color:%4\">%5</td></tr>")
                    .arg(mixed(palette().color(QPalette::Base), bad, isOwn ? 0.14F : 0).name(), quiet.name(),
                         QString::number(line++), (isOwn ? palette().color(QPalette::Text) : quiet).name(),
                         isOwn ? withChangeMarked(text, m_otherLine, bad) : text.toHtmlEscaped());
    }
    m_source->setText(QStringLiteral("<table width=\"100%\" cellspacing=\"0\" cellpadding=\"1\">") + rows +
                      QStringLiteral("</table>"));
    m_source->setVisible(!m_lines.empty());
}

} // namespace fraig::ui
