#pragma once

#include "core/base/Progress.h"
#include "core/prove/Answer.h"

#include <algorithm>

namespace fraig::formulas {

/// Ends the search for one word.
struct OutOfWork : std::exception {};

/// Work that may still be done. It is counted and never timed, so a search ends at the same point on any machine.
class Budget {
public:
    Budget(Work work, const Progress& progress) : m_left(work), m_progress(progress) {}

    /// Throws OutOfWork or Cancelled.
    void spend(Work work) {
        const bool affordable = work <= m_left;
        charge(work);
        if (!affordable)
            throw OutOfWork();
    }
    /// For work that is done already, and whose result is still wanted. Throws only Cancelled.
    void charge(Work work) {
        m_progress.check();
        m_left -= std::min(work, m_left);
        m_spent += work;
    }
    void limitTo(Work work) { m_left = std::min(m_left, work); }
    [[nodiscard]] Work spent() const { return m_spent; }

private:
    Work m_left;
    Work m_spent = 0;
    const Progress& m_progress;
};

} // namespace fraig::formulas
