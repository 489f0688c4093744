#include "core/circuit/Operators.h"

namespace fraig {

std::string titleOf(const Operator& written) {
    if (written.kind > OperatorKind::Choice)
        return written.name;
    const std::string text = written.text.empty() ? "…" : written.text;
    return written.name.empty() ? text : written.name + (written.isNextState ? " <= " : " = ") + text;
}

} // namespace fraig
