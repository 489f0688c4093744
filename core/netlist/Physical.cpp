#include "core/netlist/Physical.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/circuit/BitNames.h"
#include "core/netlist/Netlist.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace fraig::netlist {
namespace {

const Wire* portNamed(const Module& module, std::string_view name) {
    const auto found = std::ranges::find_if(
        module.ports, [&](const ModulePort& port) { return module.wires[port.wire].name == name; });
    return found == module.ports.end() ? nullptr : &module.wires[found->wire];
}

class PhysicalRemover {
public:
    PhysicalRemover(std::span<Module> modules, Sources& sources)
        : m_modules(modules), m_byKey(modulesByKey(modules)), m_sources(sources) {}

    void run(Module& top) {
        clean(top, 0);
        std::vector<std::string> kinds;
        for (const auto& [name, count] : m_undefined)
            kinds.push_back(count == 1 ? name : fmt::format("{} ({} times)", name, count));
        if (!kinds.empty())
            m_sources.warn(fmt::format("No file defines these, and they are left out as fillers, taps or diodes: {}.",
                                       listed(kinds)));
    }

private:
    /// Children first, since a port that only feeds power pins is a power pin to the module around it.
    void clean(Module& module, std::size_t depth) {
        // Flattening refuses what is too deep or contains itself.
        if (depth > limits::nesting || !m_cleaned.insert(&module).second)
            return;
        std::vector<bool> fed(module.logic.netCount);
        std::vector<Use> kept;
        for (Use& use : module.uses) {
            m_sources.progress().check();
            const auto found = m_byKey.find(use.module);
            Module* const child = found == m_byKey.end() ? nullptr : &m_modules[found->second];
            if (child != nullptr)
                clean(*child, depth + 1);
            const std::size_t powerPins = std::erase_if(use.connections, [&](const Connection& connection) {
                const bool supplies = isSupply(child, connection.port);
                for (const Pin pin : connection.bits)
                    fed[pin.net] = fed[pin.net] || supplies;
                return supplies;
            });
            if (child == nullptr && touchesNoLogic(use))
                m_undefined[use.module] += use.array ? use.array->width : 1;
            else if (child != nullptr && use.array && !isInert(*child, powerPins))
                expandArray(use, *use.array, *child, kept);
            else if (child == nullptr || !isInert(*child, powerPins))
                kept.push_back(std::move(use));
        }
        module.uses = std::move(kept);
        removeSupplyPorts(module, std::move(fed));
    }

    /// A library may leave its power pins out, and an unknown module has no pins to go by.
    static bool isSupply(const Module* module, const std::string& port) {
        if (module == nullptr)
            return isSupplyName(port);
        return std::ranges::count(module->supplies, port) > 0 ||
               (module->isCell && isSupplyName(port) && portNamed(*module, port) == nullptr);
    }

    /// An antenna diode has one pin, which only listens.
    static bool touchesNoLogic(const Use& use) {
        const std::string name = lowerCase(use.module);
        const bool isDiode = name.find("diode") != std::string::npos || name.find("antenna") != std::string::npos;
        return use.connections.size() <= (isDiode ? 1U : 0U);
    }

    /// It has no way to change or to check a value.
    static bool isInert(const Module& module, std::size_t powerPins) {
        const bool isEmpty = module.ports.empty() && module.uses.empty() && module.logic.cells.empty();
        return ((module.isCell && !module.fault) || (isEmpty && powerPins > 0)) && module.logic.properties.empty() &&
               std::ranges::all_of(module.ports,
                                   [](const ModulePort& port) { return port.direction == Direction::In; });
    }

    /// A connection as wide as the port goes to every instance. One that is wider is dealt out, from the right.
    void expandArray(const Use& use, BitRange range, const Module& module, std::vector<Use>& uses) const {
        for (std::uint32_t position = range.width; position-- > 0;) {
            m_sources.progress().check();
            Use& single = uses.emplace_back(
                Use{fmt::format("{}[{}]", use.name, range.index(position)), use.module, {}, use.place, use.parameters});
            for (const Connection& connection : use.connections) {
                const Wire* const port = portNamed(module, connection.port);
                const std::size_t width = port == nullptr ? connection.bits.size() : port->range.width;
                std::span<const Pin> bits = connection.bits;
                if (bits.size() == width * range.width)
                    bits = bits.subspan(width * position, width);
                else if (!bits.empty() && bits.size() != width)
                    throw m_sources.error(use.place,
                                          fmt::format("The port \"{}\" of the array \"{}\" is given {}",
                                                      printable(connection.port), printable(use.name),
                                                      counted(bits.size(), "bit")),
                                          fmt::format("It takes {} or {}.", width, width * range.width));
                single.connections.push_back({connection.port, {bits.begin(), bits.end()}});
            }
        }
    }

    /// `fed` marks the nets that went to power pins. Plain assignments on the way there carry no logic either.
    static void removeSupplyPorts(Module& module, std::vector<bool> fed) {
        const Logic& logic = module.logic;
        // A cell's model may declare its power pins, and not look at them.
        for (const ModulePort& port : module.ports) {
            if (module.isCell && isSupplyName(module.wires[port.wire].name))
                fed[module.netOf(port.wire)] = true;
        }
        if (std::find(fed.begin() + firstNet, fed.end(), true) == fed.end())
            return;
        const std::vector<bool> used = netsWithLogic(module);
        for (bool grew = true; std::exchange(grew, false);) {
            for (const Cell& cell : logic.cells) {
                if (cell.kind == CellKind::Buffer && fed[cell.output] && !fed[logic.pinsOf(cell)[0].net])
                    fed[logic.pinsOf(cell)[0].net] = grew = true;
            }
        }
        std::erase_if(module.ports, [&](const ModulePort& port) {
            const Wire& wire = module.wires[port.wire];
            const bool supplies =
                port.direction != Direction::Out &&
                std::ranges::all_of(module.bitsOf(wire), [&](Pin bit) { return fed[bit.net] && !used[bit.net]; });
            if (supplies)
                module.supplies.push_back(wire.name);
            return supplies;
        });
    }

    /// By net: something drives it, or it reaches a gate, a register, an instance or an output.
    static std::vector<bool> netsWithLogic(const Module& module) {
        const Logic& logic = module.logic;
        std::vector<bool> used(logic.netCount);
        std::unordered_multimap<Net, Net> assignedFrom;
        std::vector<Net> pending;
        const auto use = [&](std::span<const Pin> pins) {
            for (const Pin pin : pins)
                pending.push_back(pin.net);
        };
        for (const Cell& cell : logic.cells) {
            if (cell.kind == CellKind::Buffer)
                assignedFrom.emplace(cell.output, logic.pinsOf(cell)[0].net);
            else
                use(logic.pinsOf(cell));
        }
        for (const Register& stored : logic.registers)
            use(std::array{stored.next, stored.clock});
        for (const Property& property : logic.properties)
            use({&property.pin, 1});
        for (const Use& instance : module.uses) {
            for (const Connection& connection : instance.connections)
                use(connection.bits);
        }
        for (const ModulePort& port : module.ports) {
            if (port.direction == Direction::Out)
                use(module.bitsOf(module.wires[port.wire]));
        }
        while (!pending.empty()) {
            const Net net = pending.back();
            pending.pop_back();
            for (auto [from, end] = assignedFrom.equal_range(net); !used[net] && from != end; ++from)
                pending.push_back(from->second);
            used[net] = true;
        }
        for (const Cell& cell : logic.cells)
            used[cell.output] = true;
        return used;
    }

    std::span<Module> m_modules;
    std::unordered_map<std::string_view, std::size_t> m_byKey;
    Sources& m_sources;
    std::set<const Module*> m_cleaned;
    std::map<std::string, std::size_t> m_undefined;
};

} // namespace

void removePhysicalParts(std::span<Module> modules, Module& top, Sources& sources) {
    PhysicalRemover(modules, sources).run(top);
}

} // namespace fraig::netlist
