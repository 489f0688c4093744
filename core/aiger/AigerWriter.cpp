#include "core/aiger/AigerWriter.h"

#include "core/aiger/AigerSymbols.h"
#include "core/circuit/Traversal.h"

#include <fmt/format.h>

#include <algorithm>

namespace fraig {
namespace {

class AigerFormatter {
public:
    AigerFormatter(const Circuit& circuit, AigerFormat format)
        : m_circuit(circuit), m_frame(circuit.frame()), m_binary(format == AigerFormat::Binary),
          m_written(circuit.size()) {
        m_ands.reserve(circuit.andCount());
        std::ranges::copy_if(circuit.dfsList(), std::back_inserter(m_ands),
                             [&](Gate gate) { return circuit.isAnd(gate); });
        if (m_binary) {
            for (const std::span<const Gate> gates : {circuit.inputs(), std::span<const Gate>(m_ands)}) {
                for (const Gate gate : gates)
                    m_written[gate] = Literal(++m_maxVariable);
            }
        } else {
            for (Gate gate = 0; gate < circuit.size(); ++gate)
                m_written[gate] = Literal(number(circuit.id(gate)));
            m_maxVariable = circuit.maxVariable();
        }
    }

    std::string format(Progress& progress) && {
        putHeader();
        putPorts();
        for (std::size_t index = 0; index < m_ands.size(); ++index) {
            progress.tick(index, m_ands.size());
            putAnd(m_ands[index]);
        }
        putSymbols();
        return std::move(m_text);
    }

private:
    [[nodiscard]] std::uint32_t code(Literal literal) const { return mapped(m_written, literal).code(); }

    void put(std::uint64_t value, char after) {
        const fmt::format_int digits(value);
        m_text.append(digits.data(), digits.size()) += after;
    }

    void putHeader() {
        std::vector<std::uint64_t> counts = {m_maxVariable,
                                             m_frame.count(Role::Input),
                                             m_frame.count(Role::Latch),
                                             m_frame.count(Role::Output),
                                             m_ands.size(),
                                             m_frame.count(Role::Bad),
                                             m_frame.count(Role::Constraint),
                                             m_frame.justiceEnds.size(),
                                             m_frame.count(Role::Fairness)};
        while (counts.size() > 5 && counts.back() == 0)
            counts.pop_back();
        m_text = fmt::format("{} {}\n", m_binary ? "aig" : "aag", fmt::join(counts, " "));
    }

    void putPorts() {
        const std::uint32_t inputCount = m_frame.count(Role::Input);
        const std::uint32_t outputCount = m_frame.count(Role::Output);
        for (std::uint32_t index = 0; index < inputCount && !m_binary; ++index)
            put(code(Literal(m_frame.inputs[index])), '\n');
        for (std::uint32_t index = 0; index < m_frame.count(Role::Latch); ++index) {
            const std::uint32_t latch = code(Literal(m_frame.inputs[inputCount + index]));
            const Reset reset = m_frame.resets[index];
            if (!m_binary)
                put(latch, ' ');
            put(code(m_circuit.driver(outputCount + index)), reset == Reset::Zero ? '\n' : ' ');
            if (reset != Reset::Zero)
                put(reset == Reset::One ? 1 : latch, '\n');
        }

        std::uint32_t position = 0;
        const auto putDrivers = [&](Role role) {
            for (std::uint32_t index = 0; index < m_frame.count(role); ++index)
                put(code(m_circuit.driver(position++)), '\n');
        };
        putDrivers(Role::Output);
        position += m_frame.count(Role::NextState);
        putDrivers(Role::Bad);
        putDrivers(Role::Constraint);
        std::uint32_t start = 0;
        for (const std::uint32_t end : m_frame.justiceEnds)
            put(end - std::exchange(start, end), '\n');
        putDrivers(Role::Justice);
        putDrivers(Role::Fairness);
    }

    void putDelta(std::uint32_t delta) {
        for (; delta >= 0x80; delta >>= 7U)
            m_text += static_cast<char>(delta | 0x80U);
        m_text += static_cast<char>(delta);
    }

    void putAnd(Gate gate) {
        const std::uint32_t output = code(Literal(gate));
        const std::uint32_t first = code(m_circuit.allFanins()[gate][0]);
        const std::uint32_t second = code(m_circuit.allFanins()[gate][1]);
        if (m_binary) {
            putDelta(output - std::max(first, second));
            putDelta(std::max(first, second) - std::min(first, second));
        } else {
            put(output, ' ');
            put(first, ' ');
            put(second, '\n');
        }
    }

    void putSymbols() {
        for (const SymbolKind& kind : symbolKinds) {
            for (std::size_t index = 0; index < kind.count(m_frame); ++index) {
                if (const std::string_view name = m_frame.namesOf(kind.role)[index]; !name.empty()) {
                    m_text += kind.letter;
                    put(index, ' ');
                    m_text.append(name) += '\n';
                }
            }
        }
        if (!m_frame.comment.empty())
            m_text.append("c\n").append(m_frame.comment);
    }

    const Circuit& m_circuit;
    const Frame& m_frame;
    bool m_binary;
    /// By gate: its literal in the file.
    std::vector<Literal> m_written;
    std::vector<Gate> m_ands;
    std::uint32_t m_maxVariable = 0;
    std::string m_text;
};

} // namespace

std::string formatAiger(const Circuit& circuit, AigerFormat format, Progress& progress) {
    progress.begin(Activity::Writing);
    return AigerFormatter(circuit, format).format(progress);
}

CircuitPtr extractCone(const Circuit& circuit, Gate root) {
    const Literal driver = circuit.kind(root) == GateKind::Output ? circuit.fanins(root)[0] : Literal(root);
    const Gate top = driver.gate();
    const std::vector<Gate> cone = faninCone(circuit, std::span(&top, 1));

    auto frame = std::make_shared<Frame>();
    frame->variableCount = std::ranges::max(cone) + 1;
    frame->maxVariable = number(circuit.id(frame->variableCount - 1));
    for (Gate gate = 0; gate < frame->variableCount && frame->maxVariable >= frame->variableCount; ++gate)
        frame->ids.push_back(circuit.id(gate));

    std::vector<GateKind> kinds(frame->variableCount, GateKind::Removed);
    std::vector<Fanins> fanins(frame->variableCount);
    kinds[0] = GateKind::Constant;
    for (const Gate gate : cone) {
        kinds[gate] = circuit.kind(gate);
        fanins[gate] = circuit.allFanins()[gate];
    }
    for (const Gate input : circuit.inputs()) {
        if (input < kinds.size() && kinds[input] == GateKind::Input) {
            frame->namesOf(Role::Input).set(frame->count(Role::Input)++, circuit.name(input));
            frame->inputs.push_back(input);
        }
    }
    kinds.push_back(GateKind::Output);
    fanins.push_back({driver, Literal()});
    frame->namesOf(Role::Output).set(frame->count(Role::Output)++, circuit.label(Literal(root)));
    return std::make_shared<Circuit>(std::move(frame), std::move(kinds), std::move(fanins));
}

} // namespace fraig
