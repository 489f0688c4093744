#include "core/diagnose/Suspects.h"

#include <map>

namespace fraig::diagnosis {

SuspectFinder::SuspectFinder(Testbed& bed, WhatIf& failing, std::size_t count, const Matching& matching)
    : m_bed(bed), m_circuit(bed.suspect), m_failing(failing), m_matching(matching),
      m_marks(failing.trace(failing.failing())) {
    for (std::size_t pattern = 0; pattern < count; ++pattern)
        addPattern(m_tried, pattern);
}

Suspect SuspectFinder::suspectAt(Gate gate, Suspect::Ground ground, const Block& mended) const {
    return {gate, ground, countOf(mended & m_tried), countOf(m_tried), originOf(m_circuit, gate).place};
}

bool SuspectFinder::mayGoOn(std::uint64_t start) {
    // About half a second.
    constexpr std::uint64_t mostWork = 10'000'000;
    m_ranOut = m_ranOut || m_bed.work - start > mostWork;
    return m_bed.work - start <= mostWork;
}

std::vector<Suspect> SuspectFinder::singleGates() {
    constexpr std::size_t mostOutputsTraced = 8;
    std::vector<Gate> gates;
    std::ranges::copy_if(m_bed.orders[suspectSide], std::back_inserter(gates),
                         [&](Gate gate) { return m_circuit.isAnd(gate) && isEmpty(~m_marks[gate]); });
    const std::vector<std::uint32_t>& wrong = m_failing.failing();
    for (std::size_t index = 0; index < wrong.size(); index += 1 + wrong.size() / mostOutputsTraced) {
        const std::vector<Block> marks = m_failing.trace(std::span(wrong).subspan(index, 1));
        std::erase_if(gates, [&](Gate gate) { return marks[gate] != m_failing.errors(wrong[index]); });
    }
    std::stable_partition(gates.begin(), gates.end(),
                          [&](Gate gate) { return !m_matching.isProved(suspectSide, gate); });

    std::vector<Suspect> suspects;
    const std::uint64_t start = m_bed.work;
    for (auto gate = gates.begin(); gate != gates.end() && mayGoOn(start); ++gate) {
        m_failing.flip(*gate);
        if (isEmpty(m_failing.errors()))
            suspects.push_back(suspectAt(*gate, Suspect::Ground::Gate, m_tried));
        m_failing.undo();
    }
    return suspects;
}

// Each named gate is computed from the reference's values of the named gates that it reads. So an error does not
// spread, and a second bug shows even behind the first.
std::vector<Suspect> SuspectFinder::firstSignals() {
    const std::vector<NamedPair>& named = m_matching.named;
    std::vector<std::vector<std::size_t>> namesOf(named.empty() ? 0 : m_circuit.size());
    for (std::size_t index = 0; index < named.size(); ++index)
        namesOf[named[index].values[suspectSide].gate()].push_back(index);
    const auto wanted = [&](std::size_t index) {
        return m_failing.value(referenceSide, named[index].values[referenceSide]) ^
               named[index].values[suspectSide].inverted();
    };

    std::vector<Suspect> suspects;
    const auto accuse = [&](Gate gate, Suspect::Ground ground, std::size_t index) {
        suspects.push_back(suspectAt(gate, ground, {}));
        suspects.back().signal = index;
        if (ground == Suspect::Ground::Wiring || !suspects.back().place)
            suspects.back().place = named[index].declared[suspectSide];
    };
    std::vector<Block> local(namesOf.size());
    std::vector<bool> accused(namesOf.size());
    for (const Gate gate : named.empty() ? std::span<const Gate>() : m_bed.orders[suspectSide]) {
        const std::span<const Literal> fanins = m_circuit.fanins(gate);
        const auto valueOf = [&](Literal fanin) { return local[fanin.gate()] ^ fanin.inverted(); };
        const Block own =
            fanins.empty() ? m_failing.value(Literal(gate)) : valueOf(fanins.front()) & valueOf(fanins.back());
        local[gate] = own;
        const std::vector<std::size_t>& names = namesOf[gate];
        const bool isOwnLogic = m_circuit.isAnd(gate) || (!fanins.empty() && m_circuit.isAnd(fanins[0].gate()) &&
                                                          namesOf[fanins[0].gate()].empty());
        if (names.empty() || !isOwnLogic ||
            std::ranges::any_of(names, [&](std::size_t index) { return wanted(index) == own; })) {
            for (const std::size_t index : names) {
                if (wanted(index) != own && (!isEmpty((wanted(index) ^ own) & m_marks[gate]) || gate == 0))
                    accuse(gate, Suspect::Ground::Wiring, index);
            }
            continue;
        }
        local[gate] = wanted(names[0]);
        if (isEmpty((own ^ local[gate]) & m_marks[gate]))
            continue;
        for (std::vector<Gate> pending = {m_circuit.isAnd(gate) ? gate : fanins[0].gate()}; !pending.empty();) {
            const Gate part = pending.back();
            pending.pop_back();
            accuse(part, Suspect::Ground::FirstSignal, names[0]);
            for (const Literal fanin : m_circuit.fanins(part)) {
                if (m_circuit.isAnd(fanin.gate()) && namesOf[fanin.gate()].empty() && !accused[fanin.gate()]) {
                    accused[fanin.gate()] = true;
                    pending.push_back(fanin.gate());
                }
            }
        }
    }
    return suspects;
}

// Each gate that other lines read is flipped where that makes an output right and none wrong. That can miss a line.
std::vector<Suspect> SuspectFinder::sourceLines() {
    std::map<Place, std::vector<Gate>> lines;
    for (const Gate gate : m_bed.orders[suspectSide]) {
        const Place place = m_circuit.isAnd(gate) ? originOf(m_circuit, gate).place : Place();
        const auto isOutside = [&](Literal reader) {
            return !m_circuit.isAnd(reader.gate()) || originOf(m_circuit, reader.gate()).place != place;
        };
        if (place && !isEmpty(m_marks[gate]) && std::ranges::any_of(m_bed.fanouts[gate], isOutside))
            lines[place].push_back(gate);
    }
    std::vector<Suspect> suspects;
    const std::uint64_t start = m_bed.work;
    for (const auto& [place, gates] : lines) {
        Block reach{};
        for (const Gate gate : gates)
            reach = reach | m_marks[gate];
        std::optional<Gate> first;
        for (auto gate = gates.begin(); gate != gates.end() && isEmpty(~reach) && mayGoOn(start); ++gate) {
            const std::size_t mark = m_failing.mark();
            m_failing.flip(*gate);
            const auto [mends, breaks] = m_failing.effectSince(mark);
            m_failing.undo(mark);
            m_failing.flip(*gate, mends & ~breaks);
            if (!first && m_failing.mark() > mark)
                first = *gate;
        }
        // A few patterns may need two flips at once.
        constexpr std::uint32_t missedPart = 10;
        if (const Suspect line = suspectAt(first.value_or(0), Suspect::Ground::Line, ~m_failing.errors());
            first && line.tried - line.mended <= line.tried / missedPart)
            suspects.push_back(line);
        m_failing.undo();
    }
    return suspects;
}

std::vector<Suspect> SuspectFinder::bestFor(std::uint32_t entry, std::vector<bool>& covered) {
    constexpr std::size_t mostTried = 400;
    constexpr std::size_t mostKept = 4;
    const Block errors = m_failing.errors(entry);
    const std::vector<Block> marks = m_failing.trace(std::span(&entry, 1));
    std::vector<std::tuple<bool, std::uint32_t, std::uint32_t>> likely;
    for (const Gate gate : m_bed.orders[suspectSide]) {
        if (m_circuit.isAnd(gate) && !isEmpty(marks[gate]))
            likely.emplace_back(m_matching.isProved(suspectSide, gate), countOf(~marks[gate]), m_bed.ranks[gate]);
    }
    std::ranges::sort(likely);
    likely.resize(std::min(likely.size(), mostTried));

    std::vector<Suspect> suspects;
    const std::uint64_t start = m_bed.work;
    for (auto next = likely.begin(); next != likely.end() && mayGoOn(start); ++next) {
        const Gate gate = m_bed.orders[suspectSide][std::get<2>(*next)];
        m_failing.flip(gate, errors);
        suspects.push_back(suspectAt(gate, Suspect::Ground::Outputs,
                                     errors & ~m_failing.errors(entry) & ~m_failing.effectSince(0)[1]));
        suspects.back().tried = countOf(errors & m_tried);
        m_failing.undo();
    }
    std::erase_if(suspects, [](const Suspect& suspect) { return suspect.mended == 0; });
    // Of those that mend as much, the one nearest the inputs explains the others.
    std::ranges::stable_sort(suspects, std::greater(), &Suspect::mended);
    suspects.resize(std::min(suspects.size(), mostKept));
    if (!suspects.empty()) {
        m_failing.flip(suspects[0].gate, errors);
        std::vector<Block> after(m_failing.failing().size());
        std::ranges::transform(m_failing.failing(), after.begin(),
                               [&](std::uint32_t other) { return m_failing.errors(other); });
        m_failing.undo();
        // An output belongs to the group if that gate mends most of its errors on these patterns.
        for (std::size_t index = 0; index < after.size(); ++index) {
            const std::uint32_t other = m_failing.failing()[index];
            covered[other] =
                covered[other] || 2 * countOf(after[index] & errors) < countOf(m_failing.errors(other) & errors);
        }
    }
    return suspects;
}

std::vector<Suspect> SuspectFinder::outputGroups() {
    constexpr std::size_t mostGroups = 5;
    std::vector<bool> covered(m_bed.comparison.ports.outputs.size());
    std::vector<std::vector<Suspect>> groups;
    for (const std::uint32_t entry : m_failing.failing()) {
        if (!covered[entry] && groups.size() < mostGroups)
            groups.push_back(bestFor(entry, covered));
    }
    std::vector<Suspect> suspects;
    for (std::size_t place = 0; place < mostFindings; ++place) {
        for (const std::vector<Suspect>& group : groups) {
            if (place < group.size())
                suspects.push_back(group[place]);
        }
    }
    return suspects;
}

} // namespace fraig::diagnosis
