#include "ui/paint/Labels.h"

#include "ui/model/Wording.h"
#include "ui/paint/ChartLabels.h"

namespace fraig::ui {
QString Labels::symbol(const Diagram& diagram, const Node& node) {
    if (node.shape == Shape::Cut && node.hidden > 0)
        return (node.hidesMore ? u'>' : u'+') + QString::number(node.hidden);
    return node.named ? shortened(userText(localSignalName(*diagram.circuit, Literal(node.gate))),
                                  node.shape == Shape::And ? metrics::wireNameCharacters : metrics::nameCharacters)
                      : idText(*diagram.circuit, node.gate);
}

QString Labels::sheet(const Layout& layout, const Sheet& page) {
    return tr("Sheet %1, levels %2 to %3")
        .arg(countText(&page - layout.sheets.data() + 1), countText(page.lowestLevel), countText(page.highestLevel));
}

QString Labels::subject(const Circuit& circuit, const Subject& part) {
    const Focus& focus = part.focus;
    if (part.isWhole())
        return tr("Whole circuit");
    if (focus.kind == Focus::Kind::Exact)
        return tr("Evidence");
    if (focus.roots.empty())
        return tr("Longest path");
    const QString roots = focus.roots.size() == 1 ? Wording::gateTitle(circuit, focus.roots.front())
                                                  : tr("%n gate(s)", nullptr, static_cast<int>(focus.roots.size()));
    if (focus.kind == Focus::Kind::LongestPath)
        return tr("Longest path through %1").arg(roots);
    if (focus.fanoutLevels == 0)
        return tr("Fanin cone of %1").arg(roots);
    return focus.faninLevels == 0 ? tr("Fanout cone of %1").arg(roots) : tr("Cones of %1").arg(roots);
}

QString Labels::caption(const History& history, const Scene& scene, bool isPart) {
    const Step& origin = history[history.originOf(history.currentIndex())];
    const Circuit& circuit = *scene.drawing().circuit();
    const QString file = shortened(userText(origin.source.filename().native()), 60);
    QStringList parts{origin.kind == StepKind::Miter ? tr("Miter of %1").arg(file) : file};
    if (const StepKind kind = history.current()->kind; !history.current()->startsCircuit())
        parts << (scene.marks().before ? tr("before %1") : tr("after %1")).arg(Wording::stepName(kind));
    const QString view = subject(circuit, scene.drawing().subject());
    parts << (isPart ? tr("%1, in part").arg(view) : view)
          << tr("%Ln AND(s)", nullptr, static_cast<int>(circuit.andCount()))
          << tr("%Ln level(s)", nullptr, static_cast<int>(circuit.depth()));
    return parts.join(QStringLiteral(" · "));
}

QStringList Labels::facts(const Scene& scene, NodeIndex index) {
    const Diagram& diagram = *scene.layout()->diagram;
    const Circuit& circuit = *diagram.circuit;
    const Node& node = diagram.nodes[index];
    QStringList lines;
    const auto fanins = circuit.fanins(node.gate);
    if (fanins.size() == 2)
        lines << tr("Fanins %1 and %2, level %3")
                     .arg(literalText(circuit, fanins[0]), literalText(circuit, fanins[1]), countText(node.level));
    else if (fanins.size() == 1)
        lines << tr("Driven by %1, level %2").arg(literalText(circuit, fanins[0]), countText(node.level));
    if (!isOutput(node.shape))
        lines << tr("%n fanout(s)", nullptr, static_cast<int>(diagram.fanouts[node.gate].size()));
    if (const Origin origin = originOf(circuit, node.gate); origin.place)
        lines << userText(circuit.design().placeText(origin.place));
    if (node.shape == Shape::Undefined)
        lines << tr("Never defined; it counts as 0");
    if (node.unused)
        lines << tr("No output depends on it");
    if (const auto value = scene.valueOf(node.gate))
        lines << tr("Value: %1").arg(*value ? 1 : 0);
    if (const auto member = scene.groupOf(node.gate))
        lines << (member->inverted ? tr("FEC group %1, inverted") : tr("FEC group %1")).arg(member->group);
    if (const Change* const removal = scene.removalOf(node.gate))
        lines << tr("Removed in this step: %1").arg(Wording::reason(circuit, *removal));
    if (scene.isNew(node.gate))
        lines << tr("Made or rewired in this step");
    if (const std::uint32_t absorbed = scene.absorbedBy(node.gate); absorbed > 0)
        lines << tr("Stands for %n gate(s) removed in this step", nullptr, static_cast<int>(absorbed));
    return lines;
}

QString Labels::made() {
    return tr("new");
}

QString Labels::divergence() {
    return tr("differs");
}

QString Labels::describe(const Scene& scene, Hit hit) {
    if (scene.chart())
        return ChartLabels::describe(scene, hit);
    if (hit.part == Hit::Part::Nothing)
        return {};
    const Layout& layout = *scene.layout();
    const Node& node = layout.node(hit.node);
    const QString title = Wording::gateTitle(layout.circuit(), node.gate);
    const auto count = static_cast<int>(node.hidden);
    QStringList lines(hit.part == Hit::Part::Net || hit.part == Hit::Part::Stub ? tr("Wire from %1").arg(title)
                                                                                : title);
    lines << facts(scene, hit.node);
    if (hit.part == Hit::Part::Stub)
        lines << tr("Click to go there.");
    else if (hit.part == Hit::Part::Symbol && node.shape == Shape::Cut && count > 0)
        lines << (node.hidesMore ? tr("More than %n gate(s) hidden here. Click to show more.", nullptr, count)
                                 : tr("%n gate(s) hidden here. Click to show more.", nullptr, count));
    else if (hit.part == Hit::Part::Readers && node.shape != Shape::Cut && count > 0)
        lines << tr("%n fanout(s) outside this view. Click to show more.", nullptr, count);
    else if (hit.part == Hit::Part::Readers)
        lines << tr("%n fanout(s) joined by label instead of wire. Click to draw them together.", nullptr,
                    static_cast<int>(layout.unwiredReaders(hit.node)));
    else if (hit.part == Hit::Part::Symbol && isInput(node.shape))
        lines << tr("Click to flip its value; Ctrl+click only selects.");
    return lines.join(u'\n');
}

} // namespace fraig::ui
