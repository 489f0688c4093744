#include "core/commands/Commands.h"

#include "core/commands/Operands.h"
#include "core/commands/Reports.h"

namespace fraig::command {

void print(Context& context) {
    const Circuit& circuit = context.circuit();
    Arguments& arguments = context.arguments;
    const auto asks = [&](std::string_view option) {
        const bool found = arguments.takeOption(option);
        if (found)
            arguments.finish();
        return found;
    };
    if (arguments.empty() || asks("-Summary")) {
        printSummary(context.out, circuit);
    } else if (asks("-Netlist")) {
        printNetlist(context.out, circuit);
    } else if (asks("-PI")) {
        printInputs(context.out, circuit);
    } else if (asks("-PO")) {
        printOutputs(context.out, circuit);
    } else if (asks("-FLoating")) {
        printFloating(context.out, circuit);
    } else if (asks("-FECpairs")) {
        printGroups(context.out, circuit, *context.step().simulation.groups);
    } else {
        arguments.refuseAsIllegal();
    }
}

void gate(Context& context) {
    const Circuit& circuit = context.circuit();
    Arguments& arguments = context.arguments;
    std::optional<Gate> subject;
    std::optional<Direction> direction;
    std::uint32_t levels = 0;
    if (arguments.empty())
        arguments.refuseMissing();
    while (!arguments.empty()) {
        const bool fanin = arguments.takeOption("-FANIn", direction.has_value());
        if (fanin || arguments.takeOption("-FANOut", direction.has_value())) {
            direction = fanin ? Direction::Fanin : Direction::Fanout;
            levels = static_cast<std::uint32_t>(arguments.takeNumber(0, UINT32_MAX));
        } else if (!subject) {
            subject = takeGate(context);
        } else {
            arguments.refuseNext();
        }
    }
    if (!subject)
        throw Error("Error: Gate id is not specified!!");
    if (direction)
        printCone(context.out, circuit, *subject, *direction, levels);
    else
        printGate(context.out, circuit, context.step().simulation, *subject);
}

} // namespace fraig::command
