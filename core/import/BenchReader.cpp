#include "core/import/BenchReader.h"

#include "core/base/Text.h"
#include "core/circuit/Numbers.h"
#include "core/netlist/Builder.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

/// Splits on the last input first, and leaves out an input that does not matter.
Pin lookUp(Builder& builder, Bits::const_iterator rows, std::span<const Pin> inputs) {
    if (inputs.empty())
        return Pin::constant(*rows);
    const std::span<const Pin> lower = inputs.first(inputs.size() - 1);
    const auto middle = rows + (std::ptrdiff_t{1} << lower.size());
    const Pin ifZero = lookUp(builder, rows, lower);
    if (std::equal(rows, middle, middle))
        return ifZero;
    const Pin ifOne = lookUp(builder, middle, lower);
    if (!ifZero.isConstant() && !ifOne.isConstant())
        return builder.choose(inputs.back(), ifZero, ifOne);
    // Where one half is a constant, the other counts only when it is selected.
    const Pin selectsOther = inputs.back() ^ !ifZero.isConstant();
    const auto [constant, other] = ifZero.isConstant() ? std::pair(ifZero, ifOne) : std::pair(ifOne, ifZero);
    return (other.isConstant() ? selectsOther : builder.both(selectsOther, other ^ constant.inverted)) ^
           constant.inverted;
}

class BenchReader {
public:
    BenchReader(Sources& sources, std::uint32_t file)
        : m_sources(sources), m_rest(sources.text(file)), m_next{file, 1} {}

    Module read() && {
        m_module.key = m_module.name = m_sources.files()[m_next.file].path.stem();
        m_module.place = m_next;
        while (skipBlanks()) {
            m_sources.progress().check();
            m_place = m_next;
            const std::string_view first = takeName();
            if (take('='))
                readGate(m_names.net(first, m_place));
            else
                readPorts(first);
        }
        return std::move(m_module);
    }

private:
    [[noreturn]] void fail(std::string_view message, std::string hint = {}) const {
        throw m_sources.error(m_place, message, std::move(hint));
    }

    /// False at the end of the file.
    bool skipBlanks() {
        while (!m_rest.empty()) {
            if (m_rest[0] == '#' || m_rest[0] == '\n') {
                static_cast<void>(takeLine(m_rest));
                ++m_next.line;
            } else if (const std::size_t blank = blankLength(m_rest)) {
                m_rest.remove_prefix(blank);
            } else {
                return true;
            }
        }
        return false;
    }

    bool take(char symbol) {
        const bool found = skipBlanks() && m_rest[0] == symbol;
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view takeName() {
        skipBlanks();
        std::size_t size = 0;
        while (size < m_rest.size() && std::string_view("(),=#\n").find(m_rest[size]) == std::string_view::npos &&
               blankLength(m_rest.substr(size)) == 0)
            ++size;
        if (size == 0)
            fail(m_rest.empty() ? "The file ends where a name should be"
                                : fmt::format("A name is missing before \"{}\"", m_rest[0]));
        const std::string_view name = m_rest.substr(0, size);
        m_sources.checkName(name, m_place);
        m_rest.remove_prefix(size);
        return name;
    }

    std::vector<std::string_view> takeList() {
        if (!take('('))
            fail("\"(\" is missing", "A line is INPUT(a), OUTPUT(y) or y = GATE(a, b).");
        std::vector<std::string_view> names;
        if (take(')'))
            return names;
        do
            names.push_back(takeName());
        while (take(','));
        if (!take(')'))
            fail("\",\" or \")\" is missing");
        return names;
    }

    std::vector<Pin> pinsOf(std::span<const std::string_view> names) {
        std::vector<Pin> pins(names.size());
        std::ranges::transform(names, pins.begin(),
                               [&](std::string_view name) { return Pin{m_names.net(name, m_place)}; });
        return pins;
    }

    void readPorts(std::string_view keyword) {
        const std::string lower = lowerCase(keyword);
        if (lower != "input" && lower != "output")
            fail(fmt::format("\"=\" is missing after \"{}\"", printable(keyword, 60)),
                 "A line is INPUT(a), OUTPUT(y) or y = GATE(a, b).");
        for (const std::string_view name : takeList())
            m_module.ports.push_back({m_names.wire(name, m_place), lower == "input" ? Direction::In : Direction::Out});
    }

    void readGate(Net output) {
        Builder builder(m_module.logic, m_place);
        const std::string type = lowerCase(takeName());
        if (type == "gnd" || type == "vdd") {
            if (take('(') && !take(')'))
                fail("A constant has no inputs");
            builder.drive(output, Pin::constant(type == "vdd"));
        } else if (type == "lut") {
            builder.drive(output, readTable(builder));
        } else if (type.starts_with("dff")) {
            readFlipFlop(builder, type, output);
        } else {
            builder.drive(output, gate(builder, type, pinsOf(takeList())));
        }
    }

    Pin readTable(Builder& builder) {
        constexpr std::size_t mostInputs = 15;
        const std::string_view digits = takeName();
        const std::vector<Pin> inputs = pinsOf(takeList());
        if (inputs.size() > mostInputs)
            fail(fmt::format("A LUT is past the limit of {} inputs", mostInputs));
        // A table of fewer than four rows is written repeated, to fill its digit.
        const ParsedNumber table = parseBits(digits, std::max<std::size_t>(4, std::size_t{1} << inputs.size()));
        if (table.fault != NumberFault::None || !lowerCase(digits).starts_with("0x"))
            fail(fmt::format("\"{}\" is not a hexadecimal truth table of {}", printable(digits, 60),
                             counted(inputs.size(), "input")));
        return lookUp(builder, table.bits.begin(), inputs);
    }

    void readFlipFlop(Builder& builder, std::string_view type, Net output) {
        std::vector<std::string_view> names = takeList();
        // ABC writes DFFRSE(d, gnd, gnd, gnd, gnd) for a plain flip-flop.
        while (type == "dffrse" && names.size() > 1 && names.back() == "gnd")
            names.pop_back();
        if (names.size() != 1 || (type != "dff" && type != "dff0" && type != "dff1" && type != "dffrse"))
            fail("A flip-flop is written q = DFF(d), without a clock, a reset or an enable");
        RegisterForm form{pinsOf(names)[0]};
        form.reset = type == "dff0" ? Reset::Zero : type == "dff1" ? Reset::One : Reset::Unknown;
        builder.addRegister(output, form);
    }

    Pin gate(Builder& builder, std::string_view type, std::span<const Pin> inputs) {
        const bool unary = type == "not" || type == "inv" || type == "buf" || type == "buff";
        if (inputs.empty() || (unary && inputs.size() != 1) || (type == "mux" && inputs.size() != 3))
            fail(fmt::format("This gate cannot have {}", counted(inputs.size(), "input")));
        if (unary)
            return inputs[0] ^ !type.starts_with("buf");
        if (type == "and" || type == "nand")
            return builder.allOf(inputs) ^ (type == "nand");
        if (type == "or" || type == "nor")
            return builder.anyOf(inputs) ^ (type == "nor");
        if (type == "xor" || type == "xnor" || type == "nxor")
            return builder.parity(inputs) ^ (type != "xor");
        if (type != "mux")
            fail(fmt::format("Unknown gate \"{}\"", printable(type, 60)),
                 "The gates are AND, NAND, OR, NOR, XOR, XNOR, NOT, BUFF, MUX, LUT, DFF, gnd and vdd.");
        m_sources.warn("MUX(s, a, b) is read as ABC reads it: a when s is 1. Some tools mean the opposite.");
        return builder.choose(inputs[0], inputs[2], inputs[1]);
    }

    Sources& m_sources;
    std::string_view m_rest;
    /// Of the unread text, and of the statement being read.
    Place m_next;
    Place m_place;
    Module m_module;
    NetNames m_names{m_module};
};

} // namespace

Module readBench(Sources& sources, std::uint32_t file) {
    return BenchReader(sources, file).read();
}

} // namespace fraig::netlist
