// The search only guesses. Each guess is turned into gates beside the word's own, and that miter is simulated and then
// checked. A pattern that refutes it joins the table, so the next guess is another. Nothing that the search does can
// make a wrong formula "proved": that rests on the term's text, assign() and the checker alone.

#include "core/formulas/Trial.h"

#include "core/check/Cec.h"
#include "core/formulas/Assignment.h"
#include "core/formulas/Rewording.h"
#include "core/formulas/Sampler.h"
#include "core/formulas/Search.h"

#include <stdexcept>

namespace fraig::formulas {
namespace {

constexpr std::size_t tableRows = 1024;
constexpr std::size_t rowsPerBatch = 4096;
/// Most proofs need no more.
constexpr std::uint32_t quickConflicts = 50;
/// A hard proof gets this share of the effort: enough to refute, or to prove what is built like the formula.
constexpr std::uint32_t hardProofShare = 100;

/// The outputs are 1 where a bit of the word is not the formula's.
struct FormulaMiter {
    FormulaMiter(const Cone& cone, std::size_t skipped, const Term& term) : logic(cone.logic) {
        const Assignment formula = assign(logic, term, cone.bits.size() - skipped);
        for (std::size_t bit = 0; bit < formula.bits.size(); ++bit)
            outputs.push_back(logic.both(!formula.unknown, logic.differ(formula.bits[bit], cone.bits[skipped + bit])));
        // These are settled, and the checker expects a gate behind each output.
        std::erase(outputs, Literal::zero());
        anyOutput = logic.any(outputs);
        hasUnknown = formula.unknown != Literal::zero();
    }

    Logic logic;
    Bus outputs;
    Literal anyOutput;
    bool hasUnknown = false;
};

Pattern patternAt(const Columns& inputs, std::size_t row) {
    Pattern pattern;
    for (const Column& input : inputs)
        pattern.push_back(bitAt(input, row));
    return pattern;
}

std::optional<Pattern> refuteBySimulation(const FormulaMiter& miter, Sampler& sampler, std::size_t patterns,
                                          Budget& budget) {
    for (std::size_t done = 0; done < patterns; done += rowsPerBatch) {
        const Columns inputs = sampler.draw(rowsPerBatch, budget);
        const Rows wrong(miter.logic.simulate(inputs, {miter.anyOutput}, budget)[0]);
        if (!wrong.list.empty())
            return patternAt(inputs, wrong.list[0]);
    }
    return std::nullopt;
}

/// One row would teach the search only an exception. So the table gains 64 rows near the refuting pattern, and 64 more
/// of those that refute too, which differ in all that does not matter.
void addRefutations(Columns& inputs, const FormulaMiter& miter, const Columns& near, Budget& budget) {
    const Rows wrong(miter.logic.simulate(near, {miter.anyOutput}, budget)[0]);
    if (wrong.list.empty())
        throw std::logic_error("simulation does not confirm a counter-example");
    for (std::size_t input = 0; input < inputs.size(); ++input) {
        std::uint64_t picked = 0;
        for (std::size_t row = 0; row < 64; ++row)
            picked |= std::uint64_t{bitAt(near[input], wrong.list[row % wrong.list.size()])} << row;
        inputs[input].insert(inputs[input].end(), {near[input][0], picked});
    }
}

bool multipliesOrDivides(const TermNode& part) {
    return part.op == Op::Divide || part.op == Op::Remainder ||
           (part.op == Op::Multiply && part.parts[0]->op != Op::Number);
}

/// Such a sum can be built in many orders, which share no inner signals.
bool addsManyWords(const TermNode& part) {
    const auto addsWords = [](const TermNode& sum) {
        const auto isWord = [](const Term& one) { return one->width > 1 && one->op != Op::Number; };
        return (sum.op == Op::Add || sum.op == Op::Subtract) && std::ranges::all_of(sum.parts, isWord);
    };
    return part.op == Op::Multiply || (addsWords(part) && (addsWords(*part.parts[0]) || addsWords(*part.parts[1])));
}

/// None if the proof is not worth trying.
std::optional<Verdicts> checkFormula(const FormulaMiter& miter, const Term& term, Thoroughness& thoroughness,
                                     Budget& budget, Progress& progress) {
    if (miter.outputs.empty())
        return Verdicts();
    const bool isWide = miter.logic.inputCount() > thoroughness.enumerableInputs;
    const bool isHard = isWide && hasPart(term, multipliesOrDivides);
    const bool isLong = isWide && hasPart(term, addsManyWords);
    const std::size_t gates = miter.logic.andCount();
    if (gates > (isHard ? thoroughness.largestHardProof : thoroughness.largestProof) ||
        (isLong && thoroughness.longProofs == 0))
        return std::nullopt;
    const CircuitPtr circuit = miter.logic.circuit(miter.outputs);
    const auto check = [&](std::uint32_t conflictLimit) {
        Settings settings = thoroughness.settings;
        settings.effort = Effort{conflictLimit};
        return checkMiter(*circuit, {settings}, progress, {.stopsAtFirst = true});
    };
    const std::uint32_t full = conflicts(thoroughness.settings.effort) / (isHard ? hardProofShare : 1);
    Verdicts verdicts = check(std::clamp(full, 1U, quickConflicts));
    // The checker does not tell its work. These are what it typically takes for each gate.
    constexpr Work workToDecide = 10'000;
    constexpr Work workToGiveUp = 200'000;
    const bool isOpen = verdicts.overall() == Verdict::Undecided;
    budget.charge(gates * (isOpen ? workToGiveUp : workToDecide));
    if (!isOpen || full <= quickConflicts || thoroughness.longProofs == 0)
        return verdicts;
    --thoroughness.longProofs;
    return check(full);
}

} // namespace

std::optional<Finding> tryCone(const Cone& cone, std::size_t skipped, Thoroughness& thoroughness, Budget& budget,
                               Progress& proofProgress) {
    if (cone.operands.empty()) {
        // With no inputs, every gate was folded away.
        Bits bits;
        for (const Literal bit : std::span(cone.bits).subspan(skipped))
            bits.push_back(bit.inverted());
        return Finding{sizedNumber(bits), true, false};
    }
    Sampler sampler(cone.operands, thoroughness.settings.seed);
    Columns inputs = sampler.draw(tableRows, budget);
    const auto refute = [&](const FormulaMiter& miter, const Pattern& pattern) {
        addRefutations(inputs, miter, sampler.drawNear(pattern, tableRows, budget), budget);
    };
    for (std::size_t round = 0; round < thoroughness.rounds; ++round) {
        const Columns word = cone.logic.simulate(inputs, cone.bits, budget);
        const Table table{cone.operands, inputs, word, budget};
        Term term = searchFormula(table);
        if (!term)
            break;
        if (const Rows missed(table.misses(term)); !missed.list.empty()) {
            refute(FormulaMiter(cone, 0, term), patternAt(inputs, missed.list[0]));
            continue;
        }
        if (skipped > 0)
            term = make(Op::ShiftRight, {withWidth(term, word.size()), numberTerm(skipped)});
        const FormulaMiter miter(cone, skipped, term);
        std::optional<Pattern> refutation = refuteBySimulation(miter, sampler, thoroughness.patterns, budget);
        if (!refutation) {
            const std::optional<Verdicts> verdicts = checkFormula(miter, term, thoroughness, budget, proofProgress);
            if (!verdicts || verdicts->overall() != Verdict::Different)
                return Finding{term, verdicts && verdicts->overall() == Verdict::Equal, miter.hasUnknown};
            refutation = verdicts->patterns.front();
        }
        refute(miter, *refutation);
    }
    return std::nullopt;
}

} // namespace fraig::formulas
