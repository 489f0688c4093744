#pragma once

#include "ui/layout/Diagram.h"

namespace fraig::ui {

/// A symbol of a view of cells or blocks while it is being made.
struct Part {
    struct Input {
        Bus bus;
        /// The part that drives it, and which of its outputs.
        std::uint32_t part = noNode;
        std::uint32_t output = 0;
        bool inverted = false;
        int row = 0;
    };
    struct Output {
        Bus bus;
        std::uint32_t hiddenReaders = 0;
        int row = 0;
    };

    Node node;
    Caption caption;
    std::vector<Input> inputs = {};
    std::vector<Output> outputs = {};
    /// What it holds, for finding it by gate. A block's are not listed.
    std::vector<Gate> gates = {};
};

/// Gives the part its width and reach, and its pins their rows.
void sizePart(Part& part);

/// Puts the parts in the order of the flow, and makes them the diagram's nodes.
void assemble(Diagram& diagram, std::vector<Part> parts);

} // namespace fraig::ui
