#include "core/commands/Commands.h"

#include "core/base/Text.h"
#include "core/commands/Reports.h"
#include "core/files/Open.h"
#include "core/passes/Fraig.h"
#include "core/passes/Simulate.h"
#include "core/passes/Structural.h"

namespace fraig::command {
namespace {

/// A step that carries on the current one's circuit and simulation.
Step nextStep(const Context& context, StepKind kind, std::string line) {
    Step step;
    step.kind = kind;
    step.command = std::move(line);
    step.circuit = context.step().circuit;
    step.simulation = context.step().simulation;
    return step;
}

/// Prints a line for each removal, each starting with `verb`, and adds the step.
void pushPass(Context& context, Step step, PassResult result, std::string_view verb) {
    const Circuit& before = *step.circuit;
    Printer& out = context.out;
    for (const Change& change : result.changes) {
        out.put(verb);
        if (change.isMerge()) {
            out.put(before.id(change.replacement.gate()));
            out.put(" merging ");
            out.put(before, Literal(change.gate, change.replacement.inverted()));
            out.put("...");
        } else {
            out.put(typeName(before, change.gate));
            out.put("(");
            out.put(before.id(change.gate));
            out.put(") removed...");
        }
        out.endLine();
    }
    step.circuit = std::move(result.circuit);
    step.changes = std::make_shared<std::vector<Change>>(std::move(result.changes));
    context.pushStep(std::move(step));
}

void runStructural(Context& context, StepKind kind, std::string line, std::string_view verb,
                   PassResult (*pass)(const CircuitPtr&, Progress&)) {
    Step step = nextStep(context, kind, std::move(line));
    context.arguments.finish();
    context.checkOrder(kind);
    PassResult result = pass(step.circuit, context.progress);
    pushPass(context, std::move(step), std::move(result), verb);
}

/// Without a pattern file the patterns are random.
void runSimulation(Context& context, const std::optional<std::filesystem::path>& patterns,
                   const std::optional<std::filesystem::path>& logPath) {
    Step step = nextStep(context, StepKind::Simulate,
                         patterns ? "CIRSIMulate -File " + pathWord(*patterns) : "CIRSIMulate -Random");
    SourcePtr source = patterns ? openFile(*patterns, FileUse::Other, context.progress) : nullptr;
    if (patterns)
        step.source = std::filesystem::absolute(*patterns);
    std::optional<SafeFile> logFile;
    if (logPath) {
        context.protectSources(*logPath, step.source);
        logFile.emplace(*logPath, &context.progress);
    }
    SafeFile* const logOrNull = logFile ? &*logFile : nullptr;
    SimulationResult result =
        source
            ? simulateFile(*step.circuit, step.simulation, std::move(source), logOrNull, context.progress)
            : simulateRandom(*step.circuit, step.simulation, context.workspace.settings, logOrNull, context.progress);
    // A run that failed before any pattern counted has nothing to put in place of an earlier log.
    std::error_code ignored;
    if (logFile && (result.patternCount > 0 || !result.fault || !std::filesystem::exists(*logPath, ignored)))
        logFile->commit();

    if (result.fault) {
        context.out.error(*result.fault);
        context.status = Status::Failed;
    }
    if (result.patternCount > 0) {
        context.warnOfUndefined(*step.circuit);
        context.out.line("Total #FEC Group = {}", result.simulation.groups->size());
        step.simulation = std::move(result.simulation);
        context.pushStep(std::move(step));
    } else if (!result.fault) {
        context.out.line("Warning: The pattern file is empty.");
    }
    context.out.line("{} patterns simulated.", result.patternCount);
}

} // namespace

void sweep(Context& context) {
    runStructural(context, StepKind::Sweep, "CIRSWeep", "Sweeping: ", ::fraig::sweep);
}

void optimize(Context& context) {
    runStructural(context, StepKind::Optimize, "CIROPTimize", "Simplifying: ", ::fraig::optimize);
}

void strash(Context& context) {
    runStructural(context, StepKind::Strash, "CIRSTRash", "Strashing: ", ::fraig::strash);
}

void simulate(Context& context) {
    context.checkOrder(StepKind::Simulate);
    Arguments& arguments = context.arguments;
    bool chosen = false;
    std::optional<std::filesystem::path> patterns;
    std::optional<std::filesystem::path> logPath;
    while (!arguments.empty()) {
        if (arguments.takeOption("-Random", chosen)) {
            chosen = true;
        } else if (arguments.takeOption("-File", chosen)) {
            chosen = true;
            patterns = arguments.takePath();
        } else if (arguments.takeOption("-Output", logPath.has_value())) {
            logPath = arguments.takePath();
        } else {
            static_cast<void>(arguments.takeText());
            arguments.refuseLast();
        }
    }
    if (!chosen)
        throw Error("Error: Missing option!!", "Give -Random, or -File and a pattern file.");
    runSimulation(context, patterns, logPath);
}

void fraig(Context& context) {
    Step step = nextStep(context, StepKind::Fraig, "CIRFraig");
    context.arguments.finish();
    context.checkOrder(StepKind::Fraig);
    context.warnOfUndefined(*step.circuit);
    FraigResult result =
        runFraig(step.circuit, *step.simulation.candidates, {context.workspace.settings}, context.progress);
    step.simulation.groups = Simulation().groups;
    step.simulation.candidates = nullptr;
    step.simulation.exhaustive = false;
    const auto report = std::make_shared<FraigReport>(std::move(result.report));
    step.report = report;
    pushPass(context, std::move(step), std::move(result.pass), "Fraig: ");

    constexpr std::size_t mostListed = 20;
    for (const UnmergedPair& pair : std::span(report->undecided).first(std::min(mostListed, report->undecided.size())))
        context.out.line("Fraig: {} and {} are undecided...", context.circuit().label(Literal(pair.candidate.gate())),
                         context.circuit().label(Literal(pair.gate, pair.candidate.inverted())));
    const Tally& proved = report->statistics.proved;
    context.out.line("Fraig: {} proved ({} by structure, {} by truth table, {} by simulation, {} by SAT), {} refuted, "
                     "{} undecided.",
                     proved.total(), proved[Method::Structure], proved[Method::TruthTable], proved[Method::Simulation],
                     proved[Method::Sat], report->statistics.refuted.total(), report->undecided.size());
    if (!report->undecided.empty())
        context.out.line("Hint: Undecided pairs stay unmerged. To dig further, raise CIREFFort, then simulate and "
                         "fraig again.");
}

void automatic(Context& context) {
    const std::uint32_t andsAtStart = context.circuit().andCount();
    context.arguments.finish();
    History& steps = context.workspace.history;
    if (context.step().order.simulated)
        fraig(context);
    for (bool changed = true; changed;) {
        const History before = steps;
        optimize(context);
        strash(context);
        runSimulation(context, std::nullopt, std::nullopt);
        fraig(context);
        const bool settled = steps.current()->report->undecided.empty();
        sweep(context);
        changed = steps.current()->circuit != before.current()->circuit;
        if (!changed && settled)
            steps = before;
        // With every pair decided, no two gates are equal, so another round could find nothing.
        if (settled)
            break;
    }
    context.out.line("Auto: {} before, {} after.", counted(andsAtStart, "AND"), context.circuit().andCount());
}

} // namespace fraig::command
