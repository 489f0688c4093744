#pragma once

#include "ui/layout/Chart.h"

namespace fraig::ui {

/// The gates' layout or a chart, or neither.
struct Drawing {
    LayoutPtr layout = nullptr;
    ChartPtr chart = nullptr;

    explicit operator bool() const { return layout || chart; }
    bool operator==(const Drawing&) const = default;

    // These need one of the two.
    [[nodiscard]] const CircuitPtr& circuit() const {
        return chart ? chart->cover->circuit() : layout->diagram->circuit;
    }
    [[nodiscard]] const Subject& subject() const { return chart ? chart->subject : layout->diagram->subject; }
    [[nodiscard]] const QRectF& bounds() const { return chart ? chart->bounds : layout->bounds; }
    [[nodiscard]] std::uint32_t andCount() const { return chart ? chart->andCount : layout->diagram->andCount; }

    [[nodiscard]] bool hasSymbols() const { return chart ? !chart->items.empty() : layout && !layout->sheets.empty(); }

    /// The symbol that is or holds the gate.
    [[nodiscard]] std::optional<QRectF> boxOf(Gate gate) const {
        if (chart)
            return chart->itemOf(gate) == noItem ? std::nullopt
                                                 : std::optional(chart->items[chart->itemOf(gate)].box());
        const NodeIndex node = layout->diagram->nodeOf(gate);
        return node == noNode ? std::nullopt : std::optional(layout->box(node));
    }
};

} // namespace fraig::ui
