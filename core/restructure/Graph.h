#pragma once

#include "core/base/Progress.h"
#include "core/circuit/FaninTable.h"
#include "core/passes/PassResult.h"
#include "core/restructure/Plan.h"

namespace fraig::restructure {

/// A circuit that one pass edits. It is always hashed, has no trivial or unused AND, and logs what happens to it.
///
/// The pass visits the ANDs, fanins first, and may replace the one that it is at. A node that was visited, or that a
/// replacement reads, is *settled*, as are its fanins: it keeps its fanins and its level. So what
/// is known of a settled node stays true, and nothing is ever propagated forwards.
class Graph {
public:
    /// Node 0 is the constant. Inputs and undefined gates follow.
    Graph(CircuitPtr circuit, bool keepsLevels, Progress& progress);

    /// The next AND to visit. Its fanins are settled.
    [[nodiscard]] std::optional<Node> next();

    /// One past the last node. Removed nodes keep their place.
    [[nodiscard]] Node size() const { return static_cast<Node>(m_nodes.size()); }
    [[nodiscard]] Node firstAnd() const { return m_firstAnd; }
    [[nodiscard]] bool isAnd(Node node) const { return node >= m_firstAnd; }
    [[nodiscard]] bool isSettled(Node node) const { return m_nodes[node].state == State::Settled; }
    [[nodiscard]] bool isRemoved(Node node) const { return m_nodes[node].state == State::Removed; }
    [[nodiscard]] const Fanins& fanins(Node node) const { return m_nodes[node].fanins; }
    /// Pins of ANDs and outputs.
    [[nodiscard]] std::uint32_t references(Node node) const { return m_nodes[node].references; }
    /// Exact for a settled node, and for another just after refreshLevel().
    [[nodiscard]] std::uint32_t level(Node node) const { return m_nodes[node].level; }
    void refreshLevel(Node node) {
        m_nodes[node].level = 1 + std::max(level(fanins(node)[0].gate()), level(fanins(node)[1].gate()));
    }
    /// The highest level that a replacement may have.
    [[nodiscard]] std::uint32_t mostLevel(Node node) const { return m_required.empty() ? ~0U : m_required[node]; }

    /// Calls `visit` with the ANDs that read the node, and the other fanin of each.
    template <typename Visit>
    void forReaders(Node node, const Visit& visit) const {
        for (Pin pin = m_nodes[node].firstPin; pin != 0; pin = m_nodes[pin / 2].nextPin[pin % 2])
            visit(pin / 2, m_nodes[pin / 2].fanins[1 - pin % 2]);
    }

    /// What there is already for the AND of two literals.
    [[nodiscard]] std::optional<Literal> find(Literal left, Literal right) const {
        if (left.gate() == right.gate() || left.isConstant() || right.isConstant())
            return trivialAnd(left, right);
        if ((m_nodes[left.gate()].pairs & m_nodes[right.gate()].pairs & pairBit({left, right})) == 0)
            return std::nullopt;
        for (Node node = m_buckets[bucketOf({left, right})]; node != 0; node = m_nodes[node].nextInBucket) {
            const auto [first, second] = fanins(node);
            if ((first == left && second == right) || (first == right && second == left))
                return Literal(node);
        }
        return std::nullopt;
    }

    /// While it lives, the root and the gates above the leaves that only the root uses are *doomed*.
    class Trial {
    public:
        Trial(Graph& graph, Node root, std::span<const Node> leaves);
        Trial(const Trial&) = delete;
        Trial& operator=(const Trial&) = delete;
        ~Trial();

        [[nodiscard]] std::uint32_t doomedCount() const { return static_cast<std::uint32_t>(m_graph.m_doomed.size()); }
        [[nodiscard]] bool dooms(Node node) const { return m_graph.references(node) == 0 || node == m_root; }

        struct Price {
            /// New gates, and doomed ones that it would keep.
            std::uint32_t gates = 0;
            std::uint32_t level = 0;
        };
        /// None if the plan is too deep, or leads back to the root. The nodes that it reads must not be doomed.
        [[nodiscard]] std::optional<Price> priceOf(const Plan& plan) const;

    private:
        Graph& m_graph;
        Node m_root;
        std::span<const Node> m_leaves;
    };

    /// Replaces the node that is being visited by the plan, which must compute the same and must have a price.
    void replace(Node root, const Plan& plan, Reason reason, std::span<const Node> over);

    [[nodiscard]] PassResult finish() &&;

private:
    /// Twice the reader, plus which fanin. 0 ends a list.
    using Pin = std::uint32_t;
    enum class State : std::uint8_t { Open, Settled, Removed };
    struct Vertex {
        /// Of a node that was merged, the first is its replacement.
        Fanins fanins = {};
        /// Has the pairBit() of each AND that ever read it. That spares most searches the table, which no cache holds.
        std::uint64_t pairs = 0;
        std::uint32_t references = 0;
        std::uint32_t level = 0;
        Pin firstPin = 0;
        std::array<Pin, 2> nextPin = {};
        std::array<Pin, 2> previousPin = {};
        Node nextInBucket = 0;
        Gate gate = 0;
        State state = State::Open;
        bool hashed = false;
    };

    [[nodiscard]] std::size_t bucketOf(const Fanins& pair) const {
        return (hashOf(pair) >> 26U) & (m_buckets.size() - 1);
    }
    [[nodiscard]] static std::uint64_t pairBit(const Fanins& pair) { return std::uint64_t{1} << (hashOf(pair) >> 58U); }
    [[nodiscard]] Literal gateOf(Literal literal) const {
        return Literal(m_nodes[literal.gate()].gate, literal.inverted());
    }
    Node addNode(const Fanins& pair, Gate gate);
    void hash(Node node);
    void unhash(Node node);
    void connect(Pin pin);
    void disconnect(Pin pin);
    /// Moves the readers over, and removes the node and all that only it used. The changes from `first` on are one
    /// edit.
    void merge(Node node, Literal replacement, Reason reason, std::size_t first, std::span<const Node> over);
    /// Hashes the nodes whose fanins have changed, and merges those that have become trivial or twins.
    void rehash();
    /// The first node below the top of the path, or that top, whose fanins are settled but that is not. Takes it off.
    [[nodiscard]] std::optional<Node> descend(std::vector<Node>& path);
    [[nodiscard]] Node driverOf(std::size_t output);
    void findRequiredLevels();

    CircuitPtr m_circuit;
    Progress& m_progress;
    Node m_firstAnd = 0;
    std::vector<Vertex> m_nodes;
    std::vector<Node> m_buckets;
    std::vector<Node> m_drivers;
    /// By node that was read: its latest level. Empty if levels are free.
    std::vector<std::uint32_t> m_required;
    Gate m_nextGate;
    std::vector<Change> m_changes;
    Edits m_edits;

    std::size_t m_output = 0;
    std::vector<Node> m_path;
    Node m_visited = 0;
    std::uint64_t m_visits = 0;

    std::vector<Node> m_unhashed;
    std::vector<Node> m_doomed;
    std::vector<Node> m_pending;
    std::vector<Literal> m_built;
    std::vector<std::uint32_t> m_builtLevels;
};

} // namespace fraig::restructure
