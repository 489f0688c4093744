#include "core/import/yosys/YosysJson.h"

#include "core/base/Text.h"
#include "core/circuit/BitNames.h"
#include "core/import/Primitives.h"
#include "core/import/verilog/Places.h"

#include <fmt/core.h>
#include <simdjson.h>

#include <algorithm>
#include <tuple>

namespace fraig::netlist {
namespace {

using Json = simdjson::dom::element;
using JsonObject = simdjson::dom::object;
using JsonArray = simdjson::dom::array;

// Names are bytes, which need not be UTF-8. Some versions of Yosys write those past ASCII as they are, and some as
// \uFFFFFFE9. Both become the character of that number here, and bytesOf() turns it back.
std::string withBytesAsCharacters(std::string_view json) {
    std::string text;
    text.reserve(json.size() + simdjson::SIMDJSON_PADDING);
    for (std::size_t at = 0; at < json.size();) {
        std::size_t end = at;
        while (end < json.size() && json[end] != '\\' && static_cast<unsigned char>(json[end]) < 128)
            ++end;
        text.append(json, at, end - at);
        const std::string_view rest = json.substr(end);
        if (rest.starts_with("\\uFFFFFF")) {
            text += "\\u00";
            at = end + 8;
        } else if (rest.empty() || rest[0] == '\\') {
            text += rest.substr(0, 2);
            at = end + 2;
        } else {
            text += fmt::format("\\u{:04X}", static_cast<unsigned char>(rest[0]));
            at = end + 1;
        }
    }
    return text;
}

std::string bytesOf(std::string_view text) {
    std::string bytes;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool isPair = (text[at] == '\xC2' || text[at] == '\xC3') && at + 1 < text.size();
        bytes += isPair ? static_cast<char>(text[at + 1] + (text[at] == '\xC3' ? 0x40 : 0)) : text[at];
        at += isPair ? 1 : 0;
    }
    return bytes;
}

/// Yosys keeps the backslash before a name that could pass for one of its own.
std::string nameIn(std::string_view text) {
    return bytesOf(text.substr(text.starts_with('\\') ? 1 : 0));
}

std::int64_t integerAt(Json parent, std::string_view key) {
    std::int64_t value = 0;
    return parent[key].get(value) == simdjson::SUCCESS ? value : 0;
}

/// An attribute or a parameter, which is a string, a number's binary digits, or in old versions a number.
std::string_view textAt(Json parent, std::string_view group, std::string_view key) {
    std::string_view text;
    return parent[group][key].get(text) == simdjson::SUCCESS ? text : std::string_view();
}

bool isSet(Json parent, std::string_view group, std::string_view key) {
    std::int64_t number = 0;
    if (parent[group][key].get(number) == simdjson::SUCCESS)
        return number != 0;
    return textAt(parent, group, key).find('1') != std::string_view::npos;
}

std::vector<simdjson::dom::key_value_pair> membersOf(Json parent, std::string_view key) {
    std::vector<simdjson::dom::key_value_pair> members;
    if (JsonObject object; parent[key].get(object) == simdjson::SUCCESS) {
        for (const simdjson::dom::key_value_pair member : object)
            members.push_back(member);
    }
    return members;
}

bool makesNoLogic(std::string_view type) {
    return type == "$print" || type == "$cover" || type == "$scopeinfo" || type.starts_with("$spec");
}

class JsonModuleReader {
public:
    JsonModuleReader(const StagedNames& names, Sources& sources) : m_names(names), m_sources(sources) {}

    Module read(std::string_view key, Json json, Assignments& assignments) && {
        const SourceSpan span = spanOf(json);
        const std::string_view written = textAt(json, "attributes", "hdlname");
        m_module.key = nameIn(key);
        m_module.name = nameIn(written.empty() ? key : written);
        m_module.place = span.first;
        m_module.isBlackBox = isSet(json, "attributes", "blackbox");
        readPortsAndWires(json);
        for (const auto [name, cell] : membersOf(json, "cells")) {
            m_sources.progress().check();
            readCell(name, cell);
        }
        std::ranges::stable_sort(m_module.uses, {}, &Use::place);
        sortRegisters();
        fillInPlaces(m_module, span.lastLine, assignments);
        return std::move(m_module);
    }

private:
    [[nodiscard]] SourceSpan spanOf(Json json) const {
        return narrowestSpan(textAt(json, "attributes", "src"), m_names);
    }

    Pin pinOf(Json bit) {
        if (std::string_view level; bit.get(level) == simdjson::SUCCESS)
            return level == "0" || level == "1" ? Pin::constant(level == "1")
                                                : Pin{level == "z" ? floatingNet : unknownNet};
        const auto [entry, isNew] = m_nets.try_emplace(bit.get_uint64().value());
        if (isNew)
            entry->second = m_module.logic.addNet();
        return {entry->second};
    }

    std::vector<Pin> pinsOf(Json bits) {
        std::vector<Pin> pins;
        for (const Json bit : JsonArray(bits))
            pins.push_back(pinOf(bit));
        return pins;
    }

    /// `declaration` is the port or the net, and `net` holds its attributes.
    void addWire(std::string_view name, Json declaration, Json net, std::span<const Pin> bits) {
        Wire& wire = m_module.wires.emplace_back();
        wire.name = nameIn(name);
        wire.range = {static_cast<std::uint32_t>(bits.size()),
                      static_cast<std::int32_t>(integerAt(declaration, "offset")), integerAt(declaration, "upto") != 0};
        wire.firstBit = static_cast<std::uint32_t>(m_module.wireBits.size());
        wire.place = spanOf(net).first;
        wire.isSigned = integerAt(declaration, "signed") != 0;
        wire.kept = isSet(net, "attributes", "keep");
        m_sources.checkName(wire.name, wire.place);
        m_module.wireBits.insert(m_module.wireBits.end(), bits.begin(), bits.end());
    }

    void readPortsAndWires(Json json) {
        struct Declared {
            Place place;
            std::uint32_t column = 0;
            std::string_view name;
            Json net;
        };
        std::vector<Declared> wires;
        std::unordered_map<std::string_view, Json> portNets;
        const std::vector<simdjson::dom::key_value_pair> ports = membersOf(json, "ports");
        for (const auto& [name, port] : ports)
            portNets[name] = port;
        for (const auto [name, net] : membersOf(json, "netnames")) {
            noteInitialValues(net);
            // The variables of a function are named after the call, with the name of our copy of the file.
            if (const auto port = portNets.find(name); port != portNets.end())
                port->second = net;
            else if (integerAt(net, "hide_name") == 0 && name.find("$func$") == std::string_view::npos)
                wires.push_back({spanOf(net).first, spanOf(net).column, name, net});
        }
        readPorts(ports, portNets);
        // The words of a memory have no place, and are numbered.
        const auto order = [](const Declared& wire) {
            const IndexedName word = splitIndex(wire.name).value_or(IndexedName{wire.name});
            return std::tuple(!wire.place, wire.place, wire.column, word.base, word.index);
        };
        std::ranges::stable_sort(wires, {}, order);
        for (const Declared& wire : wires) {
            if (const std::vector<Pin> bits = pinsOf(wire.net["bits"]); !bits.empty())
                addWire(wire.name, wire.net, wire.net, bits);
        }
    }

    void readPorts(std::span<const simdjson::dom::key_value_pair> ports,
                   const std::unordered_map<std::string_view, Json>& nets) {
        // A bit that is constant, or that is an input or another output too, needs a net of its own.
        std::vector<bool> taken;
        const auto take = [&](Pin pin) {
            taken.resize(m_module.logic.netCount);
            const bool wasFree = !pin.isConstant() && !taken[pin.net];
            taken[pin.net] = true;
            return wasFree;
        };
        const auto directionOf = [](Json port) {
            const std::string_view word = port["direction"];
            return word == "input" ? Direction::In : word == "output" ? Direction::Out : Direction::Both;
        };
        for (const auto& [name, port] : ports) {
            for (const Pin pin : directionOf(port) == Direction::Out ? std::vector<Pin>() : pinsOf(port["bits"])) {
                if (!take(pin))
                    throw m_sources.error(spanOf(nets.at(name)).first,
                                          fmt::format("The input \"{}\" has another driver", printable(nameIn(name))));
            }
        }
        for (const auto& [name, port] : ports) {
            std::vector<Pin> bits = pinsOf(port["bits"]);
            for (Pin& bit : bits) {
                if (directionOf(port) == Direction::Out && !take(bit)) {
                    const Net own = m_module.logic.addNet();
                    Builder(m_module.logic, {}).drive(own, std::exchange(bit, {own}));
                }
            }
            if (bits.empty())
                continue;
            m_module.ports.push_back({static_cast<std::uint32_t>(m_module.wires.size()), directionOf(port)});
            addWire(name, port, nets.at(name), bits);
        }
    }

    void noteInitialValues(Json net) {
        const std::string_view digits = textAt(net, "attributes", "init");
        if (digits.empty())
            return;
        const std::vector<Pin> bits = pinsOf(net["bits"]);
        for (std::size_t bit = 0; bit < std::min(bits.size(), digits.size()); ++bit) {
            if (const char digit = digits[digits.size() - 1 - bit]; digit == '0' || digit == '1')
                m_resets[bits[bit].net] = digit == '1' ? Reset::One : Reset::Zero;
        }
    }

    void readCell(std::string_view name, Json cell) {
        const std::string_view written = cell["type"];
        const std::string type = nameIn(written);
        const Place place = spanOf(cell).first;
        const auto port = [&](std::string_view portName) {
            Json bits;
            return cell["connections"][portName].get(bits) == simdjson::SUCCESS ? pinsOf(bits) : std::vector<Pin>();
        };
        const auto pin = [&](std::string_view portName) {
            const std::vector<Pin> bits = port(portName);
            if (bits.size() != 1)
                throw m_sources.error(place,
                                      fmt::format("The pin {} of {} must have one bit", portName, printable(type)));
            return bits[0];
        };
        const auto resetOf = [&](Net net) { return m_resets.contains(net) ? m_resets[net] : Reset::Unknown; };
        Builder builder(m_module.logic, place);
        if (addPrimitive(builder, type, {pin, resetOf}) || makesNoLogic(type))
            return;
        const bool isYosyss = written.starts_with('$') && !written.starts_with("$paramod");
        if (!isYosyss) {
            Use& use = m_module.uses.emplace_back(Use{nameIn(name), type, {}, place});
            m_sources.checkName(use.name, place);
            for (const auto [portName, bits] : membersOf(cell, "connections"))
                use.connections.push_back({nameIn(portName), pinsOf(bits)});
        } else if (type == "$pmux") {
            addParallelMux(builder, port("A"), port("B"), port("S"), port("Y"));
        } else if (type == "$buf") {
            driveAll(builder, port("Y"), [&, from = port("A")](std::size_t bit) { return from.at(bit); });
        } else if (type == "$anyseq" || type == "$anyconst" || type == "$initstate") {
            addFreeValue(type, port("Y"), place);
        } else if (!addCheck(builder, type, cell, pin, port("TRG"))) {
            throw m_sources.error(place, fmt::format("Yosys has no gates for its operation {}", printable(type)),
                                  type == "$pow" ? "A power needs constant operands, or the base 2." : "");
        }
    }

    static void driveAll(Builder& builder, std::span<const Pin> outputs,
                         const std::function<Pin(std::size_t)>& valueOf) {
        for (std::size_t bit = 0; bit < outputs.size(); ++bit) {
            if (!outputs[bit].isConstant())
                builder.drive(outputs[bit].net, valueOf(bit));
        }
    }

    /// Yosys's own mapping of a case statement would lose a z.
    static void addParallelMux(Builder& builder, const std::vector<Pin>& fallback, const std::vector<Pin>& data,
                               const std::vector<Pin>& selects, const std::vector<Pin>& outputs) {
        const Pin none = !builder.anyOf(selects);
        driveAll(builder, outputs, [&](std::size_t bit) {
            std::vector<Pin> pairs;
            for (std::size_t choice = 0; choice < selects.size(); ++choice)
                pairs.insert(pairs.end(), {selects[choice], data.at(choice * outputs.size() + bit)});
            pairs.insert(pairs.end(), {none, fallback.at(bit)});
            return builder.chooseAmong(pairs);
        });
    }

    /// The free values of formal verification.
    void addFreeValue(std::string_view type, std::span<const Pin> outputs, Place place) {
        Builder builder(m_module.logic, place);
        for (const Pin output : outputs) {
            if (output.isConstant())
                continue;
            if (type == "$anyseq")
                m_module.logic.freeInputs.push_back(output.net);
            else if (type == "$anyconst")
                builder.addRegister(output.net, {output});
            else
                builder.addRegister(output.net, {.data = Pin(), .reset = Reset::One});
        }
    }

    /// Since version 0.38 every assertion is a $check, which holds its kind and its clock.
    static bool addCheck(Builder& builder, std::string_view type, Json cell,
                         const std::function<Pin(std::string_view)>& pin, std::span<const Pin> triggers) {
        const std::string_view flavour =
            type == "$check" ? trimmed(textAt(cell, "parameters", "FLAVOR")) : type.substr(1);
        if (flavour != "assert" && flavour != "assume" && flavour != "live" && flavour != "fair")
            return flavour == "cover";
        Pin holds = pin("A");
        Pin enabled = pin("EN");
        if (isSet(cell, "parameters", "TRG_ENABLE") && triggers.empty()) {
            enabled = builder.both(enabled, builder.delayed({.data = Pin(), .reset = Reset::One}));
        } else if (isSet(cell, "parameters", "TRG_ENABLE")) {
            const Pin clock = triggers[0] ^ !textAt(cell, "parameters", "TRG_POLARITY").ends_with('1');
            holds = builder.delayed({holds, clock});
            enabled = builder.delayed({.data = enabled, .clock = clock, .reset = Reset::Zero});
        }
        const Pin fails = builder.both(enabled, !holds);
        if (flavour == "assert")
            builder.addProperty(Role::Bad, fails);
        else
            builder.addProperty(flavour == "assume" ? Role::Constraint
                                : flavour == "live" ? Role::Justice
                                                    : Role::Fairness,
                                !fails);
        return true;
    }

    /// Yosys lists cells by names of its own making. Registers go in the order of their declarations instead.
    void sortRegisters() {
        std::vector<std::size_t> rank(m_module.logic.netCount, SIZE_MAX);
        for (std::size_t bit = m_module.wireBits.size(); bit-- > 0;)
            rank[m_module.wireBits[bit].net] = bit;
        std::ranges::stable_sort(m_module.logic.registers, {}, [&](const Register& stored) {
            return std::pair(rank[stored.visible], stored.origin.place);
        });
        std::ranges::stable_sort(m_module.logic.properties, {},
                                 [](const Property& check) { return check.origin.place; });
    }

    const StagedNames& m_names;
    Sources& m_sources;
    Module m_module;
    std::unordered_map<std::uint64_t, Net> m_nets;
    std::unordered_map<Net, Reset> m_resets;
};

} // namespace

SourceSpan narrowestSpan(std::string_view attribute, const StagedNames& names) {
    SourceSpan best;
    while (!attribute.empty()) {
        std::string_view entry = attribute.substr(0, attribute.find('|'));
        attribute.remove_prefix(std::min(attribute.size(), entry.size() + 1));
        const std::size_t colon = entry.rfind(':');
        const auto file = names.find(entry.substr(0, colon));
        if (colon == std::string_view::npos || file == names.end())
            continue;
        entry.remove_prefix(colon + 1);
        std::array<std::uint32_t, 3> numbers{};
        for (std::uint32_t& number : numbers) {
            const std::string_view digits = entry.substr(0, entry.find_first_of(".-"));
            number = static_cast<std::uint32_t>(parseNumber(digits).value_or(0));
            entry.remove_prefix(std::min(entry.size(), digits.size() + 1));
        }
        const SourceSpan span{{file->second, numbers[0]}, std::max(numbers[0], numbers[2]), numbers[1]};
        if (span.first && (!best.first || span.lastLine - span.first.line < best.lastLine - best.first.line))
            best = span;
    }
    return best;
}

Elaborated readYosysJson(std::string_view json, const StagedNames& names, Sources& sources) {
    const auto unreadable = [](std::string_view cause) {
        return Error(fmt::format("[ERROR] Cannot read the netlist that Yosys wrote!! ({})", cause),
                     "This version of Yosys may write it in a new way.");
    };
    try {
        simdjson::dom::parser parser;
        const Json root = parser.parse(withBytesAsCharacters(json));
        Assignments assignments(sources);
        Elaborated design;
        for (const auto [key, module] : membersOf(root, "modules")) {
            design.modules.push_back(JsonModuleReader(names, sources).read(key, module, assignments));
            if (isSet(module, "attributes", "top"))
                design.top = design.modules.back().key;
        }
        return design;
    } catch (const simdjson::simdjson_error& failure) {
        throw unreadable(failure.what());
    } catch (const std::out_of_range&) {
        throw unreadable("the ports of a cell do not fit together");
    }
}

} // namespace fraig::netlist
