#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/circuit/BitNames.h"
#include "core/import/verilog/VerilogTokens.h"
#include "core/import/yosys/Rtlil.h"

#include <fmt/core.h>

#include <unordered_map>

namespace fraig::rtlil {
namespace {

/// The digits of each constant that is all x and z, in the order of the cells' ports, the assignments of processes and
/// the connections. Both of Yosys's writers go through a design in that order.
std::deque<std::string_view> unknownConstantsIn(std::string_view verilog) {
    std::deque<std::string_view> found;
    for (bool inParameters = false; !verilog.empty();) {
        const std::string_view line = trimmed(takeLine(verilog));
        inParameters = line.ends_with(" #(") || (inParameters && !line.starts_with(')'));
        if (inParameters || line.find('\'') == std::string_view::npos || line.starts_with("reg ") ||
            line.starts_with("casez (") || line.starts_with("initial ") || line.starts_with("/*") ||
            line.ends_with(':'))
            continue;
        netlist::VerilogTokens tokens(line);
        for (netlist::VerilogToken token; (token = tokens.next()).kind != netlist::VerilogToken::Kind::End;) {
            const std::string_view digits = token.text.substr(token.text.find('b') + 1);
            if (token.hasUnknownDigits() && digits.find_first_not_of("xz") == std::string_view::npos)
                found.push_back(digits);
        }
    }
    return found;
}

class RtlilParser {
public:
    RtlilParser(std::string_view text, std::optional<std::string_view> sameAsVerilog, const Progress& progress)
        : m_rest(text), m_progress(progress) {
        if (sameAsVerilog)
            m_unknowns = unknownConstantsIn(*sameAsVerilog);
    }

    File run() && {
        File file;
        for (advance(); !m_keyword.empty(); advance()) {
            if (m_keyword == "autoidx")
                file.nextIndex = word();
            else
                readModule(file.modules.emplace_back());
        }
        if (m_unknowns && !m_unknowns->empty())
            fail("its z's cannot be placed");
        return file;
    }

private:
    /// Yosys writes an if and its else-ifs as switches within each other.
    static constexpr std::size_t deepestSwitch = 16 * limits::nesting;

    [[noreturn]] void fail(std::string_view cause) const {
        throw std::invalid_argument(fmt::format("{}, at \"{}\"", cause, printable(m_whole, 80)));
    }

    std::string_view word() {
        const std::size_t end = std::min(m_line.find(' '), m_line.size());
        const std::string_view taken = m_line.substr(0, end);
        m_line.remove_prefix(std::min(m_line.size(), m_line.find_first_not_of(' ', end)));
        return taken;
    }

    /// Moves to the next statement, and gathers the attributes before it. At the end the keyword is empty.
    void advance() {
        m_progress.check();
        m_attributes.clear();
        while (!m_rest.empty()) {
            const std::size_t end = std::min(m_rest.find('\n'), m_rest.size());
            m_whole = m_line = trimmed(m_rest.substr(0, end));
            m_rest.remove_prefix(std::min(m_rest.size(), end + 1));
            m_keyword = word();
            if (m_keyword == "attribute")
                m_attributes.push_back(setting());
            else if (!m_keyword.empty() && m_keyword[0] != '#')
                return;
        }
        m_keyword = {};
    }

    void expect(std::string_view keyword) const {
        if (m_keyword != keyword)
            fail(fmt::format("\"{}\" is missing", keyword));
    }

    [[nodiscard]] bool atName() const { return m_line.starts_with('\\') || m_line.starts_with('$'); }

    std::string_view name() {
        if (!atName())
            fail("a name is missing");
        return word();
    }

    std::int32_t number() {
        const std::optional<std::int32_t> value = parseIndex(word());
        if (!value)
            fail("a number is missing");
        return *value;
    }

    Setting setting() {
        const char* const start = m_line.data();
        while (!m_line.empty() && !atName())
            word();
        const std::string_view flag = trimmed({start, m_line.data()});
        const std::string_view own = name();
        return {own, m_line, flag};
    }

    void readModule(Module& module) {
        expect("module");
        m_module = &module;
        m_wires.clear();
        module.name = name();
        module.attributes = m_attributes;
        for (advance(); m_keyword != "end"; advance()) {
            if (m_keyword == "wire")
                readWire();
            else if (m_keyword == "cell")
                readCell();
            else if (m_keyword == "connect")
                module.connections.push_back(assignment(true));
            else if (m_keyword == "parameter")
                module.parameters.push_back(setting());
            else if (m_keyword == "memory")
                readMemory();
            else
                readProcess();
        }
    }

    void readWire() {
        Wire wire{.name = {}, .firstBit = m_module->bitCount, .attributes = m_attributes};
        while (!m_line.empty() && !atName()) {
            const std::string_view option = word();
            if (option == "width")
                wire.range.width = static_cast<std::uint32_t>(number());
            else if (option == "offset")
                wire.range.lowest = number();
            else if (option == "upto" || option == "signed")
                (option == "upto" ? wire.range.ascending : wire.isSigned) = true;
            else
                std::tie(wire.direction, wire.port) = std::pair(option, number());
        }
        wire.name = name();
        if (std::uint64_t{m_module->bitCount} + wire.range.width > limits::netlistItems)
            fail(fmt::format("a module is past the limit of {} nets", limits::netlistItems));
        m_module->bitCount += wire.range.width;
        m_wires[wire.name] = {wire.firstBit, wire.range.width};
        m_module->wires.push_back(std::move(wire));
    }

    void readMemory() {
        Memory& memory = m_module->memories.emplace_back(Memory{{}, 0, 0, m_whole, m_attributes});
        while (!m_line.empty() && !atName()) {
            const std::string_view option = word();
            if (const std::int32_t value = number(); option != "width")
                (option == "size" ? memory.size : memory.offset) = value;
        }
        memory.name = name();
    }

    void readCell() {
        Cell& cell = m_module->cells.emplace_back();
        cell.attributes = m_attributes;
        cell.type = name();
        cell.name = name();
        for (advance(); m_keyword != "end"; advance()) {
            if (m_keyword == "parameter") {
                cell.parameters.push_back(setting());
                continue;
            }
            expect("connect");
            const std::string_view port = name();
            cell.ports.emplace_back(port, signal(!cell.type.starts_with("$mem")));
        }
    }

    void readProcess() {
        expect("process");
        Process& process = m_module->processes.emplace_back();
        process.name = name();
        process.attributes = m_attributes;
        readCase(process.root, 0);
        while (m_keyword == "sync") {
            Trigger& trigger = process.triggers.emplace_back();
            trigger.kind = word();
            trigger.signal = m_line.empty() ? Bits() : signal(false);
            for (advance(); m_keyword == "update" || m_keyword == "memwr"; advance()) {
                if (m_keyword == "update")
                    trigger.updates.push_back(assignment(true));
                else
                    trigger.memoryWrites.push_back(
                        {m_whole, m_attributes, word(), signal(false), signal(false), signal(false)});
            }
        }
        expect("end");
    }

    /// Ends at the statement after it.
    void readCase(Case& body, std::size_t depth) {
        if (depth > deepestSwitch)
            fail(fmt::format("conditions nest past the limit of {}", deepestSwitch));
        for (advance(); m_keyword == "assign" || m_keyword == "switch"; advance()) {
            if (m_keyword == "assign") {
                body.assignments.push_back(assignment(true));
                continue;
            }
            Switch& choice = body.switches.emplace_back(Switch{signal(false), {}, m_attributes});
            for (advance(); m_keyword == "case";) {
                Case& arm = choice.cases.emplace_back();
                arm.attributes = m_attributes;
                for (; !m_line.empty(); word())
                    arm.patterns.push_back(signal(false));
                readCase(arm, depth + 1);
            }
            expect("end");
        }
    }

    Assignment assignment(bool restoresFloats) {
        Assignment result{signal(restoresFloats), signal(restoresFloats)};
        if (result.target.size() != result.value.size())
            fail("the sides of an assignment differ in width");
        return result;
    }

    /// A part, or parts in braces with the most significant first.
    Bits signal(bool restoresFloats) {
        if (!m_line.starts_with('{'))
            return part(restoresFloats);
        Bits bits;
        for (word(); !m_line.starts_with('}');) {
            const Bits next = part(restoresFloats);
            bits.insert(bits.end(), next.rbegin(), next.rend());
        }
        word();
        std::ranges::reverse(bits);
        return bits;
    }

    Bits part(bool restoresFloats) {
        if (!atName())
            return constant(word(), restoresFloats);
        const auto wire = m_wires.find(word());
        if (wire == m_wires.end())
            fail("a wire is not declared");
        auto [first, width] = wire->second;
        if (m_line.starts_with('[')) {
            std::string_view range = word().substr(1);
            range = range.substr(0, range.find(']'));
            const std::uint64_t high = parseNumber(range.substr(0, range.find(':'))).value_or(UINT64_MAX);
            const std::uint64_t low = parseNumber(range.substr(range.find(':') + 1)).value_or(UINT64_MAX);
            if (high >= width || low > high)
                fail("a select is past its wire");
            first += static_cast<Bit>(low);
            width = static_cast<std::uint32_t>(high - low + 1);
        }
        return Wire{.name = {}, .range = {width}, .firstBit = first}.bits();
    }

    Bits constant(std::string_view text, bool restoresFloats) {
        Bits bits = constantBits(text);
        if (!m_unknowns || !restoresFloats || bits.empty() || !text.ends_with("'x"))
            return bits;
        if (m_unknowns->empty() || m_unknowns->front().size() != bits.size())
            fail("its z's cannot be placed");
        std::transform(m_unknowns->front().rbegin(), m_unknowns->front().rend(), bits.begin(),
                       [](char digit) { return digit == 'z' ? floatingBit : unknownBit; });
        m_unknowns->pop_front();
        return bits;
    }

    std::string_view m_rest;
    const Progress& m_progress;
    std::optional<std::deque<std::string_view>> m_unknowns;
    /// The statement at hand: its whole line, its first word, and what is still to read.
    std::string_view m_whole;
    std::string_view m_keyword;
    std::string_view m_line;
    Settings m_attributes;
    Module* m_module = nullptr;
    /// The first bit and the width.
    std::unordered_map<std::string_view, std::pair<Bit, std::uint32_t>> m_wires;
};

} // namespace

File parse(std::string_view text, std::optional<std::string_view> sameAsVerilog, const Progress& progress) {
    return RtlilParser(text, sameAsVerilog, progress).run();
}

} // namespace fraig::rtlil
