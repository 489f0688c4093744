#include "ui/paint/DotText.h"

#include "ui/model/BlockWording.h"
#include "ui/model/Wording.h"
#include "ui/paint/Labels.h"
#include "ui/paint/Symbol.h"

#include <map>

namespace fraig::ui {
namespace {

/// Graphviz reads backslash escapes and HTML entities in a quoted label.
QByteArray dotEscaped(const QString& text) {
    return text.toUtf8().replace('&', "&amp;").replace('\\', "\\\\").replace('"', "\\\"");
}

QByteArray dotColour(QRgb colour) {
    return '"' + QColor(colour).name().toLatin1() + '"';
}

QByteArray dotAttributes(const Scene& scene, const Node& node) {
    const Diagram& diagram = *scene.layout()->diagram;
    // Graphviz's scanner refuses a string much longer than this.
    constexpr std::size_t mostNameBytes = 2000;
    QByteArray label =
        dotEscaped(node.named ? userText(utf8Prefix(signalName(*diagram.circuit, Literal(node.gate)), mostNameBytes))
                              : Labels::symbol(diagram, node));
    if (const char letter = roleLetter(node.shape); letter != 0)
        label = letter + (": " + label);
    QByteArray rest;
    if (node.shape == Shape::Input || node.shape == Shape::Output)
        rest += ", shape=box, style=rounded";
    else if (node.shape != Shape::And && node.shape != Shape::Cut)
        rest += ", shape=box";
    if (node.shape == Shape::Undefined || node.shape == Shape::Cut)
        rest += ", style=dashed";
    if (const auto value = scene.valueOf(node.gate))
        label += *value ? " = 1" : " = 0";
    const auto member = scene.groupOf(node.gate);
    if (member)
        label += (member->inverted ? "\\n!#" : "\\n#") + QByteArray::number(member->group);
    if (scene.removalOf(node.gate) != nullptr)
        rest += ", peripheries=2, color=" + dotColour(scene.scheme().change);
    else if (member)
        rest += ", color=" + dotColour(scene.scheme().group(member->group));
    else if (node.unused)
        rest += ", color=gray, fontcolor=gray";
    return "label=\"" + label + '"' + rest;
}

/// An opened item is a cluster, and each edge joins two closed ones.
QByteArray chartDot(const Scene& scene) {
    const Chart& chart = *scene.chart();
    std::vector<std::vector<ItemIndex>> parts(chart.items.size() + 1);
    for (ItemIndex index = 0; index < chart.items.size(); ++index)
        if (!chart.items[index].isBorder())
            parts[chart.items[index].parent == noItem ? chart.items.size() : chart.items[index].parent].push_back(
                index);
    QByteArray edges;
    const std::function<QByteArray(std::size_t)> statements = [&](std::size_t frame) {
        QByteArray text;
        for (const ItemIndex index : parts[frame]) {
            const Item& item = chart.items[index];
            const QByteArray name = 'n' + QByteArray::number(index);
            QByteArrayList lines;
            if (item.form == Item::Form::Cell && !item.open)
                lines << dotEscaped(BlockWording::cell(chart.cover->cells(), item.id));
            for (const QString& line : item.lines)
                lines << dotEscaped(line);
            const QByteArray label = "label=\"" + lines.join("\\n") + '"';
            if (item.open) {
                text += "  subgraph cluster_" + name + " {\n  " + label + ";\n" + statements(index) + "  }\n";
                continue;
            }
            text += "  " + name + " [" + label + (item.form == Item::Form::Port ? ", style=rounded];\n" : "];\n");
            for (const Pin& pin : item.inputs) {
                std::map<ItemIndex, int> widths;
                for (const Literal bit : pin.bits)
                    ++widths[chart.itemOf(bit.gate())];
                widths.erase(noItem);
                for (const auto& [source, width] : widths)
                    edges += "  n" + QByteArray::number(source) + " -> " + name +
                             (width > 1    ? " [penwidth=3, label=" + QByteArray::number(width) + "];\n"
                              : pin.bubble ? QByteArray(" [arrowhead=odot];\n")
                                           : ";\n");
            }
        }
        return text;
    };
    const QByteArray nodes = statements(chart.items.size());
    return "digraph aig {\n  rankdir=LR;\n  node [shape=box];\n  edge [arrowhead=none];\n" + nodes + edges + "}\n";
}

} // namespace

QByteArray dotText(const Scene& scene) {
    if (scene.chart())
        return chartDot(scene);
    const Diagram& diagram = *scene.layout()->diagram;
    const auto nameOf = [&](Gate gate) { return QByteArray::number(number(diagram.circuit->id(gate))); };
    QByteArray text = "digraph aig {\n  rankdir=LR;\n  edge [arrowhead=none];\n";
    for (const Node& node : diagram.nodes) {
        const QByteArray name = nameOf(node.gate);
        text += "  " + name + " [" + dotAttributes(scene, node) + "];\n";
        for (int fanin = 0; fanin < 2 && node.sources[fanin] != noNode; ++fanin)
            text += "  " + nameOf(diagram.nodes[node.sources[fanin]].gate) + " -> " + name +
                    (diagram.inverts(node, fanin) ? " [arrowhead=odot];\n" : ";\n");
        const Change* const removal = scene.removalOf(node.gate);
        if (removal != nullptr && removal->isMerge() && diagram.nodeOf(removal->replacement.gate()) != noNode)
            text += "  " + name + " -> " + nameOf(removal->replacement.gate()) +
                    " [constraint=false, style=dashed, arrowhead=normal, color=" + dotColour(scene.scheme().change) +
                    "];\n";
    }
    return text + "}\n";
}

} // namespace fraig::ui
