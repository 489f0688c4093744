#include "core/commands/Host.h"

#include "core/commands/StructureCommands.h"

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

structure::Groups Workspace::groups() const {
    for (const NamedGroups& named : namedGroups)
        if (!history.empty() && named.frame.lock() == history.current()->circuit->sharedFrame())
            return named.groups;
    return nullptr;
}

void Workspace::setGroups(std::vector<structure::Group> groups) {
    const std::shared_ptr<const Frame> frame = history.current()->circuit->sharedFrame();
    std::erase_if(namedGroups,
                  [&](const NamedGroups& named) { return named.frame.expired() || named.frame.lock() == frame; });
    if (!groups.empty())
        namedGroups.push_back({frame, std::make_shared<std::vector<structure::Group>>(std::move(groups))});
}

structure::CoverPtr Workspace::cover(const Progress& progress) const {
    return history.current()->recogniser->cover(history.current()->circuit, groups(), progress);
}

std::string Workspace::dofile(std::size_t last) const {
    std::string text = history.dofile(last);
    if (const structure::Groups all = groups())
        for (const structure::Group& group : *all)
            text += groupLine(*history.current()->circuit, group) + '\n';
    return text;
}

void Host::show(const ShowRequest& /*request*/) {
    throw Error("Error: CIRSHow needs the window!!",
                "Run the same commands in fraig-explorer. With QT_QPA_PLATFORM=offscreen it needs no display.");
}

} // namespace fraig
