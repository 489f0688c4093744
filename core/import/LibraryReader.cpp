#include "core/import/LibraryReader.h"

#include "core/base/Text.h"
#include "core/circuit/BitNames.h"
#include "core/files/Formats.h"
#include "core/import/Formula.h"
#include "core/import/LibertyParser.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

Module emptyCell(std::string_view name, Place place) {
    Module cell;
    cell.key = cell.name = name;
    cell.place = place;
    cell.isCell = true;
    return cell;
}

class LibertyCellReader {
public:
    LibertyCellReader(const Sources& sources, const LibertyNode& library, const LibertyNode& cell)
        : m_sources(sources), m_library(library), m_cell(cell), m_module(emptyCell(cell.values.front(), cell.place)) {}

    Module read() && {
        try {
            addPorts(m_cell);
            if (!m_module.isBlackBox)
                addLogic();
        } catch (const Error& error) {
            m_module.fault = error;
        }
        return std::move(m_module);
    }

private:
    void addPorts(const LibertyNode& group) {
        for (const LibertyNode& node : group.children) {
            if (node.name == "bundle") {
                m_module.isBlackBox = true;
                addPorts(node);
            } else if (node.name == "pin" || node.name == "bus") {
                const std::string_view own = node.valueOf("direction");
                for (const std::string_view name : node.values)
                    addPort(node, name, own.empty() ? group.valueOf("direction") : own);
            }
        }
    }

    void addPort(const LibertyNode& node, std::string_view name, std::string_view direction) {
        m_sources.checkName(name, node.place);
        const bool isBus = node.name == "bus";
        const std::uint32_t wire = isBus ? m_module.addWire({std::string(name), rangeOf(node), 0, node.place})
                                         : m_names.wire(name, node.place);
        if (direction == "input" || direction == "output" || direction == "inout")
            m_module.ports.push_back({wire, direction == "input"    ? Direction::In
                                            : direction == "output" ? Direction::Out
                                                                    : Direction::Both});
        if (isBus || (direction == "output" && node.child("function") == nullptr))
            m_module.isBlackBox = true;
    }

    [[nodiscard]] BitRange rangeOf(const LibertyNode& bus) const {
        constexpr std::int64_t widestBus = 65'536;
        for (const LibertyNode* const scope : {&m_cell, &m_library}) {
            for (const LibertyNode& type : scope->children) {
                if (type.name != "type" || type.values != std::vector{bus.valueOf("bus_type")})
                    continue;
                const std::int32_t from = parseIndex(type.valueOf("bit_from")).value_or(0);
                const std::int32_t to = parseIndex(type.valueOf("bit_to")).value_or(0);
                if (const std::int64_t width = std::abs(std::int64_t{from} - to) + 1; width <= widestBus)
                    return {static_cast<std::uint32_t>(width), std::min(from, to), from < to};
            }
        }
        throw m_sources.error(bus.place, "The bus has no usable bus_type");
    }

    /// The function in that attribute of the group, or else `fallback`.
    Pin formula(const LibertyNode& group, std::string_view attribute, Pin fallback = {}) {
        const LibertyNode* const node = group.child(attribute);
        if (node == nullptr)
            return fallback;
        const auto pinNamed = [&](std::string_view name) {
            // Such as the node of a state table.
            m_module.isBlackBox = m_module.isBlackBox || !m_names.find(name);
            return Pin{m_names.find(name).value_or(unknownNet)};
        };
        Builder builder(m_module.logic, node->place);
        return buildFormula(builder, group.valueOf(attribute), pinNamed, m_sources, node->place);
    }

    void addLogic() {
        for (const LibertyNode& node : m_cell.children) {
            if (node.name == "ff" || node.name == "latch")
                addStorage(node);
        }
        for (const LibertyNode& node : m_cell.children) {
            const std::string_view direction = node.valueOf("direction");
            if (node.name != "pin" || direction == "input")
                continue;
            if (node.child("function") == nullptr) {
                m_module.isBlackBox = m_module.isBlackBox || direction == "internal";
                continue;
            }
            Builder builder(m_module.logic, node.place);
            const Pin function = formula(node, "function");
            const Pin value = builder.choose(formula(node, "three_state"), function, {floatingNet});
            for (const std::string_view name : node.values)
                builder.drive(m_names.net(name, node.place), value);
            // The register takes the name of whatever this pin is connected to.
            for (Register& stored : m_module.logic.registers) {
                if (value == Pin{stored.visible} && !node.values.empty())
                    stored.visible = m_names.net(node.values[0], node.place);
            }
        }
    }

    void addStorage(const LibertyNode& group) {
        if (group.values.size() != 2)
            throw m_sources.error(group.place, "A register must name its state and the opposite");
        const Net state = m_names.net(group.values[0], group.place);
        const Net opposite = m_names.net(group.values[1], group.place);
        Builder builder(m_module.logic, group.place);
        RegisterForm form{formula(group, group.name == "ff" ? "next_state" : "data_in"), formula(group, "clocked_on")};
        form.isTransparent = group.name == "latch";
        form.enable = formula(group, "enable", Pin::constant(!form.isTransparent));
        const Pin clear = formula(group, "clear");
        const Pin preset = formula(group, "preset");
        const Pin clash = clear == Pin() || preset == Pin() ? Pin() : builder.both(clear, preset);
        const auto inClash = [&](std::string_view attribute) {
            const std::string_view level = group.valueOf(attribute);
            return level == "L" || level == "H" ? Pin::constant(level == "H") : Pin{unknownNet};
        };
        form.overrides = {{preset, Pin::constant(true)}, {clear, Pin()}, {clash, inClash("clear_preset_var1")}};
        builder.addRegister(state, form);
        builder.drive(opposite, builder.choose(clash, !Pin{state}, inClash("clear_preset_var2")));
        // Two clocks make it a master and a slave that can be driven apart.
        m_module.isBlackBox =
            m_module.isBlackBox || group.child("clocked_on_also") != nullptr || group.child("enable_also") != nullptr;
    }

    const Sources& m_sources;
    const LibertyNode& m_library;
    const LibertyNode& m_cell;
    Module m_module;
    NetNames m_names{m_module};
};

std::vector<Module> readLiberty(const Sources& sources, std::uint32_t file) {
    std::vector<Module> cells;
    const LibertyNode root = parseLiberty(sources, file);
    for (const LibertyNode& library : root.children) {
        for (const LibertyNode& node : library.children) {
            if (node.name == "cell" && !node.values.empty())
                cells.push_back(LibertyCellReader(sources, library, node).read());
        }
    }
    return cells;
}

/// `statement` is "name area output=function". A cell with two outputs is listed once for each.
void addGenlibGate(const Sources& sources, std::string_view statement, Place place, std::vector<Module>& cells) {
    const std::size_t sign = statement.find('=');
    const std::vector<std::string_view> head = blankSeparated(statement.substr(0, sign));
    if (sign == std::string_view::npos || head.size() != 3)
        throw sources.error(place, "A gate is written GATE name area output=function;");
    std::string_view name = head[0];
    if (name.size() > 2 && name.front() == '"' && name.back() == '"')
        name = name.substr(1, name.size() - 2);
    if (cells.empty() || cells.back().key != name)
        cells.push_back(emptyCell(name, place));
    Module& cell = cells.back();
    std::unordered_map<std::string, Net> nets;
    for (const ModulePort& port : cell.ports)
        nets[cell.wires[port.wire].name] = cell.netOf(port.wire);
    const auto portNamed = [&](std::string_view pin, Direction direction) {
        const auto [entry, isNew] = nets.try_emplace(std::string(pin));
        if (isNew) {
            sources.checkName(pin, place);
            cell.ports.push_back({cell.addWire({entry->first, {}, 0, place}), direction});
            entry->second = cell.netOf(cell.ports.back().wire);
        }
        return Pin{entry->second};
    };
    // The same gate may also be listed again for its other forms.
    if (nets.contains(std::string(head[2])))
        return;
    Builder builder(cell.logic, place);
    const Pin value = buildFormula(
        builder, statement.substr(sign + 1), [&](std::string_view pin) { return portNamed(pin, Direction::In); },
        sources, place);
    builder.drive(portNamed(head[2], Direction::Out).net, value);
}

std::vector<Module> readGenlib(const Sources& sources, std::uint32_t file) {
    std::vector<Module> cells;
    std::string statement;
    Place start;
    std::string_view rest = sources.text(file);
    for (Place place{file, 1}; !rest.empty(); ++place.line) {
        std::string_view line = takeLine(rest);
        line = withoutBlanks(line.substr(0, line.find('#')));
        if (!start && line.starts_with("GATE")) {
            start = place;
            line.remove_prefix(4);
        }
        if (!start)
            continue;
        statement.append(line.substr(0, line.find(';'))) += ' ';
        if (line.find(';') != std::string_view::npos)
            addGenlibGate(sources, std::exchange(statement, {}), std::exchange(start, {}), cells);
    }
    if (start)
        throw sources.error(start, "The \";\" after the gate's function is missing");
    return cells;
}

} // namespace

std::vector<Module> readLibrary(const Sources& sources, std::uint32_t file) {
    std::vector<Module> cells = guessFormat(sources.text(file)) == ForeignFormat::Genlib ? readGenlib(sources, file)
                                                                                         : readLiberty(sources, file);
    if (cells.empty())
        throw sources.error({}, fmt::format("\"{}\" holds no cells", printable(sources.files()[file].name)),
                            "A library is a Liberty or genlib file.");
    return cells;
}

} // namespace fraig::netlist
