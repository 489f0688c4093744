#include "core/structure/Recogniser.h"

#include "core/formulas/Formulas.h"

namespace fraig::structure {

CoverPtr Recogniser::cover(const CircuitPtr& circuit, const Groups& groups, const Progress& progress) const {
    findFormulas(progress);
    return coverSoFar(circuit, groups, progress);
}

void Recogniser::findFormulas(const Progress& progress) const {
    const std::lock_guard surveying(m_surveying);
    // A design that has operators says itself what it computes.
    if (m_isSurveyed || !m_asRead->design().operators.list.empty())
        return;
    std::vector<KnownFormula> found;
    for (formulas::WordFormula& formula : formulas::surveyFormulas(m_asRead, progress))
        found.push_back({formula.word + (formula.isNextState ? " <= " : " = ") + formula.expression,
                         std::move(formula.ports), formula.proved});
    m_isSurveyed = true;
    if (found.empty())
        return;
    const std::lock_guard lock(m_mutex);
    m_formulas = std::move(found);
    m_blocks = nullptr;
    m_recent.clear();
    m_hasFormulas = true;
}

CoverPtr Recogniser::coverSoFar(const CircuitPtr& circuit, const Groups& groups, const Progress& progress) const {
    // A step and its input, which people switch between.
    constexpr std::size_t mostKept = 2;
    const std::lock_guard lock(m_mutex);
    for (const auto& [known, itsGroups] : m_recent)
        if (known->circuit() == circuit && itsGroups == groups)
            return known;

    if (!m_cells)
        m_cells = std::make_shared<Cells>(findCells(*m_asRead, progress));
    if (!m_blocks)
        m_blocks = std::make_shared<Blocks>(findBlocks(*m_asRead, *m_cells, m_formulas, progress));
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
