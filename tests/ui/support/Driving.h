#pragma once

#include "ui/model/CircuitDocument.h"

#include <functional>
#include <ostream>

/// Lets GoogleTest print a QString.
void PrintTo(const QString& text, std::ostream* stream);

namespace fraig::ui::test {

/// Processes events until the condition holds. False only after a time that no healthy run needs.
[[nodiscard]] bool waitUntil(const std::function<bool()>& condition);

/// Waits until the document is idle and every job on the global thread pool has delivered its result.
void settle(CircuitDocument& document);

/// Runs one command, settles, and returns how it ended.
Status runAndWait(CircuitDocument& document, const std::string& command);

/// Writes a file in the test program's temporary folder and returns its path.
std::filesystem::path scratchFile(const std::string& name, std::string_view contents = {});

/// Reads the AIGER text into the document, replacing any circuit, and returns the file that holds it.
std::filesystem::path loadCircuit(CircuitDocument& document, std::string_view aiger);

/// The gate that has or had this ID in the current circuit.
[[nodiscard]] Gate gateWithId(const CircuitDocument& document, std::uint32_t id);

} // namespace fraig::ui::test
