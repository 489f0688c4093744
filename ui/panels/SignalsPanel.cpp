#include "ui/panels/SignalsPanel.h"

#include "ui/model/GateSearch.h"
#include "ui/panels/TableView.h"
#include "ui/panels/Widgets.h"

namespace fraig::ui {

SignalsPanel::SignalsPanel(CircuitDocument& document, ViewState& state, QWidget* parent)
    : QWidget(parent), m_document(document), m_state(state), m_model(this), m_set(new QComboBox(this)),
      m_filter(filterField(tr("Filter by name or ID"), this)), m_table(new TableView(m_model, tr("Signals"), 1, this)) {
    // In the order of GateSet.
    m_set->addItems({tr("Inputs and outputs"), tr("Inputs"), tr("Outputs"), tr("Gates with a floating fanin"),
                     tr("Gates that nothing reads")});
    m_set->setAccessibleName(tr("What to list"));
    QVBoxLayout* layout = panelLayout(this);
    layout->addWidget(m_set);
    layout->addWidget(m_filter);
    layout->addWidget(m_table);
    setFocusProxy(m_filter);

    connect(m_set, &QComboBox::currentIndexChanged, this, &SignalsPanel::list);
    connect(m_filter, &QLineEdit::textChanged, this, &SignalsPanel::list);
    connect(m_table, &TableView::rowChosen, this, [this](int row) { m_state.reveal(m_model.list().gates[row]); });
    connect(m_table, &TableView::rowOpened, this, [this](int row) { m_state.toggleInput(m_model.list().gates[row]); });
    connect(&state, &ViewState::valuesChanged, this, &SignalsPanel::followValues);
    connect(&state, &ViewState::selectionChanged, this, [this] {
        const std::optional<int> row = m_table->markedRow();
        if (row && m_state.selection() != std::vector{m_model.list().gates[*row]})
            m_table->markRow(std::nullopt);
    });
    connect(&document, &CircuitDocument::changed, this, [this](const DocumentChange& change) {
        if (change.numbering) {
            m_table->setPlaceholder({});
            m_model.setList({});
        }
        if (change.circuit)
            list();
    });
    m_table->setPlaceholder(placeholder());
    followValues();
    list();
}

void SignalsPanel::list() {
    const CircuitPtr circuit = m_document.circuit();
    if (!circuit)
        return;
    m_job.startUnlessSmall(
        circuit->size(),
        [circuit, set = static_cast<GateSet>(m_set->currentIndex()), filter = m_filter->text()] {
            return GateList{circuit, listGates(*circuit, set, filter)};
        },
        [this](GateList gates) {
            m_model.setList(std::move(gates));
            m_table->setPlaceholder(placeholder());
        });
}

void SignalsPanel::followValues() {
    m_model.setValues(m_state.values());
    m_table->setColumnHidden(GateListModel::Value, !m_state.values());
}

QString SignalsPanel::placeholder() const {
    if (!m_document.circuit())
        return tr("Open a circuit to list its inputs and outputs.");
    return m_filter->text().isEmpty() ? tr("The circuit has none.") : tr("Nothing matches the filter.");
}

} // namespace fraig::ui
