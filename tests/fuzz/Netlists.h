#pragma once

#include "core/aiger/AigerReader.h"
#include "core/aiger/AigerWriter.h"
#include "core/export/Writers.h"
#include "core/netlist/ClockGates.h"
#include "core/netlist/Lowering.h"
#include "core/netlist/Physical.h"

#include <cstdlib>
#include <functional>

namespace fraig::fuzz {

/// Any bytes are either refused with an [ERROR], or give modules that lower to a circuit which can be written and read
/// back, and whose names all lead to gates.
inline int readAndLower(std::string_view bytes,
                        const std::function<std::vector<netlist::Module>(netlist::Sources&)>& read) {
    using namespace netlist;
    Progress progress;
    Sources sources(progress);
    sources.add("/nowhere/input", bytes);
    try {
        std::vector<Module> modules = read(sources);
        if (modules.empty())
            return 0;
        removePhysicalParts(modules, modules.front(), sources);
        Netlist flat = flatten(modules, modules.front(), sources);
        foldClockGates(flat, sources);
        const CircuitPtr circuit =
            lower(std::move(flat), bytes.size() % 2 == 0 ? Style::Gates : Style::Behaviour, sources);
        if (writeVerilog(*circuit, "m", progress).text.empty() || writeBlif(*circuit, "m", progress).text.empty())
            std::abort();
        for (const SignalBit bit : circuit->design().bits) {
            if (bit.value != SignalBit::absent && !circuit->exists(bit.value.gate()))
                std::abort();
        }
        if (parseAiger(formatAiger(*circuit, AigerFormat::Binary, progress), progress)->outputCount() !=
            circuit->outputCount())
            std::abort();
    } catch (const Error& error) {
        const std::string_view message = error.what();
        if (!message.starts_with("[ERROR] ") || message.starts_with("[ERROR] Line"))
            std::abort();
    }
    return 0;
}

} // namespace fraig::fuzz
