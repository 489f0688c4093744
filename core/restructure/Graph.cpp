#include "core/restructure/Graph.h"

#include "core/circuit/Traversal.h"
#include "core/passes/Rewiring.h"
#include "core/passes/Structural.h"

#include <utility>

namespace fraig::restructure {

Graph::Graph(CircuitPtr circuit, bool keepsLevels, Progress& progress)
    : m_circuit(std::move(circuit)), m_progress(progress),
      m_buckets(std::bit_ceil(2 * std::size_t{m_circuit->andCount()} + 2)), m_nextGate(m_circuit->size()) {
    progress.begin(Activity::Rewiring);
    const Circuit& source = *m_circuit;
    const std::vector<bool> used = reachable(source);
    std::vector<Literal> nodes(source.size());
    m_nodes.reserve(1 + source.inputs().size() + std::size_t{source.andCount()} * 3 / 2);
    for (Gate gate = 0; gate < source.size(); ++gate) {
        if (source.isAnd(gate) && !used[gate]) {
            const auto position = static_cast<std::uint32_t>(m_changes.size());
            m_changes.push_back({gate, {}, Reason::Unused});
            m_edits.list.push_back({position, position, position + 1});
        } else if (source.exists(gate) && source.fanins(gate).empty()) {
            nodes[gate] = Literal(size());
            m_nodes.push_back({.gate = gate, .state = State::Settled});
        }
    }
    m_firstAnd = size();
    for (const Gate gate : source.dfsList()) {
        progress.tick(size(), ~0U);
        const Fanins& pair = source.allFanins()[gate];
        if (source.isAnd(gate)) {
            nodes[gate] = Literal(addNode({mapped(nodes, pair[0]), mapped(nodes, pair[1])}, gate));
        } else if (source.kind(gate) == GateKind::Output) {
            m_drivers.push_back(nodes[pair[0].gate()].gate());
            ++m_nodes[m_drivers.back()].references;
        }
    }
    for (Node node = m_firstAnd; node < size(); ++node) {
        progress.tick(node, ~0U);
        m_unhashed.push_back(node);
        rehash();
    }
    if (keepsLevels)
        findRequiredLevels();
}

Node Graph::addNode(const Fanins& pair, Gate gate) {
    const Node node = size();
    m_nodes.push_back({.fanins = pair, .gate = gate});
    refreshLevel(node);
    for (const Pin pin : {2 * node, 2 * node + 1}) {
        connect(pin);
        ++m_nodes[pair[pin % 2].gate()].references;
    }
    return node;
}

void Graph::hash(Node node) {
    m_nodes[node].nextInBucket = std::exchange(m_buckets[bucketOf(fanins(node))], node);
    m_nodes[node].hashed = true;
    for (const Literal fanin : fanins(node))
        m_nodes[fanin.gate()].pairs |= pairBit(fanins(node));
}

void Graph::unhash(Node node) {
    if (!std::exchange(m_nodes[node].hashed, false))
        return;
    Node* link = &m_buckets[bucketOf(fanins(node))];
    while (*link != node)
        link = &m_nodes[*link].nextInBucket;
    *link = m_nodes[node].nextInBucket;
}

void Graph::connect(Pin pin) {
    Vertex& reader = m_nodes[pin / 2];
    const Pin next = std::exchange(m_nodes[reader.fanins[pin % 2].gate()].firstPin, pin);
    reader.nextPin[pin % 2] = next;
    reader.previousPin[pin % 2] = 0;
    if (next != 0)
        m_nodes[next / 2].previousPin[next % 2] = pin;
}

void Graph::disconnect(Pin pin) {
    const Vertex& reader = m_nodes[pin / 2];
    const Pin next = reader.nextPin[pin % 2];
    const Pin previous = reader.previousPin[pin % 2];
    (previous == 0 ? m_nodes[reader.fanins[pin % 2].gate()].firstPin : m_nodes[previous / 2].nextPin[previous % 2]) =
        next;
    if (next != 0)
        m_nodes[next / 2].previousPin[next % 2] = previous;
}

void Graph::merge(Node node, Literal replacement, Reason reason, std::size_t first, std::span<const Node> over) {
    Edit edit{.first = static_cast<std::uint32_t>(first),
              .head = static_cast<std::uint32_t>(m_changes.size()),
              .firstSignal = static_cast<std::uint32_t>(m_edits.signalList.size()),
              .levelBefore = level(node),
              .levelAfter = level(replacement.gate())};
    m_changes.push_back({m_nodes[node].gate, gateOf(replacement), reason});
    while (const Pin pin = m_nodes[node].firstPin) {
        if (m_nodes[pin / 2].hashed)
            m_unhashed.push_back(pin / 2);
        unhash(pin / 2);
        disconnect(pin);
        Literal& fanin = m_nodes[pin / 2].fanins[pin % 2];
        fanin = replacement ^ fanin.inverted();
        connect(pin);
    }
    m_nodes[replacement.gate()].references += std::exchange(m_nodes[node].references, 0);
    if (replacement.gate() < m_required.size() && node < m_required.size())
        m_required[replacement.gate()] = std::min(m_required[replacement.gate()], m_required[node]);

    for (m_pending = {node}; !m_pending.empty();) {
        const Node gone = m_pending.back();
        m_pending.pop_back();
        unhash(gone);
        m_nodes[gone].state = State::Removed;
        if (gone != node)
            m_changes.push_back({m_nodes[gone].gate, {}, reason, Change::Kind::Dropped});
        for (const Pin pin : {2 * gone, 2 * gone + 1}) {
            disconnect(pin);
            if (const Node fanin = fanins(gone)[pin % 2].gate(); --m_nodes[fanin].references == 0 && isAnd(fanin))
                m_pending.push_back(fanin);
        }
    }
    m_nodes[node].fanins[0] = replacement;
    for (const Node signal : over)
        m_edits.signalList.push_back(m_nodes[signal].gate);
    edit.end = static_cast<std::uint32_t>(m_changes.size());
    edit.endSignal = static_cast<std::uint32_t>(m_edits.signalList.size());
    m_edits.list.push_back(edit);
}

void Graph::rehash() {
    while (!m_unhashed.empty()) {
        const Node node = m_unhashed.back();
        m_unhashed.pop_back();
        if (isRemoved(node))
            continue;
        const auto [left, right] = fanins(node);
        if (const std::optional<Literal> same = find(left, right))
            merge(node, *same, trivialAnd(left, right) ? trivialReason(left, right) : Reason::SameFanins,
                  m_changes.size(), {});
        else
            hash(node);
    }
}

void Graph::replace(Node root, const Plan& plan, Reason reason, std::span<const Node> over) {
    const std::size_t first = m_changes.size();
    const Node firstNew = size();
    m_built.clear();
    for (const Fanins& planned : plan.gates) {
        const Fanins pair = {Plan::translated(m_built, planned[0]), Plan::translated(m_built, planned[1])};
        std::optional<Literal> gate = find(pair[0], pair[1]);
        if (!gate) {
            gate = Literal(addNode(pair, m_nextGate++));
            hash(gate->gate());
            m_changes.push_back({m_nextGate - 1,
                                 gateOf(Literal(root)),
                                 reason,
                                 Change::Kind::Added,
                                 {gateOf(pair[0]), gateOf(pair[1])}});
        }
        m_built.push_back(*gate);
    }
    const Literal top = Plan::translated(m_built, plan.top);
    m_pending = {top.gate()};
    while (const std::optional<Node> node = descend(m_pending))
        m_nodes[*node].state = State::Settled;
    merge(root, top, reason, first, over);
    for (Node node = firstNew; node < size(); ++node) {
        if (references(node) == 0)
            throw std::logic_error("a plan has a gate that it does not use");
    }
    rehash();
}

std::optional<Node> Graph::descend(std::vector<Node>& path) {
    while (!path.empty()) {
        const Node node = path.back();
        if (m_nodes[node].state != State::Open) {
            path.pop_back();
        } else if (const auto [left, right] = fanins(node); !isSettled(left.gate())) {
            path.push_back(left.gate());
        } else if (!isSettled(right.gate())) {
            path.push_back(right.gate());
        } else {
            path.pop_back();
            refreshLevel(node);
            return node;
        }
    }
    return std::nullopt;
}

Node Graph::driverOf(std::size_t output) {
    Node& driver = m_drivers[output];
    while (isRemoved(driver))
        driver = fanins(driver)[0].gate();
    return driver;
}

std::optional<Node> Graph::next() {
    if (!isRemoved(m_visited))
        m_nodes[m_visited].state = State::Settled;
    if (++m_visits % 256 == 0)
        m_progress.advance(m_visits, m_circuit->andCount());
    for (;;) {
        if (const std::optional<Node> node = descend(m_path))
            return m_visited = *node;
        while (m_output < m_drivers.size() && isSettled(driverOf(m_output)))
            ++m_output;
        if (m_output == m_drivers.size())
            return std::nullopt;
        m_path = {m_drivers[m_output]};
    }
}

void Graph::findRequiredLevels() {
    // Twins were merged into the earlier, so each node still comes after its fanins.
    m_required.assign(size(), m_circuit->depth());
    for (Node node = size(); node-- > m_firstAnd;) {
        for (const Literal fanin : isRemoved(node) ? Fanins() : fanins(node))
            m_required[fanin.gate()] = std::min(m_required[fanin.gate()], m_required[node] - 1);
    }
}

PassResult Graph::finish() && {
    m_nodes = std::vector<Vertex>();
    m_edits.list.shrink_to_fit();
    m_edits.signalList.shrink_to_fit();
    PassResult result = Rewiring(m_circuit, std::move(m_changes)).finish();
    result.edits = std::move(m_edits);
    return result;
}

Graph::Trial::Trial(Graph& graph, Node root, std::span<const Node> leaves)
    : m_graph(graph), m_root(root), m_leaves(leaves) {
    for (const Node leaf : leaves)
        ++graph.m_nodes[leaf].references;
    std::vector<Node>& doomed = graph.m_doomed;
    doomed.assign(1, root);
    for (std::size_t index = 0; index < doomed.size(); ++index) {
        for (const Literal fanin : graph.fanins(doomed[index])) {
            if (--graph.m_nodes[fanin.gate()].references == 0)
                doomed.push_back(fanin.gate());
        }
    }
}

Graph::Trial::~Trial() {
    for (const Node node : m_graph.m_doomed) {
        for (const Literal fanin : m_graph.fanins(node))
            ++m_graph.m_nodes[fanin.gate()].references;
    }
    for (const Node leaf : m_leaves)
        --m_graph.m_nodes[leaf].references;
}

std::optional<Graph::Trial::Price> Graph::Trial::priceOf(const Plan& plan) const {
    std::vector<Literal>& built = m_graph.m_built;
    std::vector<std::uint32_t>& levels = m_graph.m_builtLevels;
    built.clear();
    levels.clear();
    const auto levelOf = [&](Literal literal) {
        return Plan::owns(literal) ? levels[literal.gate() - Plan::firstGate] : m_graph.level(literal.gate());
    };
    Price price;
    for (const auto [first, second] : plan.gates) {
        const Literal left = Plan::translated(built, first);
        const Literal right = Plan::translated(built, second);
        // A trivial gate would leave others of the plan unused.
        if (trivialAnd(left, right))
            return std::nullopt;
        const std::optional<Literal> known =
            Plan::owns(left) || Plan::owns(right) ? std::nullopt : m_graph.find(left, right);
        if (known == Literal(m_root))
            return std::nullopt;
        price.gates += !known || dooms(known->gate()) ? 1 : 0;
        built.push_back(known.value_or(Literal(Plan::firstGate + static_cast<Node>(built.size()))));
        levels.push_back(1 + std::max(levelOf(first), levelOf(second)));
    }
    price.level = levelOf(plan.top);
    return price.level <= m_graph.mostLevel(m_root) ? std::optional(price) : std::nullopt;
}

} // namespace fraig::restructure
