#include "core/netlist/Builder.h"

#include <algorithm>

namespace fraig::netlist {

Pin Builder::add(CellKind kind, std::span<const Pin> pins) {
    const Net output = m_logic.addNet();
    m_logic.addCell(kind, output, pins, m_origin);
    return {output};
}

Pin Builder::allOf(std::span<const Pin> pins) {
    return pins.empty() ? Pin::constant(true) : pins.size() == 1 ? pins[0] : add(CellKind::And, pins);
}

Pin Builder::anyOf(std::span<const Pin> pins) {
    std::vector<Pin> opposites(pins.size());
    std::ranges::transform(pins, opposites.begin(), [](Pin pin) { return !pin; });
    return !allOf(opposites);
}

Pin Builder::parity(std::span<const Pin> pins) {
    return pins.empty() ? Pin::constant(false) : pins.size() == 1 ? pins[0] : add(CellKind::Xor, pins);
}

Pin Builder::choose(Pin select, Pin ifZero, Pin ifOne) {
    if (select.net == zeroNet)
        return select.inverted ? ifOne : ifZero;
    return add(CellKind::Mux, std::array{select, ifZero, ifOne});
}

void Builder::drive(Net net, Pin value) {
    m_logic.addCell(CellKind::Buffer, net, std::span(&value, 1), m_origin);
}

void Builder::addRegister(Net output, const RegisterForm& form) {
    const auto overridden = [&](Pin value) {
        for (const Override& entry : form.overrides)
            value = choose(entry.active, value, entry.value);
        return value;
    };
    const Net state = m_logic.addNet();
    const Pin next = overridden(choose(form.enable, {state}, form.data));
    drive(output, form.isTransparent ? next : overridden({state}));
    Register stored{state, output, output, next, form.clock, form.reset, m_origin};
    for (const Override& entry : form.overrides) {
        stored.set = choose(entry.active, stored.set, entry.value);
        stored.clear = choose(entry.active, stored.clear, !entry.value);
    }
    if (form.isTransparent) {
        stored.isTransparent = true;
        stored.enable = form.enable;
        stored.data = form.data;
    }
    m_logic.registers.push_back(stored);
}

Pin Builder::delayed(const RegisterForm& form) {
    const Net output = m_logic.addNet();
    addRegister(output, form);
    return {output};
}

std::uint32_t NetNames::wire(std::string_view name, Place place) {
    const auto [entry, isNew] = m_wires.try_emplace(name);
    if (isNew)
        entry->second = m_module.addWire({std::string(name), {}, 0, place});
    return entry->second;
}

std::optional<Net> NetNames::find(std::string_view name) const {
    const auto entry = m_wires.find(name);
    return entry == m_wires.end() ? std::nullopt : std::optional(m_module.netOf(entry->second));
}

} // namespace fraig::netlist
