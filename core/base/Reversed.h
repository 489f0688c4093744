#pragma once

#include <iterator>

namespace fraig {

/// For a range-based loop from the back. Clang 14, which checks the code, cannot read libstdc++'s std::views.
template <typename Range>
class Reversed {
public:
    explicit Reversed(Range& range) : m_range(range) {}

    [[nodiscard]] auto begin() const { return std::rbegin(m_range); }
    [[nodiscard]] auto end() const { return std::rend(m_range); }

private:
    Range& m_range;
};

} // namespace fraig
