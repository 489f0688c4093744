#include "ui/layout/Metrics.h"
#include "ui/layout/Sketch.h"

namespace fraig::ui {
namespace {

int widestOf(const QStringList& lines, int size, bool bold) {
    int widest = 0;
    for (const QString& line : lines)
        widest = std::max(widest, metrics::textWidth(line, size, bold));
    return widest;
}

bool hasText(const Part::Input& pin) {
    return !pin.bus.role.isEmpty() || !pin.bus.note.isEmpty() || (pin.part == noNode && !pin.bus.name.isEmpty());
}

/// Gives rows from 0 down, two apart where there is text between them, and returns the last.
template <typename End, typename NeedsRoom>
int stack(std::span<End> pins, const NeedsRoom& needsRoom) {
    int row = 0;
    for (std::size_t index = 0; index < pins.size(); ++index)
        pins[index].row = row += index == 0 ? 0 : needsRoom(pins[index]) || needsRoom(pins[index - 1]) ? 2 : 1;
    return row;
}

/// The same about the middle. Returns how far they reach from it.
template <typename End>
int spread(std::vector<End>& pins, bool roomy) {
    const int last = stack(std::span(pins), [&](const End& /*pin*/) { return roomy; });
    for (End& pin : pins)
        pin.row -= last / 2;
    return (last + 1) / 2;
}

template <typename End>
int roleWidth(const std::vector<End>& pins) {
    int widest = 0;
    for (const End& pin : pins)
        widest =
            std::max(widest, pin.bus.role.isEmpty() ? 0 : 6 + metrics::textWidth(pin.bus.role, metrics::smallText));
    return widest;
}

int reachFor(int height) {
    return (height + 4 + 2 * metrics::row - 1) / (2 * metrics::row);
}

struct PartSize {
    int width = 0;
    int reach = 0;
};

PartSize sizeFlag(Part& part) {
    const Caption& caption = part.caption;
    const bool isLettered =
        isPort(part.node.shape) && part.node.shape != Shape::Input && part.node.shape != Shape::Output;
    const int pins = spread(part.inputs, std::ranges::any_of(part.inputs, hasText));
    return {20 + (isLettered ? metrics::roleLetter : 0) +
                std::max(widestOf(caption.title, metrics::plainText, false),
                         widestOf(caption.details, metrics::smallText, false)),
            std::max(pins + 1, caption.details.empty() ? 1 : 2)};
}

PartSize sizeCell(Part& part) {
    const int text = widestOf(part.caption.title, metrics::smallText, false);
    if (part.node.shape == Shape::Mux) {
        // The select comes in below, and turns up into the symbol.
        part.inputs[0].row = 3;
        part.inputs[1].row = -2;
        part.inputs[2].row = 0;
        part.outputs[0].row = -1;
        return {32, 4};
    }
    int pins = spread(part.inputs, true);
    if (part.node.shape == Shape::Adder) {
        // The carry leaves on the row of the last input, so a chain is straight.
        part.inputs.front().row = part.outputs[0].row = -(pins = 2);
        part.inputs.back().row = part.outputs[1].row = 2;
        return {48, 3};
    }
    return {std::max(44, (part.node.shape == Shape::And ? 14 : 26) + text), pins + 1};
}

/// Its title is above the figure and its size below.
PartSize sizeFigure(Part& part) {
    const int pins = spread(part.inputs, true);
    const int figure = metrics::figureRadius(pins);
    return {std::max({2 * figure + 16, widestOf(part.caption.title, metrics::plainText, true),
                      metrics::textWidth(part.caption.size, metrics::smallText)}),
            reachFor(2 * (figure + metrics::lineHeight * static_cast<int>(part.caption.title.size())))};
}

/// From the top: its title, the rows, and the selects, which run in below the figure and turn up into it.
PartSize sizeChoice(Part& part) {
    const auto selects = std::ranges::find_if(part.inputs, [](const Part::Input& pin) { return pin.bus.isSelect; });
    const int rows = stack(std::span(part.inputs.begin(), selects), hasText);
    const int below = stack(std::span(selects, part.inputs.end()), hasText);
    const int above = 1 + 2 * static_cast<int>(part.caption.title.size() + part.caption.details.size());
    constexpr int selectGap = 3;
    const int reach = (above + rows + selectGap + below + 2) / 2;
    for (Part::Input& pin : part.inputs)
        pin.row += above - reach + (pin.bus.isSelect ? rows + selectGap : 0);
    for (Part::Output& output : part.outputs)
        output.row = above - reach + rows / 2;
    const int under = metrics::track * static_cast<int>(part.inputs.end() - selects + 2) +
                      metrics::textWidth(part.caption.size, metrics::smallText);
    return {std::max({roleWidth(part.inputs) + 12, widestOf(part.caption.title, metrics::plainText, true),
                      widestOf(part.caption.details, metrics::smallText, false), under}),
            reach};
}

PartSize sizeBox(Part& part) {
    const Caption& caption = part.caption;
    const bool isSmall = part.node.shape == Shape::Expression;
    const int pins =
        std::max(spread(part.inputs, std::ranges::any_of(part.inputs, hasText)), spread(part.outputs, true));
    const int text = std::max({widestOf(caption.title, isSmall ? metrics::plainText : metrics::titleText, true) +
                                   (caption.canOpen && !isSmall ? 18 : 0),
                               widestOf(caption.details, metrics::smallText, false),
                               metrics::textWidth(caption.size, metrics::smallText)});
    const auto lines =
        static_cast<int>(caption.title.size() + caption.details.size()) + (caption.size.isEmpty() ? 0 : 1);
    const int footer = caption.clocks.isEmpty() ? 0 : metrics::lineHeight;
    // The pins' names keep clear of the clocks below them and of the handle above.
    const int margin =
        (footer > 0 && roleWidth(part.inputs) > 0) || (caption.canOpen && roleWidth(part.outputs) > 0) ? 3 : 1;
    return {std::max(12 + text + roleWidth(part.inputs) + roleWidth(part.outputs),
                     18 + metrics::textWidth(caption.clocks, metrics::smallText)),
            std::max(pins + margin, reachFor(lines * metrics::lineHeight + footer + 4))};
}

} // namespace

void sizePart(Part& part) {
    const Shape shape = part.node.shape;
    const PartSize size = isFlag(shape)            ? sizeFlag(part)
                          : !isBlock(shape)        ? sizeCell(part)
                          : shape <= Shape::Shift  ? sizeFigure(part)
                          : shape == Shape::Choice ? sizeChoice(part)
                                                   : sizeBox(part);
    part.node.width = static_cast<std::uint16_t>((size.width + 3) / 4 * 4);
    part.node.reach = static_cast<std::uint16_t>(size.reach);
}

} // namespace fraig::ui
