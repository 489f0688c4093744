#include "core/import/LibertyCell.h"

#include "core/base/Text.h"
#include "core/circuit/BitNames.h"
#include "core/import/Formula.h"
#include "core/import/StateTable.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

/// A bus, a bundle and a bank of registers have several members. In a function of one member, the name of another such
/// word means its member at the same position.
class LibertyCellReader {
public:
    LibertyCellReader(const Sources& sources, const LibertyNode& library, const LibertyNode& cell)
        : m_sources(sources), m_library(library), m_cell(cell), m_module(emptyCell(cell.values.front(), cell.place)) {}

    Module read() && {
        try {
            for (const LibertyNode& node : m_cell.children)
                declare(node);
            addLogic();
        } catch (const Error& error) {
            m_module.fault = error;
        }
        return std::move(m_module);
    }

private:
    static constexpr std::int64_t widestWord = 65'536;

    struct Member {
        Net net = zeroNet;
        /// Its own group and that of its bus or bundle, which gives what the first does not say. Either may be null.
        std::array<const LibertyNode*, 2> groups{};
        std::size_t position = 0;
        std::size_t width = 1;

        [[nodiscard]] const LibertyNode* attribute(std::string_view name) const {
            for (const LibertyNode* const group : groups) {
                if (const LibertyNode* const found = group == nullptr ? nullptr : group->child(name);
                    found != nullptr && !found->values.empty())
                    return found;
            }
            return nullptr;
        }
        [[nodiscard]] std::string_view valueOf(std::string_view name) const {
            const LibertyNode* const found = attribute(name);
            return found == nullptr ? std::string_view() : found->values[0];
        }
    };

    void declare(const LibertyNode& node) {
        for (const std::string_view name : node.values) {
            if (node.name == "pg_pin")
                m_module.supplies.emplace_back(name);
            else if (node.name == "pin")
                declarePin(name, {zeroNet, {&node, nullptr}}, node.place);
            else if (node.name == "bundle")
                declareBundle(name, node);
            else if (node.name == "bus")
                declareBus(name, node);
        }
    }

    std::uint32_t addPort(std::string_view name, BitRange range, std::string_view direction, Place place) {
        m_sources.checkName(name, place);
        const std::uint32_t wire = m_module.addWire({std::string(name), range, 0, place});
        if (direction == "input" || direction == "output" || direction == "inout")
            m_module.ports.push_back({wire, direction == "input"    ? Direction::In
                                            : direction == "output" ? Direction::Out
                                                                    : Direction::Both});
        return wire;
    }

    Net declarePin(std::string_view name, Member member, Place place) {
        member.net = m_module.netOf(addPort(name, {}, member.valueOf("direction"), place));
        m_words[std::string(name)] = {member.net};
        m_members.push_back(member);
        return member.net;
    }

    static const LibertyNode* pinWithin(const LibertyNode& word, const std::function<bool(std::string_view)>& isIt) {
        const auto found = std::ranges::find_if(word.children, [&](const LibertyNode& node) {
            return node.name == "pin" && std::ranges::any_of(node.values, isIt);
        });
        return found == word.children.end() ? nullptr : &*found;
    }

    void declareBundle(std::string_view name, const LibertyNode& bundle) {
        const LibertyNode* const list = bundle.child("members");
        if (list == nullptr)
            throw m_sources.error(bundle.place, "The bundle lists no members");
        std::vector<Net> nets;
        for (const std::string_view member : list->values) {
            const LibertyNode* const own = pinWithin(bundle, [&](std::string_view pin) { return pin == member; });
            nets.push_back(
                declarePin(member, {zeroNet, {own, &bundle}, nets.size(), list->values.size()}, bundle.place));
        }
        m_words[std::string(name)] = std::move(nets);
    }

    /// Its members count from bit_from, which is the most significant.
    void declareBus(std::string_view name, const LibertyNode& bus) {
        const BitRange range = rangeOf(bus);
        const LibertyNode* const firstPin = bus.child("pin");
        const std::uint32_t wire =
            addPort(name, range, Member{zeroNet, {&bus, firstPin}}.valueOf("direction"), bus.place);
        std::vector<Net> nets;
        for (std::uint32_t bit = range.width; bit-- > 0;) {
            const std::int64_t index = range.index(bit);
            const LibertyNode* const own = pinWithin(bus, [&](std::string_view pin) {
                const std::optional<std::pair<std::int64_t, std::int64_t>> bounds = boundsIn(pin);
                return bounds && std::min(bounds->first, bounds->second) <= index &&
                       index <= std::max(bounds->first, bounds->second);
            });
            m_members.push_back({m_module.netOf(wire) + bit, {own, &bus}, nets.size(), range.width});
            nets.push_back(m_members.back().net);
            m_words[fmt::format("{}[{}]", name, index)] = {nets.back()};
        }
        m_words[std::string(name)] = std::move(nets);
    }

    /// Of D[3] or D[3:0].
    static std::optional<std::pair<std::int64_t, std::int64_t>> boundsIn(std::string_view name) {
        if (const std::optional<IndexedName> bit = splitIndex(name))
            return std::pair(bit->index, bit->index);
        const std::size_t open = name.rfind('[');
        const std::size_t colon = name.rfind(':');
        if (!name.ends_with(']') || colon == std::string_view::npos || open > colon)
            return std::nullopt;
        const std::optional<std::int32_t> left = parseIndex(name.substr(open + 1, colon - open - 1));
        const std::optional<std::int32_t> right = parseIndex(name.substr(colon + 1, name.size() - colon - 2));
        return left && right ? std::optional(std::pair<std::int64_t, std::int64_t>(*left, *right)) : std::nullopt;
    }

    [[nodiscard]] BitRange rangeOf(const LibertyNode& bus) const {
        for (const LibertyNode* const scope : {&m_cell, &m_library}) {
            for (const LibertyNode& type : scope->children) {
                if (type.name != "type" || type.values != std::vector{bus.valueOf("bus_type")})
                    continue;
                const std::int32_t from = parseIndex(type.valueOf("bit_from")).value_or(0);
                const std::int32_t to = parseIndex(type.valueOf("bit_to")).value_or(0);
                if (const std::int64_t width = std::abs(std::int64_t{from} - to) + 1; width <= widestWord)
                    return {static_cast<std::uint32_t>(width), std::min(from, to), from < to};
            }
        }
        throw m_sources.error(bus.place, "The bus has no usable bus_type");
    }

    /// What cannot be told makes the cell a black box.
    Pin unknown() {
        m_module.isBlackBox = true;
        return {unknownNet};
    }

    Pin pinNamed(std::string_view name, const Member& member) {
        const auto found = m_words.find(name);
        if (found == m_words.end() || (found->second.size() != 1 && found->second.size() != member.width))
            return unknown();
        return {found->second[found->second.size() == 1 ? 0 : member.position]};
    }

    /// The function in that attribute, or else `fallback`.
    Pin formula(const Member& member, std::string_view attribute, Pin fallback = {}) {
        const LibertyNode* const node = member.attribute(attribute);
        if (node == nullptr)
            return fallback;
        Builder builder(m_module.logic, node->place);
        return buildFormula(
            builder, node->values[0], FormulaDialect::Liberty,
            [&](std::string_view name) { return pinNamed(name, member); }, m_sources, node->place);
    }

    void addLogic() {
        const auto isStorage = [](const LibertyNode& node) {
            return node.name == "ff" || node.name == "latch" || node.name == "ff_bank" || node.name == "latch_bank";
        };
        // One register may read another.
        for (const LibertyNode& node : m_cell.children) {
            if (isStorage(node))
                declareStorage(node);
        }
        for (const LibertyNode& node : m_cell.children) {
            for (std::size_t position = 0; isStorage(node) && position < wordNamed(node.values[0]).size(); ++position)
                addStorage(node, {zeroNet, {&node, nullptr}, position, wordNamed(node.values[0]).size()});
        }
        if (const LibertyNode* const table = m_cell.child("statetable");
            table != nullptr && m_module.logic.registers.empty())
            addStateTable(*table);
        for (const Member& member : m_members) {
            if (member.valueOf("direction") != "input")
                addOutput(member);
        }
    }

    [[nodiscard]] const std::vector<Net>& wordNamed(std::string_view name) const { return m_words.find(name)->second; }

    void addOutput(const Member& member) {
        Builder builder(m_module.logic, (member.groups[0] != nullptr ? member.groups[0] : member.groups[1])->place);
        const std::string_view node = member.valueOf("internal_node");
        Pin function;
        if (member.attribute("function") != nullptr)
            function = formula(member, "function");
        else if (member.attribute("state_function") != nullptr)
            function = formula(member, "state_function");
        else if (m_tableNode && node == m_tableNode->first && member.attribute("input_map") == nullptr)
            function = m_tableNode->second;
        else
            function = member.valueOf("direction") == "inout" ? Pin{floatingNet} : unknown();
        if (function.net == floatingNet)
            return;
        // The register takes the name of whatever this pin is connected to.
        const auto stored = std::ranges::find(m_module.logic.registers, function.net, &Register::visible);
        const Pin isOff = formula(member, "three_state");
        if (stored != m_module.logic.registers.end() && !function.inverted && isOff == Pin())
            stored->visible = member.net;
        builder.drive(member.net, builder.choose(isOff, builder.buffered(function), {floatingNet}));
    }

    void declareStorage(const LibertyNode& group) {
        const bool isBank = group.name.ends_with("_bank");
        const std::uint64_t width = isBank && group.values.size() == 3 ? parseNumber(group.values[2]).value_or(0) : 1;
        if (group.values.size() != (isBank ? 3U : 2U) || width == 0 || width > widestWord)
            throw m_sources.error(group.place, isBank ? "A bank must name its state, the opposite, and its width"
                                                      : "A register must name its state and the opposite");
        for (const std::string_view name : std::span(group.values).first(2)) {
            const auto [word, isNew] = m_words.try_emplace(std::string(name));
            while (isNew && word->second.size() < width)
                word->second.push_back(m_module.logic.addNet());
            if (word->second.size() != width)
                throw m_sources.error(group.place, fmt::format("\"{}\" is declared twice", printable(name, 60)));
        }
    }

    void addStorage(const LibertyNode& group, const Member& member) {
        const Net state = wordNamed(group.values[0])[member.position];
        const Net opposite = wordNamed(group.values[1])[member.position];
        // A pin may bear the state's own name.
        std::erase_if(m_members, [&](const Member& pin) { return pin.net == state || pin.net == opposite; });
        Builder builder(m_module.logic, group.place);
        const bool isLatch = group.name.starts_with("latch");
        RegisterForm form{formula(member, isLatch ? "data_in" : "next_state"), formula(member, "clocked_on")};
        form.isTransparent = isLatch;
        form.enable = formula(member, "enable", Pin::constant(!isLatch));
        const Pin clear = formula(member, "clear");
        const Pin preset = formula(member, "preset");
        const Pin clash = clear == Pin() || preset == Pin() ? Pin() : builder.both(clear, preset);
        const auto inClash = [&](std::string_view attribute) {
            const std::string_view level = group.valueOf(attribute);
            return level == "L" || level == "H" ? Pin::constant(level == "H") : Pin{unknownNet};
        };
        form.overrides = {{preset, Pin::constant(true)}, {clear, Pin()}, {clash, inClash("clear_preset_var1")}};
        builder.addRegister(state, form);
        builder.drive(opposite, builder.choose(clash, !Pin{state}, inClash("clear_preset_var2")));
        // Two clocks make it a master and a slave that can be driven apart.
        if (group.child("clocked_on_also") != nullptr || group.child("enable_also") != nullptr)
            unknown();
    }

    void addStateTable(const LibertyNode& table) {
        const std::vector<std::string_view> nodes =
            table.values.size() == 2 ? blankSeparated(table.values[1]) : std::vector<std::string_view>();
        if (nodes.size() != 1)
            return;
        std::vector<Pin> inputs;
        for (const std::string_view name : blankSeparated(table.values[0]))
            inputs.push_back(pinNamed(name, {}));
        Builder builder(m_module.logic, table.place);
        const std::optional<RegisterForm> form = latchOfStateTable(builder, table.valueOf("table"), inputs);
        if (!form)
            return;
        m_tableNode = {nodes[0], builder.delayed(*form)};
        m_words.try_emplace(std::string(nodes[0]), std::vector{m_tableNode->second.net});
    }

    const Sources& m_sources;
    const LibertyNode& m_library;
    const LibertyNode& m_cell;
    Module m_module;
    /// The nets of each pin, bus, bundle and register.
    std::map<std::string, std::vector<Net>, std::less<>> m_words;
    std::vector<Member> m_members;
    std::optional<std::pair<std::string_view, Pin>> m_tableNode;
};

} // namespace

Module emptyCell(std::string_view name, Place place) {
    Module cell;
    cell.key = cell.name = name;
    cell.place = place;
    cell.isCell = true;
    return cell;
}

Module readLibertyCell(const Sources& sources, const LibertyNode& library, const LibertyNode& cell) {
    return LibertyCellReader(sources, library, cell).read();
}

} // namespace fraig::netlist
