#pragma once

#include "ui/layout/Layout.h"

namespace fraig::ui {

/// Where the arrow keys lead. Left and Right follow a wire. Up and Down then choose among the wires that could have
/// been followed, and otherwise move along the column.
class WireWalk {
public:
    enum class Direction : std::uint8_t { Left, Right, Up, Down };

    /// noNode if nothing lies that way.
    [[nodiscard]] NodeIndex step(const LayoutPtr& shown, NodeIndex from, Direction direction);

private:
    struct Move {
        std::weak_ptr<const Layout> layout;
        NodeIndex from = 0;
        NodeIndex to = 0;
        Direction direction = Direction::Left;
    };
    std::optional<Move> m_last;
};

} // namespace fraig::ui
