#include "core/formulas/Formulas.h"

#include "core/formulas/Targets.h"
#include "core/formulas/Trial.h"

namespace fraig::formulas {
namespace {

struct Plan {
    Thoroughness thoroughness;
    Work total = 0;
    /// A word gets a few times its share of what is left, since most need far less, but within these bounds.
    Work leastPerWord = 0;
    Work mostPerWord = 0;
    /// Beyond the least, a word gets no more than this for each of its ANDs. So a small circuit is soon done.
    Work perGate = 0;
    bool forDrawing = false;
};

constexpr Plan surveyPlan = {.thoroughness = {.operands = 16,
                                              .rounds = 6,
                                              .patterns = 4096,
                                              .largestProof = 5'000,
                                              .largestHardProof = 0,
                                              .enumerableInputs = 16,
                                              .longProofs = 0,
                                              .settings = {Effort::Low, 1, 1}},
                             .total = 600'000'000,
                             .leastPerWord = 8'000'000,
                             .mostPerWord = 100'000'000,
                             .perGate = 60'000,
                             .forDrawing = true};

Plan commandPlan(const Settings& settings) {
    return {.thoroughness = {.operands = 48,
                             .rounds = 16,
                             .patterns = 65'536,
                             .largestProof = SIZE_MAX,
                             .largestHardProof = conflicts(settings.effort),
                             .enumerableInputs = 28,
                             .longProofs = 4,
                             .settings = settings},
            .total = 10'000'000'000,
            .leastPerWord = 100'000'000,
            .mostPerWord = 3'000'000'000,
            .perGate = 10'000'000};
}

/// For a word that holds two operands, and perhaps a carry above them. None if there are many words already.
std::optional<std::vector<Operand>> halved(std::span<const Operand> operands) {
    constexpr std::uint32_t narrowestHalf = 2;
    constexpr std::size_t mostOperands = 2;
    std::vector<Operand> halves;
    std::size_t split = 0;
    for (const Operand& operand : operands) {
        const std::uint32_t half = operand.width / 2;
        if (half < narrowestHalf) {
            halves.push_back(operand);
            continue;
        }
        ++split;
        halves.insert(halves.end(), {operand.part(0, half), operand.part(half, half)});
        if (operand.width % 2 != 0)
            halves.push_back(operand.part(2 * half, 1));
    }
    return split > 0 && operands.size() <= mostOperands ? std::optional(std::move(halves)) : std::nullopt;
}

/// In operators and leaves.
constexpr std::size_t longestTitle = 40;

bool isTrivial(const Term& term, std::size_t width) {
    const bool onlyWraps = term->parts.size() == 1 && term->op <= Op::Invert;
    if (onlyWraps || (term->op == Op::Not && term->parts[0]->width == 1))
        return isTrivial(term->parts[0], width);
    const auto isWord = [](const TermNode& part) { return part.op == Op::Name && part.width > 1; };
    return term->parts.empty() || (width == 1 && !hasPart(term, isWord));
}

class Finder {
public:
    Finder(const Circuit& circuit, const Design& design, const Plan& plan, const Progress& progress,
           Progress& proofProgress)
        : m_circuit(circuit), m_design(design), m_plan(plan), m_progress(progress), m_proofProgress(proofProgress),
          m_cutter(circuit, design), m_left(plan.total) {}

    /// Outputs and registers, each once. Single bits come last, in case the work runs out.
    [[nodiscard]] std::vector<Slice> allWords() const {
        std::vector<Slice> words;
        for (std::uint32_t index = 0; index < m_design.signalList.size(); ++index) {
            const SignalKind kind = m_design.signalList[index].kind;
            if (kind <= SignalKind::Inout || (kind != SignalKind::Input && m_cutter.namesInputs(index)))
                words.push_back(m_design.whole(index));
        }
        std::stable_partition(words.begin(), words.end(), [](Slice word) { return word.width > 1; });
        return words;
    }

    FormulaReport run(std::span<const Slice> words) {
        constexpr Work sharesPerWord = 4;
        constexpr Work workToStart = 5'000;
        FormulaReport report;

        auto widesLeft = static_cast<Work>(std::ranges::count_if(words, [](Slice word) { return word.width > 1; }));
        for (const Slice word : words) {
            const Work share = sharesPerWord * m_left / (word.width > 1 ? widesLeft-- : words.size());
            if (m_left < m_plan.leastPerWord) {
                report.untried.push_back(m_design.name(word));
                continue;
            }
            const bool stores =
                m_design.signalList[word.signal].kind == SignalKind::Register || m_cutter.namesInputs(word.signal);
            const std::optional<Target> target = targetOf(m_circuit, m_design, word, stores);
            Budget budget(std::min(m_left, std::clamp(share, m_plan.leastPerWord, m_plan.mostPerWord)), m_progress);
            budget.charge(workToStart);
            if (std::optional<WordFormula> formula = target ? explain(*target, budget) : std::nullopt)
                report.formulas.push_back(std::move(*formula));
            else
                report.unexplained.push_back(m_design.name(word));
            m_left -= std::min(m_left, budget.spent());
        }
        return report;
    }

private:
    std::optional<Finding> tryBits(const Bus& bits, std::size_t skipped, Budget& budget) {
        std::optional<Cone> cone = m_cutter.cut(bits, m_plan.thoroughness.operands, budget);
        if (!cone || (m_plan.forDrawing && bits.size() == 1 && cone->operands.size() == cone->logic.inputCount()))
            return std::nullopt;
        const Work allowance = m_plan.leastPerWord + m_plan.perGate * cone->logic.andCount();
        // Most single bits are control logic, on which all that is allowed is spent in vain.
        constexpr Work shareOfBit = 4;
        budget.limitTo(bits.size() == 1 ? allowance / shareOfBit : allowance);
        if (std::optional<Finding> finding = tryCone(*cone, skipped, m_plan.thoroughness, budget, m_proofProgress))
            return finding;
        std::optional<std::vector<Operand>> halves = halved(cone->operands);
        if (!halves)
            return std::nullopt;
        cone->operands = std::move(*halves);
        return tryCone(*cone, skipped, m_plan.thoroughness, budget, m_proofProgress);
    }

    std::optional<WordFormula> explain(const Target& target, Budget& budget) {
        std::optional<Finding> finding;
        try {
            if (!target.below.empty()) {
                // A range is its signal shifted, unless it has a shorter formula of its own that is as soon found.
                Bus bits = target.below;
                bits.insert(bits.end(), target.bits.begin(), target.bits.end());
                finding = tryBits(bits, target.below.size(), budget);
                if (finding)
                    budget.limitTo(2 * budget.spent());
            }
            const std::optional<Finding> own = tryBits(target.bits, 0, budget);
            if (own && (!finding || own->term->size <= finding->term->size))
                finding = own;
        } catch (const OutOfWork&) {
            // What was found by then stands.
        }
        if (!finding ||
            (m_plan.forDrawing && (finding->term->size > longestTitle || isTrivial(finding->term, target.bits.size()))))
            return std::nullopt;
        std::vector<Gate> ports;
        for (const Literal bit : target.bits)
            ports.push_back(bit.gate());
        if (std::ranges::any_of(ports, [&](Gate gate) { return m_circuit.kind(gate) != GateKind::Output; }))
            ports.clear();
        return WordFormula{target.name,
                           target.isNextState,
                           std::move(ports),
                           textOf(finding->term),
                           std::string(symbolOf(finding->term->op)),
                           finding->proved,
                           m_plan.thoroughness.patterns,
                           finding->exceptZeroDivisor};
    }

    const Circuit& m_circuit;
    const Design& m_design;
    Plan m_plan;
    const Progress& m_progress;
    Progress& m_proofProgress;
    ConeCutter m_cutter;
    Work m_left;
};

} // namespace

std::vector<WordFormula> surveyFormulas(const CircuitPtr& circuit, const Progress& progress) {
    // A survey's proofs are too short to need cancelling, and must not disturb what the caller's progress shows.
    Progress proofProgress;
    Finder finder(*circuit, circuit->design(), surveyPlan, progress, proofProgress);
    return finder.run(finder.allWords()).formulas;
}

std::shared_ptr<const Design> wordsOf(const CircuitPtr& circuit) {
    if (circuit->design().signalList.empty())
        return std::make_shared<Design>(guessedDesign(*circuit));
    return {circuit, &circuit->design()};
}

FormulaReport findFormulas(const Circuit& circuit, const Design& words, std::optional<Slice> only,
                           const Settings& settings, Progress& progress) {
    progress.begin(Activity::Simulating);
    Finder finder(circuit, words, commandPlan(settings), progress, progress);
    FormulaReport report = finder.run(only ? std::vector{*only} : finder.allWords());
    if (only || &words == &circuit.design() || !report.formulas.empty() || circuit.frame().count(Role::Output) == 0)
        return report;
    // The last outputs of a guessed word are often flags, or out of order.
    constexpr std::uint32_t mostFlags = 2;
    Slice outputs = words.whole(static_cast<std::uint32_t>(words.signalList.size() - 1));
    for (std::uint32_t flags = 0; flags < mostFlags && report.formulas.empty() && outputs.width > 2; ++flags) {
        --outputs.width;
        report.formulas = finder.run({&outputs, 1}).formulas;
    }
    return report;
}

} // namespace fraig::formulas
