// A tree of ANDs with no inverter and no shared gate inside is one wide AND, and its operands may be paired in any
// order. Always pairing the two that arrive first gives the fewest levels. Where that leaves a choice, a pair that
// exists already saves a gate.

#include "core/restructure/Graph.h"
#include "core/restructure/Restructure.h"

#include <algorithm>

namespace fraig {
namespace restructure {
namespace {

class Balancer {
public:
    explicit Balancer(Graph& graph) : m_graph(graph) {}

    void visit(Node root) {
        if (isInner(root) || !gatherOperands(root))
            return;
        std::optional<Graph::Trial::Price> price;
        std::uint32_t doomed = 0;
        {
            const Graph::Trial trial(m_graph, root, m_leaves);
            doomed = trial.doomedCount();
            planTree(trial);
            price = trial.priceOf(m_plan);
        }
        if (price && (price->level < m_graph.level(root) || price->gates < doomed))
            m_graph.replace(root, m_plan, Reason::Balanced, m_leaves);
    }

private:
    struct Operand {
        std::uint32_t level = 0;
        Literal literal;
    };

    [[nodiscard]] bool isInner(Node node) const {
        bool inner = false;
        if (m_graph.references(node) == 1)
            m_graph.forReaders(node, [&](Node reader, Literal /*other*/) {
                inner = std::ranges::count(m_graph.fanins(reader), Literal(node)) > 0;
            });
        return inner;
    }

    /// False if there is only the root's own pair.
    bool gatherOperands(Node root) {
        m_literals.assign(m_graph.fanins(root).begin(), m_graph.fanins(root).end());
        for (std::size_t index = 0; index < m_literals.size();) {
            const Node node = m_literals[index].gate();
            if (m_literals[index].inverted() || !m_graph.isAnd(node) || m_graph.references(node) > 1) {
                ++index;
            } else {
                m_literals[index] = m_graph.fanins(node)[0];
                m_literals.push_back(m_graph.fanins(node)[1]);
            }
        }
        if (m_literals.size() == 2)
            return false;
        std::ranges::sort(m_literals);
        m_literals.erase(std::unique(m_literals.begin(), m_literals.end()), m_literals.end());
        m_leaves.resize(m_literals.size());
        std::ranges::transform(m_literals, m_leaves.begin(), &Literal::gate);
        m_leaves.erase(std::unique(m_leaves.begin(), m_leaves.end()), m_leaves.end());
        return true;
    }

    /// Latest first.
    static void sortOperands(std::vector<Operand>& operands) {
        std::ranges::stable_sort(operands, std::greater(), &Operand::level);
    }

    /// Pairs the two earliest again and again. The results come in order of level, so they need only a queue.
    template <typename Join>
    static Operand pairUp(std::vector<Operand> operands, const Join& join) {
        std::vector<Operand> results;
        std::size_t taken = 0;
        const auto take = [&] {
            if (operands.empty() || (taken < results.size() && results[taken].level < operands.back().level))
                return results[taken++];
            const Operand earliest = operands.back();
            operands.pop_back();
            return earliest;
        };
        while (operands.size() + results.size() - taken > 1) {
            const Operand first = take();
            const Operand second = take();
            results.push_back({1 + second.level, join(first.literal, second.literal)});
        }
        return take();
    }

    static std::uint32_t fewestLevels(const std::vector<Operand>& operands) {
        return pairUp(operands, [](Literal left, Literal /*right*/) { return left; }).level;
    }

    /// Puts one existing gate in place of two operands, if the tree can still have no more levels than `most`.
    bool sharePair(const Graph::Trial& trial, std::uint32_t most) {
        for (std::size_t first = m_operands.size(); first-- > 1;) {
            for (std::size_t second = first; second-- > 0;) {
                const std::optional<Literal> known =
                    m_graph.find(m_operands[first].literal, m_operands[second].literal);
                if (!known || known->isConstant() || trial.dooms(known->gate()))
                    continue;
                m_graph.refreshLevel(known->gate());
                std::vector<Operand> fewer = m_operands;
                fewer[second] = {m_graph.level(known->gate()), *known};
                fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(first));
                if (std::ranges::count(fewer, *known, &Operand::literal) > 1)
                    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(second));
                sortOperands(fewer);
                if (fewestLevels(fewer) <= most) {
                    m_operands = std::move(fewer);
                    return true;
                }
            }
        }
        return false;
    }

    void planTree(const Graph::Trial& trial) {
        // Looking for shared pairs takes cubic time at worst.
        constexpr std::size_t mostOperandsShared = 32;
        m_plan.gates.clear();
        m_plan.top = Literal::zero();
        if (m_leaves.size() < m_literals.size())
            return;
        m_operands.resize(m_literals.size());
        std::ranges::transform(m_literals, m_operands.begin(), [&](Literal literal) {
            return Operand{m_graph.level(literal.gate()), literal};
        });
        sortOperands(m_operands);
        const std::uint32_t fewest = fewestLevels(m_operands);
        while (m_operands.size() <= mostOperandsShared && sharePair(trial, fewest)) {
        }
        m_plan.top =
            pairUp(m_operands, [&](Literal left, Literal right) { return m_plan.addAnd(left, right); }).literal;
    }

    Graph& m_graph;
    std::vector<Literal> m_literals;
    std::vector<Node> m_leaves;
    std::vector<Operand> m_operands;
    Plan m_plan;
};

} // namespace
} // namespace restructure

PassResult balance(const CircuitPtr& circuit, Progress& progress) {
    restructure::Graph graph(circuit, false, progress);
    restructure::Balancer balancer(graph);
    while (const std::optional<Node> root = graph.next())
        balancer.visit(*root);
    return std::move(graph).finish();
}

} // namespace fraig
