#pragma once

#include "ui/layout/Layout.h"

namespace fraig::ui {

/// The gap between two columns of a chart. Each net crosses it on a vertical track, and no two share a line.
class Channel {
public:
    /// The net enters on row `from` and has a reader on row `to`.
    void add(std::uint32_t net, int from, int to);
    /// Gives each net its track, and returns the width that they take.
    [[nodiscard]] int plan();
    /// The tracks lie at the left; the readers' wires run on to `right`.
    void draw(int left, int right, std::vector<Wire>& wires) const;

private:
    struct Crossing {
        std::uint32_t net = 0;
        int from = 0;
        std::vector<int> to = {};
        /// It first steps half a row aside, to leave its own row to another net.
        bool sidesteps = false;
        int track = -1;

        [[nodiscard]] int entry() const;
        [[nodiscard]] int top() const { return std::min(entry(), std::ranges::min(to)); }
        [[nodiscard]] int bottom() const { return std::max(entry(), std::ranges::max(to)); }
    };

    std::vector<Crossing> m_crossings;
};

} // namespace fraig::ui
