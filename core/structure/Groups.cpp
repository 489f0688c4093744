#include "core/structure/Blocks.h"

#include <algorithm>

namespace fraig::structure {

void addGroup(Blocks& blocks, const Cells& cellsAsRead, const Group& group) {
    std::vector<bool> chosen(cellsAsRead.size());
    for (const Gate gate : group.gates)
        if (cellsAsRead.ofGate[gate] != noCell)
            chosen[cellsAsRead.ofGate[gate]] = true;

    // By block: its cells, and those of them that are chosen.
    std::vector<std::uint32_t> all(blocks.list.size());
    std::vector<std::uint32_t> some(blocks.list.size());
    for (CellIndex cell = 0; cell < cellsAsRead.size(); ++cell) {
        for (BlockId block = blocks.ofGate[cellsAsRead.list[cell].results[0].gate()];;
             block = blocks.list[block].parent) {
            ++all[block];
            some[block] += chosen[cell] ? 1 : 0;
            if (block == 0)
                break;
        }
    }
    const auto isWhole = [&](BlockId block) { return block != 0 && some[block] > 0 && some[block] == all[block]; };
    // The innermost block that holds all that is chosen, and more.
    BlockId parent = 0;
    for (BlockId block = 1; block < all.size(); ++block)
        if (some[block] == some[0] && some[0] > 0 && !isWhole(block) && all[block] <= all[parent])
            parent = block;

    const auto id = static_cast<BlockId>(blocks.list.size());
    for (BlockId block = 1; block < id; ++block)
        if (isWhole(block) && !isWhole(blocks.list[block].parent))
            blocks.list[block].parent = id;
    for (Gate gate = 0; gate < blocks.ofGate.size(); ++gate)
        if (const CellIndex cell = cellsAsRead.ofGate[gate];
            cell != noCell && chosen[cell] && !isWhole(blocks.ofGate[gate]))
            blocks.ofGate[gate] = id;
    blocks.list.push_back(
        {.kind = BlockKind::Group, .parent = parent, .name = group.name, .instance = blocks.list[parent].instance});
    // The blocks that gave cells up must not seem to have lost them to a pass.
    for (Block& block : std::span(blocks.list).subspan(1))
        block.andsAsRead = 0;
    for (Gate gate = 0; gate < blocks.ofGate.size(); ++gate)
        for (BlockId block = cellsAsRead.ofGate[gate] == noCell ? 0 : blocks.ofGate[gate]; block != 0;
             block = blocks.list[block].parent)
            ++blocks.list[block].andsAsRead;
}

} // namespace fraig::structure
