// The part of the navigator that chooses the level, and opens and closes cells and blocks.
#include "ui/graph/Navigator.h"
#include "ui/graph/Opening.h"

namespace fraig::ui {

void Navigator::setLevel(Level level) {
    if (!m_closeUp)
        m_chosenLevel = level;
    if (level == m_subject.level)
        return;
    Subject& now = wanted();
    // A view that has yet to get a level was never seen, and is not one to go back to.
    if (now.level && !m_closeUp) {
        visit({now.focus, now.expansions, level}, Arrival::Fit);
    } else {
        now.level = level;
        m_arrival = Arrival::Fit;
        refresh();
    }
    // A selected gate is where one is; a whole block would fill the view anyway.
    if (m_state.selection().size() == 1 && m_subject.isWhole() && !m_afresh && level != Level::Blocks)
        frame(m_state.selection());
}

void Navigator::tidy() {
    m_afresh = true;
    if (m_circuit)
        request(false);
}

void Navigator::drawAfresh(std::optional<Level> level) {
    m_afresh = true;
    setLevel(level.value_or(m_chosenLevel.value_or(Level::Gates)));
    const Drawing shown = m_viewport.scene().drawing();
    if (m_settled && shown.layout && shown.layout->engine != Layout::Engine::Kept)
        m_afresh = false;
    else
        tidy();
}

void Navigator::toggle(ItemIndex item) {
    const ChartPtr chart = m_viewport.scene().chart();
    if (!chart || !m_current)
        return;
    if (m_closeUp) {
        toggleItem(m_closeUpSubject, *chart, item);
        refresh();
        return;
    }
    Subject subject = m_trail[m_place].subject;
    toggleItem(subject, *chart, item);
    const Item& toggled = chart->items[item];
    m_toFrame.reset();
    if (toggled.form == Item::Form::Block)
        m_wantedBlock = {toggled.id};
    else
        m_expanded = chart->gatesOf(item).back();
    visit(subject, toggled.form == Item::Form::Block ? Arrival::Fit : Arrival::Keep);
}

std::vector<structure::BlockId> Navigator::path() const {
    const ChartPtr& chart = m_viewport.scene().chart();
    if (!chart || chart->subject.level != Level::Blocks || m_lastBlock >= chart->cover->blocks().list.size())
        return {};
    std::vector<structure::BlockId> blocks = chart->cover->pathTo(m_lastBlock);
    blocks.erase(std::ranges::find_if_not(
                     blocks, [&](structure::BlockId block) { return isOpenIn(chart->subject, *chart->cover, block); }),
                 blocks.end());
    return blocks;
}

void Navigator::goUpTo(structure::BlockId block) {
    const ChartPtr chart = m_viewport.scene().chart();
    if (!chart || !m_current || m_closeUp)
        return;
    Subject subject = m_trail[m_place].subject;
    std::erase_if(subject.toggledBlocks,
                  [&](structure::BlockId inner) { return inner != block && chart->cover->holds(block, inner); });
    m_wantedBlock = {block};
    visit(subject, Arrival::Fit);
    frameBlockIfReady();
}

void Navigator::showBlock(structure::BlockId block, bool opened) {
    m_state.setShowsCloseUp(false, false);
    m_toFrame.reset();
    m_wantedBlock = {block, opened};
    if (m_subject.level != Level::Blocks || !m_subject.isWhole())
        visit({{}, {}, Level::Blocks}, Arrival::Fit);
    frameBlockIfReady();
}

void Navigator::frameBlockIfReady() {
    const ChartPtr chart = m_viewport.scene().chart();
    if (!m_current || m_closeUp || !m_wantedBlock || !chart || m_wantedBlock->id >= chart->cover->blocks().list.size())
        return;
    const structure::Cover& cover = *chart->cover;
    const WantedBlock wanted = *m_wantedBlock;
    Subject subject = m_trail[m_place].subject;
    for (const structure::BlockId block : cover.pathTo(wanted.id))
        if (block != wanted.id || wanted.opens)
            setBlockOpen(subject, cover, block, true);
    if (subject != m_trail[m_place].subject) {
        visit(subject, Arrival::Fit);
        return;
    }
    m_wantedBlock.reset();
    m_lastBlock = wanted.id;
    ItemIndex item = chart->itemOfBlock(wanted.id);
    // A closed block is best seen among its neighbours.
    if (item != noItem && !chart->items[item].open)
        item = chart->items[item].parent;
    if (item == noItem)
        m_viewport.fit();
    else
        m_viewport.frameBox(chart->items[item].box());
    emit changed();
}

} // namespace fraig::ui
