#include "core/base/Text.h"
#include "core/circuit/Evaluate.h"
#include "core/commands/ChangeWords.h"
#include "core/commands/Commands.h"
#include "core/commands/Operands.h"
#include "core/explain/Explanation.h"
#include "core/files/SafeFile.h"
#include "core/history/Fate.h"

namespace fraig {
namespace {

using explain::Cdcl;
using explain::Evidence;
using explain::Proof;

template <typename Literals>
std::string labelsOf(const Circuit& circuit, const Literals& literals, std::string_view between) {
    constexpr std::size_t mostLabels = 40;
    std::vector<std::string> labels;
    for (const auto literal : literals)
        if (labels.size() < mostLabels)
            labels.push_back(circuit.label(Literal(literal)));
    if (literals.size() > mostLabels)
        labels.emplace_back("...");
    return fmt::format("{}", fmt::join(labels, between));
}

void printTable(Printer& out, const Evidence& evidence) {
    const Circuit& circuit = *evidence.circuit;
    std::vector<Literal> columns(evidence.cut.begin(), evidence.cut.end());
    columns.insert(columns.end(), {Literal(evidence.change.gate), evidence.change.replacement});
    for (const Literal side : std::span(columns).last(2))
        if (const std::string text = expressionOf(evidence, side, [&](Literal part) { return circuit.label(part); });
            !text.empty())
            out.line("  {} = {}", circuit.label(side), text);
    const auto printRow = [&](const auto& cell) {
        for (std::size_t column = 0; column < columns.size(); ++column)
            out.add("{}  {:>{}}", column == evidence.cut.size() ? "  |" : "", cell(columns[column]),
                    circuit.label(columns[column]).size());
        out.endLine();
    };
    printRow([&](Literal literal) { return circuit.label(literal); });
    for (std::uint64_t row = 0; row < std::uint64_t{1} << evidence.cut.size(); ++row) {
        const std::vector<bool> values = evidence.valuesOn(row);
        printRow([&](Literal literal) { return values[literal.gate()] != literal.inverted() ? "1" : "0"; });
    }
    out.line("The last two columns agree on every row.");
}

std::string clauseText(const Circuit& circuit, const Proof::Stated& clause) {
    const std::string text = '(' + labelsOf(circuit, clause.literals, " + ") + ')';
    switch (clause.source) {
    case Proof::Stated::Source::Gate:
        return fmt::format("{} of gate {}", text, circuit.label(Literal(clause.of)));
    case Proof::Stated::Source::Learnt:
        return fmt::format("{}, learnt as L{}", text, clause.of);
    case Proof::Stated::Source::Zero:
        return text + " of the constant";
    case Proof::Stated::Source::Difference:
        break;
    }
    return text + " of the assumption";
}

void printProof(Printer& out, const Evidence& evidence, const Proof& proof) {
    const Circuit& circuit = *evidence.circuit;
    out.line(
        "SAT proof. Each gate becomes clauses, of which each must have a true literal. Assume that the two differ.");
    const std::vector<std::size_t> shown = proof.shownEvents();
    if (shown.size() < proof.events.size())
        out.line("It has {} steps and {}, so only conflicts are listed.", proof.events.size(),
                 counted(proof.conflicts, "conflict"));
    for (const std::size_t index : shown) {
        const Cdcl::Event& event = proof.events[index];
        const std::string setting =
            fmt::format("{} = {:d}", circuit.label(Literal(event.literal.gate())), !event.literal.inverted());
        out.add("  {:>4}. ", index + 1);
        if (event.kind == Cdcl::Event::Kind::Decide)
            out.line("Try {}.", setting);
        else if (event.kind == Cdcl::Event::Kind::Imply)
            out.line("  Gate {}, forced by {}.", setting, clauseText(circuit, proof.clauses[event.clause]));
        else if (event.kind == Cdcl::Event::Kind::Conflict)
            out.line("Conflict: {} is false.", clauseText(circuit, proof.clauses[event.clause]));
        else
            out.line("Learn L{} = ({}), and go back.", proof.clauses[event.clause].of,
                     labelsOf(circuit, proof.clauses[event.clause].literals, " + "));
    }
    out.line("{}", proof.complete ? "That conflict rests on no decision, so the two cannot differ."
                                  : "The run was cut short here. It is too long to show.");
}

void printMerge(Printer& out, const History& history, const explain::MergeExplanation& merge, bool wantsProof) {
    constexpr std::size_t mostListedGates = 60;
    const Evidence& evidence = merge.evidence;
    const Circuit& circuit = *evidence.circuit;
    out.line("Gate {} was merged into {} in step {} ({}).", labelWithName(circuit, Literal(evidence.change.gate)),
             labelWithName(circuit, evidence.change.replacement), merge.step + 1, history[merge.step].command);
    if (merge.edits)
        out.line("The change: {}.", reasonText(circuit, history[merge.step], merge.row));
    if (evidence.quality == Evidence::Quality::Unproved) {
        out.line("Warning: Its evidence is too hard to find again within the budget. The search reached {}.",
                 counted(evidence.ands.size(), "AND"));
        return;
    }
    out.line("Evidence: {} over a cut of {}{}{}.", counted(evidence.ands.size(), "AND"), evidence.cut.size(),
             evidence.cut.empty() ? "" : ": ", labelsOf(circuit, evidence.cut, " "));
    if (evidence.quality == Evidence::Quality::Sufficient)
        out.line("Warning: The budget ran out, so it may not be minimal.");
    for (const std::size_t row : std::span(evidence.leansOn).first(std::min(evidence.leansOn.size(), mostListedGates)))
        out.line("It leans on the earlier merge of {} into {}.", circuit.label(Literal((*merge.changes)[row].gate)),
                 circuit.label((*merge.changes)[row].replacement));
    const auto roleOf = [&](Gate gate) {
        const std::span<const Change> own = merge.ownChanges();
        const auto change = std::ranges::find(own, gate, &Change::gate);
        return change == own.end() ? "" : change->removes() ? "  (old)" : "  (new)";
    };
    for (const Gate gate : evidence.ands)
        if (evidence.ands.size() <= mostListedGates)
            out.line("  AND {}: {}{}", labelWithName(circuit, Literal(gate)),
                     labelsOf(circuit, circuit.fanins(gate), " "), roleOf(gate));
    if (!wantsProof && evidence.cut.size() <= explain::mostPlainTableInputs)
        printTable(out, evidence);
    else
        printProof(out, evidence, merge.proof);
}

void printRefutation(Printer& out, const explain::Refutation& refutation) {
    constexpr std::size_t mostListedGroups = 10;
    const Circuit& circuit = *refutation.circuit;
    out.line("Gate {} was a candidate to equal {}, and was refuted.",
             labelWithName(circuit, Literal(refutation.pair.gate)), labelWithName(circuit, refutation.pair.candidate));
    out.line("Pattern: {}", patternText(refutation.pattern));
    for (const std::vector<Gate>& path : refutation.paths) {
        if (path.size() == 1)
            continue;
        out.add("Path:");
        for (auto gate = path.rbegin(); gate != path.rend(); ++gate)
            out.add(" {}{} = {:d}", gate == path.rbegin() ? "" : "-> ", circuit.label(Literal(*gate)),
                    static_cast<bool>(refutation.values[*gate]));
        out.endLine();
    }
    out.line("This pattern splits {}.", counted(refutation.splits.size(), "FEC group"));
    for (const auto& split : std::span(refutation.splits).first(std::min(refutation.splits.size(), mostListedGroups)))
        out.line("  [{}] {} | {}", split.group, labelsOf(circuit, split.members[0], " "),
                 labelsOf(circuit, split.members[1], " "));
}

/// By the latest fraig that refuted it.
explain::ExplanationPtr refutationOf(Context& context, Gate gate) {
    const History& history = context.workspace.history;
    for (std::size_t step = history.currentIndex(); step > history.originOf(history.currentIndex()); --step) {
        if (!history[step].report || !history[step].circuit)
            continue;
        for (const UnmergedPair& pair : history[step].report->refuted)
            if (pair.gate == gate || pair.candidate.gate() == gate)
                return explain::explainRefutation(history, step, pair, context.progress);
    }
    return nullptr;
}

} // namespace

void command::explainGate(Context& context) {
    Arguments& arguments = context.arguments;
    const SignalOperand operand = takeOperand(context, false);
    const Gate gate = (operand.slice ? bitAsRead(context, operand) : operand.bits[0]).gate();
    std::optional<std::filesystem::path> path;
    bool wantsProof = false;
    while (!arguments.empty()) {
        if (arguments.takeOption("-Sat", wantsProof)) {
            wantsProof = true;
        } else if (arguments.takeOption("-Output", path.has_value())) {
            path = arguments.takePath();
            if (const std::string ending = lowerCase(path->extension().native()); ending != ".aag" && ending != ".cnf")
                arguments.refuseLast("Evidence is written to a name that ends in .aag or .cnf.");
            context.protectSources(*path);
        } else {
            arguments.refuseNext();
        }
    }

    const History& history = context.workspace.history;
    const std::string label = context.circuit().label(Literal(gate));
    const Fate fate = fateOf(history, gate, history.currentIndex());
    // A gate that was made, or dropped with another, is explained by the edit that it was part of.
    const Fate::Event* const event = !fate.events.empty()    ? &fate.events.front()
                                     : !fate.origins.empty() ? &fate.origins.front()
                                                             : nullptr;
    if (event == nullptr || !history[event->step].headOf(event->row).isMerge()) {
        const explain::ExplanationPtr refuted = path ? nullptr : refutationOf(context, gate);
        if (!refuted || !refuted->refutation)
            throw Error(fmt::format("Error: Gate {} was not merged!!", label),
                        fate.events.empty() ? "It is still in the circuit."
                                            : "It was swept, because no output used it.");
        printRefutation(context.out, *refuted->refutation);
        context.out.flush();
        context.host.explained(refuted);
        return;
    }
    const std::size_t step = event->step;
    if (!history.inputOf(step))
        throw Error(fmt::format("Error: The circuit that gate {} was merged in was released to save memory!!", label));
    const explain::ExplanationPtr explanation = explain::explainMerge(history, step, event->row, context.progress);
    const explain::MergeExplanation& merge = explanation->merge.value();
    if (path && merge.evidence.quality == Evidence::Quality::Unproved)
        throw Error(
            fmt::format("Error: The evidence for gate {} is too hard to find again within the budget!!", label));
    if (path)
        writeFile(*path,
                  lowerCase(path->extension().native()) == ".cnf" ? evidenceAsDimacs(merge.evidence)
                                                                  : evidenceAsAiger(merge.evidence),
                  &context.progress);
    printMerge(context.out, history, merge, wantsProof);
    context.out.flush();
    context.host.explained(explanation);
}

} // namespace fraig
