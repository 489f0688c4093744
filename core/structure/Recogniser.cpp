#include "core/structure/Recogniser.h"

namespace fraig::structure {

CoverPtr Recogniser::cover(const CircuitPtr& circuit, const Groups& groups, const Progress& progress) const {
    // A step and its input, which people switch between.
    constexpr std::size_t mostKept = 2;
    const std::lock_guard lock(m_mutex);
    for (const auto& [known, itsGroups] : m_recent)
        if (known->circuit() == circuit && itsGroups == groups)
            return known;

    if (!m_blocks) {
        m_cells = std::make_shared<Cells>(findCells(*m_asRead, progress));
        m_blocks = std::make_shared<Blocks>(findBlocks(*m_asRead, *m_cells, progress));
    }
    std::shared_ptr<const Blocks> blocks = m_blocks;
    if (groups) {
        const auto grouped = std::make_shared<Blocks>(*m_blocks);
        for (const Group& group : *groups)
            addGroup(*grouped, *m_cells, group);
        blocks = grouped;
    }
    m_recent.resize(std::min(m_recent.size(), mostKept - 1));
    auto cells = circuit == m_asRead ? m_cells : std::make_shared<const Cells>(findCells(*circuit, progress));
    return m_recent.emplace_front(std::make_shared<Cover>(circuit, std::move(cells), std::move(blocks)), groups).first;
}

} // namespace fraig::structure
