#pragma once

#include "core/import/yosys/Rtlil.h"

namespace fraig::rtlil {

/// The cells of a module that Yosys's mapping would only rename: buffers, instances and plain gates of one bit. They
/// are nearly all of a netlist, and carrying them through Yosys again would take longer than reading it did.
class Withheld {
public:
    /// Takes them out of the module, whose wires must outlive this.
    explicit Withheld(Module& module);

    /// Adds them, as single-bit cells, to what Yosys made of the rest.
    void restore(Module& mapped);

private:
    const Module& m_module;
    std::vector<Cell> m_cells;
    /// By wire: it was marked to be kept only for our sake.
    std::vector<bool> m_isBorder;
};

} // namespace fraig::rtlil
