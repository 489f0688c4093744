#pragma once

#include "core/circuit/Circuit.h"

namespace fraig {

/// Disjoint sets of two or more gates that no pattern has told apart. Members ascend, groups ascend by their first
/// member, and a member is inverted if it is the opposite of the first.
class FecGroups {
public:
    FecGroups() = default;
    /// `heads` gives, by gate, any one gate that its whole class refers to, inverted for the opposite phase; or
    /// `outside`.
    explicit FecGroups(std::span<const Literal> heads);
    static constexpr Literal outside = Literal::fromCode(~0U);

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(m_ends.size()); }
    [[nodiscard]] bool empty() const { return m_ends.empty(); }
    [[nodiscard]] std::span<const Literal> operator[](std::uint32_t group) const {
        const std::uint32_t start = group == 0 ? 0 : m_ends[group - 1];
        return std::span(m_members).subspan(start, m_ends[group] - start);
    }
    [[nodiscard]] std::size_t memberCount() const { return m_members.size(); }

    struct Membership {
        std::uint32_t group = 0;
        /// Opposite to the group's first member.
        bool inverted = false;
    };
    /// Constant time.
    [[nodiscard]] std::optional<Membership> find(Gate gate) const {
        if (gate >= m_places.size() || m_places[gate] == nowhere)
            return std::nullopt;
        return Membership{m_places[gate] >> 1U, (m_places[gate] & 1U) != 0};
    }

    [[nodiscard]] std::size_t bytes() const { return 4 * (m_members.size() + m_ends.size() + m_places.size()); }
    bool operator==(const FecGroups&) const = default;

private:
    static constexpr std::uint32_t nowhere = ~0U;

    std::vector<Literal> m_members;
    std::vector<std::uint32_t> m_ends;
    std::vector<std::uint32_t> m_places;
};

} // namespace fraig
