#include "core/netlist/Draft.h"

#include "core/base/Limits.h"
#include "core/circuit/CircuitBuilder.h"
#include "core/circuit/FaninTable.h"

#include <fmt/core.h>

namespace fraig::netlist {

Literal Draft::add(GateKind kind, Fanins fanins) {
    if (size() > limits::variables)
        throw Error(fmt::format("[ERROR] The design is past the limit of {} gates!!", limits::variables));
    m_kinds.push_back(kind);
    m_fanins.push_back(fanins);
    m_origins.push_back(m_origin);
    return Literal(size() - 1);
}

Literal Draft::addUnknown(Unknown unknown) {
    unknown.gate = size();
    m_unknowns.push_back(unknown);
    return add(GateKind::Undefined, {});
}

Literal Draft::both(Literal left, Literal right) {
    return m_foldsConstants ? foldedBoth(left, right) : add(GateKind::And, {left, right});
}

Literal Draft::foldedBoth(Literal left, Literal right) {
    const std::optional<Literal> decided =
        left.isConstant() || right.isConstant() ? trivialAnd(left, right) : std::nullopt;
    return decided ? *decided : add(GateKind::And, {left, right});
}

Literal Draft::differ(Literal left, Literal right) {
    const Literal bothOne = both(left, right);
    return both(!bothOne, !both(!left, !right));
}

Literal Draft::choose(Literal select, Literal ifZero, Literal ifOne) {
    if (ifZero == Literal::one() || ifOne == Literal::one())
        return ifZero == Literal::one() ? foldedEither(!select, ifOne) : foldedEither(select, ifZero);
    const Literal fromZero = foldedBoth(!select, ifZero);
    return foldedEither(fromZero, foldedBoth(select, ifOne));
}

std::vector<Literal> Draft::withUnknownsZero() {
    std::vector<Literal> settled(size());
    for (Gate gate = 0; gate < settled.size(); ++gate) {
        settled[gate] = kind(gate) == GateKind::Undefined ? Literal::zero() : Literal(gate);
        if (kind(gate) != GateKind::And)
            continue;
        const Fanins now = {mapped(settled, m_fanins[gate][0]), mapped(settled, m_fanins[gate][1])};
        if (now != m_fanins[gate]) {
            setOrigin(m_origins[gate]);
            settled[gate] = foldedBoth(now[0], now[1]);
        }
    }
    return settled;
}

std::vector<bool> Draft::cone(std::span<const Literal> roots) const {
    std::vector<bool> reached(size());
    for (const Literal root : roots)
        reached[root.gate()] = true;
    for (Gate gate = size(); gate-- > 0;) {
        if (reached[gate] && kind(gate) == GateKind::And)
            reached[m_fanins[gate][0].gate()] = reached[m_fanins[gate][1].gate()] = true;
    }
    return reached;
}

CircuitPtr Draft::extract(std::span<const Literal> roots, const std::vector<bool>& zeroed) const {
    const std::vector<bool> reached = cone(roots);
    CircuitBuilder builder;
    std::vector<Literal> copies(size());
    for (Gate gate = 0; gate < size(); ++gate) {
        if (kind(gate) == GateKind::Input || (kind(gate) == GateKind::Undefined && !zeroed.empty() && !zeroed[gate]))
            copies[gate] = builder.addInput();
        else if (kind(gate) == GateKind::And && reached[gate])
            copies[gate] = builder.addAnd(mapped(copies, m_fanins[gate][0]), mapped(copies, m_fanins[gate][1]));
    }
    for (const Literal root : roots)
        builder.addOutput(mapped(copies, root));
    return std::move(builder).finish();
}

} // namespace fraig::netlist
