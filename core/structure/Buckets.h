#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace fraig::structure {

/// A list of values for each of a range of keys, in two arrays.
template <typename Value>
class Buckets {
public:
    Buckets() = default;

    /// `each` is called twice, with a function to which it gives every key and value.
    template <typename Each>
    Buckets(std::size_t keys, const Each& each) : m_starts(keys + 2) {
        each([&](std::size_t key, const Value& /*value*/) { ++m_starts[key + 2]; });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_values.resize(m_starts.back());
        each([&](std::size_t key, const Value& value) { m_values[m_starts[key + 1]++] = value; });
    }

    [[nodiscard]] std::span<const Value> operator[](std::size_t key) const {
        return std::span(m_values).subspan(m_starts[key], m_starts[key + 1] - m_starts[key]);
    }

private:
    std::vector<std::uint32_t> m_starts;
    std::vector<Value> m_values;
};

} // namespace fraig::structure
