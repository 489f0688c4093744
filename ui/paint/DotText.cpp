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

QByteArray dotAttributes(const Diagram& diagram, const Caption& caption) {
    QByteArrayList lines;
    if (caption.form == Caption::Form::Cell)
        lines << dotEscaped(BlockWording::cell(diagram.cover->cells(), caption.id));
    for (const QString& line :
         QStringList(caption.title.join(u' ')) + caption.details + QStringList{caption.size, caption.clocks})
        if (!line.isEmpty())
            lines << dotEscaped(line);
    return "label=\"" + lines.join("\\n") +
           (caption.form == Caption::Form::Flag ? "\", shape=box, style=rounded" : "\", shape=box");
}

QByteArray dotEdge(const Diagram& diagram, PinIndex pin) {
    QByteArrayList attributes;
    if (diagram.pins[pin].inverted)
        attributes << "arrowhead=odot";
    if (const std::size_t width = diagram.cover ? diagram.pinBuses[pin].strands.size() : 1; width > 1)
        attributes << "penwidth=3"
                   << "label=" + QByteArray::number(static_cast<qulonglong>(width));
    if (diagram.cover && !diagram.pinBuses[pin].role.isEmpty())
        attributes << "headlabel=\"" + dotEscaped(diagram.pinBuses[pin].role) + '"';
    return attributes.empty() ? ";\n" : " [" + attributes.join(", ") + "];\n";
}

} // namespace

QByteArray dotText(const Scene& scene) {
    const Diagram& diagram = *scene.layout()->diagram;
    const auto nameOf = [&](NodeIndex index) {
        return diagram.cover ? 'n' + QByteArray::number(index)
                             : QByteArray::number(number(diagram.circuit->id(diagram.nodes[index].gate)));
    };
    QByteArray text = "digraph aig {\n  rankdir=LR;\n  edge [arrowhead=none];\n";
    for (NodeIndex index = 0; index < diagram.size(); ++index) {
        const Node& node = diagram.nodes[index];
        const QByteArray name = nameOf(index);
        text += "  " + name + " [" +
                (diagram.cover ? dotAttributes(diagram, diagram.captions[index]) : dotAttributes(scene, node)) + "];\n";
        for (PinIndex pin = node.firstPin; pin < node.firstPin + node.pinCount; ++pin)
            if (diagram.pins[pin].net != noNet)
                text += "  " + nameOf(diagram.sourceOf(diagram.pins[pin])) + " -> " + name + dotEdge(diagram, pin);
        const Change* const removal = diagram.cover ? nullptr : scene.removalOf(node.gate);
        if (removal != nullptr && removal->isMerge() && diagram.nodeOf(removal->replacement.gate()) != noNode)
            text += "  " + name + " -> " + nameOf(diagram.nodeOf(removal->replacement.gate())) +
                    " [constraint=false, style=dashed, arrowhead=normal, color=" + dotColour(scene.scheme().change) +
                    "];\n";
    }
    return text + "}\n";
}

} // namespace fraig::ui
