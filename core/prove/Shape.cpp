#include "core/prove/Shape.h"

#include <algorithm>

namespace fraig {
namespace {

/// Select, then and else, if the node is !(s·!t) · !(!s·!e) and nothing else reads the inner ANDs. Hiding an inner AND
/// that a carry also uses would cut the sum off from the carry.
std::optional<std::array<Literal, 3>> muxOperands(const Reduction& reduction, Node node) {
    const auto [left, right] = reduction.fanins(node);
    if (!left.inverted() || !right.inverted() || !reduction.isAnd(left.gate()) || !reduction.isAnd(right.gate()))
        return std::nullopt;
    if (reduction.isShared(left.gate()) || reduction.isShared(right.gate()))
        return std::nullopt;
    const Fanins& first = reduction.fanins(left.gate());
    const Fanins& second = reduction.fanins(right.gate());
    for (std::size_t pins = 0; pins < 4; ++pins) {
        const std::array operands = {first[pins / 2], !first[1 - pins / 2], !second[1 - pins % 2]};
        if (operands[0] == !second[pins % 2] && operands[1] != operands[2])
            return operands;
    }
    return std::nullopt;
}

} // namespace

void Shape::recognise(const Reduction& reduction, Node node) {
    operands.clear();
    if (!reduction.isAnd(node)) {
        kind = Kind::Leaf;
        return;
    }
    if (const std::optional<std::array<Literal, 3>> mux = muxOperands(reduction, node)) {
        kind = Kind::Mux;
        operands.assign(mux->begin(), mux->end());
        return;
    }
    kind = Kind::And;
    operands.assign(reduction.fanins(node).begin(), reduction.fanins(node).end());
    constexpr std::size_t mostOperands = 32;
    for (std::size_t index = 0; index < operands.size() && operands.size() < mostOperands;) {
        const Node inner = operands[index].gate();
        if (operands[index].inverted() || !reduction.isAnd(inner) || reduction.isShared(inner) ||
            muxOperands(reduction, inner)) {
            ++index;
        } else {
            operands[index] = reduction.fanins(inner)[0];
            operands.push_back(reduction.fanins(inner)[1]);
        }
    }
    // A clause must not name a variable twice. The node's own fanins are always two gates.
    std::ranges::sort(operands);
    operands.erase(std::unique(operands.begin(), operands.end()), operands.end());
    if (std::ranges::adjacent_find(operands, {}, &Literal::gate) != operands.end())
        operands.assign(reduction.fanins(node).begin(), reduction.fanins(node).end());
}

} // namespace fraig
