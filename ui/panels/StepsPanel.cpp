#include "ui/panels/StepsPanel.h"

#include "ui/model/CommandLines.h"
#include "ui/panels/Icons.h"
#include "ui/panels/StepsChart.h"
#include "ui/panels/TableView.h"
#include "ui/panels/Widgets.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace fraig::ui {

namespace {

/// Five columns do not fit side by side in a dock, so the first cell shows them all on two lines.
class StepDelegate final : public QStyledItemDelegate {
public:
    StepDelegate(const StepsModel& model, QObject* parent) : QStyledItemDelegate(parent), m_model(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const int row = index.row();
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const bool undone = index.data(TableModel::toneRole).isValid();
        const QColor quiet =
            selected ? option.palette.color(QPalette::HighlightedText) : toneColour(Tone::Quiet, option.palette);
        const QColor plain = selected || undone ? quiet : option.palette.color(QPalette::Text);

        painter->save();
        if (selected)
            painter->fillRect(option.rect, option.palette.highlight());
        const int side = option.fontMetrics.height() + 4;
        const QIcon::Mode mode = selected ? QIcon::Selected : undone ? QIcon::Disabled : QIcon::Normal;
        stepIcon(m_model.history()[row].kind)
            .paint(painter, {option.rect.left() + 4, option.rect.center().y() - side / 2, side, side}, {}, mode);

        QRect line = option.rect.adjusted(side + 10, 3, -4, 0);
        line.setHeight(option.fontMetrics.height());
        QFont font = option.font;
        font.setItalic(undone);
        painter->setFont(font);
        painter->setPen(plain);
        const Step& step = m_model.history()[row];
        // The unit once, on the row that has room for it.
        const QString ands = step.startsCircuit()
                                 ? StepsPanel::tr("%Ln AND(s)", nullptr, static_cast<int>(step.after.ands))
                                 : m_model.text(row, StepsModel::Ands);
        if (step.startsCircuit()) {
            paintHeading(*painter, line, row, ands, quiet);
            painter->setPen(option.palette.color(QPalette::Mid));
            if (row > 0)
                painter->drawLine(option.rect.topLeft(), option.rect.topRight());
            painter->restore();
            return;
        }
        const QRect gap = paintLine(*painter, line, m_model.text(row, StepsModel::Name), ands);

        if (font.pointSizeF() > 0)
            font.setPointSizeF(font.pointSizeF() * 0.88);
        painter->setFont(font);
        painter->setPen(quiet);
        const QString time = m_model.text(row, StepsModel::Time);
        QString command = m_model.text(row, StepsModel::Command);
        if (painter->fontMetrics().horizontalAdvance(time) <= gap.width())
            painter->drawText(gap, Qt::AlignBottom, time);
        else
            command.prepend(time + QStringLiteral(" · "));
        paintLine(*painter, line.translated(0, line.height() + 1), command,
                  StepsPanel::tr("levels %1").arg(m_model.text(row, StepsModel::Levels)));
        painter->restore();
    }

private:
    /// A read heads its circuit's steps, and stands for them while another circuit is open.
    void paintHeading(QPainter& painter, const QRect& line, int row, const QString& ands, const QColor& quiet) const {
        QFont font = painter.font();
        font.setBold(true);
        painter.setFont(font);
        painter.drawText(line, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(m_model.circuitName(row), Qt::ElideMiddle, line.width()));
        font.setBold(false);
        if (font.pointSizeF() > 0)
            font.setPointSizeF(font.pointSizeF() * 0.88);
        painter.setFont(font);
        painter.setPen(quiet);
        const int later = static_cast<int>(m_model.history().lastOfCircuit(row)) - row;
        const bool folded = row != m_model.openCircuit().first && later > 0;
        paintLine(painter, line.translated(0, line.height() + 1),
                  folded ? StepsPanel::tr("and %Ln step(s)", nullptr, later)
                         : m_model.text(row, StepsModel::Name) + u' ' + m_model.text(row, StepsModel::Time),
                  ands);
    }

    /// Returns the room left between the two texts.
    static QRect paintLine(QPainter& painter, const QRect& line, const QString& left, const QString& right) {
        const QFontMetrics metrics = painter.fontMetrics();
        const int space = metrics.averageCharWidth();
        const QRect room = line.adjusted(0, 0, -metrics.horizontalAdvance(right) - space, 0);
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignLeft,
                         metrics.elidedText(left, Qt::ElideRight, room.width()));
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, right);
        return room.adjusted(metrics.horizontalAdvance(left) + space, 0, 0, 0);
    }

    const StepsModel& m_model;
};

} // namespace

StepsPanel::StepsPanel(CircuitDocument& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_model(document, this),
      m_table(new TableView(m_model, tr("Steps"), 2, this)) {
    m_table->setPlaceholder(tr("Each read, pass and simulation will be listed here. Click one to go back to it."));
    m_table->setItemDelegate(new StepDelegate(m_model, m_table));
    m_table->horizontalHeader()->hide();
    auto* chart = new StepsChart(m_model, this);
    QVBoxLayout* layout = panelLayout(this);
    layout->addWidget(m_table);
    layout->addWidget(chart);
    setFocusProxy(m_table);

    for (int column = StepsModel::Command; column < m_model.columnCount(); ++column)
        m_table->hideColumn(column);
    connect(m_table, &TableView::rowChosen, this, &StepsPanel::choose);
    connect(chart, &StepsChart::stepChosen, this, &StepsPanel::choose);
    connect(&document, &CircuitDocument::busyChanged, this, &StepsPanel::proceed);
    connect(&document, &CircuitDocument::changed, this, [this](const DocumentChange& change) {
        // A new step may have taken the place of the one that was chosen.
        if (change.fresh)
            m_wanted.reset();
        foldOtherCircuits();
        proceed();
    });
    foldOtherCircuits();
    proceed();
}

void StepsPanel::foldOtherCircuits() {
    const auto [first, last] = m_model.openCircuit();
    for (int row = 0; row < m_model.rowCount(); ++row)
        m_table->setRowHidden(row, (row < first || row > last) && !m_model.history()[row].startsCircuit());
}

void StepsPanel::choose(int step) {
    m_wanted = step;
    proceed();
}

void StepsPanel::proceed() {
    const History& history = m_document.history();
    if (history.empty())
        return;
    if (m_document.isBusy()) {
        if (!m_table->markedRow())
            m_table->markRow(static_cast<int>(m_wanted.value_or(history.currentIndex())));
        return;
    }
    const std::size_t wanted = std::exchange(m_wanted, std::nullopt).value_or(history.currentIndex());
    if (const auto command = commands::goToStep(history, wanted))
        m_document.run(*command);
    else
        m_table->markRow(static_cast<int>(history.currentIndex()));
}

} // namespace fraig::ui
