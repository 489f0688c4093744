#pragma once

#include "core/formulas/Cone.h"

namespace fraig::formulas {

/// Draws rows of values for a cone's inputs.
class Sampler {
public:
    Sampler(std::span<const Operand> operands, std::uint64_t seed) : m_operands(operands), m_seed(seed) {}

    /// `rows` is a multiple of 64.
    [[nodiscard]] Columns draw(std::size_t rows, Budget& budget);
    /// The pattern, and then variations of it that show which of its values matter.
    [[nodiscard]] Columns drawNear(const Pattern& pattern, std::size_t rows, Budget& budget);

private:
    std::uint64_t random();
    void drawWord(Columns& inputs, std::size_t at, const Operand& operand, const Operand& model);

    std::span<const Operand> m_operands;
    std::uint64_t m_seed;
    std::uint64_t m_draws = 0;
};

} // namespace fraig::formulas
