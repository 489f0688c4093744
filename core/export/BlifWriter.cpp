#include "core/base/Identifiers.h"
#include "core/base/Text.h"
#include "core/circuit/BitNames.h"
#include "core/export/Blueprint.h"
#include "core/export/Writers.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <unordered_map>

namespace fraig {
namespace {

class ModelWriter {
public:
    ModelWriter(const Circuit& circuit, const Progress& progress)
        : m_plan(circuit, progress), m_progress(progress), m_nets(m_plan.gateCount) {}

    WrittenDesign run(std::string_view module) && {
        std::string inputs;
        std::string outputs;
        for (const Word& port : m_plan.ports) {
            const std::string names = fmt::format(" {}", fmt::join(declare(port), " "));
            inputs += port.feeds.empty() ? "" : names;
            outputs += port.values.empty() ? "" : names;
        }
        add(".model {}\n.inputs{}\n.outputs{}\n", m_names.spelt(module), inputs, outputs);
        for (const Word& clock : m_plan.clocks)
            add(".clock {}\n", declare(clock)[0]);
        for (const std::vector<Word>* const words : {&m_plan.registers, &m_plan.wires}) {
            for (const Word& word : *words)
                declare(word);
        }
        for (const Blueprint::Box& box : m_plan.boxes)
            writeBox(box);
        for (const auto& [gate, fanins] : m_plan.ands) {
            m_progress.check();
            m_nets[gate] = m_names.take(m_plan.labelOf(gate));
            const std::array<std::string, 2> nets = {netOf(fanins[0].gate()), netOf(fanins[1].gate())};
            add(".names {} {} {}\n{:d}{:d} 1\n", nets[0], nets[1], m_nets[gate], !fanins[0].inverted(),
                !fanins[1].inverted());
        }
        for (const Driven& driven : m_driven)
            drive(driven);
        writeLatches();
        add(".end\n");
        writeBoxModels();
        return {std::move(m_text), std::move(m_plan.warnings)};
    }

private:
    using Word = Blueprint::Word;

    struct Driven {
        std::string net;
        Literal value;
        Literal drive;
        bool isInput = false;
    };

    template <typename... Parts>
    void add(fmt::format_string<Parts...> form, Parts&&... parts) {
        fmt::format_to(std::back_inserter(m_text), form, std::forward<Parts>(parts)...);
    }

    /// Takes a name for each bit.
    std::vector<std::string> declare(const Word& word, std::string_view prefix = {}) {
        std::vector<std::string> nets;
        for (std::uint32_t bit = 0; bit < word.range.width; ++bit) {
            nets.push_back(m_names.take(fmt::format("{}{}", prefix, word.bitName(bit))));
            if (word.isRegister || !word.feeds.empty())
                m_nets[word.isRegister ? word.values[bit].gate() : word.feeds[bit]] = nets.back();
            if (!word.isRegister && !word.values.empty())
                m_driven.push_back({nets.back(), word.values[bit], word.drives[bit], !word.feeds.empty()});
        }
        return nets;
    }

    /// The constant and an undefined gate are 0.
    std::string netOf(Gate gate) {
        if (m_nets[gate].empty() && m_nets[0].empty())
            add(".names {}\n", m_nets[0] = m_names.take("zero"));
        return m_nets[m_nets[gate].empty() ? 0 : gate];
    }

    std::string netFor(Literal literal) {
        if (!literal.inverted())
            return netOf(literal.gate());
        const auto [entry, isNew] = m_inverses.try_emplace(literal.gate());
        if (isNew)
            drive({entry->second = m_names.take(netOf(literal.gate()) + "_n"), literal, Literal::one()});
        return entry->second;
    }

    void drive(const Driven& driven) {
        if (driven.drive == Literal::one()) {
            const std::string source = netOf(driven.value.gate());
            add(".names {} {}\n{:d} 1\n", source, driven.net, !driven.value.inverted());
        } else if (driven.drive != Literal::zero() || !driven.isInput) {
            const std::array<std::string, 2> nets = {netFor(driven.value), netFor(driven.drive)};
            add(".subckt $_TBUF_ A={} E={} Y={}\n", nets[0], nets[1], driven.net);
            warn("BLIF has no z, so a tri-state driver is written as Yosys's $_TBUF_.");
        }
    }

    void warn(std::string warning) {
        if (std::ranges::count(m_plan.warnings, warning) == 0)
            m_plan.warnings.push_back(std::move(warning));
    }

    void writeLatches() {
        for (const Blueprint::Storage& stored : m_plan.storage) {
            std::string control;
            if (const std::optional<Literal> trigger = stored.trigger)
                control = fmt::format(" {} {}",
                                      stored.isTransparent ? (trigger->inverted() ? "al" : "ah")
                                                           : (trigger->inverted() ? "fe" : "re"),
                                      netOf(trigger->gate()));
            const std::string data = netFor(stored.data);
            add(".latch {} {}{} {}\n", data, m_nets[stored.state], control,
                stored.reset == Reset::Unknown ? 3
                : stored.reset == Reset::One   ? 1
                                               : 0);
            if (!stored.set.isConstant() || !stored.clear.isConstant())
                warn("BLIF has no asynchronous reset, so it is written as gates on both sides of each latch. It must "
                     "last until a clock edge.");
        }
    }

    void writeBox(const Blueprint::Box& box) {
        std::string pins;
        for (const Word& pin : box.pins) {
            const std::vector<std::string> nets = declare(pin, box.name + '_');
            for (std::uint32_t bit = 0; bit < nets.size(); ++bit)
                pins += fmt::format(" {}={}", m_names.spelt(pin.bitName(bit)), nets[bit]);
        }
        add(".subckt {}{}\n.cname {}\n", m_names.spelt(box.instance->module), pins, m_names.spelt(box.name));
        // As Yosys writes them: a number is its binary digits.
        for (const auto& [name, value] : box.instance->parameters) {
            const std::optional<std::int32_t> number = parseIndex(value);
            add(".param {} {}\n", m_names.spelt(name),
                number ? fmt::format("{:032b}", static_cast<std::uint32_t>(*number))
                       : value.substr(value.starts_with('"') ? 0 : value.find('b') + 1));
        }
    }

    void writeBoxModels() {
        std::set<std::string_view> written;
        for (const Blueprint::Box& box : m_plan.boxes) {
            if (!written.insert(box.instance->module).second)
                continue;
            std::string inputs;
            std::string outputs;
            for (const Word& pin : box.pins) {
                for (std::uint32_t bit = 0; bit < pin.range.width; ++bit) {
                    inputs += pin.values.empty() ? "" : ' ' + m_names.spelt(pin.bitName(bit));
                    outputs += pin.feeds.empty() ? "" : ' ' + m_names.spelt(pin.bitName(bit));
                }
            }
            add("\n.model {}\n.inputs{}\n.outputs{}\n.blackbox\n.end\n", m_names.spelt(box.instance->module), inputs,
                outputs);
        }
    }

    Blueprint m_plan;
    const Progress& m_progress;
    Identifiers m_names{Identifiers::Format::Blif};
    /// By gate.
    std::vector<std::string> m_nets;
    std::unordered_map<Gate, std::string> m_inverses;
    std::vector<Driven> m_driven;
    std::string m_text;
};

} // namespace

WrittenDesign writeBlif(const Circuit& circuit, std::string_view module, const Progress& progress) {
    return ModelWriter(circuit, progress).run(module);
}

} // namespace fraig
