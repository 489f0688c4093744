#pragma once

#include "core/structure/Cover.h"

#include <deque>
#include <mutex>

namespace fraig::structure {

/// In the order in which they were made. Null for none; each change makes another object.
using Groups = std::shared_ptr<const std::vector<Group>>;

/// Finds the structure of one read's circuits when it is first wanted, on any thread, and keeps the latest.
class Recogniser {
public:
    explicit Recogniser(CircuitPtr asRead) : m_asRead(std::move(asRead)) {}

    /// The circuit must descend from the one that was read. Throws Cancelled.
    [[nodiscard]] CoverPtr cover(const CircuitPtr& circuit, const Groups& groups, const Progress& progress) const;

private:
    CircuitPtr m_asRead;
    mutable std::mutex m_mutex;
    mutable std::shared_ptr<const Cells> m_cells;
    mutable std::shared_ptr<const Blocks> m_blocks;
    mutable std::deque<std::pair<CoverPtr, Groups>> m_recent;
};

} // namespace fraig::structure
