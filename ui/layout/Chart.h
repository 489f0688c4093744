#pragma once

#include "core/structure/Cover.h"
#include "ui/layout/Layout.h"

#include <QStringList>

#include <deque>

namespace fraig::ui {

/// A position in Chart::items.
using ItemIndex = std::uint32_t;
inline constexpr ItemIndex noItem = ~0U;

/// One of an item's outputs.
struct Outlet {
    ItemIndex item = noItem;
    std::uint32_t pin = 0;

    [[nodiscard]] std::pair<ItemIndex, std::uint32_t> key() const { return {item, pin}; }
};

struct Pin {
    /// What its wire carries, from the lowest bit. More than one make a bus.
    std::vector<Literal> bits;
    /// Of the bit or the word, or else an ID or the block that a bus comes from.
    QString name = {};
    /// Written inside the symbol.
    QString role = {};
    /// An input's. It has no item if the view leaves the source out, or if there are many.
    Outlet source = {};
    /// A position in Chart::nets, or noNode.
    std::uint32_t net = noNode;
    /// Below the item's middle.
    int offset = 0;
    /// The name is the design's own.
    bool named = false;
    /// The bits are a number.
    bool isWord = false;
    bool bubble = false;
    /// An input has a label in place of a wire, and an output the label that such inputs refer to.
    bool tagged = false;
};

/// One symbol of a chart.
struct Item {
    enum class Form : std::uint8_t {
        /// One or more inputs or outputs.
        Port,
        /// An AND of an opened cell.
        Gate,
        Cell,
        Block,
        /// Where a wire passes the edge of an opened cell or block.
        Entry,
        Exit,
    };
    enum class Side : std::uint8_t { Anywhere, Left, Right };

    Form form = Form::Block;
    /// The gate, cell or block. For a port its first gate, and for an entry or an exit the outer pin.
    std::uint32_t id = 0;
    ItemIndex parent = noItem;
    Side side = Side::Anywhere;
    /// It is a frame round its parts.
    bool open = false;
    /// The first `titleLines` are its title.
    QStringList lines = {};
    int titleLines = 1;
    std::vector<Gate> ports = {};
    std::vector<Pin> inputs = {};
    std::vector<Pin> outputs = {};

    int left = 0;
    int middle = 0;
    int width = 0;
    int height = 0;
    /// Items that have one keep its order within their column.
    std::optional<int> anchor = std::nullopt;

    [[nodiscard]] QRectF box() const { return {QPoint(left, middle - height / 2), QSizeF(width, height)}; }
    [[nodiscard]] QPointF inputAt(const Pin& pin) const { return QPoint(left, middle + pin.offset); }
    [[nodiscard]] QPointF outputAt(const Pin& pin) const { return QPoint(left + width, middle + pin.offset); }
    [[nodiscard]] bool isBorder() const { return form >= Form::Entry; }
};

using Items = std::deque<Item>;

/// A drawing of cells or blocks. Immutable once it is shared.
struct Chart {
    structure::CoverPtr cover;
    Subject subject;
    /// A frame comes before its parts.
    Items items;
    /// A wire's `net` is a position in `nets`.
    std::vector<Wire> wires;
    std::vector<Outlet> nets;
    /// By gate: the innermost item that holds it, or held it if it is gone and that is a block.
    std::vector<ItemIndex> itemByGate;
    QRectF bounds;
    /// The ANDs in all its items.
    std::uint32_t andCount = 0;

    [[nodiscard]] const Circuit& circuit() const { return *cover->circuit(); }
    /// A buffer between ports is found at its source.
    [[nodiscard]] ItemIndex itemOf(Gate gate) const;
    [[nodiscard]] ItemIndex itemOfBlock(structure::BlockId block) const;
    [[nodiscard]] const Pin& driverOf(std::uint32_t net) const { return items[nets[net].item].outputs[nets[net].pin]; }
    /// What a click on it selects: a cell's outputs, or all gates of anything else.
    [[nodiscard]] std::vector<Gate> gatesOf(ItemIndex index) const;
    [[nodiscard]] bool canOpen(const Item& item) const;
    /// The button that opens or closes it.
    [[nodiscard]] static QRectF handleOf(const Item& item);
    [[nodiscard]] static QRectF tagOf(const Item& item, const Pin& pin, bool isInput);

    /// `node` is an item for a symbol or a handle, a net for a wire, and the first gate of a label.
    [[nodiscard]] Hit hitAt(QPointF point, double reach) const;
};

using ChartPtr = std::shared_ptr<const Chart>;

/// Whether the block is a frame in a view of this subject.
[[nodiscard]] bool isOpenIn(const Subject& subject, const structure::Cover& cover, structure::BlockId block);

} // namespace fraig::ui
