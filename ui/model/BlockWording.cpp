#include "ui/model/BlockWording.h"

#include "ui/model/Wording.h"

namespace fraig::ui {

using structure::BlockKind;

QString BlockWording::title(const structure::Cover& cover, structure::BlockId id) {
    const QString whole = wholeTitle(cover.block(id));
    return cover.isRemnant(id) && cover.contents(id).ands > 0 ? tr("Rest of: %1").arg(whole) : whole;
}

QString BlockWording::wholeTitle(const structure::Block& block) {
    const QString width = countText(block.width);
    const QString count = countText(block.count);
    QString name = userText(utf8Prefix(block.name, 200));
    switch (block.kind) {
    case BlockKind::Top:
        return tr("Whole circuit");
    case BlockKind::Instance:
    case BlockKind::Group:
        return name;
    case BlockKind::Register:
        return block.byId ? tr("Register %1").arg(name) : name;
    case BlockKind::Adder:
        return tr("%1-bit adder").arg(width);
    case BlockKind::Incrementer:
        return tr("%1-bit incrementer").arg(width);
    case BlockKind::AdderArray:
        return tr("Array of %1 adders").arg(count);
    case BlockKind::Products:
        return tr("%1 × %2 partial products").arg(width, count);
    case BlockKind::Multiplier:
        return tr("%1 × %2 multiplier").arg(width, count);
    case BlockKind::Parity:
        return tr("%Ln parity tree(s)", nullptr, static_cast<int>(block.count));
    case BlockKind::XorRow:
        return tr("Row of %1 XORs").arg(width);
    case BlockKind::MuxRow:
        return tr("%1-bit %2:1 multiplexer").arg(width, count);
    case BlockKind::Selector:
        return tr("%1-bit %2:1 AND-OR selector").arg(width, count);
    case BlockKind::Comparator:
        return tr("%1-bit equality comparator").arg(width);
    case BlockKind::Decoder:
        return tr("%1-to-%2 decoder").arg(width, count);
    case BlockKind::Logic:
        return (!block.byId        ? tr("Logic of %1")
                : block.width == 1 ? tr("Logic of output %1")
                                   : tr("Logic of outputs %1"))
            .arg(name);
    case BlockKind::NextState:
        return tr("Next state of %1").arg(name);
    case BlockKind::Control:
        return tr("Select logic");
    case BlockKind::Feed:
        return tr("Data logic");
    case BlockKind::Unused:
        return tr("Unused logic");
    case BlockKind::Collection:
        return block.width == 0 ? family(block)
                                : tr("%1 of %Ln bit(s)", nullptr, static_cast<int>(block.width)).arg(family(block));
    case BlockKind::Part:
        break;
    }
    return tr("Part %1 of %2").arg(width, count);
}

QString BlockWording::family(const structure::Block& collection) {
    const QString count = countText(collection.count);
    switch (collection.of) {
    case BlockKind::Instance:
        return tr("%1 instances").arg(count);
    case BlockKind::Register:
        return tr("%1 registers").arg(count);
    case BlockKind::Adder:
        return tr("%1 adders").arg(count);
    case BlockKind::Multiplier:
        return tr("%1 multipliers").arg(count);
    case BlockKind::Parity:
        return tr("%1 parity networks").arg(count);
    case BlockKind::MuxRow:
        return tr("%1 multiplexers").arg(count);
    case BlockKind::Selector:
        return tr("%1 AND-OR selectors").arg(count);
    case BlockKind::Comparator:
        return tr("%1 comparators").arg(count);
    case BlockKind::Decoder:
        return tr("%1 decoders").arg(count);
    case BlockKind::NextState:
        return tr("Next-state logic");
    case BlockKind::Control:
        return tr("Select logic");
    case BlockKind::Feed:
        return tr("Data logic");
    default:
        return collection.name.empty() ? tr("Output logic") : tr("Other logic");
    }
}

QString BlockWording::detail(const structure::Cover& cover, structure::BlockId id) {
    const structure::Block& block = cover.block(id);
    if (block.kind == BlockKind::Instance)
        return userText(utf8Prefix(cover.circuit()->design().instances[block.instance].module, 200));
    if (block.kind == BlockKind::Register)
        return tr("%1-bit register").arg(countText(block.width));
    QString name = userText(utf8Prefix(block.name, 200));
    if (block.kind == BlockKind::Collection)
        return name;
    return isMotif(block.kind) && !name.isEmpty() && !block.byId ? QStringLiteral("→ ") + name : QString();
}

QString BlockWording::cells(const structure::Contents& contents, std::size_t mostKinds) {
    std::array<std::size_t, structure::cellKindCount> kinds{};
    std::iota(kinds.begin(), kinds.end(), 0);
    std::ranges::stable_sort(kinds, std::greater(), [&](std::size_t kind) { return contents.cells[kind]; });
    QStringList parts;
    for (const std::size_t kind : std::span(kinds).first(mostKinds))
        if (contents.cells[kind] > 0)
            parts << countText(contents.cells[kind]) + u' ' + userText(nameOf(static_cast<structure::CellKind>(kind)));
    if (mostKinds < kinds.size() && contents.cells[kinds[mostKinds]] > 0)
        parts.back() += QStringLiteral(" …");
    return parts.join(QStringLiteral(" · "));
}

QString BlockWording::size(std::uint32_t ands) {
    return tr("%Ln gate(s)", nullptr, static_cast<int>(ands));
}

QString BlockWording::number(structure::BlockId id) {
    return u'B' + QString::number(id);
}

QString BlockWording::cell(const structure::Cells& cells, structure::CellIndex index) {
    using structure::CellKind;
    const structure::Cell& cell = cells.list[index];
    if (cell.isAdder())
        return cell.kind == CellKind::FullAdder ? tr("Full adder") : tr("Half adder");
    if (cell.kind == CellKind::Mux)
        return tr("Multiplexer");
    QString name = userText(nameOf(cell.kind));
    if (cells.hasBubble(cell.results[0]))
        name.insert(cell.kind == CellKind::Xor ? 1 : 0, u'N');
    return tr("%1-input %2").arg(countText(cell.inputCount), name);
}

QString BlockWording::ports(Role role, std::size_t count) {
    const int many = static_cast<int>(count);
    return role == Role::Input ? tr("%Ln input(s)", nullptr, many) : tr("%Ln output(s)", nullptr, many);
}

} // namespace fraig::ui
