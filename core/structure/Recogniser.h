#pragma once

#include "core/structure/Cover.h"

#include <atomic>
#include <deque>
#include <mutex>

namespace fraig::structure {

/// In the order in which they were made. Null for none; each change makes another object.
using Groups = std::shared_ptr<const std::vector<Group>>;

/// Finds the structure of one read's circuits when it is first wanted, on any thread, and keeps the latest. All that
/// takes a Progress throws Cancelled.
class Recogniser {
public:
    explicit Recogniser(CircuitPtr asRead) : m_asRead(std::move(asRead)) {}

    /// The circuit must descend from the one that was read.
    [[nodiscard]] CoverPtr cover(const CircuitPtr& circuit, const Groups& groups, const Progress& progress) const;
    /// The same without waiting for the formulas. If some are found later, the blocks are numbered anew.
    [[nodiscard]] CoverPtr coverSoFar(const CircuitPtr& circuit, const Groups& groups, const Progress& progress) const;
    /// Only the first call does any work.
    void findFormulas(const Progress& progress) const;
    [[nodiscard]] bool hasFormulas() const { return m_hasFormulas; }

private:
    CircuitPtr m_asRead;
    /// Held while formulas are looked for, which must not keep a picture waiting.
    mutable std::mutex m_surveying;
    mutable bool m_isSurveyed = false;
    mutable std::atomic<bool> m_hasFormulas = false;
    /// Guards the rest.
    mutable std::mutex m_mutex;
    mutable std::vector<KnownFormula> m_formulas;
    mutable std::shared_ptr<const Cells> m_cells;
    mutable std::shared_ptr<const Blocks> m_blocks;
    mutable std::deque<std::pair<CoverPtr, Groups>> m_recent;
};

} // namespace fraig::structure
