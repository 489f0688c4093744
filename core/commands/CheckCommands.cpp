#include "core/commands/Commands.h"

#include "core/aiger/AigerWriter.h"
#include "core/base/Text.h"
#include "core/circuit/Evaluate.h"
#include "core/commands/Comparing.h"
#include "core/commands/Operands.h"
#include "core/files/SafeFile.h"
#include "core/netlist/Import.h"
#include "core/passes/Cautions.h"
#include "core/passes/Cec.h"
#include "core/passes/Difference.h"
#include "core/passes/Stuck.h"

#include <algorithm>

namespace fraig::command {
namespace {

/// In the order of PairingRule.
constexpr std::array<std::string_view, 4> ruleOptions = {"-Match", "-Name", "-Order", "-COmmon"};

bool takeRule(Arguments& arguments, bool forMiter, std::optional<PairingRule>& rule) {
    for (std::size_t index = 0; index < ruleOptions.size(); ++index) {
        // CIRMiter's -C is -Current.
        const bool isShort = !forMiter && static_cast<PairingRule>(index) == PairingRule::Common;
        if (arguments.takeOption(isShort ? "-Common" : ruleOptions[index], rule.has_value())) {
            rule = static_cast<PairingRule>(index);
            return true;
        }
    }
    return false;
}

/// The miter of two AIGER circuits goes by position unless told, as in the course's program.
PortPairing pairInOrder(const Circuit& first, const Circuit& second) {
    PortPairing ports = pairPorts(first, second, PairingRule::Order);
    const auto inOrder = [](const PortPairing& other) {
        return std::ranges::is_sorted(other.inputs) &&
               std::ranges::is_sorted(other.outputs, {}, &PortPairing::Pair::second);
    };
    try {
        if (PortPairing matched = pairPorts(first, second); inOrder(matched)) {
            ports.warnings = std::move(matched.warnings);
            return ports;
        }
    } catch (const Error&) {
        // The names contradict the positions, which the warning says.
    }
    ports.warnings = {"The ports are paired by position, against their names. -Match pairs them as CIRCec does."};
    return ports;
}

std::vector<std::string> printCautions(Context& context, const ComparedCircuits& operands) {
    std::vector<std::string> cautions =
        cautionsFor(*operands.first, *operands.second, operands.ports, context.progress);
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

// CIRMiter needs -Current to go with one file.
ComparedCircuits takeCircuits(Context& context, Comparing purpose) {
    const bool forMiter = purpose == Comparing::Miter;
    const bool forDiagnosis = purpose == Comparing::Diagnose;
    ComparedCircuits operands;
    Arguments& arguments = context.arguments;
    std::vector<std::filesystem::path> files;
    std::optional<PairingRule> rule;
    bool original = false;
    bool current = false;
    while (!arguments.empty()) {
        const bool complete = original || files.size() + (current || forDiagnosis ? 1 : 0) == 2;
        if (takeRule(arguments, forMiter, rule))
            continue;
        if (purpose == Comparing::Check && arguments.takeOption("-First", operands.stopsAtFirst))
            operands.stopsAtFirst = true;
        else if (!forDiagnosis && arguments.takeOption("-ORIginal", original || current || !files.empty()))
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

    operands.stopsAtFirst = operands.stopsAtFirst || forDiagnosis;
    operands.selfContained = files.size() == 2;
    if (!operands.selfContained)
        operands.second = context.step().circuit;
    const History& steps = context.workspace.history;
    const Step* const origin = original ? &steps[steps.originOf(steps.currentIndex())] : nullptr;
    operands.first = original ? origin->circuit : readAnyCircuit(files[0], context.progress);
    operands.source = original ? origin->source : std::filesystem::absolute(files[0]);
    if (operands.selfContained)
        operands.second = readAnyCircuit(files[1], context.progress);
    else
        context.out.line("The first circuit is {}, and the second is the open one.",
                         original ? "the original" : printable(quoteWord(files[0].filename().native())));
    const Circuit& first = *operands.first;
    const Circuit& second = *operands.second;
    operands.ports = forMiter && !rule && !first.frame().design && !second.frame().design
                         ? pairInOrder(first, second)
                         : pairPorts(first, second, rule.value_or(PairingRule::Match));
    operands.followUps.miter = fmt::format("CIRMiter {}{} {}", original ? "-ORIginal" : pathWord(files[0]) + " ",
                                           original                 ? ""
                                           : operands.selfContained ? pathWord(files[1])
                                                                    : "-Current",
                                           ruleOptions[static_cast<std::size_t>(operands.ports.rule)]);
    if (files.size() == 1)
        operands.followUps.diagnose =
            "CIRDiagnose " + pathWord(files[0]) +
            (rule && rule != PairingRule::Match ? fmt::format(" {}", ruleOptions[static_cast<std::size_t>(*rule)])
                                                : "");
    context.warnOfUndefined(first);
    context.warnOfUndefined(second);
    return operands;
}

CircuitComparison compareAndReport(Context& context, const ComparedCircuits& circuits) {
    Printer& out = context.out;
    out.line("Ports are paired by {}.", circuits.ports.rule == PairingRule::Order ? "position" : "name");
    CircuitComparison comparison{circuits.first, circuits.second, circuits.ports, {}, printCautions(context, circuits)};
    out.flush();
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
        printVerdict(context, comparison.verdicts.overall());
    else if (!std::exchange(comparison.settling, false))
        printDifference(context, comparison, *entry);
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
