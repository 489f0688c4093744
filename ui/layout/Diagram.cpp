#include "ui/layout/Diagram.h"

#include "ui/layout/Metrics.h"
#include "ui/model/Wording.h"

namespace fraig::ui {

NodeIndex Diagram::nodeOfBlock(structure::BlockId block) const {
    const auto found = std::ranges::find_if(
        captions, [&](const Caption& caption) { return caption.form == Caption::Form::Block && caption.id == block; });
    return found == captions.end() ? noNode : static_cast<NodeIndex>(found - captions.begin());
}

NodeIndex Diagram::twinIn(const Diagram& other, NodeIndex index) const {
    if (const std::optional<structure::BlockId> block = blockOf(index))
        return other.nodeOfBlock(*block);
    if (captions.empty() || captions[index].form != Caption::Form::Flag || grain == Grain::Bits)
        return other.nodeOf(nodes[index].gate);
    for (NodeIndex twin = 0; twin < other.captions.size(); ++twin) {
        if (other.nodes[twin].shape == nodes[index].shape && other.captions[twin].title == captions[index].title)
            return twin;
    }
    return nodes[index].gate == 0 ? noNode : other.nodeOf(nodes[index].gate);
}

std::vector<NodeIndex> Diagram::readers(NodeIndex source) const {
    std::vector<NodeIndex> found;
    if (fanouts) {
        for (const Literal reader : (*fanouts)[nodes[source].gate])
            if (shows(reader.gate()) && (found.empty() || found.back() != nodeOf(reader.gate())))
                found.push_back(nodeOf(reader.gate()));
        return found;
    }
    for (NodeIndex index = 0; index < size(); ++index)
        if (std::ranges::any_of(pinsOf(nodes[index]), [&](const Pin& pin) { return sourceOf(pin) == source; }))
            found.push_back(index);
    return found;
}

std::optional<structure::BlockId> Diagram::blockOf(NodeIndex index) const {
    return isBlock(nodes[index].shape) ? std::optional(captions[index].id) : std::nullopt;
}

std::vector<Gate> Diagram::gatesOf(NodeIndex index) const {
    const Caption* const caption = captionOf(index);
    if (caption == nullptr || caption->form == Caption::Form::Gate)
        return {nodes[index].gate};
    if (caption->form == Caption::Form::Block)
        return cover->gatesIn(caption->id);
    std::vector<Gate> gates = caption->ports;
    if (caption->form == Caption::Form::Cell)
        for (const Literal output : cover->cells().list[caption->id].outputs())
            gates.insert(gates.begin(), output.gate());
    return gates;
}

std::vector<Gate> Diagram::gatesOfNet(NetIndex net) const {
    if (netBuses.empty())
        return {nodes[nets[net].node].gate};
    std::vector<Gate> gates;
    for (const Literal bit : netBuses[net].bits)
        if (!bit.isConstant())
            gates.push_back(bit.gate());
    return gates;
}

QString Diagram::labelOf(PinIndex pin) const {
    if (!pinBuses.empty())
        return pinBuses[pin].name;
    const Node& source = nodes[sourceOf(pins[pin])];
    return source.named
               ? shortened(userText(localSignalName(*circuit, Literal(source.gate))), metrics::wireNameCharacters)
               : idText(*circuit, source.gate);
}

int Diagram::labelWidthOf(PinIndex pin) const {
    if (pinBuses.empty())
        return nets[pins[pin].net].labelWidth;
    return pinBuses[pin].name.isEmpty() ? 0 : metrics::labelWidth(pinBuses[pin].name);
}

} // namespace fraig::ui
