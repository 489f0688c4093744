#include "core/sim/FecGroups.h"

namespace fraig {

FecGroups::FecGroups(std::span<const Literal> heads) {
    // First the size of each head's class; then, once its first member is met, the place of its group.
    std::vector<std::uint32_t> sizes(heads.size());
    for (const Literal head : heads) {
        if (head != outside)
            ++sizes[head.gate()];
    }
    std::vector<std::uint32_t> headPlaces(heads.size(), nowhere);
    for (Gate gate = 0; gate < heads.size(); ++gate) {
        const Literal head = heads[gate];
        if (head == outside || sizes[head.gate()] < 2)
            continue;
        std::uint32_t& headPlace = headPlaces[head.gate()];
        if (headPlace == nowhere) {
            headPlace = 2 * size() + (head.inverted() ? 1 : 0);
            m_ends.push_back(static_cast<std::uint32_t>(m_members.size()));
            m_members.resize(m_members.size() + sizes[head.gate()]);
            m_places.resize(heads.size(), nowhere);
        }
        m_places[gate] = headPlace ^ (head.inverted() ? 1U : 0U);
        m_members[m_ends[headPlace >> 1U]++] = Literal(gate, (m_places[gate] & 1U) != 0);
    }
}

} // namespace fraig
