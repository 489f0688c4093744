#include "core/commands/Commands.h"

#include "core/base/Text.h"
#include "core/commands/Operands.h"
#include "core/formulas/Formulas.h"

#include <utility>

namespace fraig::command {
namespace {

/// "65,536".
std::string withThousands(std::uint64_t count) {
    return count < 1000 ? std::to_string(count) : fmt::format("{},{:03}", withThousands(count / 1000), count % 1000);
}

Slice takeWord(Context& context, const Design& words, bool areGuessed) {
    if (areGuessed) {
        const std::vector<Slice> found = words.find(context.arguments.takeText());
        if (found.empty())
            context.arguments.refuseLast("The ports have no names. Give outputs by position, such as o[7:0].");
        return found.front();
    }
    const SignalOperand operand = takeOperand(context, false, true);
    if (!operand.slice)
        context.arguments.refuseLast("Give the name of a word or a bit, not a gate's ID.");
    // An output often bears the name of the register that it shows.
    for (const Slice namesake : words.find(operand.text)) {
        if (words.signalList[namesake.signal].kind == SignalKind::Register)
            return namesake;
    }
    // It says what became of a bit that is gone.
    static_cast<void>(bitsNow(context, operand));
    return operand.slice.value_or(Slice());
}

void printFormula(Printer& out, const formulas::WordFormula& found) {
    const std::string word = printable(found.word);
    out.line("Formula: {} = {}; {}.", word, found.expression,
             found.proved ? "proved" : fmt::format("on {} patterns, not proved", withThousands(found.patterns)));
    if (found.exceptZeroDivisor)
        out.line("  Nothing is claimed where the divisor is 0, for which Verilog gives x.");
}

} // namespace

void formula(Context& context) {
    const CircuitPtr circuit = context.step().circuit;
    const std::shared_ptr<const Design> words = formulas::wordsOf(circuit);
    const bool areGuessed = words.get() != &circuit->design();
    const std::optional<Slice> only =
        context.arguments.hasValue() ? std::optional(takeWord(context, *words, areGuessed)) : std::nullopt;
    context.arguments.finish();
    context.warnOfUndefined(*circuit);
    const formulas::FormulaReport report =
        formulas::findFormulas(*circuit, *words, only, context.workspace.settings, context.progress);

    Printer& out = context.out;
    if (areGuessed)
        out.line("Note: The ports have no names, so the words are guessed: i, l and o are the inputs, latches and "
                 "outputs by position.");
    for (const bool nextStates : {false, true}) {
        bool needsHeading = nextStates;
        for (const formulas::WordFormula& found : report.formulas) {
            if (found.isNextState != nextStates)
                continue;
            if (std::exchange(needsHeading, false))
                out.line("Next states:");
            printFormula(out, found);
        }
    }
    if (!report.unexplained.empty())
        out.line("No formula was found for {}.", listed(report.unexplained));
    if (!report.untried.empty())
        out.line("The work ran out before {}. Name one to try it.", listed(report.untried));
    if (report.formulas.empty() && report.unexplained.empty() && report.untried.empty())
        out.line("No output or register has a name.");
}

} // namespace fraig::command
