#pragma once

#include "ui/paint/Scene.h"

#include <QCoreApplication>

namespace fraig::ui {

/// The words on and about a chart that depend on its marks. All are plain text.
class ChartLabels {
    Q_DECLARE_TR_FUNCTIONS(ChartLabels)

public:
    /// "1" or "0x3C", or nothing if a bit has no value.
    [[nodiscard]] static QString value(const Scene& scene, std::span<const Literal> bits);
    [[nodiscard]] static QString removed(std::uint32_t count, bool inWords);
    [[nodiscard]] static QString grouped(std::uint32_t count);
    /// For a tooltip or a screen reader: what it is, and what a click does.
    [[nodiscard]] static QString describe(const Scene& scene, Hit hit);

private:
    [[nodiscard]] static QStringList itemFacts(const Scene& scene, ItemIndex index);
    [[nodiscard]] static QStringList wireFacts(const Scene& scene, const Pin& pin);
};

} // namespace fraig::ui
