#include "core/aiger/AigerLinker.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace fraig {
namespace {

/// Gives the variables that a file mentions positions without gaps, in memory that follows their number.
class Numbering {
public:
    explicit Numbering(const AigerSections& sections) {
        const std::size_t mentions = sections.definitions.size() + sections.ands.size() + sections.outputs.size();
        if (sections.frame.maxVariable / 4 <= mentions) {
            m_gates.resize(sections.frame.maxVariable + std::size_t{1});
            forEachVariable(sections, [&](std::uint32_t variable) { m_gates[variable] = 1; });
            for (std::uint32_t variable = 0; variable < m_gates.size(); ++variable) {
                if (m_gates[variable] != 0) {
                    m_gates[variable] = count();
                    m_ids.push_back(GateId{variable});
                }
            }
        } else {
            forEachVariable(sections, [&](std::uint32_t variable) { m_ids.push_back(GateId{variable}); });
            std::ranges::sort(m_ids);
            m_ids.erase(std::unique(m_ids.begin(), m_ids.end()), m_ids.end());
        }
    }

    [[nodiscard]] Gate count() const { return static_cast<Gate>(m_ids.size()); }
    [[nodiscard]] const std::vector<GateId>& ids() const { return m_ids; }
    [[nodiscard]] Literal operator()(Literal literal) const {
        if (!m_gates.empty())
            return Literal(m_gates[literal.gate()], literal.inverted());
        const auto found = std::ranges::lower_bound(m_ids, GateId{literal.gate()});
        return Literal(static_cast<Gate>(found - m_ids.begin()), literal.inverted());
    }

private:
    template <typename Visit>
    static void forEachVariable(const AigerSections& sections, const Visit& visit) {
        visit(0);
        for (const AigerSections::Entry& definition : sections.definitions)
            visit(definition.literal.gate());
        for (const AigerSections::Entry& output : sections.outputs)
            visit(output.literal.gate());
        for (const Fanins& fanins : sections.ands) {
            visit(fanins[0].gate());
            visit(fanins[1].gate());
        }
    }

    std::vector<Gate> m_gates;
    std::vector<GateId> m_ids;
};

/// By gate: the line that defines it, or 0.
std::vector<std::uint32_t> definingLines(const AigerSections& sections, const Numbering& numbering,
                                         const AigerScanner& scanner) {
    std::vector<std::uint32_t> lines;
    lines.reserve(numbering.count() + sections.outputs.size());
    lines.resize(numbering.count());
    for (const AigerSections::Entry& definition : sections.definitions) {
        std::uint32_t& line = lines[numbering(definition.literal).gate()];
        if (line != 0) {
            const auto earlier =
                static_cast<std::size_t>(std::ranges::find(sections.definitions, line, &AigerSections::Entry::line) -
                                         sections.definitions.begin());
            const std::size_t inputs = sections.frame.count(Role::Input);
            const char* const kind = earlier < inputs                                       ? "PI"
                                     : earlier < inputs + sections.frame.count(Role::Latch) ? "latch"
                                                                                            : "AIG";
            scanner.failAtLine(definition.line,
                               fmt::format("Literal \"{}\" is redefined, previously defined as {} in line {}",
                                           definition.literal.code(), kind, line));
        }
        line = definition.line;
    }
    return lines;
}

/// The gates of one cycle, each reading the next, or none.
std::vector<Gate> findCycle(const std::vector<GateKind>& kinds, const std::vector<Fanins>& fanins) {
    enum class Mark : std::uint8_t { New, OnPath, Done };
    std::vector<Mark> marks(kinds.size());
    const auto isOpen = [&](Literal fanin) {
        return kinds[fanin.gate()] == GateKind::And && marks[fanin.gate()] != Mark::Done;
    };
    std::vector<Gate> path;
    for (Gate root = 0; root < kinds.size(); ++root) {
        if (isOpen(Literal(root)))
            path.push_back(root);
        while (!path.empty()) {
            const Gate gate = path.back();
            marks[gate] = Mark::OnPath;
            const auto* const next = std::ranges::find_if(fanins[gate], isOpen);
            if (next == fanins[gate].end()) {
                marks[gate] = Mark::Done;
                path.pop_back();
            } else if (marks[next->gate()] == Mark::OnPath) {
                return {std::ranges::find(path, next->gate()), path.end()};
            } else {
                path.push_back(next->gate());
            }
        }
    }
    return {};
}

std::string describeCycle(const std::vector<Gate>& cycle, const std::vector<GateId>& ids) {
    constexpr std::size_t mostShown = 20;
    std::string text = fmt::format("Combinational cycle through {}: ", counted(cycle.size(), "AND gate"));
    for (std::size_t index = 0; index < std::min(cycle.size(), mostShown); ++index)
        text += fmt::format("{} <- ", number(ids[cycle[index]]));
    return fmt::format("{}{}{}", text, cycle.size() > mostShown ? "... <- " : "", number(ids[cycle[0]]));
}

CircuitPtr linkBinary(AigerSections& sections) {
    Frame& frame = sections.frame;
    frame.variableCount = frame.maxVariable + 1;
    frame.inputs.resize(frame.count(Role::Input) + std::size_t{frame.count(Role::Latch)});
    std::iota(frame.inputs.begin(), frame.inputs.end(), 1);

    const std::size_t size = frame.variableCount + sections.outputs.size();
    std::vector<GateKind> kinds;
    kinds.reserve(size);
    kinds.push_back(GateKind::Constant);
    kinds.resize(1 + frame.inputs.size(), GateKind::Input);
    kinds.resize(frame.variableCount, GateKind::And);
    kinds.resize(size, GateKind::Output);

    std::vector<Fanins> fanins;
    fanins.reserve(size);
    fanins.resize(1 + frame.inputs.size());
    fanins.insert(fanins.end(), sections.ands.begin(), sections.ands.end());
    for (const AigerSections::Entry& output : sections.outputs)
        fanins.push_back({output.literal, Literal()});
    return std::make_shared<Circuit>(std::make_shared<Frame>(std::move(frame)), std::move(kinds), std::move(fanins));
}

} // namespace

void checkDefinitions(const AigerSections& sections, const AigerScanner& scanner) {
    if (!sections.definitions.empty())
        definingLines(sections, Numbering(sections), scanner);
}

CircuitPtr linkAiger(AigerSections sections, const AigerScanner& scanner, Progress& progress) {
    if (sections.frame.binary)
        return linkBinary(sections);

    const Numbering numbering(sections);
    Frame& frame = sections.frame;
    frame.variableCount = numbering.count();
    frame.lines = definingLines(sections, numbering, scanner);
    if (number(numbering.ids().back()) + 1 != numbering.count())
        frame.ids = numbering.ids();
    progress.check();

    std::vector<GateKind> kinds(numbering.count() + sections.outputs.size(), GateKind::Undefined);
    std::vector<Fanins> fanins(kinds.size());
    kinds[0] = GateKind::Constant;
    const std::size_t inputCount = sections.definitions.size() - sections.ands.size();
    for (std::size_t index = 0; index < sections.definitions.size(); ++index) {
        const Gate gate = numbering(sections.definitions[index].literal).gate();
        kinds[gate] = index < inputCount ? GateKind::Input : GateKind::And;
        if (index < inputCount)
            frame.inputs.push_back(gate);
        else
            std::ranges::transform(sections.ands[index - inputCount], fanins[gate].begin(), std::cref(numbering));
    }
    for (const AigerSections::Entry& output : sections.outputs) {
        kinds[frame.lines.size()] = GateKind::Output;
        fanins[frame.lines.size()][0] = numbering(output.literal);
        frame.lines.push_back(output.line);
    }
    progress.check();

    if (const std::vector<Gate> cycle = findCycle(kinds, fanins); !cycle.empty())
        scanner.failAtLine(frame.lines[cycle[0]], describeCycle(cycle, numbering.ids()),
                           "These are gate IDs, half the literals. Only a latch may close a loop.");
    return std::make_shared<Circuit>(std::make_shared<Frame>(std::move(frame)), std::move(kinds), std::move(fanins));
}

} // namespace fraig
