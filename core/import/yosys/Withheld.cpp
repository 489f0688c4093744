// Yosys folds constants, and moves an inverter into a multiplexer's select or a register's polarity. A gate is withheld
// only where none of that can happen, so that the circuit has the same gates either way.

#include "core/import/yosys/Withheld.h"

#include "core/import/yosys/WordNets.h"

#include <algorithm>
#include <unordered_map>

namespace fraig::rtlil {
namespace {

/// Empty unless it is a plain gate of one bit.
std::string_view gateTypeOf(const Cell& cell) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 7> types = {{{"$and", "$_AND_"},
                                                                                     {"$or", "$_OR_"},
                                                                                     {"$xor", "$_XOR_"},
                                                                                     {"$xnor", "$_XNOR_"},
                                                                                     {"$not", "$_NOT_"},
                                                                                     {"$logic_not", "$_NOT_"},
                                                                                     {"$mux", "$_MUX_"}}};
    const auto* const found =
        std::ranges::find(types, cell.type, &std::pair<std::string_view, std::string_view>::first);
    const bool isSingle = !cell.port("\\Y").empty() &&
                          std::ranges::all_of(cell.ports, [](const auto& port) { return port.second.size() == 1; });
    return found != types.end() && isSingle ? found->second : std::string_view();
}

bool isLeftAlone(const Cell& cell) {
    return cell.type == "$_BUF_" || isUse(cell);
}

template <typename Visit>
void forEachBit(const std::vector<Assignment>& assignments, const Visit& visit) {
    for (const Assignment& assignment : assignments) {
        visit(assignment.target);
        visit(assignment.value);
    }
}

template <typename Visit>
void forEachBit(const Case& body, const Visit& visit) {
    for (const Bits& pattern : body.patterns)
        visit(pattern);
    forEachBit(body.assignments, visit);
    for (const Switch& choice : body.switches) {
        visit(choice.selector);
        for (const Case& arm : choice.cases)
            forEachBit(arm, visit);
    }
}

class GateChooser {
public:
    explicit GateChooser(const Module& module)
        : m_module(module), m_gateAt(module.bitCount, none), m_isNamed(module.bitCount),
          m_staysInYosys(module.bitCount), m_isWithheld(module.cells.size()) {
        for (const Wire& wire : module.wires)
            std::fill_n(m_isNamed.begin() + wire.firstBit, wire.range.width, wire.name[0] != '$');
        for (std::uint32_t index = 0; index < module.cells.size(); ++index) {
            const Cell& cell = module.cells[index];
            const bool isGate = !gateTypeOf(cell).empty() && !m_isNamed[cell.port("\\Y")[0]];
            m_isWithheld[index] = isGate || isLeftAlone(cell);
            if (isGate)
                m_gateAt[cell.port("\\Y")[0]] = index;
        }
    }

    /// An expression stays in Yosys as a whole if any part of it does.
    void run() {
        const auto keep = [&](const Bits& bits) { m_pending.insert(m_pending.end(), bits.begin(), bits.end()); };
        std::unordered_multimap<Bit, Bit> readBy;
        for (std::uint32_t index = 0; index < m_module.cells.size(); ++index) {
            const Cell& cell = m_module.cells[index];
            for (const auto& [name, bits] : cell.ports) {
                if (!m_isWithheld[index])
                    keep(bits);
                else if (!isLeftAlone(cell) && !m_isNamed[bits[0]] && name != "\\Y")
                    readBy.emplace(bits[0], cell.port("\\Y")[0]);
                if (m_isWithheld[index] && !isLeftAlone(cell) && mayBeFolded(name, bits[0]))
                    keep(cell.port("\\Y"));
            }
        }
        for (const Process& process : m_module.processes) {
            forEachBit(process.root, keep);
            for (const Trigger& trigger : process.triggers) {
                keep(trigger.signal);
                forEachBit(trigger.updates, keep);
            }
        }
        forEachBit(m_module.connections, keep);
        while (!m_pending.empty()) {
            const Bit bit = m_pending.back();
            m_pending.pop_back();
            if (m_staysInYosys[bit])
                continue;
            m_staysInYosys[bit] = true;
            for (auto [reader, end] = readBy.equal_range(bit); reader != end; ++reader)
                m_pending.push_back(reader->second);
            if (m_gateAt[bit] == none)
                continue;
            m_isWithheld[m_gateAt[bit]] = false;
            for (const auto& port : m_module.cells[m_gateAt[bit]].ports)
                keep(port.second);
        }
    }

    [[nodiscard]] bool isWithheld(std::size_t cell) const { return m_isWithheld[cell]; }
    [[nodiscard]] bool staysInYosys(Bit bit) const { return m_staysInYosys[bit]; }

private:
    static constexpr std::uint32_t none = ~0U;

    /// A named wire is behind a buffer, through which Yosys does not look.
    [[nodiscard]] bool mayBeFolded(std::string_view port, Bit bit) const {
        return !m_isNamed[bit] && (m_gateAt[bit] == none || port == "\\S");
    }

    const Module& m_module;
    /// By bit.
    std::vector<std::uint32_t> m_gateAt;
    std::vector<bool> m_isNamed;
    std::vector<bool> m_staysInYosys;
    /// By cell.
    std::vector<bool> m_isWithheld;
    std::vector<Bit> m_pending;
};

} // namespace

Withheld::Withheld(Module& module) : m_module(module), m_isBorder(module.wires.size()) {
    // The signals of a write to a memory are known only as text.
    if (!module.memories.empty())
        return;
    GateChooser chooser(module);
    chooser.run();
    std::vector<bool> isNeeded(module.bitCount);
    std::vector<Cell> rest;
    for (std::size_t index = 0; index < module.cells.size(); ++index) {
        Cell& cell = module.cells[index];
        for (const auto& port : cell.ports) {
            for (const Bit bit : port.second)
                isNeeded[bit] = isNeeded[bit] || chooser.isWithheld(index);
        }
        (chooser.isWithheld(index) ? m_cells : rest).push_back(std::move(cell));
    }
    module.cells = std::move(rest);
    for (std::size_t index = 0; index < module.wires.size(); ++index) {
        Wire& wire = module.wires[index];
        const Bits bits = wire.bits();
        const bool isShared = std::ranges::any_of(bits, [&](Bit bit) { return isNeeded[bit]; });
        wire.isWithheld = isShared && wire.direction.empty() &&
                          std::ranges::none_of(bits, [&](Bit bit) { return chooser.staysInYosys(bit); });
        m_isBorder[index] = isShared && !wire.isWithheld && valueOf(wire.attributes, "\\keep").empty();
        if (m_isBorder[index])
            wire.attributes.push_back({"\\keep", "1"});
    }
}

void Withheld::restore(Module& mapped) {
    if (m_cells.empty())
        return;
    std::unordered_map<std::string_view, std::size_t> positions;
    for (std::size_t index = 0; index < mapped.wires.size(); ++index)
        positions[mapped.wires[index].name] = index;
    Bits bitNow(m_module.bitCount);
    for (Bit bit = 0; bit < firstWireBit; ++bit)
        bitNow[bit] = bit;
    for (std::size_t index = 0; index < m_module.wires.size(); ++index) {
        const Wire& wire = m_module.wires[index];
        if (wire.isWithheld)
            mapped.wires.emplace_back(wire).firstBit =
                std::exchange(mapped.bitCount, mapped.bitCount + wire.range.width);
        else if (!positions.contains(wire.name))
            continue;
        Wire& now = wire.isWithheld ? mapped.wires.back() : mapped.wires[positions[wire.name]];
        if (m_isBorder[index])
            std::erase_if(now.attributes, [](const Setting& attribute) { return attribute.name == "\\keep"; });
        std::ranges::copy(now.bits(), bitNow.begin() + wire.firstBit);
    }
    for (Cell& cell : m_cells) {
        cell.type = isLeftAlone(cell) ? cell.type : gateTypeOf(cell);
        for (auto& port : cell.ports)
            std::ranges::transform(port.second, port.second.begin(), [&](Bit bit) { return bitNow[bit]; });
        mapped.cells.push_back(std::move(cell));
    }
    // The drivers of a net go in the order of their names.
    std::ranges::sort(mapped.cells, {}, &Cell::name);
}

} // namespace fraig::rtlil
