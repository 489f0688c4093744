#include "core/base/Identifiers.h"
#include "core/export/Blueprint.h"
#include "core/export/Writers.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <unordered_map>

namespace fraig {
namespace {

class ModuleWriter {
public:
    ModuleWriter(const Circuit& circuit, const Progress& progress) : m_plan(circuit, progress), m_progress(progress) {
        const auto lacksClock = [](const Blueprint::Storage& stored) { return !stored.trigger; };
        if (std::ranges::any_of(m_plan.storage, lacksClock)) {
            m_addedClock = Literal(m_plan.gateCount++);
            m_plan.clocks.push_back({"clock", {}, false, {m_addedClock.gate()}});
        }
        m_nets.resize(m_plan.gateCount);
        for (const Blueprint::Storage& stored : m_plan.storage)
            m_storageOf[stored.state] = &stored;
    }

    WrittenDesign run(std::string_view module) && {
        writeHeader(module);
        for (const Word& word : m_plan.registers)
            add("  {};\n", registerDeclaration(word, declare(word, word.feeds), word.feeds));
        std::vector<std::string> wireNames;
        for (const Word& word : m_plan.wires)
            wireNames.push_back(m_names.take(word.name));
        for (const Blueprint::Box& box : m_plan.boxes)
            writeBox(box);
        for (const auto& [gate, fanins] : m_plan.ands) {
            m_progress.check();
            m_nets[gate] = m_names.take(m_plan.labelOf(gate));
            add("  wire {} = {} & {};\n", m_nets[gate], text(fanins[0]), text(fanins[1]));
        }
        for (std::size_t index = 0; index < wireNames.size(); ++index) {
            add("  wire {}{};\n", shape(m_plan.wires[index]), wireNames[index]);
            assign(m_plan.wires[index], wireNames[index]);
        }
        for (const auto& [word, name] : m_driven)
            assign(*word, name);
        writeStorage();
        add("endmodule\n");
        writeStubs();
        return {std::move(m_text), std::move(m_plan.warnings)};
    }

private:
    using Word = Blueprint::Word;

    template <typename... Parts>
    void add(fmt::format_string<Parts...> form, Parts&&... parts) {
        fmt::format_to(std::back_inserter(m_text), form, std::forward<Parts>(parts)...);
    }

    /// The constant and an undefined gate have no net, and are 0.
    [[nodiscard]] std::string text(Literal literal) const {
        if (m_nets[literal.gate()].empty())
            return literal.inverted() ? "1'b1" : "1'b0";
        return (literal.inverted() ? "~" : "") + m_nets[literal.gate()];
    }

    static std::string shape(const Word& word) {
        const BitRange range = word.range;
        return fmt::format("{}{}", word.isSigned ? "signed " : "",
                           range.isIndexed() ? fmt::format("[{}:{}] ", range.index(range.width - 1), range.index(0))
                                             : "");
    }

    static std::string bitOf(const Word& word, const std::string& name, std::uint32_t bit) {
        return word.range.isIndexed() ? fmt::format("{}[{}]", name, word.range.index(bit)) : name;
    }

    /// Takes a name for the word, and makes its bits the nets of these gates.
    std::string declare(const Word& word, std::span<const Gate> gates, std::string_view prefix = {}) {
        std::string name = m_names.take(fmt::format("{}{}", prefix, word.name));
        for (std::uint32_t bit = 0; bit < gates.size(); ++bit)
            m_nets[gates[bit]] = bitOf(word, name, bit);
        if (!word.values.empty() && !word.isRegister)
            m_driven.emplace_back(&word, name);
        return name;
    }

    std::string registerDeclaration(const Word& word, const std::string& name, std::span<const Gate> states,
                                    std::string_view direction = {}) const {
        std::string digits;
        bool isIdle = false;
        for (std::size_t bit = states.size(); bit-- > 0;) {
            const Blueprint::Storage& stored = *m_storageOf.at(states[bit]);
            digits += stored.reset == Reset::Unknown ? 'x' : stored.reset == Reset::One ? '1' : '0';
            isIdle = isIdle || stored.isIdle;
        }
        const bool hasValue = digits.find_first_of("01") != std::string::npos;
        return fmt::format("{}{}reg {}{}{}", isIdle ? "(* keep *) " : "", direction, shape(word), name,
                           hasValue ? fmt::format(" = {}'b{}", digits.size(), digits) : "");
    }

    void writeHeader(std::string_view module) {
        std::vector<std::string> ports;
        for (const Word& port : m_plan.ports) {
            std::vector<Gate> states(port.isRegister ? port.values.size() : 0);
            std::transform(port.values.begin(), port.values.begin() + std::ssize(states), states.begin(),
                           [](Literal value) { return value.gate(); });
            const std::string name = declare(port, port.isRegister ? states : port.feeds);
            ports.push_back(port.isRegister ? registerDeclaration(port, name, states, "output ")
                                            : fmt::format("{} wire {}{}",
                                                          port.values.empty()  ? "input"
                                                          : port.feeds.empty() ? "output"
                                                                               : "inout",
                                                          shape(port), name));
        }
        for (const Word& clock : m_plan.clocks) {
            const std::string name = declare(clock, clock.feeds);
            ports.push_back("input wire " + name);
            m_plan.warnings.push_back(
                fmt::format("The circuit has no input for its clock, so the module is given one: {}.", name));
        }
        add("module {}(\n  {}\n);\n", m_names.spelt(module), fmt::join(ports, ",\n  "));
    }

    void assign(const Word& word, const std::string& name) {
        for (std::uint32_t bit = 0; bit < word.values.size(); ++bit) {
            const Literal drive = word.drives[bit];
            add("  assign {} = {};\n", bitOf(word, name, bit),
                drive == Literal::one()    ? text(word.values[bit])
                : drive == Literal::zero() ? "1'bz"
                                           : fmt::format("{} ? {} : 1'bz", text(drive), text(word.values[bit])));
        }
    }

    void writeBox(const Blueprint::Box& box) {
        std::vector<std::string> pins;
        for (const Word& pin : box.pins) {
            const std::string name = declare(pin, pin.feeds, box.name + '_');
            add("  wire {}{};\n", shape(pin), name);
            pins.push_back(fmt::format(".{}({})", m_names.spelt(pin.name), name));
        }
        std::vector<std::string> parameters;
        for (const auto& [name, value] : box.instance->parameters)
            parameters.push_back(fmt::format(".{}({})", m_names.spelt(name), value));
        add("  {} {}{}({});\n", m_names.spelt(box.instance->module),
            parameters.empty() ? "" : fmt::format("#({}) ", fmt::join(parameters, ", ")), m_names.take(box.name),
            fmt::join(pins, ", "));
    }

    /// Yosys needs the ports of a black box. A simulator needs the real module, which these would clash with.
    void writeStubs() {
        std::set<std::string_view> written;
        for (const Blueprint::Box& box : m_plan.boxes) {
            if (!written.insert(box.instance->module).second)
                continue;
            std::vector<std::string> pins;
            for (const Word& pin : box.pins)
                pins.push_back(fmt::format("{} wire {}{}",
                                           pin.feeds.empty()    ? "input"
                                           : pin.values.empty() ? "output"
                                                                : "inout",
                                           shape(pin), m_names.spelt(pin.name)));
            add("\n`ifdef YOSYS\n(* blackbox *) module {}({});\n", m_names.spelt(box.instance->module),
                fmt::join(pins, ", "));
            for (const auto& [name, value] : box.instance->parameters)
                add("  parameter {} = {};\n", m_names.spelt(name), value);
            add("endmodule\n`endif\n");
        }
    }

    [[nodiscard]] std::string edge(Literal rising) const {
        return fmt::format("{} {}", rising.inverted() ? "negedge" : "posedge", m_nets[rising.gate()]);
    }

    void writeStorage() {
        // By the codes of the trigger, the clear and the set, and by whether it is a latch.
        std::map<std::array<std::uint32_t, 4>, std::vector<const Blueprint::Storage*>> blocks;
        std::string unknown;
        for (const Blueprint::Storage& stored : m_plan.storage) {
            blocks[{stored.trigger.value_or(m_addedClock).code(), stored.clear.code(), stored.set.code(),
                    stored.isTransparent ? 1U : 0U}]
                .push_back(&stored);
            if (stored.reset == Reset::Unknown)
                unknown += fmt::format("    {} = 1'b0;\n", m_nets[stored.state]);
        }
        for (const auto& block : blocks)
            writeBlock(block.second);
        // Restructured gates can keep an x that the source's if would have dropped.
        if (!unknown.empty())
            add("`ifdef START_AT_ZERO\n  initial begin\n{}  end\n`endif\n", unknown);
    }

    void writeBlock(std::span<const Blueprint::Storage* const> members) {
        const Blueprint::Storage& first = *members.front();
        const Literal trigger = first.trigger.value_or(m_addedClock);
        if (trigger.isConstant() && m_nets[0].empty())
            add("  wire {} = 1'b0;\n", m_nets[0] = m_names.take("zero"));
        std::string events = first.isTransparent ? "*" : edge(trigger);
        std::string arms;
        const auto addArm = [&](std::string_view opening, const auto& valueOf) {
            arms += fmt::format("    {}begin\n", opening);
            for (const Blueprint::Storage* const stored : members)
                arms += fmt::format("      {} <= {};\n", m_nets[stored->state], text(valueOf(*stored)));
            arms += "    end\n";
        };
        for (const auto& [active, value] :
             {std::pair(first.clear, Literal::zero()), std::pair(first.set, Literal::one())}) {
            if (active.isConstant())
                continue;
            events += " or " + edge(active);
            addArm(fmt::format("{}if ({}) ", arms.empty() ? "" : "else ", text(active)),
                   [forced = value](const Blueprint::Storage&) { return forced; });
        }
        addArm(first.isTransparent ? fmt::format("if ({}) ", text(trigger))
               : arms.empty()      ? ""
                                   : "else ",
               [](const Blueprint::Storage& stored) { return stored.data; });
        add("  always @({})\n{}", events, arms);
    }

    Blueprint m_plan;
    const Progress& m_progress;
    Identifiers m_names{Identifiers::Format::Verilog};
    Literal m_addedClock;
    /// By gate.
    std::vector<std::string> m_nets;
    std::unordered_map<Gate, const Blueprint::Storage*> m_storageOf;
    /// Outputs, and the inputs of black boxes.
    std::vector<std::pair<const Word*, std::string>> m_driven;
    std::string m_text;
};

} // namespace

WrittenDesign writeVerilog(const Circuit& circuit, std::string_view module, const Progress& progress) {
    return ModuleWriter(circuit, progress).run(module);
}

} // namespace fraig
