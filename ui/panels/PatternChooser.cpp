#include "ui/panels/PatternChooser.h"

#include "ui/model/Wording.h"
#include "ui/panels/Widgets.h"

#include <bit>

namespace fraig::ui {

PatternChooser::PatternChooser(CircuitDocument& document, ViewState& state, QWidget* parent)
    : QSpinBox(parent), m_document(document), m_state(state),
      m_values(makeAction("values", tr("&Values on Wires"), "values", Qt::CTRL | Qt::Key_D, this)) {
    m_values->setCheckable(true);
    m_values->setIconText(tr("Values"));
    explain(m_values, tr("Show 0 or 1 on every wire. Click an input to toggle it."));
    setAccessibleName(tr("Simulated pattern on the wires"));
    setPrefix(tr("Pattern "));
    setSpecialValueText(tr("Pattern –"));
    setKeyboardTracking(false);

    connect(this, &QSpinBox::valueChanged, this, &PatternChooser::choose);
    connect(m_values, &QAction::triggered, this, [this](bool on) {
        if (on && m_document.values() != nullptr)
            m_state.setPattern(*m_document.values());
        else if (on && maximum() == 0)
            m_state.setPattern(Pattern(m_document.circuit()->inputs().size()));
        else
            choose(on ? 1 : 0);
    });
    connect(&document, &CircuitDocument::changed, this, &PatternChooser::refresh);
    connect(&state, &ViewState::valuesChanged, this, &PatternChooser::refresh);
    refresh();
}

void PatternChooser::choose(int number) {
    if (number == 0)
        m_state.setPattern(std::nullopt);
    else
        m_state.showSimulatedPattern(number - 1);
}

int PatternChooser::numberOfShownPattern() const {
    if (!m_state.pattern() || maximum() == 0)
        return 0;
    const auto step = m_document.step();
    std::uint64_t matching = ~std::uint64_t{0} >> (64 - maximum());
    for (std::size_t position = 0; position < m_state.pattern()->size() && matching != 0; ++position) {
        const std::uint64_t word = step->simulation.word(step->circuit->inputs()[position]);
        matching &= (*m_state.pattern())[position] ? word : ~word;
    }
    // A pattern may occur twice; stepping onto the second must not jump back to the first.
    if (value() > 0 && ((matching >> (value() - 1)) & 1U) != 0)
        return value();
    return matching == 0 ? 0 : std::countr_zero(matching) + 1;
}

void PatternChooser::refresh() {
    const auto step = m_document.step();
    m_values->setEnabled(step != nullptr);
    m_values->setChecked(m_state.pattern().has_value());

    const QSignalBlocker silent(this);
    setMaximum(step && step->simulation.words ? static_cast<int>(step->simulation.patternsInWord) : 0);
    setValue(numberOfShownPattern());
    setEnabled(maximum() > 0);
    setToolTip(plainToolTip(maximum() > 0
                                ? tr("Put one of the last %Ln simulated pattern(s) on the wires.", nullptr, maximum())
                                : tr("Run Simulate first, to have patterns to choose from.")));
}

} // namespace fraig::ui
