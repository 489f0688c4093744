// For loops over every gate, in which a branch that the processor cannot foresee would cost more than all the rest.

#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace fraig {

[[nodiscard]] constexpr std::uint32_t oneIf(bool condition) {
    return condition ? 1U : 0U;
}

/// Keeps some of the items that it is offered, in order.
template <typename Item>
class Sieve {
public:
    explicit Sieve(std::size_t mostKept) : m_items(mostKept + 1) {}

    void offer(const Item& item, bool keeps) {
        m_items[m_count] = item;
        m_count += oneIf(keeps);
    }
    [[nodiscard]] std::span<const Item> kept() const { return std::span(m_items).first(m_count); }
    [[nodiscard]] std::vector<Item> take() && {
        m_items.resize(m_count);
        return std::move(m_items);
    }

private:
    std::vector<Item> m_items;
    std::size_t m_count = 0;
};

} // namespace fraig
