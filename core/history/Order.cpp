#include "core/history/Order.h"

#include "core/history/PassTable.h"

namespace fraig {

std::optional<Refusal> OrderState::refusal(StepKind next) const {
    const OrderRule rule = passOf(next).rule;
    if (rule == OrderRule::Proves && !simulated)
        return Refusal::NotSimulated;
    if ((rule == OrderRule::Unsimulated || rule == OrderRule::Once) && simulated)
        return Refusal::Simulated;
    if (rule == OrderRule::Once && strashed)
        return Refusal::AlreadyStrashed;
    return std::nullopt;
}

OrderState OrderState::after(StepKind kind) const {
    const OrderRule rule = passOf(kind).rule;
    if (rule == OrderRule::Free)
        return *this;
    if (rule == OrderRule::Simulates)
        return {true, strashed};
    return {false, rule == OrderRule::Once};
}

} // namespace fraig
