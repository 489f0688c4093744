#pragma once

#include "core/commands/Context.h"

namespace fraig {

struct Command {
    /// The capitals are the shortest spelling.
    std::string_view name;
    /// Completion takes the options from here, and offers paths if it names a file.
    std::string_view arguments;
    std::string_view summary;
    void (*run)(Context& context);
};

[[nodiscard]] std::span<const Command> commandTable();
/// Null if the word spells none.
[[nodiscard]] const Command* findCommand(std::string_view word);
/// "Usage: CIRRead <file> [-Replace]".
[[nodiscard]] std::string usageOf(const Command& command);

} // namespace fraig
