#include "core/import/yosys/Rtlil.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/circuit/BitNames.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

namespace fraig::rtlil {
namespace {

class RtlilWriter {
public:
    std::string run(const File& file) && {
        if (!file.nextIndex.empty())
            line({"autoidx", file.nextIndex});
        for (const Module& module : file.modules)
            write(module);
        return std::move(m_text);
    }

private:
    void words(std::initializer_list<std::string_view> all) {
        for (const std::string_view word : all)
            m_text.append(word) += ' ';
    }
    void line(std::initializer_list<std::string_view> all) {
        words(all);
        m_text += '\n';
    }
    void write(std::string_view keyword, const Settings& settings) {
        for (const Setting& setting : settings)
            line({keyword, setting.flag, setting.name, setting.value});
    }

    /// The most significant run of bits comes first.
    void write(const Bits& bits) {
        m_text += "{ ";
        for (std::size_t end = bits.size(), start = 0; end > 0; end = start) {
            start = end - 1;
            if (bits[start] < firstWireBit) {
                while (start > 0 && bits[start - 1] < firstWireBit)
                    --start;
                fmt::format_to(std::back_inserter(m_text), "{}'", end - start);
                for (std::size_t bit = end; bit-- > start;)
                    m_text += constantDigits[bits[bit]];
                m_text += ' ';
                continue;
            }
            const Wire& wire = std::ranges::upper_bound(m_module->wires, bits[start], {}, &Wire::firstBit)[-1];
            while (start > 0 && bits[start] > wire.firstBit && bits[start - 1] + 1 == bits[start])
                --start;
            words({wire.name});
            if (end - start < wire.range.width)
                fmt::format_to(std::back_inserter(m_text), "[{}:{}] ", bits[end - 1] - wire.firstBit,
                               bits[start] - wire.firstBit);
        }
        m_text += "} ";
    }

    void write(std::string_view keyword, const std::vector<Assignment>& assignments) {
        for (const Assignment& assignment : assignments) {
            words({keyword});
            write(assignment.target);
            write(assignment.value);
            line({});
        }
    }

    void write(const Module& module) {
        m_module = &module;
        write("attribute", module.attributes);
        line({"module", module.name});
        write("parameter", module.parameters);
        for (const Wire& wire : module.wires)
            write(wire);
        for (const Memory& memory : module.memories) {
            write("attribute", memory.attributes);
            line({memory.text});
        }
        for (const Cell& cell : module.cells) {
            write("attribute", cell.attributes);
            line({"cell", cell.type, cell.name});
            write("parameter", cell.parameters);
            for (const auto& [name, bits] : cell.ports) {
                words({"connect", name});
                write(bits);
                line({});
            }
            line({"end"});
        }
        for (const Process& process : module.processes)
            write(process);
        write("connect", module.connections);
        line({"end"});
    }

    void write(const Wire& wire) {
        if (wire.isWithheld)
            return;
        write("attribute", wire.attributes);
        words({"wire", wire.range.ascending ? "upto" : "", wire.isSigned ? "signed" : ""});
        if (wire.range.width != 1 || wire.range.lowest != 0)
            fmt::format_to(std::back_inserter(m_text), "width {} offset {} ", wire.range.width, wire.range.lowest);
        line({wire.direction, wire.direction.empty() ? "" : std::to_string(wire.port), wire.name});
    }

    void write(const Process& process) {
        write("attribute", process.attributes);
        line({"process", process.name});
        write(process.root);
        for (const Trigger& trigger : process.triggers) {
            words({"sync", trigger.kind});
            if (!trigger.signal.empty())
                write(trigger.signal);
            line({});
            write("update", trigger.updates);
            for (const MemoryWrite& written : trigger.memoryWrites) {
                write("attribute", written.attributes);
                line({written.text});
            }
        }
        line({"end"});
    }

    void write(const Case& body) {
        write("assign", body.assignments);
        for (const Switch& choice : body.switches) {
            write("attribute", choice.attributes);
            words({"switch"});
            write(choice.selector);
            line({});
            for (const Case& arm : choice.cases) {
                write("attribute", arm.attributes);
                words({"case"});
                for (const Bits& pattern : arm.patterns) {
                    words({&pattern == arm.patterns.data() ? "" : ","});
                    write(pattern);
                }
                line({});
                write(arm);
            }
            line({"end"});
        }
    }

    const Module* m_module = nullptr;
    std::string m_text;
};

} // namespace

bool isConstant(const Bits& bits) {
    return std::ranges::all_of(bits, [](Bit bit) { return bit < firstWireBit; });
}

std::string_view valueOf(const Settings& settings, std::string_view name) {
    const auto found = std::ranges::find(settings, name, &Setting::name);
    return found == settings.end() ? std::string_view() : found->value;
}

std::int64_t numberOf(const Settings& settings, std::string_view name) {
    const std::string_view value = valueOf(settings, name);
    if (value.empty() || value[0] == '"')
        return 0;
    if (const std::optional<std::int32_t> plain = parseIndex(value))
        return *plain;
    std::uint32_t number = 0;
    const Bits bits = constantBits(value);
    for (std::size_t bit = std::min<std::size_t>(bits.size(), 32); bit-- > 0;)
        number = 2 * number + (bits[bit] == oneBit ? 1 : 0);
    return static_cast<std::int32_t>(number);
}

std::string textOf(const Settings& settings, std::string_view name) {
    const std::string_view value = valueOf(settings, name);
    std::string text;
    for (std::size_t at = 1; at + 1 < value.size() && value[0] == '"'; ++at) {
        if (value[at] != '\\') {
            text += value[at];
        } else if (isDigit(value[++at]) && at + 3 < value.size()) {
            text += static_cast<char>(64 * (value[at] - '0') + 8 * (value[at + 1] - '0') + value[at + 2] - '0');
            at += 2;
        } else {
            text += value[at] == 'n' ? '\n' : value[at] == 't' ? '\t' : value[at];
        }
    }
    return text;
}

Bits constantBits(std::string_view value) {
    Bits bits;
    if (const std::optional<std::int32_t> number = parseIndex(value)) {
        for (unsigned bit = 0; bit < 32; ++bit)
            bits.push_back(static_cast<std::uint32_t>(*number) >> bit & 1U);
        return bits;
    }
    const std::size_t quote = value.find('\'');
    const std::uint64_t width = parseNumber(value.substr(0, quote)).value_or(UINT64_MAX);
    if (width > limits::netlistItems)
        throw std::invalid_argument(fmt::format("\"{}\" is no number", printable(value, 60)));
    for (std::size_t at = value.size(); at-- > quote + 1 && constantDigits.find(value[at]) != std::string_view::npos;)
        bits.push_back(static_cast<Bit>(constantDigits.find(value[at])));
    // Missing digits repeat the first, unless that is 1.
    bits.resize(width, bits.empty() ? unknownBit : bits.back() == oneBit ? zeroBit : bits.back());
    return bits;
}

Bits Wire::bits() const {
    Bits all(range.width);
    std::iota(all.begin(), all.end(), firstBit);
    return all;
}

const Bits& Cell::port(std::string_view portName) const {
    static const Bits none;
    const auto found = std::ranges::find(ports, portName, &std::pair<std::string_view, Bits>::first);
    return found == ports.end() ? none : found->second;
}

std::string_view Module::newName() {
    return keep(fmt::format("$fraig${}", madeTexts.size()));
}

Bits Module::addWire(std::size_t width) {
    Wire& wire = wires.emplace_back(Wire{newName(), {static_cast<std::uint32_t>(width)}});
    wire.firstBit = std::exchange(bitCount, bitCount + wire.range.width);
    return wire.bits();
}

std::string format(const File& file) {
    return RtlilWriter().run(file);
}

} // namespace fraig::rtlil
