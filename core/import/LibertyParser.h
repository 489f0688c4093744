#pragma once

#include "core/netlist/Sources.h"

namespace fraig::netlist {

/// `name : value;`, or a group `name (arguments) { children }`. The texts point into the source.
struct LibertyNode {
    std::string_view name;
    /// An attribute's value, or a group's arguments, without quotes.
    std::vector<std::string_view> values;
    std::vector<LibertyNode> children;
    Place place;

    /// Null if there is none.
    [[nodiscard]] const LibertyNode* child(std::string_view childName) const;
    /// The first value of that child, or nothing.
    [[nodiscard]] std::string_view valueOf(std::string_view childName) const;
};

/// The statements of a Liberty file as the children of one node, less the tables of timing and power. Throws Error.
[[nodiscard]] LibertyNode parseLiberty(const Sources& sources, std::uint32_t file);

} // namespace fraig::netlist
