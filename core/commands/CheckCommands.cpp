#include "core/commands/Commands.h"

#include "core/aiger/AigerReader.h"
#include "core/base/Text.h"
#include "core/circuit/Evaluate.h"
#include "core/commands/Reports.h"
#include "core/passes/Cec.h"

namespace fraig::command {
namespace {

/// The two circuits of a CIRCec or CIRMiter.
struct Operands {
    CircuitPtr first;
    CircuitPtr second;
    PortPairing ports;
    /// Both came from files.
    bool selfContained = false;
    std::filesystem::path source;
    /// The CIRMiter line for these two and this pairing.
    std::string miterLine;
};

/// CIRMiter needs -Current to go with one file, and pairs by position unless told, as the course's program does.
Operands takeOperands(Context& context, bool forMiter) {
    Arguments& arguments = context.arguments;
    std::vector<std::filesystem::path> files;
    std::optional<Pairing> wish;
    bool original = false;
    bool current = false;
    while (!arguments.empty()) {
        const bool complete = original || files.size() + (current ? 1 : 0) == 2;
        if (arguments.takeOption("-Name", wish.has_value()))
            wish = Pairing::ByName;
        else if (arguments.takeOption("-Order", wish.has_value()))
            wish = Pairing::ByPosition;
        else if (arguments.takeOption("-ORIginal", original || current || !files.empty()))
            original = true;
        else if (forMiter && arguments.takeOption("-Current", complete || current))
            current = true;
        else if (!complete)
            files.push_back(arguments.takePath());
        else
            arguments.refuseNext();
    }
    if (!original && (files.empty() || (forMiter && files.size() == 1 && !current)))
        arguments.refuseMissing();

    Operands operands;
    operands.selfContained = files.size() == 2;
    if (!operands.selfContained)
        operands.second = context.step().circuit;
    const History& steps = context.workspace.history;
    const Step* const origin = original ? &steps[steps.originOf(steps.currentIndex())] : nullptr;
    operands.first = original ? origin->circuit : readAiger(files[0], context.progress);
    operands.source = original ? origin->source : std::filesystem::absolute(files[0]);
    if (operands.selfContained)
        operands.second = readAiger(files[1], context.progress);
    else
        context.out.line("The first circuit is {}, and the second is the open one.",
                         original ? "the original" : printable(quoteWord(files[0].filename().native())));
    operands.ports = pairPorts(*operands.first, *operands.second, forMiter && !wish ? Pairing::ByPosition : wish);
    operands.miterLine = fmt::format("CIRMiter {}{} {}", original ? "-ORIginal" : pathWord(files[0]) + " ",
                                     original                 ? ""
                                     : operands.selfContained ? pathWord(files[1])
                                                              : "-Current",
                                     operands.ports.pairing == Pairing::ByName ? "-Name" : "-Order");
    context.warnOfUndefined(*operands.first);
    context.warnOfUndefined(*operands.second);
    return operands;
}

/// The kernel found the pattern on a miter. This checks it with the plain evaluator on the circuits themselves.
void confirm(bool differs) {
    if (!differs)
        throw std::logic_error("simulation does not confirm the counter-example");
}

void printVerdict(Context& context, Verdict verdict) {
    if (verdict == Verdict::Equal) {
        context.out.line("Equivalent.");
    } else if (verdict == Verdict::Different) {
        context.out.line("Not equivalent.");
        context.status = Status::Different;
    } else {
        context.out.line("Undecided.\nHint: The effort ran out. Raise it with CIREFFort and ask again.");
        context.status = Status::Undecided;
    }
}

void printTotals(Printer& out, const Verdicts& verdicts, std::string_view noun) {
    out.line("{}: {} equal, {} different, {} undecided.", noun, verdicts.count(Verdict::Equal),
             verdicts.count(Verdict::Different), verdicts.count(Verdict::Undecided));
}

void warnOfLatches(Printer& out, const Operands& operands) {
    const Frame& first = operands.first->frame();
    const Frame& second = operands.second->frame();
    bool resetsDiffer = false;
    for (std::size_t latch = 0; latch < first.resets.size(); ++latch) {
        const std::uint32_t partner = operands.ports.inputs[first.count(Role::Input) + latch];
        resetsDiffer = resetsDiffer || partner < second.count(Role::Input) ||
                       second.resets[partner - second.count(Role::Input)] != first.resets[latch];
    }
    if (resetsDiffer || first.portCounts != second.portCounts)
        out.line("Warning: The circuits differ in their reset values, latches or properties. Only the combinational "
                 "logic is compared.");
}

std::vector<SignalPair> takePairs(Context& context) {
    if (!context.arguments.takeOption("-Group"))
        return {{context.takeSignal(true), context.takeSignal(true)}};
    const Gate member = context.takeGate();
    const FecGroups& groups = *context.step().simulation.groups;
    const std::optional<FecGroups::Membership> place = groups.find(member);
    if (!place)
        throw Error(fmt::format("Error: Gate({}) is in no FEC group!!", context.circuit().label(Literal(member))),
                    "CIRSIMulate makes the groups, and CIRPrint -FECpairs lists them.");
    std::vector<SignalPair> pairs;
    for (const Literal other : groups[place->group].subspan(1))
        pairs.push_back({groups[place->group][0], other});
    return pairs;
}

} // namespace

void miter(Context& context) {
    Operands operands = takeOperands(context, true);
    Step step;
    step.kind = StepKind::Miter;
    step.command = std::move(operands.miterLine);
    step.source = std::move(operands.source);
    step.selfContained = operands.selfContained;
    step.circuit = buildMiter(*operands.first, *operands.second, operands.ports);
    if (!context.workspace.history.empty())
        context.out.line("Note: original circuit is replaced...");
    context.pushStep(std::move(step));
}

void cec(Context& context) {
    const Operands operands = takeOperands(context, false);
    const Circuit& first = *operands.first;
    Printer& out = context.out;
    out.line("Ports are paired by {}.", operands.ports.pairing == Pairing::ByName ? "name" : "position");
    warnOfLatches(out, operands);
    out.flush();
    const CircuitComparison comparison = compareCircuits(operands.first, operands.second, operands.ports,
                                                         {context.workspace.settings}, context.progress);
    const Verdicts& verdicts = comparison.verdicts;
    printTotals(out, verdicts, "Outputs");
    if (const std::optional<std::size_t> position = verdicts.first(Verdict::Different)) {
        const Pattern& pattern = verdicts.patterns[verdicts.entries[*position].pattern];
        Pattern paired(pattern.size());
        for (std::size_t input = 0; input < pattern.size(); ++input)
            paired[operands.ports.inputs[input]] = pattern[input];
        const Gate output = first.output(static_cast<std::uint32_t>(*position));
        const bool value = evaluate(first, pattern)[output];
        confirm(value !=
                evaluate(*operands.second, paired)[operands.second->output(operands.ports.outputs[*position])]);
        printVerdict(context, Verdict::Different);
        const std::string_view name = first.name(output);
        out.line("Output: {}{} is {:d} in the first circuit and {:d} in the second.", *position,
                 name.empty() ? "" : fmt::format(" ({})", name), value, !value);
        out.line("Pattern: {}", patternText(pattern));
    } else {
        printVerdict(context, verdicts.overall());
    }
    out.flush();
    context.host.comparedCircuits(comparison, operands.miterLine);
}

void prove(Context& context) {
    const CircuitPtr circuit = context.step().circuit;
    std::vector<SignalPair> pairs = takePairs(context);
    context.arguments.finish();
    context.warnOfUndefined(*circuit);
    const SignalComparison comparison =
        compareSignals(circuit, std::move(pairs), {context.workspace.settings}, context.progress);
    const Verdicts& verdicts = comparison.verdicts;
    Printer& out = context.out;
    if (comparison.pairs.size() > 1)
        printTotals(out, verdicts, "Pairs");
    if (const std::optional<std::size_t> index = verdicts.first(Verdict::Different)) {
        const Pattern& pattern = verdicts.patterns[verdicts.entries[*index].pattern];
        const std::vector<bool> values = evaluate(*circuit, pattern);
        const auto [left, right] = comparison.pairs[*index];
        const bool value = values[left.gate()] != left.inverted();
        confirm(value != (values[right.gate()] != right.inverted()));
        printVerdict(context, Verdict::Different);
        out.line("Signals: {} is {:d} and {} is {:d}.", circuit->label(left), value, circuit->label(right), !value);
        out.line("Pattern: {}", patternText(pattern));
        if (comparison.opposite[*index])
            out.line("Hint: They are opposite on every pattern: {} equals {}.", circuit->label(left),
                     circuit->label(!right));
    } else {
        printVerdict(context, verdicts.overall());
    }
    out.flush();
    context.host.comparedSignals(comparison);
}

} // namespace fraig::command
