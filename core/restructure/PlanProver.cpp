#include "core/restructure/PlanProver.h"

namespace fraig::restructure {
namespace {

constexpr Literal notCopied = Literal::fromCode(~0U);
constexpr Node spareNodes = 4096;

} // namespace

PlanProver::PlanProver(const Graph& graph, Progress& progress)
    : m_graph(graph), m_network{graph.firstAnd() - 1, std::vector<Fanins>(std::size_t{2} * graph.size() + spareNodes)},
      m_used(graph.firstAnd()), m_solver(m_reduction, progress) {
    m_copies.reserve(graph.size());
    for (Node node = 0; node < graph.firstAnd(); ++node)
        m_copies.emplace_back(node);
}

Literal PlanProver::addAnd(Literal left, Literal right) {
    if (const std::optional<Literal> result = trivialAnd(left, right))
        return *result;
    if (m_used == m_network.size())
        return Literal::zero();
    m_network.fanins[m_used] = {left, right};
    m_reduction.enter(m_used);
    return Literal(m_used++);
}

Literal PlanProver::copyOf(Literal literal) {
    if (Plan::owns(literal))
        return Plan::translated(m_built, literal);
    for (m_pending.assign(1, literal.gate()); !m_pending.empty();) {
        const Node node = m_pending.back();
        const auto [left, right] = m_graph.fanins(node);
        if (m_copies[node] != notCopied) {
            m_pending.pop_back();
        } else if (m_copies[left.gate()] == notCopied || m_copies[right.gate()] == notCopied) {
            m_pending.insert(m_pending.end(), {left.gate(), right.gate()});
        } else {
            m_copies[node] = addAnd(mapped(m_copies, left), mapped(m_copies, right));
            m_reduction.addReaders(m_copies[node].gate(), m_graph.references(node) > 1 ? 2 : 1);
            if (!m_graph.isSettled(node))
                m_unsettled.push_back(node);
        }
    }
    return mapped(m_copies, literal);
}

std::optional<Answer> PlanProver::compare(Node root, const Plan& plan) {
    constexpr WindowSize window{12, 20, 96};
    constexpr std::uint64_t mostConflicts = 30;
    m_copies.resize(m_graph.size(), notCopied);
    m_built.clear();
    const Literal old = copyOf(Literal(root));
    for (const auto [first, second] : plan.gates) {
        const Literal left = copyOf(first);
        m_built.push_back(addAnd(left, copyOf(second)));
    }
    const NodePair pair{old.gate(), copyOf(plan.top) ^ old.inverted()};
    for (const Node node : m_unsettled)
        m_copies[node] = notCopied;
    m_unsettled.clear();
    if (m_used == m_network.size())
        return std::nullopt;

    Answer answer = m_justifier.refute(pair);
    if (answer.outcome == Outcome::Unknown)
        answer = m_windows.compare(pair, window);
    if (answer.outcome == Outcome::Unknown)
        answer = m_solver.compare(pair, mostConflicts);
    return answer;
}

} // namespace fraig::restructure
