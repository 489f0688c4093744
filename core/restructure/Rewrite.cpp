// The logic between a gate and a cut is a function of the cut alone, so any other form of that function may take its
// place. A form costs only the gates that are not there already, and saves those that nothing else uses.

#include "core/restructure/Forms.h"
#include "core/restructure/Restructure.h"
#include "core/restructure/SmallCuts.h"

#include <tuple>

namespace fraig {
namespace restructure {
namespace {

class Rewriter {
public:
    Rewriter(Graph& graph, bool zero) : m_graph(graph), m_cuts(graph), m_leastGain(zero ? 0 : 1) {}

    void visit(Node root) {
        m_best = {m_leastGain, ~0U, ~0U};
        m_bestCut.size = 0;
        for (const Cut& cut : m_cuts.of(root))
            tryCut(root, cut);
        if (m_bestCut.size > 0)
            m_graph.replace(root, m_plan, Reason::Rewritten, m_bestCut.leaves());
    }

private:
    /// What the graph has for a node of a class.
    struct Image {
        /// The plan's own if there is nothing.
        Literal literal;
        std::uint32_t level = 0;
        /// 1 if it must be made or kept for this form alone. `unusable` if it is the root, or trivial.
        int cost = 0;
        std::uint32_t stamp = 0;
    };
    struct Merit {
        int gain = 0;
        std::uint32_t hold = 0;
        std::uint32_t level = 0;
    };
    static constexpr int unusable = 1000;

    [[nodiscard]] Literal imageOf(Literal literal) const {
        return m_images[literal.gate()].literal ^ literal.inverted();
    }

    const Image& lookUp(const Graph::Trial& trial, Node root, const Forms::Class& group, Node member) {
        Image& image = m_images[member];
        if (image.stamp == m_stamp)
            return image;
        const auto [first, second] = group.fanins[member];
        const Literal left = imageOf(first);
        const Literal right = imageOf(second);
        image = {Literal(Plan::firstGate + member),
                 1 + std::max(m_images[first.gate()].level, m_images[second.gate()].level), 1, m_stamp};
        if (trivialAnd(left, right)) {
            image.cost = unusable;
        } else if (!Plan::owns(left) && !Plan::owns(right)) {
            if (const std::optional<Literal> known = m_graph.find(left, right)) {
                image.literal = *known;
                image.cost = known->gate() == root ? unusable : trial.dooms(known->gate()) ? 1 : 0;
            }
        }
        return image;
    }

    /// How much the form's own gates lean on ANDs that have few other readers, and that might otherwise go later.
    [[nodiscard]] std::uint32_t holdOf(const Forms::Class& group, const Forms::Class::Form& form) const {
        constexpr std::uint32_t fewReaders = 4;
        std::uint32_t hold = 0;
        for (const Node member : group.gatesOf(form)) {
            for (const Literal fanin : group.fanins[member]) {
                const Image& image = m_images[fanin.gate()];
                if (m_images[member].cost > 0 && image.cost == 0 && m_graph.isAnd(image.literal.gate()))
                    hold += fewReaders / m_graph.references(image.literal.gate());
            }
        }
        return hold;
    }

    void tryCut(Node root, const Cut& cut) {
        // The root's own fanins have no other form.
        if (cut.size == 2 && std::ranges::count(cut.leaves(), m_graph.fanins(root)[0].gate()) > 0 &&
            std::ranges::count(cut.leaves(), m_graph.fanins(root)[1].gate()) > 0)
            return;
        const Graph::Trial trial(m_graph, root, cut.leaves());
        const auto saved = static_cast<int>(trial.doomedCount());
        const Forms::Match match = m_forms.match(cut.function);
        if (saved < m_best.gain)
            return;
        if (match.group.forms.empty()) {
            m_best = {saved, 0, 0};
            m_bestCut = cut;
            m_plan = {{}, Literal(0, match.inverted)};
            return;
        }
        ++m_stamp;
        m_images.resize(std::max(m_images.size(), match.group.fanins.size()));
        for (Node variable = 0; variable < 4; ++variable) {
            // A variable past the cut's size is the constant, which makes any form that reads it unusable.
            const Literal source = Literal::fromCode(match.renaming.sources[variable]);
            const Node leaf = cut.gates[source.gate()];
            m_images[variable] = {Literal(leaf, source.inverted()), m_graph.level(leaf), 0, m_stamp};
        }
        for (const Forms::Class::Form& form : match.group.forms) {
            int gain = saved;
            for (const Node member : match.group.gatesOf(form)) {
                gain -= lookUp(trial, root, match.group, member).cost;
                if (gain < m_best.gain)
                    break;
            }
            const std::uint32_t level = m_images[form.top.gate()].level;
            if (gain < m_best.gain || level > m_graph.mostLevel(root))
                continue;
            const Merit merit{gain, holdOf(match.group, form), level};
            if (gain == m_best.gain && std::tie(merit.hold, merit.level) >= std::tie(m_best.hold, m_best.level))
                continue;
            m_best = merit;
            m_bestCut = cut;
            plan(match, form);
        }
    }

    void plan(const Forms::Match& match, const Forms::Class::Form& form) {
        m_plan.gates.clear();
        const std::span<const std::uint16_t> members = match.group.gatesOf(form);
        const auto planned = [&](Literal literal) {
            const auto index = static_cast<Node>(std::ranges::find(members, literal.gate()) - members.begin());
            return index == members.size() ? imageOf(literal) : Literal(Plan::firstGate + index, literal.inverted());
        };
        for (const Node member : members)
            m_plan.addAnd(planned(match.group.fanins[member][0]), planned(match.group.fanins[member][1]));
        m_plan.top = planned(form.top) ^ match.inverted;
    }

    Graph& m_graph;
    const Forms& m_forms = Forms::all();
    SmallCuts m_cuts;
    int m_leastGain;
    std::vector<Image> m_images;
    std::uint32_t m_stamp = 0;
    Merit m_best;
    Cut m_bestCut;
    Plan m_plan;
};

} // namespace
} // namespace restructure

PassResult rewrite(const CircuitPtr& circuit, const PassOptions& options, Progress& progress) {
    restructure::Graph graph(circuit, options.keepsLevels, progress);
    {
        restructure::Rewriter rewriter(graph, options.zero);
        while (const std::optional<Node> root = graph.next())
            rewriter.visit(*root);
    }
    return std::move(graph).finish();
}

} // namespace fraig
