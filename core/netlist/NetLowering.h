#pragma once

#include "core/netlist/Check.h"
#include "core/netlist/Draft.h"

namespace fraig::netlist {

/// Turns the nets of a checked netlist into the gates of a draft. Both must outlive it.
class NetLowering {
public:
    struct Output {
        Role role = Role::Output;
        std::string_view name;
        Literal value;
        Origin origin;
    };

    NetLowering(const Netlist& netlist, const Checked& checked, Style style, Progress& progress);

    [[nodiscard]] Draft& draft() { return m_draft; }
    [[nodiscard]] const Draft& draft() const { return m_draft; }
    /// The inputs and then the registers, as in the circuit.
    [[nodiscard]] std::span<const Netlist::Terminal* const> inputs() const { return m_inputs; }
    /// Of every role, as in the circuit.
    [[nodiscard]] std::span<const Output> outputs() const { return m_outputs; }
    /// With a z or an x as 0; SignalBit::absent if the net was not built.
    [[nodiscard]] Literal plainValue(Pin pin) const;
    /// 1 while some driver within the design is enabled. None if it has no driver at all.
    [[nodiscard]] std::optional<Literal> isDrivenWithin(Net net) const;

private:
    /// What a cell or a net gives. While it is not enabled, its value is 0.
    struct Drive {
        Literal value;
        Literal enabled = Literal::one();
    };
    /// A net that is not always driven.
    struct LooseNet {
        Literal enabled;
        Place place;
        /// The world outside drives it the rest of the time.
        bool isPulled = false;
        std::optional<Literal> asRead = std::nullopt;
    };

    void addOutputs();
    void build(Net net);
    void setOrigin(Origin origin);
    [[nodiscard]] Literal read(Pin pin);
    [[nodiscard]] Literal isDriven(Net net) const;
    [[nodiscard]] Literal anyOf(std::vector<Literal> literals);
    [[nodiscard]] Drive driveOf(const Cell& cell);
    [[nodiscard]] Literal functionOf(CellKind kind, std::vector<Literal> inputs);
    [[nodiscard]] Literal doubted(const Cell& cell, Literal value, Literal when);
    [[nodiscard]] Drive resolved(Net net, std::span<const Drive> drives);

    const Netlist& m_netlist;
    const Checked& m_checked;
    Draft m_draft;
    std::vector<const Netlist::Terminal*> m_inputs;
    std::vector<Output> m_outputs;
    std::vector<Literal> m_values;
    std::unordered_map<Net, LooseNet> m_loose;
    Place m_place;
};

} // namespace fraig::netlist
