#pragma once

#include "ui/paint/Scene.h"

#include <QCoreApplication>

namespace fraig::ui {

/// For a tooltip or a screen reader: what a part of the drawing is, what its marks mean, and what a click does. All is
/// plain text.
class Tips {
    Q_DECLARE_TR_FUNCTIONS(Tips)

public:
    [[nodiscard]] static QString describe(const Scene& scene, Hit hit);

private:
    [[nodiscard]] static QStringList ofGate(const Scene& scene, Gate gate);
    [[nodiscard]] static QStringList ofGateNode(const Scene& scene, Hit hit);
    [[nodiscard]] static QStringList ofBus(const Scene& scene, const Bus& bus);
    [[nodiscard]] static QStringList ofPin(const Scene& scene, PinIndex pin);
    [[nodiscard]] static QStringList ofNet(const Scene& scene, Hit hit);
    [[nodiscard]] static QStringList ofBlock(const Scene& scene, NodeIndex index);
    [[nodiscard]] static QStringList ofFlag(const Scene& scene, NodeIndex index);
    [[nodiscard]] static QStringList ofSymbol(const Scene& scene, Hit hit);
};

} // namespace fraig::ui
