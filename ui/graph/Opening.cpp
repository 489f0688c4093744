#include "ui/graph/Opening.h"

namespace fraig::ui {

void setBlockOpen(Subject& subject, const structure::Cover& cover, structure::BlockId block, bool open) {
    std::vector<structure::BlockId>& toggled = subject.toggledBlocks;
    if (isOpenIn(subject, cover, block) != open && std::erase(toggled, block) == 0)
        toggled.insert(std::ranges::lower_bound(toggled, block), block);
}

void toggleItem(Subject& subject, const Chart& chart, ItemIndex index) {
    const Item& item = chart.items[index];
    const structure::Cells& cells = chart.cover->cells();
    if (item.form == Item::Form::Block)
        setBlockOpen(subject, *chart.cover, item.id, !item.open);
    else if (item.open)
        std::erase_if(subject.openCells, [&](Gate gate) { return cells.ofGate[gate] == item.id; });
    else
        subject.openCells.push_back(cells.list[item.id].results[0].gate());
}

void openAround(Subject& subject, const structure::Cover& cover, Gate gate) {
    const structure::Cells& cells = cover.cells();
    const structure::CellIndex cell = cells.ofGate[gate];
    std::vector<structure::BlockId> path = cover.pathTo(cover.blockOf(gate));
    // A register has no inside.
    if (cell == structure::noCell && !path.empty())
        path.pop_back();
    for (const structure::BlockId block : path)
        if (subject.level == Level::Blocks)
            setBlockOpen(subject, cover, block, true);
    if (cell != structure::noCell && std::ranges::count(cells.list[cell].outputs(), gate, &Literal::gate) == 0 &&
        std::ranges::none_of(subject.openCells, [&](Gate open) { return cells.ofGate[open] == cell; }))
        subject.openCells.push_back(gate);
}

} // namespace fraig::ui
