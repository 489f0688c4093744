#pragma once

#include "core/commands/Printer.h"

// The course's reports, to the letter.
namespace fraig {

void printSummary(Printer& out, const Circuit& circuit);
void printNetlist(Printer& out, const Circuit& circuit);
void printInputs(Printer& out, const Circuit& circuit);
void printOutputs(Printer& out, const Circuit& circuit);
void printFloating(Printer& out, const Circuit& circuit);
void printGroups(Printer& out, const Circuit& circuit, const FecGroups& groups);
void printGate(Printer& out, const Circuit& circuit, const Simulation& simulation, Gate gate);

enum class Direction : std::uint8_t { Fanin, Fanout };
void printCone(Printer& out, const Circuit& circuit, Gate root, Direction direction, std::uint32_t levels);

/// "AIG", "PI", "LATCH" and so on.
[[nodiscard]] std::string_view typeName(const Circuit& circuit, Gate gate);

} // namespace fraig
