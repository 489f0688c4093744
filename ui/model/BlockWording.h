#pragma once

#include "core/structure/Cover.h"

#include <QCoreApplication>

namespace fraig::ui {

/// What cells and blocks are called. All results are plain text.
class BlockWording {
    Q_DECLARE_TR_FUNCTIONS(BlockWording)

public:
    /// "128-bit adder", "u_add", "Logic of output 223".
    [[nodiscard]] static QString title(const structure::Cover& cover, structure::BlockId id);
    /// An instance's module, a register's width, or the word that a motif drives. May be empty.
    [[nodiscard]] static QString detail(const structure::Cover& cover, structure::BlockId id);
    /// The commonest kinds of cell: "224 FA · 16 HA".
    [[nodiscard]] static QString cells(const structure::Contents& contents, std::size_t mostKinds);
    /// "1,020 gates". Beside a count of AND cells, "ANDs" would be ambiguous.
    [[nodiscard]] static QString size(std::uint32_t ands);
    /// "B3", as CIRBLocks has it.
    [[nodiscard]] static QString number(structure::BlockId id);
    /// "Full adder", "3-input NAND".
    [[nodiscard]] static QString cell(const structure::Cells& cells, structure::CellIndex index);
    /// "16 inputs".
    [[nodiscard]] static QString ports(Role role, std::size_t count);
    [[nodiscard]] static QString unused() { return tr("not used"); }
    /// The label for wires from many places.
    [[nodiscard]] static QString others() { return tr("others"); }

private:
    [[nodiscard]] static QString wholeTitle(const structure::Block& block);
    [[nodiscard]] static QString family(const structure::Block& collection);
};

} // namespace fraig::ui
