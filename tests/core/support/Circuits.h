#pragma once

#include "core/circuit/CircuitBuilder.h"

#include <random>

namespace fraig::test {

/// Only its raw output is used: that is the same everywhere, and the standard distributions are not.
using Random = std::mt19937_64;

[[nodiscard]] CircuitPtr parse(std::string text);
[[nodiscard]] std::string ascii(const Circuit& circuit);
[[nodiscard]] Gate gateWithId(const Circuit& circuit, std::uint32_t id);

/// ASCII AIGER with all that a file may have: gaps in the IDs, gates out of order, unused and undefined gates, constant
/// and repeated fanins, twins, and the same function built in two ways.
[[nodiscard]] std::string randomAiger(Random& random, std::uint32_t inputCount, std::uint32_t andCount);

using Bus = std::vector<Literal>;
[[nodiscard]] Bus addBus(CircuitBuilder& builder, std::size_t width);
/// The sum and its carry. `style` picks one of two ways to build each carry.
[[nodiscard]] Bus addSum(CircuitBuilder& builder, const Bus& left, const Bus& right, int style);
[[nodiscard]] Bus addProduct(CircuitBuilder& builder, const Bus& left, const Bus& right);
/// True for exactly this pattern of the bus.
[[nodiscard]] Literal addMatch(CircuitBuilder& builder, const Bus& bus, const Pattern& pattern);
/// True only if two numbers of 16 bits are the two primes below, either way round. A solver takes long to find them.
[[nodiscard]] Literal addFactoring(CircuitBuilder& builder, const Bus& left, const Bus& right);
inline constexpr std::array<std::uint32_t, 2> primes = {46'237, 58'073};
[[nodiscard]] Pattern bitsOf(std::uint64_t number, std::size_t width);

/// Outputs a·b and then b·a. They share almost no inner gates, so the proofs are hard.
[[nodiscard]] CircuitPtr twoProducts(std::size_t width);
/// A chain in which every gate equals the first.
[[nodiscard]] CircuitPtr chain(std::uint32_t length);

/// A gate's value under every input pattern, counting up with the first input lowest.
using Function = std::vector<std::uint64_t>;
/// By gate. It shares no code with the engine's simulators or its traversals.
[[nodiscard]] std::vector<Function> functionsOf(const Circuit& circuit);
[[nodiscard]] std::vector<Function> outputFunctions(const Circuit& circuit);
[[nodiscard]] Function functionOf(const std::vector<Function>& functions, Literal literal);

} // namespace fraig::test
