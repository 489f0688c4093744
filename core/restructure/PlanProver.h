#pragma once

#include "core/prove/Justifier.h"
#include "core/prove/SatSolver.h"
#include "core/prove/WindowProver.h"
#include "core/restructure/Graph.h"

namespace fraig::restructure {

/// Asks fraig's provers whether a plan computes what a node does. They need a network that never changes, so cones are
/// copied into one as they are asked about.
class PlanProver {
public:
    PlanProver(const Graph& graph, Progress& progress);

    /// A counter-example is over the graph's inputs. None, without an answer, if the network is full.
    [[nodiscard]] std::optional<Answer> compare(Node root, const Plan& plan);
    [[nodiscard]] Work work() const { return m_justifier.work() + m_windows.work() + m_solver.work(); }

private:
    [[nodiscard]] Literal addAnd(Literal left, Literal right);
    [[nodiscard]] Literal copyOf(Literal literal);

    const Graph& m_graph;
    Network m_network;
    Node m_used;
    Reduction m_reduction{m_network};
    Justifier m_justifier{m_reduction};
    WindowProver m_windows{m_reduction};
    SatSolver m_solver;
    /// By node of the graph; `absent` until it is copied.
    std::vector<Literal> m_copies;
    /// Copied for this question only, since their fanins may yet change.
    std::vector<Node> m_unsettled;
    std::vector<Node> m_pending;
    std::vector<Literal> m_built;
};

} // namespace fraig::restructure
