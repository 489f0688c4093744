#include "core/commands/Commands.h"

#include "core/base/Text.h"
#include "core/circuit/Evaluate.h"
#include "core/circuit/Values.h"
#include "core/commands/Operands.h"
#include "core/commands/Reports.h"
#include "core/commands/StructureCommands.h"

#include <algorithm>

namespace fraig::command {
namespace {

/// Carries out the words of a CIRValue from left to right.
class ValueCommand {
public:
    explicit ValueCommand(Context& context) : m_context(context), m_circuit(context.circuit()) {
        const Pattern* const kept = context.workspace.pattern();
        m_pattern = kept != nullptr ? *kept : Pattern(m_circuit.inputs().size());
    }

    void run() {
        Arguments& arguments = m_context.arguments;
        bool acts = false;
        while (!arguments.empty()) {
            if (takeRadix())
                continue;
            acts = true;
            if (arguments.takeOption("-Reset"))
                resetLatches(m_circuit, m_pattern);
            else if (arguments.takeOption("-Clock"))
                clock();
            else if (!arguments.hasValue())
                arguments.refuseNext();
            else if (arguments.peek().find('=') != std::string_view::npos &&
                     m_circuit.design().find(arguments.peek()).empty())
                assign(arguments.takeText());
            else
                m_wanted.push_back(takeOperand(m_context, false, true));
        }
        m_values = evaluate(m_circuit, m_pattern);
        for (const SignalOperand& operand : m_wanted)
            print(operand);
        if (!acts)
            printPorts();
        m_context.workspace.values =
            std::make_shared<InputValues>(InputValues{m_circuit.sharedFrame(), std::move(m_pattern)});
    }

private:
    bool takeRadix() {
        constexpr std::array<std::string_view, 4> options = {"-Hex", "-Decimal", "-Signed", "-Binary"};
        for (std::size_t index = 0; index < options.size(); ++index) {
            if (m_context.arguments.takeOption(options[index], m_radix.has_value())) {
                m_radix = static_cast<Radix>(index);
                return true;
            }
        }
        return false;
    }

    void clock() {
        Arguments& arguments = m_context.arguments;
        const bool counts = arguments.hasValue() && !arguments.nextIsQuoted() && parseNumber(arguments.peek());
        if (m_circuit.frame().count(Role::Latch) == 0)
            m_context.out.line("Warning: The circuit has no latches to clock.");
        clockLatches(m_circuit, m_pattern, counts ? arguments.takeNumber(0, UINT32_MAX) : 1, m_context.progress);
    }

    [[nodiscard]] Bits numberIn(std::string_view text, std::string_view name, std::size_t width) const {
        ParsedNumber number = parseBits(text, width);
        if (number.fault == NumberFault::NotANumber)
            throw Error(fmt::format("Error: \"{}\" is not a number!!", printable(text, 80)),
                        "Write it as 60, -4, 0x3C, 0b111100 or 8'h3C.");
        if (number.fault == NumberFault::TooLarge)
            throw Error(fmt::format("Error: {} does not fit in {}, which has {}!!", printable(text, 80),
                                    printable(name), counted(width, "bit")));
        return std::move(number.bits);
    }

    void assign(std::string_view word) {
        const std::string_view name = word.substr(0, word.rfind('='));
        const std::string_view text = word.substr(name.size() + 1);
        const Design& design = m_circuit.design();
        const std::vector<Slice> named = design.find(name);
        if (const auto slice = std::ranges::find_if(named, [&](Slice each) { return design.canBeSet(each); });
            slice != named.end()) {
            setSignal(m_circuit, m_pattern, *slice, numberIn(text, name, slice->width));
            return;
        }
        const std::uint64_t id = named.empty() ? parseNumber(name).value_or(UINT64_MAX) : UINT64_MAX;
        const std::optional<Gate> gate = id > UINT32_MAX ? std::nullopt : m_circuit.find(static_cast<GateId>(id));
        if (named.empty() && !gate)
            m_context.arguments.refuseLast(hintForUnknownName(design, name));
        if (!gate || m_circuit.kind(*gate) != GateKind::Input)
            throw Error(fmt::format("Error: \"{}\" is neither an input nor a latch!!", printable(name)),
                        "Its value follows from theirs.");
        m_pattern[m_circuit.position(*gate)] = numberIn(text, name, 1)[0];
    }

    void printLine(std::string_view name, const Bits& bits) {
        m_context.out.line("{} = {}", printable(name), formatBits(bits, m_radix.value_or(Radix::Hex)));
    }

    /// No pass changes what a signal computes, so one that is gone is worked out on the circuit as it was read.
    void print(const SignalOperand& operand) {
        if (!operand.slice) {
            printLine(operand.text, {m_values[bitsNow(m_context, operand)[0].gate()]});
        } else if (const std::optional<Bits> bits = readSignal(m_circuit, m_values, *operand.slice)) {
            printLine(operand.text, *bits);
        } else {
            const History& history = m_context.workspace.history;
            const Circuit& original = *history[history.originOf(history.currentIndex())].circuit;
            const std::optional<Bits> former = readSignal(original, evaluate(original, m_pattern), *operand.slice);
            if (!former)
                throw Error(
                    fmt::format("Error: \"{}\" is not in the circuit, or not all of it!!", printable(operand.text)),
                    "No output depends on it, and it is undriven or comes from a register that the import left out.");
            printLine(operand.text, *former);
            const auto gone =
                std::ranges::find_if(operand.bits, [&](Literal bit) { return !m_circuit.naming().standIn(bit); });
            m_context.out.line("Hint: {}{} was removed in {}. This is its value in the circuit as it was read.",
                               operand.bits.size() > 1 ? "Part of " : "", printable(operand.text),
                               stepThatRemoved(history, gone->gate()));
        }
    }

    void printPorts() {
        const Design& design = m_circuit.design();
        for (std::uint32_t signal = 0; signal < design.signalList.size(); ++signal) {
            const std::optional<Bits> bits = design.signalList[signal].kind == SignalKind::Wire
                                                 ? std::nullopt
                                                 : readSignal(m_circuit, m_values, design.whole(signal));
            if (bits)
                printLine(design.name(design.whole(signal)), *bits);
        }
        for (Gate gate = 0; gate < m_circuit.size(); ++gate) {
            const bool isPort = m_circuit.kind(gate) == GateKind::Input || m_circuit.kind(gate) == GateKind::Output;
            if (isPort && m_circuit.name(gate).empty() && m_circuit.port(gate).role != Role::NextState)
                printLine(m_circuit.label(Literal(gate)), {m_values[gate]});
        }
    }

    Context& m_context;
    const Circuit& m_circuit;
    Pattern m_pattern;
    std::optional<Radix> m_radix;
    std::vector<SignalOperand> m_wanted;
    std::vector<bool> m_values;
};

void printPlace(Printer& out, const Design& design, std::string_view title, Place place) {
    if (place)
        out.line("{}: {}", title, printable(design.placeText(place)));
}

/// `asRead` is the circuit that has all of the gates.
void printOrigins(Printer& out, const Circuit& asRead, std::span<const Literal> bits, Place declared) {
    const Design& design = asRead.design();
    std::vector<Origin> origins;
    for (const Literal bit : bits) {
        if (bit == SignalBit::absent)
            continue;
        const Origin origin = originOf(asRead, bit.gate());
        if (origin.place && std::ranges::count(origins, origin.place, &Origin::place) == 0)
            origins.push_back(origin);
    }
    if (!origins.empty()) {
        const Instance& own = design.instances[origins[0].instance];
        if (own.isCell)
            out.line("Cell: {} ({})", printable(design.path(origins[0].instance)), printable(own.module));
        const std::uint32_t block = own.isCell ? own.parent : origins[0].instance;
        out.line("Block: {} ({})", block == 0 ? "the top" : printable(design.path(block)),
                 printable(design.instances[block].module));
    }
    for (const Origin& origin : origins)
        printPlace(out, design, "Source", origin.place);
    if (origins.empty() || origins[0].place != declared)
        printPlace(out, design, origins.empty() ? "Source" : "Declared", declared);
}

void printDrawnIn(Printer& out, const structure::Cover& cover, Gate gate) {
    const structure::CellIndex cell = cover.cells().ofGate[gate];
    if (cell == structure::noCell)
        return;
    const structure::Cell& own = cover.cells().list[cell];
    out.add("Drawn in: the {} that gives {}", nameOf(own.kind),
            cover.circuit()->label(cover.cells().wire(own.results[0].gate())));
    if (const structure::BlockId block = cover.blockOf(gate); block != 0)
        out.add(", in B{} ({})", block, printable(blockTitle(cover, block)));
    out.endLine();
}

} // namespace

void value(Context& context) {
    ValueCommand(context).run();
}

void where(Context& context) {
    const SignalOperand operand = takeOperand(context, false);
    context.arguments.finish();
    const Circuit& circuit = context.circuit();
    const Design& design = circuit.design();
    const History& history = context.workspace.history;
    const Step& origin = history[history.originOf(history.currentIndex())];
    Printer& out = context.out;
    if (operand.bits.size() > 1) {
        std::vector<std::string> gates;
        for (std::size_t bit = operand.bits.size(); bit-- > 0;) {
            const std::optional<Literal> now = circuit.naming().standIn(operand.bits[bit]);
            gates.push_back(now ? circuit.label(*now) : "removed");
        }
        out.line("Word: {} bits, from the highest: {}", gates.size(), listed(gates, 128));
    } else if (const Literal asRead = operand.bits[0]; asRead == SignalBit::absent) {
        out.line("Gate: none. No output depends on it, and the import left it out.");
    } else {
        const std::optional<Literal> now = circuit.naming().standIn(asRead);
        const bool exists = now && circuit.exists(now->gate());
        const Literal subject = exists ? *now : asRead;
        out.line("Gate: {} ({}){}", circuit.label(subject), typeName(circuit, subject.gate()),
                 !exists             ? ", removed in " + stepThatRemoved(history, asRead.gate())
                 : subject != asRead ? fmt::format(", into which {} was merged", circuit.label(asRead))
                                     : "");
        std::vector<std::string> names;
        const bool isOutput = circuit.kind(subject.gate()) == GateKind::Output;
        const Literal driver = isOutput ? circuit.fanins(subject.gate())[0] ^ subject.inverted() : subject;
        for (const NamedBit name : allNames(circuit, driver.gate())) {
            if (std::string text = nameText(design, {name.slice, name.inverted != driver.inverted()});
                std::ranges::count(names, text) == 0 && names.size() < 100)
                names.push_back(std::move(text));
        }
        out.line("Names: {}", names.empty() ? "none" : listed(names, 32));
        if (exists && circuit.isAnd(driver.gate()))
            printDrawnIn(out, *context.workspace.cover(context.progress), driver.gate());
    }
    std::vector<Literal> written = operand.bits;
    if (!operand.slice && circuit.isMade(written[0].gate())) {
        written[0] = Literal(circuit.ancestor(written[0].gate()));
        out.line("Made: by a pass, in the place of gate {} as read", circuit.label(written[0]));
    }
    printOrigins(out, *origin.circuit, written,
                 operand.slice ? design.signalList[operand.slice->signal].place : Place());
    if (!circuit.frame().design && operand.bits.size() == 1 && circuit.line(operand.bits[0].gate()) != 0)
        out.line("Source: {}:{}", printable(origin.source.filename().native()), circuit.line(operand.bits[0].gate()));
}

} // namespace fraig::command
