#include "ui/graph/GraphPanel.h"

namespace fraig::ui {

GraphPanel::GraphPanel(CircuitDocument& document, ViewState& /*state*/, QWidget* parent) : QWidget(parent) {
    connect(&document, &CircuitDocument::showRequested, this,
            [](const std::shared_ptr<ShowJob>& job) { job->finish("Error: nothing is drawn yet!!"); });
}

void GraphPanel::exportPicture() {}

} // namespace fraig::ui
