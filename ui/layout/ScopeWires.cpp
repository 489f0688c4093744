// The part of the scope builder that gives items their pins, and joins them singly or by bus.
#include "core/base/Hash.h"
#include "ui/layout/Scope.h"
#include "ui/model/BlockWording.h"

#include <map>

namespace fraig::ui {

namespace {

/// Bounds on a block's pins, which keep its wires few enough to follow.
constexpr std::size_t mostBlockOutputs = 5;
constexpr std::size_t mostBlockInputs = 8;
/// A block that drives more wires than this is too coarse for their words to matter.
constexpr std::size_t mostSortedWires = 1000;

} // namespace

void ScopeBuilder::findReaders() {
    for (ItemIndex reader = m_first; reader < m_items.size(); ++reader) {
        for (const Literal read : m_reads[reader - m_first]) {
            auto& [hash, last] = m_readers[read.gate()];
            if (last == noItem || last < m_first) {
                m_crossing.push_back(read.gate());
                hash = 0;
            }
            if (std::exchange(last, reader) != reader)
                hash = static_cast<std::uint32_t>(mix(hash, reader));
        }
    }
}

void ScopeBuilder::addBlockOutputs() {
    std::map<ItemIndex, std::vector<Gate>> driven;
    for (const Gate gate : m_crossing)
        if (const ItemIndex item = outletOf(gate).item; item != noItem && m_items[item].form == Item::Form::Block)
            driven[item].push_back(gate);
    for (const auto& [item, gates] : driven) {
        const structure::BlockKind kind = m_cover.block(m_items[item].id).kind;
        const auto key = [&](Gate gate, bool finely) -> std::uint64_t {
            return finely ? m_readers[gate].first : m_items[m_readers[gate].second].side == Item::Side::Right ? 1 : 0;
        };
        for (const PinNames::Bundle& bundle : m_names.bundle(
                 gates, m_instance, gates.size() > mostSortedWires || isCoarse(m_items[item]) ? 1 : mostBlockOutputs,
                 mostBusesByReader / 2, key)) {
            Pin pin = m_names.pinFor(bundle, m_instance);
            if (pin.name.isEmpty())
                pin.name = BlockWording::number(m_items[item].id);
            if (const std::uint32_t instance = instanceShownBy(m_items[item]))
                pin.role = m_names.nameInside(pin.bits, instance);
            if (kind == structure::BlockKind::Register && m_circuit.kind(bundle[0]) == GateKind::Input)
                pin.role = u'Q';
            addOutput(item, std::move(pin));
        }
    }
}

void ScopeBuilder::joinSingly(ItemIndex reader) {
    Item& item = m_items[reader];
    for (const Literal read : m_reads[reader - m_first]) {
        Pin pin = m_names.pinFor(std::array{read.gate()}, m_instance);
        pin.source = outletOf(read.gate());
        const Pin* const driver =
            pin.source.item == noItem ? nullptr : &m_items[pin.source.item].outputs[pin.source.pin];
        pin.tagged = driver == nullptr || driver->bits.size() > 1;
        if (!pin.tagged) {
            pin.bits = driver->bits;
            pin.name = driver->name;
        }
        if (read.isConstant()) {
            pin.bits = {read};
            pin.name = QString::number(read.code());
        }
        pin.bubble = pin.bits[0] != read && !item.open;
        item.inputs.push_back(std::move(pin));
    }
}

void ScopeBuilder::joinByBus(ItemIndex reader) {
    Item& item = m_items[reader];
    std::vector<Gate> gates;
    for (const Literal read : m_reads[reader - m_first])
        gates.push_back(read.gate());
    std::ranges::sort(gates);
    gates.erase(std::unique(gates.begin(), gates.end()), gates.end());
    std::map<std::pair<ItemIndex, std::uint32_t>, std::vector<Gate>> bySource;
    for (const Gate gate : gates)
        bySource[outletOf(gate).key()].push_back(gate);
    std::vector<std::vector<Gate>> buses;
    buses.reserve(bySource.size());
    for (auto& entry : bySource)
        buses.push_back(std::move(entry.second));

    // What is too many to wire is gathered under one label, and each of its sources bears its own.
    const std::size_t most = isCoarse(item) ? mostBlockInputs / 2 : mostBlockInputs;
    std::vector<Gate> gathered;
    if (buses.size() > most) {
        std::ranges::stable_sort(buses, std::greater(), &std::vector<Gate>::size);
        while (!buses.empty() && (buses.size() >= most || buses.back().size() == 1)) {
            if (const Outlet source = outletOf(buses.back()[0]);
                source.item != noItem && m_items[source.item].form != Item::Form::Port)
                m_items[source.item].outputs[source.pin].tagged = true;
            gathered.insert(gathered.end(), buses.back().begin(), buses.back().end());
            buses.pop_back();
        }
        buses.push_back(gathered);
    }
    for (const std::vector<Gate>& bus : buses) {
        Pin pin = m_names.pinFor(bus, m_instance);
        pin.source = bus == gathered ? Outlet() : outletOf(bus[0]);
        const Pin* const driver =
            pin.source.item == noItem ? nullptr : &m_items[pin.source.item].outputs[pin.source.pin];
        pin.tagged = driver == nullptr || (bus.size() == 1 && driver->bits.size() > 1);
        if (pin.name.isEmpty())
            pin.name = driver != nullptr ? driver->name : BlockWording::others();
        if (const std::uint32_t instance = instanceShownBy(item))
            pin.role = m_names.nameInside(pin.bits, instance);
        if (item.form == Item::Form::Block && m_cover.block(item.id).kind == structure::BlockKind::Register &&
            m_cover.block(item.id).cellsAsRead == 0)
            pin.role = u'D';
        item.inputs.push_back(std::move(pin));
    }
}

Scope ScopeBuilder::finish() {
    addBlockOutputs();
    for (ItemIndex reader = m_first; reader < m_items.size(); ++reader) {
        m_progress.check();
        Item& item = m_items[reader];
        const bool gathers = item.form == Item::Form::Port || item.form == Item::Form::Exit;
        if (item.form == Item::Form::Block || (gathers && m_reads[reader - m_first].size() > 1))
            joinByBus(reader);
        else
            joinSingly(reader);
        for (Pin& pin : item.inputs)
            if (pin.source.item != noItem)
                pin.net = m_items[pin.source.item].outputs[pin.source.pin].net;
    }
    return {m_first, static_cast<ItemIndex>(m_items.size())};
}

} // namespace fraig::ui
