#include "ui/paint/Pens.h"

namespace fraig::ui {
namespace {

constexpr double bundleWidth = 1.7;

WirePen penOfBus(const Scene& scene, const Bus& bus, QRgb colour) {
    if (bus.strands.size() > 1)
        return {colour, bus.isData ? busWidth : bundleWidth};
    const std::optional<bool> value = bus.bits.empty() ? std::nullopt : scene.valueOf(bus.bits[0].gate());
    return value && *value != bus.bits[0].inverted() ? WirePen{scene.scheme().high, 2.4} : WirePen{colour};
}

} // namespace

WirePen penOfNet(const Scene& scene, NetIndex net) {
    const Scheme& scheme = scene.scheme();
    const Diagram& diagram = *scene.layout()->diagram;
    const NodeIndex index = diagram.nets[net].node;
    if (scene.isHoveredNet(net))
        return {scheme.selection, diagram.cover && diagram.netBuses[net].isData ? 4.6 : 3.2};
    if (diagram.cover) {
        const Bus& bus = diagram.netBuses[net];
        const QRgb colour = diagram.captions[index].hue ? blend(hueOf(diagram, index), scheme.ink, 50) : scheme.wire;
        // Among many wires the words stand out, since they are the way that the data takes.
        return penOfBus(scene, bus, diagram.grain == Grain::Kinds && !bus.isData ? scheme.tint(colour, 165) : colour);
    }
    const Node& node = diagram.nodes[index];
    const std::optional<bool> value = scene.valueOf(node.gate);
    if (value == true)
        return {scheme.high, 2.4};
    if (scene.isSelected(index) && !value)
        return {scheme.selection, 2};
    return {node.unused ? scheme.tint(scheme.wire, fadedShare) : scheme.wire};
}

WirePen penOfPin(const Scene& scene, PinIndex pin) {
    const Diagram& diagram = *scene.layout()->diagram;
    const NetIndex net = diagram.pins[pin].net;
    return net != noNet ? penOfNet(scene, net) : penOfBus(scene, diagram.pinBuses[pin], scene.scheme().wire);
}

QRgb hueOf(const Diagram& diagram, NodeIndex index) {
    // Red is kept for changes.
    constexpr std::array<QRgb, 10> ofBoxes = {0x3D8FE8, 0xE8912D, 0x3FAE52, 0xA566DD, 0x14A3B8,
                                              0xC9A400, 0xE06AAE, 0x9A6B45, 0x5F68D8, 0x8AA62B};
    if (const Caption* const caption = diagram.captionOf(index); caption != nullptr && caption->hue)
        return 0xFF000000 | ofBoxes[*caption->hue % ofBoxes.size()];
    switch (diagram.nodes[index].shape) {
    case Shape::Register:
        return 0xFF14A3B8;
    case Shape::Adder:
    case Shape::Arithmetic:
    case Shape::Shift:
        return 0xFF3FAE52;
    case Shape::Mux:
    case Shape::Choice:
        return 0xFFA566DD;
    case Shape::Xor:
    case Shape::Comparison:
        return 0xFFD9B310;
    default:
        return 0xFF7F95B5;
    }
}

} // namespace fraig::ui
