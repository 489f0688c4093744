// The readings are first compared with every unknown 0, which is quick where they have the same structure. Only what
// differs there is asked again in three-valued logic, since each reader may put its x's in other places.

#include "core/netlist/Agreement.h"

#include "core/base/Text.h"
#include "core/check/Cec.h"
#include "core/circuit/CircuitBuilder.h"
#include "core/netlist/OpenLogic.h"

#include <algorithm>
#include <fmt/core.h>

namespace fraig::netlist {
namespace {

/// A question that is harder than this should not hold up an import.
constexpr Effort agreementEffort{2'000};

/// A value in three-valued logic: it is unknown while neither holds.
struct Certainty {
    Literal isOne;
    Literal isZero;
};

Certainty certaintyOf(const std::vector<Certainty>& gates, Literal literal) {
    const Certainty value = gates[literal.gate()];
    return literal.inverted() ? Certainty{value.isZero, value.isOne} : value;
}

class ReadingPair {
public:
    struct Question {
        std::string_view name;
        std::array<Literal, 2> values;
    };

    ReadingPair(const Netlist& first, const Netlist& second, Sources& sources)
        : m_sides{OpenLogic(first, Style::Behaviour, sources), OpenLogic(second, Style::Behaviour, sources)},
          m_progress(sources.progress()) {
        // The readers cut an array of several dimensions into different words, whose bits may then bear one name.
        std::map<std::pair<std::string_view, std::uint32_t>, int> uses;
        for (const OpenLogic& side : m_sides) {
            const Design& design = side.netlist.design;
            for (const Netlist::Terminal* const input : side.nets.inputs()) {
                const std::uint32_t width =
                    input->bit == Netlist::noBit ? 0 : design.signalList[design.sliceAt(input->bit).signal].range.width;
                if (width > 0 && ++uses[{input->name, width}] == 2)
                    m_shared.emplace(input->name, m_shared.size());
            }
        }
    }

    [[nodiscard]] std::vector<Question> questions() const {
        std::map<std::pair<Role, std::string_view>, Literal> ofFirst;
        for (const NetLowering::Output& output : m_sides[0].nets.outputs())
            ofFirst.try_emplace({output.role, output.name}, output.value);
        std::vector<Question> all;
        for (const NetLowering::Output& output : m_sides[1].nets.outputs()) {
            const auto other = ofFirst.find({output.role, output.name});
            if (other != ofFirst.end() &&
                (output.role == Role::Output || (output.role == Role::NextState && m_shared.contains(output.name))))
                all.push_back({output.name, {other->second, output.value}});
        }
        return all;
    }

    /// A register that only one side has counts as unknown.
    [[nodiscard]] Verdicts ask(std::span<const Question> questions, bool zeroesUnknowns) const {
        CircuitBuilder miter;
        std::vector<Literal> inputs(m_shared.size());
        std::ranges::generate(inputs, [&] { return miter.addInput(); });
        const Certainty unknown{Literal::zero(), Literal::zero() ^ zeroesUnknowns};
        const std::array gates = {copy(miter, m_sides[0].nets, inputs, unknown),
                                  copy(miter, m_sides[1].nets, inputs, unknown)};
        for (const Question& question : questions) {
            const Certainty ours = certaintyOf(gates[0], question.values[0]);
            const Certainty theirs = certaintyOf(gates[1], question.values[1]);
            const Literal rises = miter.addAnd(ours.isZero, theirs.isOne);
            miter.addOutput(!miter.addAnd(!rises, !miter.addAnd(ours.isOne, theirs.isZero)));
        }
        return checkMiter(*std::move(miter).finish(), {{agreementEffort}}, m_progress);
    }

private:
    /// By gate of the draft. Logic that no unknown reaches is copied only once.
    std::vector<Certainty> copy(CircuitBuilder& miter, const NetLowering& nets, std::span<const Literal> inputs,
                                Certainty unknown) const {
        const Draft& draft = nets.draft();
        std::vector<Certainty> gates(draft.size(), unknown);
        gates[0].isZero = Literal::one();
        for (const Netlist::Terminal* const input : nets.inputs()) {
            if (const auto found = m_shared.find(input->name); found != m_shared.end())
                gates[nets.plainValue({input->net}).gate()] = {inputs[found->second], !inputs[found->second]};
        }
        for (Gate gate = 0; gate < draft.size(); ++gate) {
            if (draft.kind(gate) != GateKind::And)
                continue;
            const Certainty left = certaintyOf(gates, draft.fanins(gate)[0]);
            const Certainty right = certaintyOf(gates, draft.fanins(gate)[1]);
            const Literal isOne = miter.addAnd(left.isOne, right.isOne);
            const bool isKnown = left.isZero == !left.isOne && right.isZero == !right.isOne;
            gates[gate] = {isOne, isKnown ? !isOne : !miter.addAnd(!left.isZero, !right.isZero)};
        }
        return gates;
    }

    std::array<OpenLogic, 2> m_sides;
    Progress& m_progress;
    /// The inputs and registers that both have, numbered.
    std::unordered_map<std::string_view, std::size_t> m_shared;
};

} // namespace

std::vector<std::string> knownDifferences(const Netlist& first, const Netlist& second, Sources& sources) {
    const ReadingPair readings(first, second, sources);
    std::vector<ReadingPair::Question> open = readings.questions();
    std::vector<std::string> undecided;
    for (const bool zeroesUnknowns : {true, false}) {
        const Verdicts verdicts = readings.ask(open, zeroesUnknowns);
        std::vector<ReadingPair::Question> differing;
        for (std::size_t index = 0; index < open.size(); ++index) {
            if (verdicts.entries[index].verdict == Verdict::Different)
                differing.push_back(open[index]);
            else if (verdicts.entries[index].verdict == Verdict::Undecided)
                undecided.emplace_back(open[index].name);
        }
        open = std::move(differing);
    }
    if (!undecided.empty())
        sources.warn(fmt::format("Yosys's two readers could not be shown to agree on {}.", listed(undecided, 4)));
    std::vector<std::string> names(open.size());
    std::ranges::transform(open, names.begin(), &ReadingPair::Question::name);
    return names;
}

} // namespace fraig::netlist
