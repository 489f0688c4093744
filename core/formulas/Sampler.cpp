// Two uniform words are never equal, their quotient is 0 or 1, a shift by one of them leaves nothing, and their carries
// run a few places. So in each row a word takes one of several shapes, most of which differ above and below a random
// cut.

#include "core/formulas/Sampler.h"

#include "core/base/Hash.h"

namespace fraig::formulas {
namespace {

/// The last three follow another word, the model.
enum class Shape : std::uint8_t { Uniform, Short, Tiny, Negative, Ones, OneHot, Same, Near, Opposite };

/// Drawn with equal chances.
constexpr std::array shapes = {Shape::Uniform, Shape::Uniform, Shape::Uniform,  Shape::Uniform,
                               Shape::Uniform, Shape::Uniform, Shape::Uniform,  Shape::Short,
                               Shape::Short,   Shape::Tiny,    Shape::Negative, Shape::Ones,
                               Shape::OneHot,  Shape::Same,    Shape::Near,     Shape::Opposite};

/// Uniform values reach every case of a word this narrow.
constexpr std::uint32_t widestUniform = 4;

} // namespace

std::uint64_t Sampler::random() {
    return mix(m_seed, m_draws++);
}

void Sampler::drawWord(Columns& inputs, std::size_t at, const Operand& operand, const Operand& model) {
    std::array<std::uint64_t, static_cast<std::size_t>(Shape::Opposite) + 1> rowsByShape{};
    const auto rows = [&](Shape shape) -> std::uint64_t& { return rowsByShape[static_cast<std::size_t>(shape)]; };
    std::vector<std::uint64_t> cutAt(operand.width);
    for (std::uint64_t row = 1; row != 0; row <<= 1U) {
        const std::uint64_t dice = random();
        const Shape shape = shapes[dice % shapes.size()];
        rows(shape) |= row;
        cutAt[static_cast<std::uint32_t>(dice >> 32U) % (shape == Shape::Tiny ? widestUniform : operand.width)] |= row;
    }
    std::uint64_t above = 0;
    for (std::uint32_t bit = 0; bit < operand.width; ++bit) {
        above |= cutAt[bit];
        const std::uint64_t copy = bit < model.width ? inputs[model.firstInput + bit][at] : 0;
        const std::uint64_t free = rows(Shape::Uniform) | (~above & ~rows(Shape::OneHot) & ~rows(Shape::Same));
        inputs[operand.firstInput + bit][at] =
            (free & random()) | rows(Shape::Ones) | (rows(Shape::OneHot) & cutAt[bit]) | (rows(Shape::Same) & copy) |
            (above & (rows(Shape::Negative) | (rows(Shape::Near) & copy) | (rows(Shape::Opposite) & ~copy)));
    }
}

Columns Sampler::draw(std::size_t rows, Budget& budget) {
    const std::size_t inputCount = m_operands.back().firstInput + m_operands.back().width;
    budget.spend(rows * (6 * m_operands.size() + inputCount / 6));
    Columns inputs(inputCount, Column(rows / 64));
    for (Column& column : inputs)
        std::ranges::generate(column, [&] { return random(); });
    for (std::size_t at = 0; at < rows / 64; ++at) {
        std::vector<const Operand*> drawn;
        for (const Operand& operand : m_operands) {
            if (operand.width <= widestUniform)
                continue;
            drawWord(inputs, at, operand, drawn.empty() ? operand : *drawn[at % drawn.size()]);
            drawn.push_back(&operand);
        }
    }
    return inputs;
}

Columns Sampler::drawNear(const Pattern& pattern, std::size_t rows, Budget& budget) {
    budget.spend(rows * (6 * m_operands.size() + pattern.size() / 6));
    Columns inputs(pattern.size());
    for (std::size_t at = 0; at < rows / 64; ++at) {
        for (const Operand& operand : m_operands) {
            // Some rows change the operand wholly, and as many change it below a cut, which homes in on a bound.
            std::vector<std::uint64_t> changedFrom(operand.width);
            for (std::uint64_t row = at == 0 ? 2 : 1; row != 0; row <<= 1U) {
                if (const std::uint64_t dice = random() % 6; dice < 2)
                    changedFrom[dice == 0 ? operand.width - 1 : random() % operand.width] |= row;
            }
            std::uint64_t changed = 0;
            for (std::uint32_t bit = operand.width; bit-- > 0;) {
                changed |= changedFrom[bit];
                const std::uint32_t input = operand.firstInput + bit;
                inputs[input].push_back((pattern[input] ? ~std::uint64_t{0} : 0) ^ (changed & random()));
            }
        }
    }
    return inputs;
}

} // namespace fraig::formulas
