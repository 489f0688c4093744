#include "tests/core/support/Circuits.h"

#include "core/aiger/AigerReader.h"
#include "core/aiger/AigerWriter.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <numeric>

namespace fraig::test {
namespace {

template <typename Item>
void shuffle(std::vector<Item>& items, Random& random) {
    for (std::size_t index = items.size(); index > 1; --index)
        std::swap(items[index - 1], items[random() % index]);
}

} // namespace

CircuitPtr parse(std::string text) {
    Progress progress;
    return parseAiger(std::move(text), progress);
}

std::string ascii(const Circuit& circuit) {
    Progress progress;
    return formatAiger(circuit, AigerFormat::Ascii, progress);
}

Gate gateWithId(const Circuit& circuit, std::uint32_t id) {
    return circuit.find(GateId{id}).value();
}

std::string randomAiger(Random& random, std::uint32_t inputCount, std::uint32_t andCount) {
    std::vector<std::uint32_t> variables(inputCount + andCount + 8);
    std::iota(variables.begin(), variables.end(), 1);
    shuffle(variables, random);
    const std::size_t maxVariable = variables.size();
    const auto fresh = [&] {
        const std::uint32_t literal = 2 * variables.back();
        variables.pop_back();
        return literal;
    };

    std::vector<std::uint32_t> signals(inputCount);
    std::ranges::generate(signals, fresh);
    const std::vector<std::uint32_t> inputs = signals;
    const std::uint32_t undefined = fresh();
    const auto pick = [&] {
        const std::uint64_t kind = random() % 100;
        const std::size_t reach = kind < 50 ? std::min<std::size_t>(signals.size(), 8) : signals.size();
        const std::uint32_t signal = kind < 2    ? 0
                                     : kind == 2 ? undefined
                                                 : signals[signals.size() - 1 - random() % reach];
        return signal + static_cast<std::uint32_t>(random() % 2);
    };
    std::vector<std::string> ands;
    const auto conjoin = [&](std::uint32_t left, std::uint32_t right) {
        signals.push_back(fresh());
        ands.push_back(fmt::format("{} {} {}", signals.back(), left, right));
        return signals.back();
    };
    while (ands.size() < andCount) {
        const std::array<std::uint32_t, 3> picked = {pick(), pick(), pick()};
        const auto [a, b, c] = picked;
        const std::uint64_t kind = random() % 8;
        const std::uint32_t ab = conjoin(a, b);
        if (kind == 0) {
            conjoin(b, a);
        } else if (kind == 1) {
            conjoin(ab, c);
            conjoin(a, conjoin(b, c));
        } else if (kind < 5) {
            conjoin(ab ^ 1U, conjoin(a ^ 1U, kind == 2 ? c : b ^ 1U) ^ 1U);
        }
    }
    std::vector<std::uint32_t> outputs(1 + andCount / 4);
    for (std::uint32_t& output : outputs)
        output = signals[random() % signals.size()] + static_cast<std::uint32_t>(random() % 2);
    shuffle(ands, random);
    return fmt::format("aag {} {} 0 {} {}\n{}\n{}\n{}\n", maxVariable, inputCount, outputs.size(), ands.size(),
                       fmt::join(inputs, "\n"), fmt::join(outputs, "\n"), fmt::join(ands, "\n"));
}

Bus addBus(CircuitBuilder& builder, std::size_t width) {
    Bus bus(width);
    std::ranges::generate(bus, [&] { return builder.addInput(); });
    return bus;
}

Bus addSum(CircuitBuilder& builder, const Bus& left, const Bus& right, int style) {
    Bus sum;
    Literal carry;
    for (std::size_t bit = 0; bit < left.size(); ++bit) {
        const Literal half = builder.addXor(left[bit], right[bit]);
        sum.push_back(builder.addXor(half, carry));
        const Literal passes = style == 0 ? half : !builder.addAnd(!left[bit], !right[bit]);
        const Literal made = builder.addAnd(left[bit], right[bit]);
        carry = !builder.addAnd(!made, !builder.addAnd(passes, carry));
    }
    sum.push_back(carry);
    return sum;
}

Bus addProduct(CircuitBuilder& builder, const Bus& left, const Bus& right) {
    Bus product;
    Bus upper(left.size());
    for (const Literal factor : right) {
        Bus row;
        for (const Literal bit : left)
            row.push_back(builder.addAnd(bit, factor));
        upper = addSum(builder, upper, row, 0);
        product.push_back(upper.front());
        upper.erase(upper.begin());
    }
    product.insert(product.end(), upper.begin(), upper.end());
    return product;
}

Literal addMatch(CircuitBuilder& builder, const Bus& bus, const Pattern& pattern) {
    Literal all = Literal::one();
    for (std::size_t bit = 0; bit < bus.size(); ++bit)
        all = builder.addAnd(all, bus[bit] ^ !pattern[bit]);
    return all;
}

Pattern bitsOf(std::uint64_t number, std::size_t width) {
    Pattern bits(width);
    for (std::size_t bit = 0; bit < width; ++bit)
        bits[bit] = (number >> bit & 1U) != 0;
    return bits;
}

Literal addFactoring(CircuitBuilder& builder, const Bus& left, const Bus& right) {
    return addMatch(builder, addProduct(builder, left, right), bitsOf(std::uint64_t{primes[0]} * primes[1], 32));
}

CircuitPtr twoProducts(std::size_t width) {
    CircuitBuilder builder;
    const Bus left = addBus(builder, width);
    const Bus right = addBus(builder, width);
    for (const bool swapped : {false, true}) {
        for (const Literal bit : addProduct(builder, swapped ? right : left, swapped ? left : right))
            builder.addOutput(bit);
    }
    return std::move(builder).finish();
}

CircuitPtr chain(std::uint32_t length) {
    CircuitBuilder builder;
    const Literal enable = builder.addInput();
    Literal last = builder.addInput();
    for (std::uint32_t link = 0; link < length; ++link)
        last = builder.addAnd(last, enable);
    builder.addOutput(last);
    return std::move(builder).finish();
}

Function functionOf(const std::vector<Function>& functions, Literal literal) {
    Function function = functions[literal.gate()];
    for (std::uint64_t& word : function)
        word = literal.inverted() ? ~word : word;
    return function;
}

std::vector<Function> functionsOf(const Circuit& circuit) {
    const std::size_t rows = std::max<std::size_t>(64, std::size_t{1} << circuit.inputs().size());
    std::vector<Function> functions(circuit.size());
    for (std::size_t input = 0; input < circuit.inputs().size(); ++input) {
        Function& function = functions[circuit.inputs()[input]] = Function(rows / 64);
        for (std::size_t row = 0; row < rows; ++row)
            function[row / 64] |= ((row >> input) & 1U) << (row % 64);
    }
    const std::function<void(Gate)> compute = [&](Gate gate) {
        if (!functions[gate].empty())
            return;
        Function function(rows / 64, circuit.fanins(gate).empty() ? 0 : ~std::uint64_t{0});
        for (const Literal fanin : circuit.fanins(gate)) {
            compute(fanin.gate());
            const Function operand = functionOf(functions, fanin);
            std::ranges::transform(function, operand, function.begin(), std::bit_and());
        }
        functions[gate] = std::move(function);
    };
    for (Gate gate = 0; gate < circuit.size(); ++gate)
        compute(gate);
    return functions;
}

std::vector<Function> outputFunctions(const Circuit& circuit) {
    const std::vector<Function> functions = functionsOf(circuit);
    return {functions.begin() + circuit.output(0), functions.begin() + circuit.endOfOutputs()};
}

} // namespace fraig::test
