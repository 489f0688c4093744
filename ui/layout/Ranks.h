#pragma once

#include "ui/layout/Layout.h"

namespace fraig::ui {

/// A net with more readers than this is drawn as labelled stubs, unless it joins blocks.
inline constexpr std::size_t mostWiredReaders = 32;

/// The nodes of one sheet, and which of their pins get wires.
struct Wiring {
    Wiring(const Diagram& whole, const Sheet& sheet);

    /// The position among `nodes` of the pin's source, or noNode if the pin gets a stub.
    [[nodiscard]] std::uint32_t sourceOf(PinIndex pin) const { return m_sources[pin - firstPin]; }
    [[nodiscard]] std::span<const std::uint32_t> sourcesOf(std::uint32_t node) const {
        return std::span(m_sources).subspan(nodes[node].firstPin - firstPin, nodes[node].pinCount);
    }

    const Diagram& diagram;
    std::span<const Node> nodes;
    NodeIndex first = 0;
    PinIndex firstPin = 0;
    NetIndex firstNet = 0;
    std::uint32_t pinCount = 0;
    std::uint32_t netCount = 0;
    /// Inputs go in the first column and outputs in the last, instead of beside their gates.
    bool flagsAtEdges = false;

private:
    std::vector<std::uint32_t> m_sources;
};

/// By node of a sheet: its column. A wire to the same or an earlier column runs backwards.
using Ranks = std::vector<std::uint32_t>;

/// Keeps nets short, in linear time.
[[nodiscard]] Ranks rankByFlow(const Wiring& wiring);
/// Moves the flags to the edges if they belong there, and drops empty columns.
void settleRanks(const Wiring& wiring, Ranks& ranks);

} // namespace fraig::ui
