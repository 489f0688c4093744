#pragma once

#include "core/commands/Context.h"

// What CIRCec, CIRMiter and CIRDiagnose have in common.
namespace fraig::command {

enum class Comparing : std::uint8_t { Check, Miter, Diagnose };

struct ComparedCircuits {
    CircuitPtr first;
    CircuitPtr second;
    PortPairing ports;
    /// Both came from files.
    bool selfContained = false;
    bool stopsAtFirst = false;
    std::filesystem::path source;
    FollowUps followUps;
};

/// Takes all of the command's arguments, and reads its files.
[[nodiscard]] ComparedCircuits takeCircuits(Context& context, Comparing purpose);
/// Prints the warnings, the verdict and a counter-example, and sets the status.
[[nodiscard]] CircuitComparison compareAndReport(Context& context, const ComparedCircuits& circuits);

} // namespace fraig::command
