#include "core/commands/Commands.h"

#include "core/aiger/AigerWriter.h"
#include "core/base/Text.h"
#include "core/check/Cautions.h"
#include "core/check/Cec.h"
#include "core/check/Difference.h"
#include "core/check/Discrepancies.h"
#include "core/check/Stuck.h"
#include "core/circuit/Evaluate.h"
#include "core/commands/Comparing.h"
#include "core/commands/Operands.h"
#include "core/files/SafeFile.h"

#include <algorithm>

namespace fraig::command {
namespace {

std::vector<std::string> printCautions(Context& context, const ComparedCircuits& operands) {
    std::vector<std::string> cautions = cautionsFor(*operands.first, *operands.second, operands.ports);
    for (const std::string& caution : cautions)
        context.out.line("Warning: {}", caution);
    return cautions;
}

void printInWords(Printer& out, const Difference& difference) {
    if (!difference.words.empty())
        out.line("Hint: In words: {}", difference.words);
    if (!difference.word.empty())
        out.line("Hint: Then {} = {} in the first circuit and {} in the second.", printable(difference.word),
                 difference.wordValues[0], difference.wordValues[1]);
    if (difference.needsState)
        out.line("Warning: The difference needs these latch values, and that state may be unreachable from reset.");
}

void printVerdict(Context& context, Verdict verdict, bool tookEffort = true) {
    if (verdict == Verdict::Equal) {
        context.out.line("Equivalent.");
    } else if (verdict == Verdict::Different) {
        context.out.line("Not equivalent.");
        context.status = Status::Different;
    } else {
        context.out.line("Undecided.");
        if (tookEffort)
            context.out.line("Hint: The effort ran out. Raise it with CIREFFort and ask again.");
        context.status = Status::Undecided;
    }
}

void printTotals(Printer& out, const Verdicts& verdicts, std::string_view noun) {
    out.line("{}: {} equal, {} different, {} undecided.", noun, verdicts.count(Verdict::Equal),
             verdicts.count(Verdict::Different), verdicts.count(Verdict::Undecided));
}

void printDifference(Context& context, const CircuitComparison& comparison, std::size_t entry) {
    const Circuit& first = *comparison.first;
    const Difference difference = describeDifference(comparison, entry);
    printVerdict(context, Verdict::Different);
    const std::uint32_t position = comparison.ports.outputs[entry].first;
    const std::string_view name = first.name(first.output(position));
    context.out.line("Output: {}{} is {:d} in the first circuit and {:d} in the second.", position,
                     name.empty() ? "" : fmt::format(" ({})", name), difference.value, !difference.value);
    context.out.line("Pattern: {}",
                     patternText(comparison.verdicts.patterns[comparison.verdicts.entries[entry].pattern]));
    printInWords(context.out, difference);
}

std::string stuckText(const Stuck& stuck) {
    return fmt::format("{} against {}: {} over {}", printable(stuck.labels[0]), printable(stuck.labels[1]),
                       counted(stuck.question->andCount(), "AND"), counted(stuck.question->inputs().size(), "input"));
}

void noteStuck(Context& context, const Verdicts& verdicts) {
    context.workspace.stuck = verdicts.stuck ? std::make_shared<Stuck>(*verdicts.stuck) : nullptr;
    if (verdicts.stuck)
        context.out.line("Hint: It stuck at {}. CIRQuestion -Output writes that for another solver.",
                         stuckText(*verdicts.stuck));
}

std::vector<SignalPair> takeSignalPairs(Context& context) {
    const std::vector<Literal> left = bitsNow(context, takeOperand(context, true));
    const std::vector<Literal> right = bitsNow(context, takeOperand(context, true));
    if (left.size() != right.size())
        context.arguments.refuseLast(
            fmt::format("It has {}, and the other signal {}.", counted(right.size(), "bit"), left.size()));
    std::vector<SignalPair> pairs(left.size());
    for (std::size_t bit = 0; bit < left.size(); ++bit)
        pairs[bit] = {left[bit], right[bit]};
    return pairs;
}

std::vector<SignalPair> takePairs(Context& context) {
    if (!context.arguments.takeOption("-Group"))
        return takeSignalPairs(context);
    const Gate member = takeGate(context);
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

CircuitComparison compareAndReport(Context& context, const ComparedCircuits& circuits) {
    Printer& out = context.out;
    out.line("Ports are paired by {}.", circuits.ports.rule == PairingRule::Order ? "position" : "name");
    CircuitComparison comparison{circuits.first, circuits.second, circuits.ports, {}, printCautions(context, circuits)};
    out.flush();
    comparison.discrepancies = findDiscrepancies(*circuits.first, *circuits.second, circuits.ports,
                                                 {context.workspace.settings}, context.progress);
    OnDifference onDifference{circuits.stopsAtFirst};
    if (context.host.isWatched()) {
        onDifference.tell = [&](const Verdicts& verdicts) {
            comparison.verdicts = verdicts;
            comparison.settling = true;
            printDifference(context, comparison, verdicts.first(Verdict::Different).value_or(0));
            out.line("Hint: The other outputs are being settled. Ctrl-C or Stop ends that.");
            out.flush();
            context.host.comparedCircuits(comparison, circuits.followUps);
        };
    }
    comparison.verdicts = compareCircuits(circuits.first, circuits.second, circuits.ports, {context.workspace.settings},
                                          context.progress, onDifference)
                              .verdicts;
    const std::optional<std::size_t> entry = comparison.verdicts.first(Verdict::Different);
    // After an early end, the totals would only say how far the check happened to be.
    if (!entry || !circuits.stopsAtFirst)
        printTotals(out, comparison.verdicts, "Outputs");
    if (!entry)
        printVerdict(context, comparison.overall(), !comparison.verdicts.entries.empty());
    else if (!std::exchange(comparison.settling, false))
        printDifference(context, comparison, *entry);
    for (const Discrepancy& discrepancy : comparison.discrepancies)
        out.line("{}", discrepancy.sentence);
    noteStuck(context, comparison.verdicts);
    out.flush();
    return comparison;
}

void miter(Context& context) {
    ComparedCircuits operands = takeCircuits(context, Comparing::Miter);
    Step step;
    step.kind = StepKind::Miter;
    step.command = std::move(operands.followUps.miter);
    step.source = std::move(operands.source);
    step.selfContained = operands.selfContained;
    printCautions(context, operands);
    for (const Discrepancy& discrepancy : findDiscrepancies(*operands.first, *operands.second, operands.ports,
                                                            {context.workspace.settings}, context.progress))
        context.out.line("Warning: The miter does not show this. {}", discrepancy.sentence);
    step.circuit = buildNamedMiter(*operands.first, *operands.second, operands.ports);
    if (!context.workspace.history.empty())
        context.out.line("Note: original circuit is replaced...");
    context.pushStep(std::move(step));
}

void cec(Context& context) {
    const ComparedCircuits circuits = takeCircuits(context, Comparing::Check);
    context.host.comparedCircuits(compareAndReport(context, circuits), circuits.followUps);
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
        const Difference difference = describeDifference(comparison, *index);
        const auto [left, right] = comparison.pairs[*index];
        printVerdict(context, Verdict::Different);
        out.line("Signals: {} is {:d} and {} is {:d}.", circuit->label(left), difference.value, circuit->label(right),
                 !difference.value);
        out.line("Pattern: {}", patternText(verdicts.patterns[verdicts.entries[*index].pattern]));
        printInWords(out, difference);
        if (comparison.opposite[*index])
            out.line("Hint: They are opposite on every pattern: {} equals {}.", circuit->label(left),
                     circuit->label(!right));
    } else {
        printVerdict(context, verdicts.overall());
    }
    noteStuck(context, verdicts);
    out.flush();
    context.host.comparedSignals(comparison);
}

void stuck(Context& context) {
    Arguments& arguments = context.arguments;
    const std::optional<std::filesystem::path> path =
        arguments.takeOption("-Output") ? std::optional(arguments.takePath()) : std::nullopt;
    const std::string ending = path ? lowerCase(path->extension().native()) : std::string();
    if (path && ending != ".cnf" && ending != ".aag" && ending != ".aig")
        arguments.refuseLast("The question is written to a name that ends in .cnf, .aag or .aig.");
    if (!arguments.empty())
        arguments.refuseNext();
    if (!context.workspace.stuck)
        throw Error("Error: the last check did not get stuck!!",
                    "This is for a CIRCec or CIRPROve that ran out of effort.");
    context.out.line("Stuck: {}.", stuckText(*context.workspace.stuck));
    if (!path)
        return;
    context.protectSources(*path);
    const Circuit& question = *context.workspace.stuck->question;
    writeFile(*path,
              ending == ".cnf" ? questionAsDimacs(question)
                               : formatAiger(question, ending == ".aig" ? AigerFormat::Binary : AigerFormat::Ascii,
                                             context.progress),
              &context.progress);
}

} // namespace fraig::command
