#include "core/commands/Host.h"

namespace fraig {

bool Workspace::hasUnsavedChanges() const {
    if (history.empty())
        return false;
    const CircuitPtr& circuit = history.current()->circuit;
    return circuit != history[history.originOf(history.currentIndex())].circuit && circuit != saved.lock();
}

std::size_t Workspace::unsavedUndoneSteps() const {
    for (std::size_t index = history.currentIndex() + 1; index < history.size(); ++index) {
        const CircuitPtr& result = history[history.lastOfCircuit(index)].circuit;
        if (!history[index].changes->empty() && result && result != saved.lock())
            return history.size() - 1 - history.currentIndex();
    }
    return 0;
}

const Pattern* Workspace::pattern() const {
    const bool fits = values && !history.empty() && values->frame.lock() == history.current()->circuit->sharedFrame();
    return fits ? &values->pattern : nullptr;
}

void Host::show(const ShowRequest& /*request*/) {
    throw Error("Error: CIRSHow needs the window!!",
                "Run the same commands in fraig-explorer. With QT_QPA_PLATFORM=offscreen it needs no display.");
}

} // namespace fraig
