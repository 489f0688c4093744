#pragma once

#include "core/history/Order.h"
#include "ui/model/GroupColours.h"

#include <QIcon>

namespace fraig::ui {

/// One of resources/icons. It takes the palette's text colour, or the tone's, each time that it is painted.
[[nodiscard]] QIcon themedIcon(const char* name, std::optional<Tone> tone = std::nullopt);
[[nodiscard]] QIcon applicationIcon();
[[nodiscard]] QIcon stepIcon(StepKind kind);
/// A tick, a cross, a warning sign or an "i", so that a tone is never told by colour alone.
[[nodiscard]] QIcon toneIcon(Tone tone);

} // namespace fraig::ui
