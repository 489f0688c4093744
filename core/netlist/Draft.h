#pragma once

#include "core/circuit/Circuit.h"
#include "core/netlist/Module.h"

namespace fraig::netlist {

/// A value that the source leaves open.
struct Unknown {
    enum class Kind : std::uint8_t {
        /// Written as x, or as z where no net is driven.
        Written,
        /// No driver of the net is enabled.
        Floating,
        /// Two drivers of the net disagree.
        Fight,
        /// The net has a value that the language does not promise.
        Doubt,
    };
    Kind kind = Kind::Written;
    Net net = zeroNet;
    Place place;
    Gate gate = 0;
    Doubt::Cause cause = Doubt::Cause::Index;
};

/// The ANDs of a netlist in topological order, with a free variable for each unknown value, and with all that was built
/// on the way, used or not.
class Draft {
public:
    explicit Draft(bool foldsConstants) : m_foldsConstants(foldsConstants) {}

    /// Of the gates that are added from now on.
    void setOrigin(Origin origin) { m_origin = origin; }
    [[nodiscard]] Literal addInput() { return add(GateKind::Input, {}); }
    [[nodiscard]] Literal addUnknown(Unknown unknown);
    [[nodiscard]] Literal both(Literal left, Literal right);
    [[nodiscard]] Literal either(Literal left, Literal right) { return !both(!left, !right); }
    [[nodiscard]] Literal differ(Literal left, Literal right);
    [[nodiscard]] Literal choose(Literal select, Literal ifZero, Literal ifOne);
    /// The same as both() and either(), but a constant always decides: for logic that the user did not write.
    [[nodiscard]] Literal foldedBoth(Literal left, Literal right);
    [[nodiscard]] Literal foldedEither(Literal left, Literal right) { return !foldedBoth(!left, !right); }

    /// Adds the logic as it is with every unknown 0. Returns, by gate so far, its counterpart there.
    [[nodiscard]] std::vector<Literal> withUnknownsZero();
    /// By gate: whether one of the roots depends on it.
    [[nodiscard]] std::vector<bool> cone(std::span<const Literal> roots) const;
    /// The roots as outputs. The inputs are the draft's, and then the unknowns, except those that `zeroed`
    /// marks by gate; with no marks at all, every unknown is 0.
    [[nodiscard]] CircuitPtr extract(std::span<const Literal> roots, const std::vector<bool>& zeroed = {}) const;

    [[nodiscard]] Gate size() const { return static_cast<Gate>(m_kinds.size()); }
    /// An unknown is an undefined gate.
    [[nodiscard]] GateKind kind(Gate gate) const { return m_kinds[gate]; }
    [[nodiscard]] const Fanins& fanins(Gate gate) const { return m_fanins[gate]; }
    [[nodiscard]] Origin origin(Gate gate) const { return m_origins[gate]; }
    [[nodiscard]] std::span<const Unknown> unknowns() const { return m_unknowns; }

private:
    Literal add(GateKind kind, Fanins fanins);

    bool m_foldsConstants;
    Origin m_origin;
    std::vector<GateKind> m_kinds = {GateKind::Constant};
    std::vector<Fanins> m_fanins = {Fanins{}};
    std::vector<Origin> m_origins = {Origin{}};
    std::vector<Unknown> m_unknowns;
};

} // namespace fraig::netlist
