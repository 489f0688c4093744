#include "core/commands/PassCommands.h"

#include "core/base/Text.h"
#include "core/commands/ChangeWords.h"
#include "core/commands/Commands.h"
#include "core/commands/Reports.h"
#include "core/files/Open.h"
#include "core/passes/Fraig.h"
#include "core/passes/Simulate.h"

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

void printChanges(Printer& out, const Step& step, const Circuit& before) {
    const std::string_view verb = passOf(step.kind).verb;
    for (std::size_t row = 0; row < step.rowCount(); ++row) {
        const Change& change = step.headOf(row);
        out.put(verb);
        if (change.isMerge()) {
            out.put(before.id(change.replacement.gate()));
            out.put(" merging ");
            out.put(before, Literal(change.gate, change.replacement.inverted()));
            if (step.edits)
                out.add(" ({})", reasonText(before, step, row));
            out.put("...");
        } else {
            out.put(typeName(before, change.gate));
            out.put("(");
            out.put(before.id(change.gate));
            out.put(") removed...");
        }
        out.endLine();
    }
}

void pushPass(Context& context, Step step, PassResult result, Report report) {
    const CircuitPtr before = step.circuit;
    step.take(std::move(result));
    if (report == Report::Changes)
        printChanges(context.out, step, *before);
    context.pushStep(std::move(step));
}

/// Without a pattern file the patterns are random.
void runSimulation(Context& context, const std::optional<std::filesystem::path>& patterns,
                   const std::optional<std::filesystem::path>& logPath, Report report) {
    Step step = nextStep(context, StepKind::Simulate,
                         patterns ? "CIRSIMulate -File " + pathWord(*patterns) : passLine(StepKind::Simulate));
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
        if (report == Report::Changes) {
            context.warnOfUndefined(*step.circuit);
            context.out.line("Total #FEC Group = {}", result.simulation.groups->size());
        }
        step.simulation = std::move(result.simulation);
        context.pushStep(std::move(step));
    } else if (!result.fault) {
        context.out.line("Warning: The pattern file is empty.");
    }
    if (report == Report::Changes)
        context.out.line("{} patterns simulated.", result.patternCount);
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
            arguments.refuseAsIllegal();
        }
    }
    if (!chosen)
        throw Error("Error: Missing option!!", "Give -Random, or -File and a pattern file.");
    runSimulation(context, patterns, logPath, Report::Changes);
}

void fraig(Context& context, Report detail) {
    Step step = nextStep(context, StepKind::Fraig, passLine(StepKind::Fraig));
    if (detail == Report::Changes)
        context.warnOfUndefined(*step.circuit);
    FraigResult result =
        runFraig(step.circuit, *step.simulation.candidates, {context.workspace.settings}, context.progress);
    step.simulation.groups = Simulation().groups;
    step.simulation.candidates = nullptr;
    step.simulation.exhaustive = false;
    const auto report = std::make_shared<FraigReport>(std::move(result.report));
    step.report = report;
    pushPass(context, std::move(step), std::move(result.pass), detail);
    if (detail == Report::Nothing)
        return;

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

} // namespace

void runPass(Context& context, StepKind kind, const PassOptions& options, Report report) {
    context.checkOrder(kind);
    if (kind == StepKind::Simulate) {
        runSimulation(context, std::nullopt, std::nullopt, report);
    } else if (kind == StepKind::Fraig) {
        fraig(context, report);
    } else {
        Step step = nextStep(context, kind, passLine(kind, options));
        PassResult result = passOf(kind).run(step.circuit, options, context.progress);
        pushPass(context, std::move(step), std::move(result), report);
    }
}

void pass(Context& context, const Pass& pass) {
    static_cast<void>(context.step());
    if (pass.kind == StepKind::Simulate || pass.kind == StepKind::Repair) {
        (pass.kind == StepKind::Simulate ? simulate : repair)(context);
        return;
    }
    PassOptions options;
    const auto takes = [&](std::string_view option, bool& isSet) {
        const bool found =
            pass.arguments.find(option) != std::string_view::npos && context.arguments.takeOption(option, isSet);
        isSet = isSet || found;
        return found;
    };
    while (takes("-Zero", options.zero) || takes("-Levels", options.keepsLevels)) {
    }
    if (!context.arguments.empty() && !pass.arguments.empty())
        context.arguments.refuseNext();
    context.arguments.finish();
    runPass(context, pass.kind, options, Report::Changes);
    if (pass.family == Family::Restructuring)
        context.out.line("{}{}", pass.verb, sizeChangeText(context.step().before, context.step().after));
}

} // namespace fraig::command
