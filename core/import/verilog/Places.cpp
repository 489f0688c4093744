#include "core/import/verilog/Places.h"

namespace fraig::netlist {

void fillInPlaces(Module& module, std::uint32_t lastLine, Assignments& assignments) {
    constexpr std::uint32_t nothing = ~0U;
    Logic& logic = module.logic;
    struct NetFacts {
        std::uint32_t wire = nothing;
        std::uint32_t bit = 0;
        std::uint32_t driver = nothing;
        std::uint32_t driverCount = 0;
    };
    std::vector<NetFacts> nets(logic.netCount);
    for (std::uint32_t wire = 0; wire < module.wires.size(); ++wire) {
        const std::span<const Pin> bits = module.bitsOf(module.wires[wire]);
        for (std::uint32_t bit = 0; bit < bits.size(); ++bit)
            nets[bits[bit].net] = {wire, bit};
    }

    std::vector<std::uint32_t> placed;
    for (std::uint32_t index = 0; index < logic.cells.size(); ++index) {
        Place& place = logic.cells[index].origin.place;
        NetFacts& net = nets[logic.cells[index].output];
        if (!place && net.wire != nothing && module.place) {
            const Wire& wire = module.wires[net.wire];
            const std::span<const std::uint32_t> lines =
                assignments.linesOf(wire.name, wire.range.index(net.bit), module.place, lastLine);
            if (!lines.empty())
                place = {module.place.file, lines[std::min<std::size_t>(net.driverCount, lines.size() - 1)]};
        }
        net.driver = index;
        ++net.driverCount;
        if (place)
            placed.push_back(index);
    }

    const auto handDown = [&](Pin pin, Place place) {
        const std::uint32_t driver = nets[pin.net].driver;
        if (driver != nothing && !logic.cells[driver].origin.place) {
            logic.cells[driver].origin.place = place;
            placed.push_back(driver);
        }
    };
    for (Register& stored : logic.registers) {
        if (!stored.origin.place)
            stored.origin = logic.cells[nets[stored.visible].driver].origin;
        if (stored.origin.place)
            handDown(stored.next, stored.origin.place);
    }
    for (const Use& use : module.uses) {
        for (const Connection& connection : use.connections) {
            for (const Pin pin : connection.bits) {
                if (use.place && nets[pin.net].wire == nothing)
                    handDown(pin, use.place);
            }
        }
    }
    while (!placed.empty()) {
        const Cell& cell = logic.cells[placed.back()];
        placed.pop_back();
        for (const Pin pin : logic.pinsOf(cell))
            handDown(pin, cell.origin.place);
    }
}

} // namespace fraig::netlist
