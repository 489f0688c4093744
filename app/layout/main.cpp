// Runs Graphviz's dot for the explorer. All it sees is whole numbers, on standard input:
//
//     columns boxes links
//     column size            for each box; the size is in points, across the flow, and includes the gap
//     from port to port weight
//                            for each link, which joins boxes of neighbouring columns; a port counts a box's
//                            stretches of ten points from 1, and 0 is its middle
//
// It answers with each box's position across the flow, one to a line, and then "end". With 0 columns, links may join
// any boxes, and it answers with the column that it gives each.

#include <gvc.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <string>
#include <thread>
#include <vector>

#include <unistd.h>

namespace {

constexpr int pointsPerInch = 72;
constexpr int gapPoints = 4;
constexpr std::size_t pointsPerPort = 10;

/// libcgraph takes its strings as mutable, and copies them.
class Graph {
public:
    Graph() : m_graph(agopen(std::string("g").data(), Agdirected, nullptr)) {}

    [[nodiscard]] Agraph_t* get() const { return m_graph; }

    Agsym_t* declare(int kind, std::string name, std::string value) {
        return agattr(m_graph, kind, name.data(), value.data());
    }
    static void set(void* object, Agsym_t* attribute, std::string value) { agxset(object, attribute, value.data()); }
    Agraph_t* addGroup() { return agsubg(m_graph, nextName().data(), 1); }
    Agnode_t* addBox(Agraph_t* group) { return agnode(group, nextName().data(), 1); }
    Agedge_t* addLink(Agnode_t* from, Agnode_t* to) { return agedge(m_graph, from, to, nullptr, 1); }

private:
    std::string nextName() { return std::to_string(m_names++); }

    Agraph_t* m_graph;
    std::size_t m_names = 0;
};

std::string inches(std::size_t points) {
    return std::to_string(static_cast<double>(points) / pointsPerInch);
}

/// A record of empty fields side by side, which dot takes as ports.
std::string portsFor(std::size_t size) {
    std::string fields;
    for (std::size_t port = 1; port <= size / pointsPerPort; ++port)
        fields.append(port == 1 ? "<p" : "|<p").append(std::to_string(port)).append(">");
    return fields;
}

/// Empty if the request is malformed.
std::vector<Agnode_t*> readRequest(Graph& graph, std::size_t& columnCount) {
    std::size_t boxCount = 0;
    std::size_t linkCount = 0;
    if (!(std::cin >> columnCount >> boxCount >> linkCount) || columnCount > 1'000'000)
        return {};

    graph.declare(AGRAPH, "nodesep", inches(gapPoints));
    // The explorer routes its own right-angled wires.
    graph.declare(AGRAPH, "splines", "none");
    // Bounds on work, not on time, so the result is the same on any machine.
    graph.declare(AGRAPH, "nslimit", boxCount > 1500 ? "1" : "4");
    graph.declare(AGRAPH, "mclimit", boxCount > 1500 ? "0.5" : "2");
    Agsym_t* const shape = graph.declare(AGNODE, "shape", "box");
    Agsym_t* const label = graph.declare(AGNODE, "label", "");
    graph.declare(AGNODE, "margin", "0");
    Agsym_t* const tailPort = graph.declare(AGEDGE, "tailport", "");
    Agsym_t* const headPort = graph.declare(AGEDGE, "headport", "");
    graph.declare(AGNODE, "fixedsize", "true");
    Agsym_t* const rank = graph.declare(AGRAPH, "rank", "");
    Agsym_t* const width = graph.declare(AGNODE, "width", inches(gapPoints));
    Agsym_t* const weight = graph.declare(AGEDGE, "weight", "1");

    std::vector<Agraph_t*> columns(columnCount);
    for (Agraph_t*& column : columns) {
        column = graph.addGroup();
        Graph::set(column, rank, "same");
    }
    std::vector<Agnode_t*> boxes;
    std::vector<std::size_t> sizes;
    for (std::size_t column = 0, size = 0; boxes.size() < boxCount;) {
        if (!(std::cin >> column >> size) || column >= std::max<std::size_t>(columnCount, 1) || size <= gapPoints)
            return {};
        boxes.push_back(graph.addBox(columns.empty() ? graph.get() : columns[column]));
        sizes.push_back(size);
        Graph::set(boxes.back(), width, inches(size - gapPoints));
    }
    const auto attach = [&](Agedge_t* link, Agsym_t* end, std::size_t box, std::size_t port) {
        if (port == 0 || port > sizes[box] / pointsPerPort)
            return;
        Graph::set(boxes[box], shape, "record");
        Graph::set(boxes[box], label, portsFor(sizes[box]));
        Graph::set(link, end, "p" + std::to_string(port));
    };
    for (std::size_t from = 0, fromPort = 0, to = 0, toPort = 0, pull = 0; linkCount > 0; --linkCount) {
        if (!(std::cin >> from >> fromPort >> to >> toPort >> pull) || from >= boxCount || to >= boxCount)
            return {};
        Agedge_t* const link = graph.addLink(boxes[from], boxes[to]);
        Graph::set(link, weight, std::to_string(pull));
        attach(link, tailPort, from, fromPort);
        attach(link, headPort, to, toPort);
    }
    // A chain through all columns keeps them in order where no link joins them.
    Agnode_t* previous = nullptr;
    for (Agraph_t* const column : columns) {
        Agnode_t* const anchor = graph.addBox(column);
        if (previous != nullptr)
            Graph::set(graph.addLink(previous, anchor), weight, "0");
        previous = anchor;
    }
    return boxes;
}

/// The explorer holds standard input open for as long as it lives, however it ends.
void exitWithExplorer() {
    std::thread([] {
        char byte = 0;
        while (read(STDIN_FILENO, &byte, 1) > 0) {
        }
        _exit(EXIT_FAILURE);
    }).detach();
}

} // namespace

int main() {
    GVC_t* const context = gvContext();
    Graph graph;
    std::size_t columnCount = 0;
    const std::vector<Agnode_t*> boxes = readRequest(graph, columnCount);
    if (boxes.empty()) {
        std::cerr << "fraig-layout is run by fraig-explorer, and expects its request on standard input.\n";
        _exit(EXIT_FAILURE);
    }
    exitWithExplorer();
    if (gvLayout(context, graph.get(), "dot") != 0)
        _exit(EXIT_FAILURE);
    for (Agnode_t* const node : boxes)
        std::cout << (columnCount == 0 ? ND_rank(node) : std::lround(ND_coord(node).x)) << '\n';
    std::cout << "end" << std::endl;
    // Freeing the graph would only delay the answer.
    _exit(EXIT_SUCCESS);
}
