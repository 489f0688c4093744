#include "ui/layout/ItemSizes.h"

#include "ui/layout/ChartMetrics.h"
#include "ui/layout/Metrics.h"

namespace fraig::ui {

namespace {

int spreadPins(std::vector<Pin>& pins, int pitch) {
    const auto count = static_cast<int>(pins.size());
    for (int index = 0; index < count; ++index)
        pins[index].offset = index * pitch - (count - 1) * pitch / 2 / chart::grid * chart::grid;
    return count * pitch;
}

bool hasBus(const std::vector<Pin>& pins) {
    return std::ranges::any_of(pins, [](const Pin& pin) { return pin.bits.size() > 1; });
}

void sizeCell(Item& item, structure::CellKind kind) {
    using structure::CellKind;
    item.height = std::max(spreadPins(item.inputs, chart::cellPitch), 2 * chart::cellPitch);
    item.width = std::max(44, (kind == CellKind::And ? 14 : 26) + chart::textWidth(item.lines[0], chart::smallText));
    if (kind == CellKind::Mux) {
        // The select comes in below, and turns up into the symbol.
        item.width = 32;
        item.height = 8 * chart::grid;
        item.inputs[0].offset = 3 * chart::grid;
        item.inputs[1].offset = -2 * chart::grid;
        item.inputs[2].offset = 0;
        item.inputs[1].role = u'0';
        item.inputs[2].role = u'1';
        item.outputs[0].offset = -chart::grid;
    } else if (item.outputs.size() == 2) {
        // The carry leaves on the row of the last input, so a chain is straight.
        item.width = 44;
        item.height = 3 * chart::cellPitch;
        spreadPins(item.inputs, kind == CellKind::FullAdder ? chart::cellPitch : 2 * chart::cellPitch);
        spreadPins(item.outputs, 2 * chart::cellPitch);
    }
}

} // namespace

void sizeItem(Item& item, const structure::Cover& cover) {
    if (item.form == Item::Form::Cell || item.form == Item::Form::Gate) {
        sizeCell(item, item.form == Item::Form::Gate ? structure::CellKind::And : cover.cells().list[item.id].kind);
        item.width = chart::roundUp(item.width, 4);
        return;
    }
    const bool isBlock = item.form == Item::Form::Block;
    const int pins = std::max(spreadPins(item.inputs, hasBus(item.inputs) ? chart::busPitch : chart::cellPitch),
                              item.isBorder() || isBlock ? spreadPins(item.outputs, chart::blockPitch) : 0);
    int text = 0;
    for (int line = 0; line < item.lines.size(); ++line)
        text = std::max(text, isBlock && line < item.titleLines
                                  ? chart::textWidth(item.lines[line], chart::titleText) * 11 / 10
                                  : chart::textWidth(item.lines[line], chart::plainText));
    const bool lettered = item.form == Item::Form::Port && cover.circuit()->port(item.id).role != Role::Input &&
                          cover.circuit()->port(item.id).role != Role::Output;
    item.width = item.isBorder() ? 0
                                 : chart::roundUp(text + (isBlock ? 16 : 22) + (lettered ? metrics::roleLetter : 0) +
                                                      roleWidth(item.inputs) + roleWidth(item.outputs),
                                                  4);
    const int lines = static_cast<int>(item.lines.size()) * chart::lineHeight;
    item.height =
        isBlock ? chart::roundUp(
                      std::max(pins + (roleWidth(item.inputs) + roleWidth(item.outputs) > 0 ? 4 : 1) * chart::grid,
                               lines + 26),
                      2 * chart::grid)
                : std::max({item.inputs.size() > 1 || item.isBorder() ? pins : 0, lines + 3, metrics::flagHeight});
}

bool hasFreeInputs(const Item& item, const structure::Cover& cover) {
    return item.form != Item::Form::Cell || cover.cells().list[item.id].kind != structure::CellKind::Mux;
}

bool showsName(const Item& item, const Pin& output) {
    return output.named && !output.tagged && item.form != Item::Form::Port;
}

int roleWidth(const std::vector<Pin>& pins) {
    int widest = 0;
    for (const Pin& pin : pins)
        widest = std::max(widest, pin.role.isEmpty() ? 0 : 6 + chart::textWidth(pin.role, chart::smallText));
    return widest;
}

int roomBefore(const Item& item) {
    int room = 0;
    for (const Pin& pin : item.inputs)
        room = std::max(room, chart::leadOf(pin.bits.size()) + (pin.tagged ? chart::tagWidth(pin.name) + 2 : 0));
    return room;
}

int roomAfter(const Item& item) {
    const auto valueWidth = [](std::size_t bits) {
        return 8 + 7 * std::min(chart::valueCharacters, bits == 1 ? 1 : 3 + static_cast<int>(bits - 1) / 4);
    };
    int room = item.form == Item::Form::Port && item.outputs.empty() && item.lines.size() == 1
                   ? valueWidth(item.ports.size())
                   : 0;
    for (const Pin& pin : item.outputs) {
        const int lead = chart::leadOf(pin.bits.size());
        room = std::max({room, lead + (pin.tagged ? chart::tagWidth(pin.name) + 2 : 0),
                         pin.isWord ? valueWidth(pin.bits.size()) : 0,
                         showsName(item, pin)
                             ? (pin.bits.size() > 1 ? lead : 10) + chart::textWidth(pin.name, chart::smallText)
                             : 0});
    }
    return room;
}

QString frameTitle(const Item& item) {
    return item.lines.mid(0, item.titleLines).join(u' ');
}

} // namespace fraig::ui
