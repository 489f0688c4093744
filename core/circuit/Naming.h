#pragma once

#include "core/circuit/Design.h"

namespace fraig {

/// A bit of a design, or its opposite.
struct NamedBit {
    Slice slice;
    bool inverted = false;
};

/// Ties a design's names, which point into the circuit as it was read, to the gates of a later circuit.
class Naming {
public:
    /// For a circuit without inner names: its ports are all that is named, and no pass removes those.
    Naming() = default;
    /// For the circuit as it was read. Gates from `firstAnd` up to `endOfAnds` are its ANDs.
    Naming(const Design& design, Gate firstAnd, Gate endOfAnds);

    [[nodiscard]] bool empty() const { return m_standIns.empty(); }
    /// What stands now for a literal of the circuit as it was read. None if that was swept, or never imported.
    [[nodiscard]] std::optional<Literal> standIn(Literal asRead) const;
    /// The name to show for an AND: its own, or else one that it took over. A removed gate keeps its name.
    [[nodiscard]] std::optional<NamedBit> nameOf(const Design& design, Gate gate) const;
    /// The naming after a pass. `fates` gives for each gate itself, its replacement, or SignalBit::absent.
    [[nodiscard]] Naming after(const std::vector<Literal>& fates) const;
    [[nodiscard]] std::size_t bytes() const { return (m_standIns.size() + m_names.size()) * sizeof(Literal); }

private:
    std::vector<Literal> m_standIns;
    /// By gate. The "gate" of an entry is a position in Design::bits.
    std::vector<Literal> m_names;
    Gate m_firstAnd = 0;
};

/// "u_add.c[4]" or "!u_add.c[4]" for an AND that has a name, the name of a port, and otherwise nothing.
[[nodiscard]] std::string signalName(const Circuit& circuit, Literal literal);
/// The same without the instance of an AND.
[[nodiscard]] std::string localSignalName(const Circuit& circuit, Literal literal);
/// Every bit of the design that the gate stands for. Linear in the design.
[[nodiscard]] std::vector<NamedBit> allNames(const Circuit& circuit, Gate gate);
/// "c[4]" or "!c[4]", with the instance.
[[nodiscard]] std::string nameText(const Design& design, NamedBit bit);
/// Whether something stands for each bit of the slice.
[[nodiscard]] bool isWhollyThere(const Circuit& circuit, Slice slice);
/// Where the gate was written. For an output that is where its driver was, unless that is a constant.
[[nodiscard]] Origin originOf(const Circuit& circuit, Gate gate);
/// The gates that stand for what a line makes or, if it makes none, for the signals that it declares.
[[nodiscard]] std::vector<Gate> gatesAt(const Circuit& circuit, Place place);

} // namespace fraig
