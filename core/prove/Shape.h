#pragma once

#include "core/prove/Reduction.h"

namespace fraig {

/// A node seen as one larger gate, which takes fewer variables and clauses than its ANDs would, and propagates better.
struct Shape {
    enum class Kind : std::uint8_t {
        /// An input or the constant.
        Leaf,
        /// The AND of all operands.
        And,
        /// Operand 1 if operand 0 is true, otherwise operand 2. With opposite data operands it is an XOR.
        Mux,
    };
    Kind kind = Kind::Leaf;
    std::vector<Literal> operands;

    /// Makes this the node's shape.
    void recognise(const Reduction& reduction, Node node);
};

} // namespace fraig
