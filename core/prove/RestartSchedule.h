#pragma once

#include <cstdint>

namespace fraig {

/// Restarts after 1, 1, 2, 1, 1, 2, 4... units of conflicts: the Luby sequence, by Knuth's reluctant doubling.
class RestartSchedule {
public:
    /// Moves on to the next restart if it returns true.
    [[nodiscard]] bool isDue(std::uint64_t conflictsSoFar) {
        if (conflictsSoFar < m_due)
            return false;
        const bool runEnds = (m_run & -m_run) == m_length;
        m_run += runEnds ? 1 : 0;
        m_length = runEnds ? 1 : 2 * m_length;
        m_due = conflictsSoFar + unit * m_length;
        return true;
    }

private:
    static constexpr std::uint64_t unit = 64;
    /// The solver loads more of the cones at a restart, so the first comes early.
    static constexpr std::uint64_t firstRun = 16;

    std::uint64_t m_run = 1;
    std::uint64_t m_length = 1;
    std::uint64_t m_due = firstRun;
};

} // namespace fraig
