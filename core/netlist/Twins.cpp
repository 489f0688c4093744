#include "core/netlist/Twins.h"

#include <map>

// Named wires are the same in both. What lies between a name and a multiplier is found forwards, as the same cell on
// the same pins, and what lies between a multiplier and a name by walking back through both in step.

namespace fraig::netlist {
namespace {

class TwinFinder {
public:
    TwinFinder(const Module& from, const Module& to)
        : m_from(from.logic), m_to(to.logic), m_twins(m_from.netCount, unknownNet), m_drivers(driversOf(m_from)),
          m_otherDrivers(driversOf(m_to)) {
        m_twins[zeroNet] = zeroNet;
        std::map<std::string_view, const Wire*> byName;
        for (const Wire& wire : to.wires)
            byName[wire.name] = &wire;
        for (const Wire& wire : from.wires) {
            const auto other = byName.find(wire.name);
            for (std::uint32_t bit = 0;
                 other != byName.end() && bit < std::min(wire.range.width, other->second->range.width); ++bit)
                pair(from.bitsOf(wire)[bit], to.bitsOf(*other->second)[bit]);
        }
        std::map<Net, const Register*> byOutput;
        for (const Register& stored : m_to.registers)
            byOutput[stored.visible] = &stored;
        matchForwards();
        for (const Register& stored : m_from.registers) {
            const auto other = byOutput.find(m_twins[stored.visible]);
            if (other != byOutput.end())
                pair(stored.isTransparent ? stored.data : stored.next,
                     stored.isTransparent ? other->second->data : other->second->next);
        }
    }

    void matchBackwards() {
        while (!m_paired.empty()) {
            const Net net = m_paired.back();
            m_paired.pop_back();
            const Cell* own = m_drivers[net];
            const Cell* other = m_otherDrivers[m_twins[net]];
            // One of the two may have a buffer more, where a doubt was marked.
            if (own != nullptr && other != nullptr && isWire(*own) != isWire(*other)) {
                if (isWire(*own))
                    pair(m_from.pinsOf(*own)[0], Pin{m_twins[net]});
                continue;
            }
            for (std::uint32_t pin = 0; own != nullptr && other != nullptr && own->kind == other->kind &&
                                        own->pinCount == other->pinCount && pin < own->pinCount;
                 ++pin)
                pair(m_from.pinsOf(*own)[pin], m_to.pinsOf(*other)[pin]);
        }
    }

    [[nodiscard]] Pin twinOf(Pin pin) const { return {m_twins[pin.net], pin.inverted}; }

private:
    static std::vector<const Cell*> driversOf(const Logic& logic) {
        std::vector<const Cell*> drivers(logic.netCount);
        for (const Cell& cell : logic.cells)
            drivers[cell.output] = &cell;
        return drivers;
    }

    void pair(Pin own, Pin other) {
        if (own.isConstant() || other.isConstant() || own.inverted != other.inverted || m_twins[own.net] != unknownNet)
            return;
        m_twins[own.net] = other.net;
        m_paired.push_back(own.net);
    }

    void matchForwards() {
        using Key = std::pair<CellKind, std::vector<std::uint32_t>>;
        const auto keyOf = [](const Logic& logic, const Cell& cell, const auto& rename) {
            Key key{cell.kind, {}};
            for (const Pin pin : logic.pinsOf(cell))
                key.second.push_back(2 * rename(pin.net) + (pin.inverted ? 1 : 0));
            return key;
        };
        std::map<Key, Net> others;
        for (const Cell& cell : m_to.cells) {
            // Of two cells that are alike, only the way back can tell which is meant.
            const auto [entry, isNew] = others.emplace(keyOf(m_to, cell, std::identity()), cell.output);
            entry->second = isNew ? entry->second : unknownNet;
        }
        std::multimap<Net, const Cell*> readers;
        for (const Cell& cell : m_from.cells) {
            for (const Pin pin : m_from.pinsOf(cell))
                readers.emplace(pin.net, &cell);
        }
        // The list grows on the way.
        std::size_t next = 0;
        while (next < m_paired.size()) {
            for (auto [reader, end] = readers.equal_range(m_paired[next++]); reader != end; ++reader) {
                const Cell& cell = *reader->second;
                const auto isKnown = [&](Pin pin) { return pin.isConstant() || m_twins[pin.net] != unknownNet; };
                if (!std::ranges::all_of(m_from.pinsOf(cell), isKnown))
                    continue;
                if (const auto other = others.find(keyOf(m_from, cell, [&](Net net) { return m_twins[net]; }));
                    other != others.end())
                    pair({cell.output}, {other->second});
            }
        }
    }

    const Logic& m_from;
    const Logic& m_to;
    /// By net.
    std::vector<Net> m_twins;
    std::vector<const Cell*> m_drivers;
    std::vector<const Cell*> m_otherDrivers;
    std::vector<Net> m_paired;
};

} // namespace

std::vector<Pin> twinsOf(std::vector<Pin> pins, const Module& from, const Module& to) {
    TwinFinder finder(from, to);
    finder.matchBackwards();
    for (Pin& pin : pins)
        pin = finder.twinOf(pin);
    return pins;
}

} // namespace fraig::netlist
