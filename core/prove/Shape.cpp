#include "core/prove/Shape.h"

#include <algorithm>

namespace fraig {
namespace {

/// Select, then and else, if the node is !(s·!t) · !(!s·!e).
std::optional<std::array<Literal, 3>> muxOperands(const Network& network, Node node) {
    const auto [left, right] = network.fanins[node];
    if (!left.inverted() || !right.inverted() || !network.isAnd(left.gate()) || !network.isAnd(right.gate()))
        return std::nullopt;
    const Fanins& first = network.fanins[left.gate()];
    const Fanins& second = network.fanins[right.gate()];
    for (std::size_t pins = 0; pins < 4; ++pins) {
        if (first[pins / 2] == !second[pins % 2])
            return std::array{first[pins / 2], !first[1 - pins / 2], !second[1 - pins % 2]};
    }
    return std::nullopt;
}

} // namespace

void Shape::recognise(const Reduction& reduction, Node node) {
    const Network& network = reduction.network;
    operands.clear();
    if (!network.isAnd(node)) {
        kind = Kind::Leaf;
        return;
    }
    if (const std::optional<std::array<Literal, 3>> mux = muxOperands(network, node)) {
        kind = Kind::Mux;
        operands.assign(mux->begin(), mux->end());
        return;
    }
    kind = Kind::And;
    operands.assign(network.fanins[node].begin(), network.fanins[node].end());
    constexpr std::size_t mostOperands = 32;
    for (std::size_t index = 0; index < operands.size() && operands.size() < mostOperands;) {
        const Node inner = operands[index].gate();
        if (operands[index].inverted() || !network.isAnd(inner) || reduction.readers[inner] > 1 ||
            muxOperands(network, inner)) {
            ++index;
        } else {
            operands[index] = network.fanins[inner][0];
            operands.push_back(network.fanins[inner][1]);
        }
    }
}

} // namespace fraig
