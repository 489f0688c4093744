// Yosys writes x wherever a value cannot matter: after a full case statement, or on a memory's data while it is not
// written. A warning for each would bury the real ones, so the prover is asked which outputs an unknown can change.

#include "core/netlist/Unknowns.h"

#include "core/base/Text.h"
#include "core/check/Cec.h"
#include "core/netlist/OpenLogic.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

constexpr std::uint32_t noCulprit = ~0U;

/// An output or a next state, with the unknowns free and with them 0.
struct Observed {
    std::string_view name;
    Literal open;
    Literal settled;
};

/// By gate: an unknown that leaves its value open under this pattern of the inputs, or under any if there is none.
std::vector<std::uint32_t> culprits(const Draft& draft, const std::vector<bool>& zeroed, const Pattern* pattern) {
    std::vector<std::uint32_t> culprit(draft.size(), noCulprit);
    std::vector<bool> values(draft.size());
    for (std::uint32_t index = 0; index < draft.unknowns().size(); ++index)
        culprit[draft.unknowns()[index].gate] = zeroed[draft.unknowns()[index].gate] ? noCulprit : index;
    std::size_t position = 0;
    for (Gate gate = 0; gate < draft.size(); ++gate) {
        if (draft.kind(gate) == GateKind::Input && pattern != nullptr)
            values[gate] = (*pattern)[position++];
        if (draft.kind(gate) != GateKind::And)
            continue;
        const auto isZero = [&](Literal fanin) {
            return pattern != nullptr && culprit[fanin.gate()] == noCulprit && values[fanin.gate()] == fanin.inverted();
        };
        const auto [left, right] = draft.fanins(gate);
        values[gate] = !isZero(left) && !isZero(right);
        if (values[gate])
            culprit[gate] = std::min(culprit[left.gate()], culprit[right.gate()]);
    }
    return culprit;
}

std::string sentenceOn(const Unknown& unknown, const Netlist& netlist, const Sources& sources) {
    const std::string where = unknown.place ? " at " + sources.where(unknown.place) : "";
    if (unknown.kind == Unknown::Kind::Written)
        return fmt::format("An x{} is taken as 0", where);
    if (unknown.kind == Unknown::Kind::Doubt) {
        // In the order of Doubt::Cause.
        constexpr std::array<std::string_view, 4> causes = {"an index past the end", "an address past the end",
                                                            "division by zero", "overlapping arms of a parallel case"};
        return fmt::format("An x{}, from {}, is taken as Yosys maps it", where,
                           causes[static_cast<std::size_t>(unknown.cause)]);
    }
    // The whole signal, so that a bus has one warning.
    const std::uint32_t bit = netlist.bitOfNet[unknown.net];
    const Design& design = netlist.design;
    const std::string name = sources.withPlace(
        bit == Netlist::noBit ? "A net" : design.name(design.whole(design.sliceAt(bit).signal)), unknown.place);
    return unknown.kind == Unknown::Kind::Floating
               ? name + " can float (z), and is then taken as 0"
               : name + " can have drivers that disagree (x), and is then taken as 1";
}

/// By sentence and output: whether a pattern showed that the unknown reaches it.
using Reach = std::map<std::string, std::map<std::size_t, bool>>;

/// Blames one unknown for each output that the verdicts do not clear.
void blame(const Draft& draft, std::span<const Observed> outputs, const std::vector<bool>& zeroed,
           const Verdicts& verdicts, std::span<const std::string> sentences, Reach& reached) {
    // Tracing a pattern takes a pass over the whole design. Past these many, outputs are traced by their wiring alone.
    constexpr std::size_t mostTraced = 32;
    std::map<std::size_t, std::vector<std::size_t>> byPattern;
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        const Verdicts::Entry entry = verdicts.entries[index];
        if (entry.verdict != Verdict::Equal)
            byPattern[entry.verdict == Verdict::Different ? std::min<std::size_t>(entry.pattern, mostTraced)
                                                          : mostTraced]
                .push_back(index);
    }
    for (const auto& [pattern, indexes] : byPattern) {
        const bool traced = pattern < mostTraced;
        const std::vector<std::uint32_t> culprit =
            culprits(draft, zeroed, traced ? &verdicts.patterns[pattern] : nullptr);
        for (const std::size_t index : indexes) {
            if (const std::uint32_t unknown = culprit[outputs[index].open.gate()]; unknown != noCulprit)
                reached[sentences[unknown]][index] = traced;
        }
    }
}

} // namespace

void warnOfUnknowns(const Netlist& source, Style style, Sources& sources) {
    OpenLogic open(source, style, sources);
    const Netlist& netlist = open.netlist;
    Draft& draft = open.nets.draft();
    const std::vector<Literal> settled = draft.withUnknownsZero();
    std::vector<Observed> exposed;
    std::vector<Literal> differences;
    for (const NetLowering::Output& output : open.nets.outputs()) {
        if (const Literal zeroed = mapped(settled, output.value); zeroed != output.value) {
            exposed.push_back({output.name, output.value, zeroed});
            differences.push_back(draft.differ(output.value, zeroed));
        }
    }
    if (exposed.empty())
        return;
    std::vector<std::string> sentences;
    for (const Unknown& unknown : draft.unknowns())
        sentences.push_back(sentenceOn(unknown, netlist, sources));

    // One unknown may hide behind another that reaches the same outputs. Each round sets those found so far to 0.
    constexpr int mostRounds = 4;
    Reach reached;
    std::vector<bool> zeroed(draft.size());
    for (int round = 0; round < mostRounds; ++round) {
        const Verdicts verdicts = checkMiter(*draft.extract(differences, zeroed), {{Effort::Low}}, sources.progress());
        blame(draft, exposed, zeroed, verdicts, sentences, reached);
        if (verdicts.overall() != Verdict::Different)
            break;
        for (std::size_t unknown = 0; unknown < sentences.size(); ++unknown)
            zeroed[draft.unknowns()[unknown].gate] = reached.contains(sentences[unknown]);
    }

    constexpr std::size_t mostWarnings = 12;
    std::size_t count = 0;
    for (const auto& [sentence, indexes] : reached) {
        std::vector<std::string> names;
        bool certain = false;
        for (const auto& [index, traced] : indexes) {
            names.emplace_back(exposed[index].name);
            certain = certain || traced;
        }
        if (++count <= mostWarnings)
            sources.warn(fmt::format("{}. It {} {}.", sentence, certain ? "reaches" : "may reach", listed(names, 4)));
    }
    if (count > mostWarnings)
        sources.warn(fmt::format("An x or z in {} more places is given a value.", count - mostWarnings));
}

} // namespace fraig::netlist
