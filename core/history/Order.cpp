#include "core/history/Order.h"

namespace fraig {

std::optional<Refusal> OrderState::refusal(StepKind next) const {
    if (next == StepKind::Fraig && !simulated)
        return Refusal::NotSimulated;
    if ((next == StepKind::Optimize || next == StepKind::Strash) && simulated)
        return Refusal::Simulated;
    if (next == StepKind::Strash && strashed)
        return Refusal::AlreadyStrashed;
    return std::nullopt;
}

OrderState OrderState::after(StepKind kind) const {
    if (kind == StepKind::Sweep)
        return *this;
    if (kind == StepKind::Simulate)
        return {true, strashed};
    return {false, kind == StepKind::Strash};
}

} // namespace fraig
