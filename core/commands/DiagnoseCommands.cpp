#include "core/base/Text.h"
#include "core/circuit/Traversal.h"
#include "core/commands/Commands.h"
#include "core/commands/Comparing.h"
#include "core/commands/Operands.h"
#include "core/passes/Repair.h"

#include <algorithm>

namespace fraig::command {
namespace {

using diagnosis::Suspect;

std::string groundText(const Suspect& suspect) {
    const std::string patterns = fmt::format("{} of {}", suspect.mended, counted(suspect.tried, "failing pattern"));
    switch (suspect.ground) {
    case Suspect::Ground::Fixable:
        return "a fix here is proved";
    case Suspect::Ground::Gate:
        return "likely: this gate alone can mend " + patterns;
    case Suspect::Ground::Line:
        return "likely: this line can mend " + patterns;
    case Suspect::Ground::FirstSignal:
        return "likely: it differs although the named signals that it reads agree";
    case Suspect::Ground::Wiring:
        return "possible: the reference wires this name to something else";
    case Suspect::Ground::Outputs:
        break;
    }
    return "possible: for one group of outputs, this gate can mend " + patterns;
}

std::string pinText(const Circuit& circuit, Literal literal) {
    const std::string name =
        literal.isConstant() ? fmt::format("constant {:d}", literal.inverted()) : signalName(circuit, literal);
    return name.empty() ? circuit.label(literal) : fmt::format("{} ({})", circuit.label(literal), printable(name));
}

void printDiagnosis(Printer& out, const diagnosis::Diagnosis& diagnosis) {
    const Circuit& circuit = *diagnosis.comparison.second;
    for (const Suspect& suspect : diagnosis.suspects) {
        out.add("Suspect: {}", circuit.label(Literal(suspect.gate)));
        if (const std::string name = diagnosis.nameOf(suspect); !name.empty())
            out.add(" {}", printable(name));
        if (suspect.place)
            out.add(" {}", printable(circuit.design().placeText(suspect.place)));
        out.line(" ({}{})", groundText(suspect), suspect.edited ? "; the reference lacks this line" : "");
    }
    for (std::size_t index = 0; index < diagnosis.fixes.size(); ++index) {
        const diagnosis::Fix& fix = diagnosis.fixes[index];
        out.line("Fix: {} gate {} should read {} instead of {}; proved.", index + 1, circuit.label(Literal(fix.gate)),
                 pinText(circuit, fix.to), pinText(circuit, fix.from));
    }
    const std::vector<Place>& edited = diagnosis.matching.editedLines;
    if (!edited.empty() && std::ranges::none_of(diagnosis.suspects, &Suspect::edited)) {
        std::vector<std::string> lines(edited.size());
        std::ranges::transform(edited, lines.begin(), [&](Place place) { return circuit.design().placeText(place); });
        out.line("Hint: The reference lacks these lines, which the suspects may depend on: {}", listed(lines, 5));
    }
    if (diagnosis.incomplete)
        out.line("Warning: The budget ran out before every gate was tried.");
}

diagnosis::Fix takeOfferedFix(Context& context) {
    const diagnosis::DiagnosisPtr& diagnosis = context.workspace.diagnosis;
    if (!diagnosis || diagnosis->comparison.second != context.step().circuit)
        throw Error("Error: this circuit has not been diagnosed!!", "CIRDiagnose <reference-file> looks for fixes.");
    if (diagnosis->fixes.empty())
        throw Error("Error: the diagnosis proved no fix!!", "CIRREPair -Gate rewires a gate by hand.");
    return diagnosis
        ->fixes[context.arguments.empty() ? 0 : context.arguments.takeNumber(1, diagnosis->fixes.size()) - 1];
}

diagnosis::Fix takeGivenFix(Context& context) {
    const Circuit& circuit = context.circuit();
    diagnosis::Fix fix{takeGate(context), {}, {}};
    if (!circuit.isAnd(fix.gate))
        context.arguments.refuseLast("Only an AND can be rewired.");
    for (Literal& fanin : fix.fanins) {
        const std::vector<Literal> bits = bitsNow(context, takeOperand(context, true));
        if (bits.size() > 1)
            context.arguments.refuseLast("A fanin is one bit, and this is a word.");
        fanin = circuit.kind(bits[0].gate()) == GateKind::Output
                    ? circuit.fanins(bits[0].gate())[0] ^ bits[0].inverted()
                    : bits[0];
        if (std::ranges::count(faninCone(circuit, std::array{fanin.gate()}), fix.gate) > 0)
            context.arguments.refuseLast("It depends on the gate, so this would make a loop.");
    }
    return fix;
}

} // namespace

void diagnose(Context& context) {
    const ComparedCircuits circuits = takeCircuits(context, Comparing::Diagnose);
    context.workspace.diagnosis =
        diagnosis::diagnose(compareAndReport(context, circuits), {context.workspace.settings}, context.progress);
    printDiagnosis(context.out, *context.workspace.diagnosis);
    context.out.flush();
    if (const CircuitComparison& comparison = context.workspace.diagnosis->comparison;
        comparison.verdicts.overall() != Verdict::Different)
        context.host.comparedCircuits(comparison, circuits.followUps);
    context.host.diagnosed(context.workspace.diagnosis);
}

void repair(Context& context) {
    const Circuit& circuit = context.circuit();
    const bool isGiven = context.arguments.takeOption("-Gate");
    const diagnosis::Fix fix = isGiven ? takeGivenFix(context) : takeOfferedFix(context);
    context.arguments.finish();
    const std::array labels = {circuit.label(Literal(fix.gate)), circuit.label(fix.fanins[0]),
                               circuit.label(fix.fanins[1])};
    Step step;
    step.kind = StepKind::Repair;
    // A replay has no diagnosis to take a number from.
    step.command = fmt::format("CIRREPair -Gate {}", fmt::join(labels, " "));
    step.take(rewireGate(context.step().circuit, fix.gate, fix.fanins));
    context.out.line("Repairing: gate {} now reads {} and {}.", labels[0], pinText(circuit, fix.fanins[0]),
                     pinText(circuit, fix.fanins[1]));
    if (isGiven)
        context.out.line(
            "Hint: This changes what the circuit computes, and nothing was proved. CIRCec checks the result.");
    context.pushStep(std::move(step));
}

} // namespace fraig::command
