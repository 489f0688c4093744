#pragma once

#include "ui/layout/Layout.h"

#include <string>

/// Circuits of telling shapes, as ASCII AIGER.
namespace fraig::ui::test {

/// Each AND reads the one before it and one of two inputs.
[[nodiscard]] std::string chainAiger(std::uint32_t ands);
/// ANDs side by side, each with two inputs and an output of its own.
[[nodiscard]] std::string combAiger(std::uint32_t ands);
/// ANDs that each read input 1 and an input of their own, and drive an output.
[[nodiscard]] std::string starAiger(std::uint32_t ands);
/// Fanins mostly from nearby, sometimes from anywhere. IDs are multiples of three, so they differ from positions.
[[nodiscard]] std::string tangleAiger(std::uint32_t inputs, std::uint32_t ands, std::uint32_t seed);

[[nodiscard]] std::string asciiOf(const Circuit& circuit);
[[nodiscard]] CircuitPtr circuitFrom(const std::string& aiger);
[[nodiscard]] std::shared_ptr<const Diagram> diagramOf(const CircuitPtr& circuit, const Subject& subject = {});
[[nodiscard]] LayoutPtr fastLayoutOf(const CircuitPtr& circuit, const Subject& subject = {});
/// What a window of 1280×800 opens the circuit as, before any formula is found.
[[nodiscard]] LayoutPtr firstScreenOf(const CircuitPtr& circuit);

/// Ripple adders of the words a and b, all alike, whose sums are s, t and so on.
[[nodiscard]] std::string adderAiger(std::uint32_t bits, std::uint32_t copies = 1);

} // namespace fraig::ui::test
