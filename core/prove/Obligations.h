#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace fraig {

/// A solver's variables whose gates have a value, but were not justified when last looked at. Those in recent conflicts
/// come first, the most active leading. The rest follow the oldest first, which keeps the search close to the goals.
class Obligations {
public:
    using Variable = int;

    [[nodiscard]] bool empty() const { return m_urgent.empty() && m_next == m_others.size(); }
    [[nodiscard]] Variable first() const { return m_urgent.empty() ? m_others[m_next] : m_urgent.front().variable; }

    void add(Variable variable) { m_others.push_back(variable); }
    void addUrgent(Variable variable, double activity) {
        m_urgent.push_back({activity, variable, m_serial++});
        std::push_heap(m_urgent.begin(), m_urgent.end());
    }
    void dropFirst() {
        if (m_urgent.empty()) {
            ++m_next;
            return;
        }
        std::pop_heap(m_urgent.begin(), m_urgent.end());
        m_urgent.pop_back();
    }
    void clear() {
        m_urgent.clear();
        m_others.clear();
        m_next = 0;
        m_serial = 0;
    }

private:
    struct Urgent {
        double activity = 0;
        Variable variable = 0;
        std::uint32_t serial = 0;
        bool operator<(const Urgent& other) const {
            return activity != other.activity ? activity < other.activity : serial > other.serial;
        }
    };

    /// A heap.
    std::vector<Urgent> m_urgent;
    /// A queue that starts at m_next.
    std::vector<Variable> m_others;
    std::size_t m_next = 0;
    std::uint32_t m_serial = 0;
};

} // namespace fraig
