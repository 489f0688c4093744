#include "core/diagnose/Diagnosis.h"

#include "core/check/Cec.h"
#include "core/circuit/Traversal.h"
#include "core/diagnose/Fixes.h"
#include "core/diagnose/Suspects.h"

#include <cctype>
#include <map>
#include <set>

namespace fraig::diagnosis {
namespace {

using Ground = Suspect::Ground;

/// Whether the line has the last part of a name such as "u_add.c[4]" as a word of its own.
bool mentions(std::string_view line, std::string_view name) {
    name = name.substr(0, name.rfind('['));
    name.remove_prefix(name.rfind('.') + 1);
    const auto isInWord = [&](std::size_t at) {
        return at < line.size() && (std::isalnum(static_cast<unsigned char>(line[at])) != 0 || line[at] == '_');
    };
    for (std::size_t at = 0; !name.empty() && (at = line.find(name, at)) != std::string_view::npos; ++at) {
        if (!isInWord(at - 1) && !isInWord(at + name.size()))
            return true;
    }
    return false;
}

/// Puts together what the tests say of each gate, and ranks the gates.
class Ranking {
public:
    explicit Ranking(const Diagnosis& diagnosis)
        : m_circuit(*diagnosis.comparison.second), m_matching(diagnosis.matching), m_levels(levels(m_circuit)) {}

    void add(const std::vector<Suspect>& found) {
        for (const Suspect& suspect : found) {
            const auto [entry, isNew] = m_places.emplace(std::pair(suspect.gate, suspect.place), m_all.size());
            if (isNew)
                m_all.push_back(suspect);
            Suspect& known = m_all[entry->second];
            known.signal = known.signal ? known.signal : suspect.signal;
            known.edited = std::ranges::binary_search(m_matching.editedLines, known.place);
        }
    }

    /// A line that only wires, or only picks a case, has no gate. If it was edited and names a signal that is first
    /// to differ, that signal's gate stands for it.
    void addEditedLines(const std::vector<Suspect>& firstSignals) {
        constexpr std::size_t mostLines = 100;
        const std::span<const Place> lines = m_matching.editedLines;
        for (const Place place : lines.first(std::min(lines.size(), mostLines))) {
            const std::string_view text = lineOf(m_circuit.design().files[place.file], place.line);
            const auto named = std::ranges::find_if(firstSignals, [&](const Suspect& suspect) {
                return suspect.signal && mentions(text, m_matching.named[*suspect.signal].name);
            });
            if (named == firstSignals.end() || std::ranges::count(m_all, place, &Suspect::place) > 0)
                continue;
            Suspect suspect = *named;
            suspect.place = place;
            add({suspect});
        }
        // Where next to nothing was edited, the cause is there even if it is only a constant that other lines use.
        constexpr std::size_t nextToNothing = 2;
        if (lines.size() > nextToNothing || firstSignals.empty() || std::ranges::any_of(m_all, &Suspect::edited))
            return;
        for (const Place place : lines) {
            Suspect suspect = firstSignals.front();
            suspect.place = place;
            add({suspect});
        }
    }

    void addFixes(const FixSearch& fixes) {
        for (const Fix& fix : fixes.proved)
            m_fixRanks.emplace(fix.gate, m_fixRanks.size());
        for (const Gate gate : fixes.likely)
            m_fixRanks.emplace(gate, m_fixRanks.size());
        for (Suspect& suspect : m_all) {
            if (suspect.ground == Ground::Gate && std::ranges::count(fixes.proved, suspect.gate, &Fix::gate) > 0)
                suspect.ground = Ground::Fixable;
        }
    }

    [[nodiscard]] std::vector<Suspect> ranked() const {
        std::vector<Suspect> suspects = m_all;
        std::ranges::stable_sort(suspects, {}, [&](const Suspect& suspect) {
            const auto fix = m_fixRanks.find(suspect.gate);
            const std::size_t fixRank = fix == m_fixRanks.end() ? m_fixRanks.size() : fix->second;
            // Gates between a bug and the outputs can mend it too, so the one nearest the inputs is the likeliest.
            // Output groups come in an order of their own, and a signal's gates from its last one back.
            const bool byLevel = suspect.ground <= Ground::Line;
            return std::tuple(suspect.ground == Ground::Fixable ? fixRank : m_fixRanks.size(), !suspect.edited,
                              !suspect.signal, suspect.ground, fixRank,
                              suspect.ground == Ground::Gate && m_matching.isProved(suspectSide, suspect.gate),
                              byLevel ? m_levels[suspect.gate] : 0);
        });
        return suspects;
    }

private:
    const Circuit& m_circuit;
    const Matching& m_matching;
    std::vector<std::uint32_t> m_levels;
    std::vector<Suspect> m_all;
    std::map<std::pair<Gate, Place>, std::size_t> m_places;
    std::map<Gate, std::size_t> m_fixRanks;
};

FixSearch fixesAt(const std::vector<Suspect>& ranked, Testbed& bed, const Matching& matching,
                  const TestPatterns& patterns, const Verdicts& known, const ProverOptions& options) {
    constexpr std::size_t mostGates = 64;
    std::vector<Gate> gates;
    std::size_t favoured = 0;
    for (const Suspect& suspect : ranked) {
        if (suspect.ground != Ground::Gate || gates.size() == mostGates)
            continue;
        gates.push_back(suspect.gate);
        favoured += suspect.edited || suspect.signal ? 1 : 0;
    }
    // Where names point to a line, a fix elsewhere only makes up for the bug, and one such is enough.
    const bool isPlaced = !ranked.empty() && (ranked[0].edited || ranked[0].signal);
    return findFixes(bed, matching, gates, isPlaced ? favoured : gates.size(), patterns, known, options);
}

} // namespace

std::string Diagnosis::nameOf(const Suspect& suspect) const {
    if (suspect.signal)
        return matching.named[*suspect.signal].name;
    const std::string name = signalName(*comparison.second, Literal(suspect.gate));
    return name.starts_with('!') ? name.substr(1) : name;
}

DiagnosisPtr diagnose(CircuitComparison comparison, const ProverOptions& options, Progress& progress) {
    const auto diagnosis = std::make_shared<Diagnosis>(Diagnosis{std::move(comparison)});
    const CircuitComparison& compared = diagnosis->comparison;
    if (compared.verdicts.overall() != Verdict::Different)
        return diagnosis;
    // A pair that is hard to prove is only not folded away, which is not worth a wait.
    ProverOptions brief = options;
    brief.settings.effort = std::min(options.settings.effort, Effort::Low);
    Verdicts known = compareCircuits(compared.first, compared.second, compared.ports, brief, progress).verdicts;
    known.patterns.insert(known.patterns.begin(), compared.verdicts.patterns.front());
    diagnosis->matching = matchSignals(compared, brief, progress);

    progress.begin(Activity::Simulating);
    Testbed bed(compared, progress);
    const TestPatterns patterns = gatherPatterns(bed, known.patterns, options.settings.seed);
    diagnosis->patterns = simplified(bed, patterns.failing, options.settings.seed);
    Ranking ranking(*diagnosis);
    {
        WhatIf failing(bed, blocksOf(patterns.failing));
        SuspectFinder finder(bed, failing, patterns.failing.size(), diagnosis->matching);
        const std::vector<Suspect> single = finder.singleGates();
        const std::vector<Suspect> first = finder.firstSignals();
        ranking.add(single);
        if (single.empty())
            ranking.add(finder.sourceLines());
        ranking.add(first);
        ranking.addEditedLines(first);
        if (single.empty())
            ranking.add(finder.outputGroups());
        diagnosis->incomplete = finder.ranOut();
    }
    FixSearch fixes = fixesAt(ranking.ranked(), bed, diagnosis->matching, patterns, known, options);
    ranking.addFixes(fixes);
    diagnosis->fixes = std::move(fixes.proved);

    std::set<Place> listed;
    for (const Suspect& suspect : ranking.ranked()) {
        if (diagnosis->suspects.size() + diagnosis->fixes.size() < mostFindings &&
            (!suspect.place || listed.insert(suspect.place).second))
            diagnosis->suspects.push_back(suspect);
    }
    return diagnosis;
}

} // namespace fraig::diagnosis
