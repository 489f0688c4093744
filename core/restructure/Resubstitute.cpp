// A gate may be replaced by a few gates over its neighbours, if that frees more than it makes. They are found by their
// values under sample input patterns, which also reveals what holds only because some values never meet on any nearby
// cut. What that finds is a guess, and is built only once the provers confirm it.
//
// Changes that gain nothing are to be had at nearly every gate, too many to prove one by one. Those are found from
// whole truth tables over a cut instead, which are their own proof.

#include "core/base/Hash.h"
#include "core/restructure/PlanProver.h"
#include "core/restructure/Restructure.h"
#include "core/restructure/Resynthesis.h"
#include "core/restructure/Samples.h"
#include "core/restructure/Window.h"

#include <algorithm>
#include <numeric>

namespace fraig {
namespace restructure {
namespace {

/// The truth tables of a window's members over its leaves.
class WindowTables {
public:
    WindowTables() {
        // Rows are shuffled, so that the first word is a fair sample of them.
        std::array<std::uint64_t, blockPatterns> rows{};
        std::iota(rows.begin(), rows.end(), 0);
        for (std::size_t place = 0; place < blockPatterns; ++place) {
            std::swap(rows[place], rows[place + mix(0, place) % (blockPatterns - place)]);
            for (std::size_t variable = 0; variable < blockVariables; ++variable)
                m_variables[variable].words[place / 64] |= (rows[place] >> variable & 1U) << (place % 64);
        }
    }

    /// The window must have no more leaves than a block has variables.
    void compute(const Graph& graph, const Window& window) {
        m_slots.resize(std::max(m_slots.size(), window.members().size()));
        std::copy_n(m_variables.begin(), window.leaves().size(), m_slots.begin());
        const auto slotOf = [&](Literal fanin) { return Literal(window.placeOf(fanin.gate()), fanin.inverted()); };
        m_program.clear();
        for (const Node node : window.members().subspan(window.leaves().size()))
            m_program.push_back({slotOf(graph.fanins(node)[0]), slotOf(graph.fanins(node)[1]), window.placeOf(node)});
        kernel().run(m_program, m_slots.data(), nullptr, 0);
    }

    [[nodiscard]] const std::uint64_t* at(std::uint32_t place) const { return m_slots[place].words.data(); }

private:
    std::array<Block, blockVariables> m_variables{};
    std::vector<Block> m_slots;
    std::vector<Instruction> m_program;
};

class Resubstituter {
public:
    Resubstituter(Graph& graph, bool zero, Progress& progress)
        : m_graph(graph), m_zero(zero), m_progress(progress), m_window(graph) {}

    void visitWithTables(Node root) {
        m_window.growCut(root, blockVariables);
        {
            const Graph::Trial trial(m_graph, root, m_window.leaves());
            m_window.addNeighbours(trial, mostMembers);
            m_tables.compute(m_graph, m_window);
            if (!findPlan(trial, root, blockWords, [&](Node node) { return m_tables.at(m_window.placeOf(node)); }))
                return;
        }
        apply(root);
    }

    void visitWithSamples(Node root, Samples& samples) {
        constexpr std::size_t mostLeaves = 12;
        constexpr int mostGuesses = 4;
        m_window.growCut(root, mostLeaves);
        for (int guess = 0; guess < mostGuesses; ++guess) {
            {
                const Graph::Trial trial(m_graph, root, m_window.leaves());
                if (guess == 0)
                    m_window.addNeighbours(trial, mostMembers);
                samples.simulate(m_window.members());
                if (!findPlan(trial, root, Samples::wordCount, [&](Node node) { return samples.of(node); }))
                    return;
            }
            const Answer answer = prove(root);
            if (answer.outcome == Outcome::Equal)
                apply(root);
            if (answer.outcome != Outcome::Different || !samples.learn(answer.counterExample))
                return;
        }
    }

private:
    static constexpr std::size_t mostMembers = 150;

    template <typename Words>
    bool findPlan(const Graph::Trial& trial, Node root, std::size_t wordCount, const Words& wordsOf) {
        m_divisors.clear();
        for (const Node node : m_window.members()) {
            if (!trial.dooms(node) && m_graph.level(node) <= m_graph.mostLevel(root))
                m_divisors.push_back({Literal(node), wordsOf(node)});
        }
        orderDivisors();
        const std::uint32_t budget = trial.doomedCount() - (m_zero ? 0 : 1);
        if (!m_resynthesis.solve({m_divisors, wordsOf(root), wordCount, budget, m_graph.fanins(root)}, m_plan))
            return false;
        const std::optional<Graph::Trial::Price> price = trial.priceOf(m_plan);
        return price && price->gates <= budget;
    }

    /// Those with most readers first. Moving readers over to them leaves other gates with one, and so free to go later.
    void orderDivisors() {
        constexpr std::uint32_t ranks = 8;
        const auto rankOf = [&](const Divisor& divisor) {
            return ranks - std::min(ranks, m_graph.references(divisor.literal.gate()));
        };
        std::array<std::size_t, ranks + 1> starts{};
        for (const Divisor& divisor : m_divisors)
            ++starts[rankOf(divisor) + 1];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        m_unordered = m_divisors;
        for (const Divisor& divisor : m_unordered)
            m_divisors[starts[rankOf(divisor)]++] = divisor;
    }

    Answer prove(Node root) {
        std::optional<Answer> answer = m_prover ? m_prover->compare(root, m_plan) : std::nullopt;
        if (!answer)
            answer = m_prover.emplace(m_graph, m_progress).compare(root, m_plan);
        return answer.value_or(Answer());
    }

    void apply(Node root) {
        m_over.clear();
        const auto note = [&](Literal literal) {
            if (!Plan::owns(literal) && !literal.isConstant() && std::ranges::count(m_over, literal.gate()) == 0)
                m_over.push_back(literal.gate());
        };
        for (const Fanins& pair : m_plan.gates)
            std::ranges::for_each(pair, note);
        note(m_plan.top);
        m_graph.replace(root, m_plan, Reason::Resubstituted, m_over);
    }

    Graph& m_graph;
    bool m_zero;
    Progress& m_progress;
    Window m_window;
    WindowTables m_tables;
    Resynthesis m_resynthesis;
    std::optional<PlanProver> m_prover;
    std::vector<Divisor> m_divisors;
    std::vector<Divisor> m_unordered;
    Plan m_plan;
    std::vector<Node> m_over;
};

} // namespace
} // namespace restructure

PassResult resubstitute(const CircuitPtr& circuit, const PassOptions& options, Progress& progress) {
    restructure::Graph graph(circuit, options.keepsLevels, progress);
    {
        restructure::Resubstituter resubstituter(graph, options.zero, progress);
        std::optional<restructure::Samples> samples;
        if (!options.zero)
            samples.emplace(graph);
        while (const std::optional<Node> root = graph.next()) {
            if (samples)
                resubstituter.visitWithSamples(*root, *samples);
            else
                resubstituter.visitWithTables(*root);
        }
    }
    return std::move(graph).finish();
}

} // namespace fraig
