#pragma once

#include "core/circuit/Circuit.h"

namespace fraig {

/// A depth-first walk towards the inputs that visits each gate once, after its fanins, over any number of roots.
class PostOrder {
public:
    PostOrder(const std::vector<GateKind>& kinds, const std::vector<Fanins>& fanins)
        : m_kinds(kinds), m_fanins(fanins), m_seen(kinds.size()) {}
    explicit PostOrder(const Circuit& circuit) : PostOrder(circuit.allKinds(), circuit.allFanins()) {}

    template <typename Visit>
    void walk(Gate root, Visit&& visit) {
        if (m_seen[root] != 0)
            return;
        Gate gate = root;
        for (;;) {
            m_seen[gate] = 1;
            if (const std::optional<Gate> fanin = unseenFanin(gate)) {
                m_path.push_back(gate);
                gate = *fanin;
                continue;
            }
            visit(gate);
            if (m_path.empty())
                return;
            gate = m_path.back();
            m_path.pop_back();
        }
    }

private:
    [[nodiscard]] std::optional<Gate> unseenFanin(Gate gate) const {
        const GateKind kind = m_kinds[gate];
        if (kind != GateKind::And && kind != GateKind::Output)
            return std::nullopt;
        if (const Gate first = m_fanins[gate][0].gate(); m_seen[first] == 0)
            return first;
        if (const Gate second = m_fanins[gate][1].gate(); kind == GateKind::And && m_seen[second] == 0)
            return second;
        return std::nullopt;
    }

    const std::vector<GateKind>& m_kinds;
    const std::vector<Fanins>& m_fanins;
    std::vector<std::uint8_t> m_seen;
    std::vector<Gate> m_path;
};

} // namespace fraig
