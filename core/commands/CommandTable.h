#pragma once

#include "core/commands/Context.h"

namespace fraig {

enum class Effect : std::uint8_t {
    Other,
    /// It adds a step after the current one, in place of any that are undone, without being asked to open a file.
    AddsStep,
};

struct Command {
    /// The capitals are the shortest spelling.
    std::string_view name;
    /// Completion takes the options from here, and offers paths if it names a file.
    std::string_view arguments;
    std::string_view summary;
    std::function<void(Context&)> run;
    Effect effect = Effect::Other;
};

[[nodiscard]] std::span<const Command> commandTable();
/// Null if the word spells none.
[[nodiscard]] const Command* findCommand(std::string_view word);
/// "Usage: CIRRead <file> [-Replace]".
[[nodiscard]] std::string usageOf(const Command& command);

} // namespace fraig
