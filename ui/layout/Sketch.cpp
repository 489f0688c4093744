#include "ui/layout/Sketch.h"

#include <bit>
#include <set>

namespace fraig::ui {
namespace {

/// Sources before their readers, without the flags. Blocks can form loops, which are cut where the least flows back:
/// at a register's output if possible.
std::vector<std::uint32_t> flowOrder(std::span<const Part> parts) {
    std::vector<std::size_t> waiting(parts.size());
    std::vector<std::vector<std::pair<std::uint32_t, std::size_t>>> readers(parts.size());
    std::set<std::uint32_t> ready;
    std::set<std::uint32_t> left;
    for (std::uint32_t index = 0; index < parts.size(); ++index) {
        if (isFlag(parts[index].node.shape))
            continue;
        for (const Part::Input& pin : parts[index].inputs) {
            if (pin.part == noNode || pin.part == index || isFlag(parts[pin.part].node.shape))
                continue;
            constexpr std::size_t withinCycle = 64;
            const bool stores = parts[pin.part].node.shape == Shape::Register;
            const std::size_t weight = (stores ? 1 : withinCycle) * (1 + std::bit_width(pin.bus.strands.size()));
            readers[pin.part].emplace_back(index, weight);
            waiting[index] += weight;
        }
        (waiting[index] == 0 ? ready : left).insert(index);
    }
    const auto backflow = [&](std::uint32_t index) {
        std::size_t onward = 1;
        for (const auto& [reader, weight] : readers[index])
            onward += left.contains(reader) ? weight : 0;
        return static_cast<double>(waiting[index]) / static_cast<double>(onward);
    };
    std::vector<std::uint32_t> order;
    while (!ready.empty() || !left.empty()) {
        if (ready.empty())
            ready.insert(left.extract(std::ranges::min(left, {}, backflow)));
        order.push_back(ready.extract(ready.begin()).value());
        for (const auto& [reader, weight] : readers[order.back()])
            if ((waiting[reader] -= weight) == 0 && left.contains(reader))
                ready.insert(left.extract(reader));
    }
    return order;
}

/// Each flag goes beside what it is wired to, so that they come on one sheet.
std::vector<std::uint32_t> withFlags(std::span<const Part> parts, std::span<const std::uint32_t> flow) {
    std::vector<std::vector<std::uint32_t>> sinksOf(parts.size());
    std::vector<std::size_t> waiting(parts.size());
    for (std::uint32_t index = 0; index < parts.size(); ++index) {
        for (const Part::Input& pin :
             isSink(parts[index].node.shape) ? std::span(parts[index].inputs) : std::span<const Part::Input>()) {
            if (pin.part != noNode && !isFlag(parts[pin.part].node.shape)) {
                sinksOf[pin.part].push_back(index);
                ++waiting[index];
            }
        }
    }
    std::vector<std::uint32_t> order;
    std::vector<bool> isPlaced(parts.size());
    const auto placeOne = [&](std::uint32_t index) {
        if (!isPlaced[index])
            order.push_back(index);
        isPlaced[index] = true;
    };
    const auto place = [&](std::uint32_t index) {
        for (const Part::Input& pin : parts[index].inputs)
            if (pin.part != noNode && isFlag(parts[pin.part].node.shape))
                placeOne(pin.part);
        placeOne(index);
    };
    for (const std::uint32_t index : flow) {
        place(index);
        for (const std::uint32_t sink : sinksOf[index])
            if (--waiting[sink] == 0)
                place(sink);
    }
    for (std::uint32_t index = 0; index < parts.size(); ++index)
        place(index);
    return order;
}

} // namespace

void assemble(Diagram& diagram, std::vector<Part> parts) {
    const std::vector<std::uint32_t> order = withFlags(parts, flowOrder(parts));
    std::vector<NetIndex> firstNets(parts.size());
    for (const std::uint32_t index : order) {
        Part& part = parts[index];
        sizePart(part);
        firstNets[index] = part.node.firstNet = static_cast<NetIndex>(diagram.nets.size());
        part.node.netCount = static_cast<std::uint16_t>(part.outputs.size());
        for (Part::Output& output : part.outputs) {
            diagram.nets.push_back({diagram.size(), output.hiddenReaders, static_cast<std::int16_t>(output.row)});
            diagram.netBuses.push_back(std::move(output.bus));
        }
        for (const Gate gate : part.gates)
            diagram.nodeByGate[gate] = diagram.size();
        diagram.nodes.push_back(part.node);
        diagram.captions.push_back(std::move(part.caption));
    }
    for (NodeIndex index = 0; index < diagram.size(); ++index) {
        Node& node = diagram.nodes[index];
        node.firstPin = static_cast<PinIndex>(diagram.pins.size());
        node.pinCount = static_cast<std::uint16_t>(parts[order[index]].inputs.size());
        for (Part::Input& pin : parts[order[index]].inputs) {
            diagram.pins.push_back({pin.part == noNode ? noNet : firstNets[pin.part] + pin.output,
                                    static_cast<std::int16_t>(pin.row), pin.inverted});
            diagram.pinBuses.push_back(std::move(pin.bus));
            if (const NodeIndex source = diagram.sourceOf(diagram.pins.back()); source < index)
                node.level = std::max(node.level, diagram.nodes[source].level + (isFlag(node.shape) ? 0 : 1));
        }
        // Layout counts on a level of at least 1 for all that reads something.
        node.level = std::max(node.level, isFlag(node.shape) ? 0U : 1U);
        diagram.topLevel = std::max(diagram.topLevel, node.level);
    }
}

} // namespace fraig::ui
