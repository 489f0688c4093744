#pragma once

#include "core/circuit/Circuit.h"
#include "core/netlist/Module.h"

#include <functional>

namespace fraig::netlist {

/// Gathers the operators of all instances while a design is flattened, and then ties them to its gates.
class FlatOperators {
public:
    /// One instance of a module that has operators.
    struct Scope {
        const WordLevel* words = nullptr;
        WordNet shift = 0;

        [[nodiscard]] WordNet operator()(WordNet net) const { return net < firstWordNet ? net : net + shift; }
    };
    using Rename = std::function<Pin(Pin)>;

    /// Copies the module's operators. `firstBit` is where its wires begin in Design::bits.
    [[nodiscard]] Scope addInstance(const Module& module, std::uint32_t instance, std::uint32_t firstBit,
                                    const Rename& rename);
    /// Joins an instance's ports to the nets of `outer`, which has operators.
    void connect(const Scope& outer, const Use& use, const Module& module, const Scope& inner);
    /// The same for an instance without operators, which becomes one.
    void addWhole(const Scope& outer, const Use& use, const Module& module, Origin outside, std::uint32_t instance,
                  const Rename& rename);

    /// Fills in the design's operators and its bits' nets. It leaves none if most gates are in instances without any.
    /// `valueOf` gives a pin's literal. The design must have its bits and origins.
    void finish(Design& design, const Frame& frame, std::span<const GateKind> kinds, std::span<const Fanins> fanins,
                const std::function<Literal(Pin)>& valueOf) &&;

private:
    [[nodiscard]] WordNet rootOf(WordNet net);

    std::vector<Operator> m_list;
    /// Both by net.
    std::vector<Pin> m_pins = {Pin::constant(false), Pin::constant(true), Pin{unknownNet}};
    std::vector<WordNet> m_joinedTo = {0, 1, unknownWordNet};
    /// By position in Design::bits.
    std::vector<WordNet> m_netOfBit;
    /// By instance.
    std::map<std::uint32_t, OperatorId> m_wholes;
};

} // namespace fraig::netlist
