#pragma once

#include <cstdint>
#include <optional>

namespace fraig {

/// What made a step. Read covers CIRRead and CIRImport.
enum class StepKind : std::uint8_t { Read, Miter, Sweep, Optimize, Strash, Simulate, Fraig };

/// Why a pass may not run now.
enum class Refusal : std::uint8_t {
    NoCircuit,
    /// Fraig needs a simulation first.
    NotSimulated,
    /// Optimize and strash must wait for fraig.
    Simulated,
    /// Strash must wait for an optimize, a fraig or a read.
    AlreadyStrashed,
};

/// The course's rules on which pass may follow which.
struct OrderState {
    bool simulated = false;
    bool strashed = false;

    [[nodiscard]] std::optional<Refusal> refusal(StepKind next) const;
    [[nodiscard]] OrderState after(StepKind kind) const;
    bool operator==(const OrderState&) const = default;
};

} // namespace fraig
