#include "ui/graph/Anchor.h"

#include "core/history/Fate.h"

namespace fraig::ui {

std::optional<Gate> survivorOf(const History& history, const Circuit& circuit, Gate gate) {
    if (circuit.exists(gate))
        return gate;
    // The circuit is the current step's, or the one before it.
    const std::size_t step = history.currentIndex() - (history.current()->circuit.get() == &circuit ? 0 : 1);
    const std::optional<Literal> standIn = fateOf(history, gate, std::min(step, history.currentIndex())).standIn;
    return standIn && circuit.exists(standIn->gate()) ? std::optional(standIn->gate()) : std::nullopt;
}

std::optional<Camera> anchoredCamera(const Camera& camera, const Layout& from, const Layout& to, const History& history,
                                     std::span<const Gate> preferred) {
    const QRectF area = camera.visible();
    const auto holding = [&](NodeIndex old) -> std::optional<Camera> {
        NodeIndex now = from.diagram->twinIn(*to.diagram, old);
        if (const auto gate = now == noNode && !from.diagram->blockOf(old)
                                  ? survivorOf(history, to.circuit(), from.node(old).gate)
                                  : std::nullopt)
            now = to.diagram->nodeOf(*gate);
        if (now == noNode)
            return std::nullopt;
        return camera.holding(to.centre(now),
                              area.contains(from.centre(old)) ? camera.toScreen(from.centre(old)) : camera.middle());
    };
    // Following a removed gate takes a search of the changes, so only one is tried.
    const auto wasInView = [&](Gate gate) {
        return from.diagram->nodeOf(gate) != noNode && area.contains(from.centre(from.diagram->nodeOf(gate)));
    };
    if (const auto gate = std::find_if(preferred.rbegin(), preferred.rend(), wasInView); gate != preferred.rend())
        if (const std::optional<Camera> kept = holding(from.diagram->nodeOf(*gate)))
            return kept;
    NodeIndex nearest = noNode;
    double least = HUGE_VAL;
    for (const Sheet& sheet : from.sheets) {
        for (NodeIndex old = sheet.first; old < sheet.end && sheet.bounds.intersects(area); ++old) {
            double distance = (from.centre(old) - camera.centre).manhattanLength();
            if (distance >= least)
                continue;
            // Any survivor in view is better than a removed gate, and that is better than a gate out of view.
            const double penalty = area.width() + area.height();
            if (!area.contains(from.centre(old)))
                distance += 2 * penalty;
            if (from.diagram->twinIn(*to.diagram, old) == noNode)
                distance += penalty;
            if (distance < least) {
                least = distance;
                nearest = old;
            }
        }
    }
    return nearest == noNode ? std::nullopt : holding(nearest);
}

} // namespace fraig::ui
