#include "core/netlist/OpenLogic.h"

namespace fraig::netlist {
namespace {

/// Gives each stand-in's net its other value, and puts a Doubt cell between each doubted net and its driver.
Netlist opened(const Netlist& source, bool isExact) {
    Netlist netlist = source.doubted ? *source.doubted : source;
    Logic& logic = netlist.logic;
    std::vector<std::uint32_t> driverOf(logic.netCount);
    for (std::uint32_t index = 0; index < logic.cells.size(); ++index)
        driverOf[logic.cells[index].output] = index;
    for (const StandIn& standIn : isExact ? std::span(logic.standIns) : std::span<StandIn>())
        logic.pins[logic.cells[driverOf[standIn.net]].firstPin] = standIn.value;
    for (const Doubt& doubt : logic.doubts) {
        const std::uint32_t driver = std::exchange(driverOf[doubt.net], static_cast<std::uint32_t>(logic.cells.size()));
        const Origin origin = logic.cells[driver].origin;
        const Pin value{logic.cells[driver].output = logic.addNet()};
        logic.addCell(CellKind::Doubt, doubt.net, std::array{value, isExact ? doubt.when : Pin::constant(true)},
                      {origin.instance, doubt.place ? doubt.place : origin.place});
    }
    netlist.bitOfNet.resize(logic.netCount, Netlist::noBit);
    return netlist;
}

/// A doubt's condition may read the doubted word, and so close a loop. The doubts are then taken to hold always.
Checked checkedOrWidened(Netlist& netlist, const Netlist& source, Style style, Sources& quiet) {
    try {
        return check(netlist, style, quiet);
    } catch (const Error&) {
        netlist = opened(source, false);
        return check(netlist, style, quiet);
    }
}

} // namespace

OpenLogic::OpenLogic(const Netlist& source, Style style, Sources quiet)
    : netlist(opened(source, true)), checked(checkedOrWidened(netlist, source, style, quiet)),
      nets(netlist, checked, style, quiet.progress()) {}

} // namespace fraig::netlist
