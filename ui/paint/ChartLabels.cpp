#include "ui/paint/ChartLabels.h"

#include "core/circuit/Numbers.h"
#include "ui/model/BlockWording.h"
#include "ui/model/Wording.h"

namespace fraig::ui {

QString ChartLabels::value(const Scene& scene, std::span<const Literal> bits) {
    Bits values;
    for (const Literal bit : bits) {
        const std::optional<bool> own = scene.valueOf(bit.gate());
        if (!own)
            return {};
        values.push_back(*own != bit.inverted());
    }
    return QString::fromStdString(formatBits(values, Radix::Hex));
}

QString ChartLabels::removed(std::uint32_t count, bool inWords) {
    return inWords ? tr("%1 removed").arg(countText(count)) : u'−' + countText(count);
}

QString ChartLabels::grouped(std::uint32_t count) {
    return tr("%1 in FEC").arg(countText(count));
}

QStringList ChartLabels::wireFacts(const Scene& scene, const Pin& pin) {
    const Circuit& circuit = scene.chart()->circuit();
    QStringList lines(pin.bits.size() == 1
                          ? tr("Wire of %1").arg(Wording::signal(circuit, pin.bits[0]))
                          : tr("%1: a bus of %Ln wire(s)", nullptr, static_cast<int>(pin.bits.size())).arg(pin.name));
    constexpr std::size_t mostBitsTold = 512;
    if (scene.marks().values && (pin.bits.size() == 1 || (pin.isWord && pin.bits.size() <= mostBitsTold)))
        lines << tr("Value: %1").arg(value(scene, pin.bits));
    return lines;
}

QStringList ChartLabels::itemFacts(const Scene& scene, ItemIndex index) {
    const Chart& chart = *scene.chart();
    const structure::Cover& cover = *chart.cover;
    const Item& item = chart.items[index];
    QStringList lines;
    if (item.form == Item::Form::Block) {
        lines << BlockWording::title(cover, item.id) << BlockWording::detail(cover, item.id)
              << BlockWording::cells(cover.contents(item.id), structure::cellKindCount)
              << BlockWording::size(cover.contents(item.id).ands);
    } else if (item.form == Item::Form::Cell) {
        lines << BlockWording::cell(cover.cells(), item.id)
              << BlockWording::size(static_cast<std::uint32_t>(cover.gatesOf(item.id).size()));
        for (const Pin& pin : item.outputs)
            lines << tr("Gives %1").arg(Wording::signal(chart.circuit(), pin.bits[0]));
    } else {
        lines << (item.ports.size() > 1 ? item.lines.join(u' ') : Wording::gateTitle(chart.circuit(), item.id));
    }
    const Tally& tally = scene.tallies()[index];
    if (const Change* const removal = item.form == Item::Form::Gate ? scene.removalOf(item.id) : nullptr)
        lines << tr("Removed in this step: %1").arg(Wording::reason(chart.circuit(), *removal));
    else if (tally.removed > 0)
        lines << tr("%Ln gate(s) removed in this step", nullptr, static_cast<int>(tally.removed));
    if (tally.made > 0)
        lines << tr("%Ln gate(s) made in this step", nullptr, static_cast<int>(tally.made));
    if (tally.grouped > 0)
        lines << tr("%Ln gate(s) in FEC groups", nullptr, static_cast<int>(tally.grouped));
    if (chart.canOpen(item))
        lines << (item.open ? tr("Double-click to close it.") : tr("Double-click to open it."));
    else if (item.ports.size() == 1 && !item.outputs.empty())
        lines << tr("Click to flip its value; Ctrl+click only selects.");
    lines.removeAll(QString());
    return lines;
}

QString ChartLabels::describe(const Scene& scene, Hit hit) {
    switch (hit.part) {
    case Hit::Part::Symbol:
    case Hit::Part::Handle:
        return itemFacts(scene, hit.node).join(u'\n');
    case Hit::Part::Net:
        return wireFacts(scene, scene.chart()->driverOf(hit.node)).join(u'\n');
    case Hit::Part::Stub:
        return tr("This label stands for a wire. Click to go to where it starts.");
    default:
        return {};
    }
}

} // namespace fraig::ui
