#include "ui/layout/Chart.h"

#include "ui/layout/ChartMetrics.h"

namespace fraig::ui {

ItemIndex Chart::itemOf(Gate gate) const {
    if (gate >= itemByGate.size())
        return noItem;
    return itemByGate[gate] != noItem ? itemByGate[gate] : itemByGate[cover->cells().sources[gate].gate()];
}

ItemIndex Chart::itemOfBlock(structure::BlockId block) const {
    const auto found = std::find_if(items.begin(), items.end(), [&](const Item& item) {
        return item.form == Item::Form::Block && item.id == block;
    });
    return found == items.end() ? noItem : static_cast<ItemIndex>(found - items.begin());
}

std::vector<Gate> Chart::gatesOf(ItemIndex index) const {
    const Item& item = items[index];
    if (item.form == Item::Form::Block)
        return cover->gatesIn(item.id);
    if (item.form == Item::Form::Gate)
        return {item.id};
    std::vector<Gate> gates = item.ports;
    if (item.form == Item::Form::Cell)
        for (const Literal output : cover->cells().list[item.id].outputs())
            gates.insert(gates.begin(), output.gate());
    return gates;
}

bool Chart::canOpen(const Item& item) const {
    if (item.form == Item::Form::Cell)
        return cover->gatesOf(item.id).size() > 1;
    return item.form == Item::Form::Block && (cover->contents(item.id).ands > 0 || !cover->children(item.id).empty());
}

QRectF Chart::handleOf(const Item& item) {
    constexpr double side = 12;
    return {item.box().topRight() + QPointF(-side - 5, 5), QSizeF(side, side)};
}

QRectF Chart::tagOf(const Item& item, const Pin& pin, bool isInput) {
    const QSizeF size(chart::tagWidth(pin.name), chart::tagHeight);
    const int lead = chart::leadOf(pin.bits.size());
    const QPointF left =
        isInput ? item.inputAt(pin) - QPointF(lead + size.width(), 0) : item.outputAt(pin) + QPointF(lead, 0);
    return {left - QPointF(0, size.height() / 2), size};
}

Hit Chart::hitAt(QPointF point, double reach) const {
    const auto isNear = [&](const QRectF& box) { return box.adjusted(-reach, -reach, reach, reach).contains(point); };
    Hit frame;
    for (ItemIndex index = 0; index < items.size(); ++index) {
        const Item& item = items[index];
        if (!item.box().adjusted(-300, -reach - 8, 300, reach + 8).contains(point))
            continue;
        if ((item.open || item.form == Item::Form::Block) && canOpen(item) && isNear(handleOf(item)))
            return {Hit::Part::Handle, index};
        if (!item.isBorder() && isNear(item.box())) {
            if (!item.open)
                return {Hit::Part::Symbol, index};
            frame = {Hit::Part::Symbol, index};
        }
        for (const Pin& pin : item.inputs)
            if (pin.tagged && tagOf(item, pin, true).contains(point))
                return {Hit::Part::Stub, pin.bits[0].gate()};
    }
    for (const Wire& wire : wires)
        if (isNear(QRectF(QPointF(wire.x0, wire.y0), QPointF(wire.x1, wire.y1))))
            return {Hit::Part::Net, wire.net};
    return frame;
}

bool isOpenIn(const Subject& subject, const structure::Cover& cover, structure::BlockId block) {
    // A box that is all there is, and has boxes in it, starts open.
    const bool startsOpen = cover.block(block).parent == 0 && cover.children(0).size() == 1 &&
                            cover.ownCells(0).empty() && cover.children(block).size() > 1 &&
                            cover.block(cover.children(block)[0]).kind != structure::BlockKind::Part;
    return startsOpen != (std::count(subject.toggledBlocks.begin(), subject.toggledBlocks.end(), block) > 0);
}

} // namespace fraig::ui
