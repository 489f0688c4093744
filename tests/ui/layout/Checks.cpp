#include "tests/ui/layout/Checks.h"

#include "tests/ui/support/Driving.h"
#include "ui/model/Wording.h"

#include <gtest/gtest.h>

#include <map>

namespace fraig::ui::test {
namespace {

bool touches(const Wire& wire, QPoint point) {
    return QRect(QPoint(wire.x0, wire.y0), QPoint(wire.x1, wire.y1)).contains(point);
}

/// One wire ends on the other. Wires that merely cross do not meet.
bool meet(const Wire& one, const Wire& other) {
    return touches(one, {other.x0, other.y0}) || touches(one, {other.x1, other.y1}) ||
           touches(other, {one.x0, one.y0}) || touches(other, {one.x1, one.y1});
}

void expectConnected(const Layout& layout, const Sheet& sheet) {
    std::map<NetIndex, std::vector<Wire>> reached;
    for (const Wire& wire : sheet.wires)
        reached[wire.net].push_back(wire);
    for (auto& net : reached) {
        std::vector<Wire>& wires = net.second;
        const NodeIndex driver = layout.diagram->nets[net.first].node;
        const QPoint source = layout.outputPin(driver, net.first - layout.node(driver).firstNet).toPoint();
        auto loose =
            std::partition(wires.begin(), wires.end(), [&](const Wire& wire) { return touches(wire, source); });
        for (auto next = wires.begin(); next != loose; ++next)
            loose = std::partition(loose, wires.end(), [&](const Wire& wire) { return meet(*next, wire); });
        ASSERT_EQ(loose, wires.end()) << "a piece of net " << net.first << " is loose";
    }
    for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
        for (std::uint32_t fanin = 0; fanin < layout.node(index).pinCount; ++fanin) {
            const std::vector<Wire>& wires = reached[layout.diagram->pinsOf(layout.node(index))[fanin].net];
            const QPoint pin = layout.inputPin(index, fanin).toPoint();
            const bool wired =
                std::any_of(wires.begin(), wires.end(), [&](const Wire& wire) { return touches(wire, pin); });
            ASSERT_NE(wired, layout.pins[layout.node(index).firstPin + fanin].isStub)
                << "pin " << fanin << " of node " << index;
        }
    }
}

void expectApart(const Layout& layout, const Sheet& sheet) {
    std::vector<Wire> wires = sheet.wires;
    std::sort(wires.begin(), wires.end(), [](const Wire& one, const Wire& other) { return one.x0 < other.x0; });
    for (auto wire = wires.begin(); wire != wires.end(); ++wire) {
        ASSERT_TRUE((wire->x0 == wire->x1 && wire->y0 <= wire->y1) || (wire->y0 == wire->y1 && wire->x0 <= wire->x1));
        for (auto other = wire + 1; other != wires.end() && other->x0 <= wire->x1; ++other)
            if (wire->net != other->net && meet(*wire, *other))
                FAIL() << "nets " << wire->net << " and " << other->net << " are shorted";
    }
    for (NodeIndex index = sheet.first; index < sheet.end; ++index) {
        const QRectF box = layout.box(index);
        ASSERT_TRUE(sheet.bounds.contains(box));
        for (NodeIndex other = sheet.first; other < index; ++other)
            if (box.intersects(layout.box(other)))
                FAIL() << "nodes " << index << " and " << other << " overlap";
        for (const Wire& wire : wires)
            if (wire.x0 < box.right() && wire.x1 > box.left() && wire.y0 <= box.bottom() && wire.y1 >= box.top())
                FAIL() << "net " << wire.net << " runs through node " << index;
    }
}

} // namespace

std::vector<std::uint32_t> drawnIds(const Diagram& diagram, bool cuts) {
    std::vector<std::uint32_t> ids;
    for (const Node& node : diagram.nodes)
        if ((node.shape == Shape::Cut) == cuts)
            ids.push_back(number(diagram.circuit->id(node.gate)));
    std::sort(ids.begin(), ids.end());
    return ids;
}

void expectFaithful(const Layout& layout) {
    NodeIndex next = 0;
    for (const Sheet& sheet : layout.sheets) {
        ASSERT_EQ(std::exchange(next, sheet.end), sheet.first);
        ASSERT_TRUE(layout.bounds.contains(sheet.bounds));
        for (const Sheet* other = layout.sheets.data(); other != &sheet; ++other)
            if (sheet.bounds.intersects(other->bounds))
                FAIL() << "two sheets overlap";
        expectConnected(layout, sheet);
        expectApart(layout, sheet);
    }
    ASSERT_EQ(next, layout.diagram->size());
}

QString scriptedHelper(const std::string& name, const std::string& body) {
    const std::filesystem::path path = scratchFile(name, "#!/bin/sh\n" + body + "\n");
    std::filesystem::permissions(path, std::filesystem::perms::owner_all);
    return fromPath(path);
}

} // namespace fraig::ui::test
