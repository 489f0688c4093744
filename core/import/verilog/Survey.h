#pragma once

#include "core/import/Import.h"
#include "core/import/verilog/Staging.h"

namespace fraig::netlist {

/// Which Verilog module instantiates which, before any parameter is applied.
struct Survey {
    struct Edge {
        std::string parent;
        std::string child;
        Place place;
        bool hasParameters = false;
    };
    /// Sorted.
    std::vector<std::string> modules;
    std::vector<Edge> edges;

    [[nodiscard]] ModuleNames names() const;
    /// An instance that leads back to its own module with no parameter on the way to end the recursion, or null.
    [[nodiscard]] const Edge* circle() const;
};

/// From the output of Yosys's `ls`, and of its `dump -m` of all instances.
[[nodiscard]] Survey parseSurvey(std::string_view listing, std::string_view dump, const StagedNames& names);

/// For when Yosys cannot tell: any mention of a module's name within another counts as an instance with parameters.
[[nodiscard]] Survey surveyByLook(const Sources& sources, std::span<const std::uint32_t> files);

} // namespace fraig::netlist
