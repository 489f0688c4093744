#include "core/import/yosys/WordNets.h"

#include "core/import/yosys/MappedModules.h"

#include <numeric>
#include <set>

namespace fraig::rtlil {
namespace {

using netlist::plainName;

/// Deeper parts of an expression that has to be spelled from its cells are left out.
constexpr int deepestSpelling = 3;

std::string spellConstant(const Bits& bits) {
    if (std::ranges::all_of(bits, [](Bit bit) { return bit > oneBit; }))
        return std::string("'") + constantDigits[bits[0]];
    const bool isKnown = std::ranges::all_of(bits, [](Bit bit) { return bit <= oneBit; });
    std::string digits;
    for (std::size_t end = isKnown ? (bits.size() + 3) / 4 * 4 : bits.size(); end > 0; end -= isKnown ? 4 : 1) {
        unsigned digit = 0;
        for (std::size_t bit = end - 4; isKnown && bit < std::min(end, bits.size()); ++bit)
            digit |= bits[bit] << (bit % 4);
        if (!isKnown || digit != 0 || !digits.empty())
            digits += isKnown ? "0123456789ABCDEF"[digit] : constantDigits[bits[end - 1]];
    }
    if (isKnown && digits.size() <= 2)
        return std::to_string(std::stoi("0" + digits, nullptr, 16));
    return (isKnown ? "'h" : "'b") + digits;
}

std::string spellSlice(const Wire& wire, Bit first, std::size_t width) {
    const std::string_view name = plainName(wire.name);
    const std::uint32_t low = first - wire.firstBit;
    if (width == wire.range.width)
        return std::string(name);
    return width == 1 ? fmt::format("{}[{}]", name, wire.range.index(low))
                      : fmt::format("{}[{}:{}]", name, wire.range.index(low + static_cast<std::uint32_t>(width) - 1),
                                    wire.range.index(low));
}

} // namespace

bool isSignal(const Wire& wire) {
    return wire.name[0] != '$' && wire.name.find("$func$") == std::string_view::npos;
}

bool isUse(const Cell& cell) {
    return !cell.type.starts_with('$') || cell.type.starts_with("$paramod");
}

std::string_view resultPortOf(const Cell& cell) {
    if (isUse(cell) || cell.type.starts_with("$memwr") || cell.type.starts_with("$meminit"))
        return {};
    for (const std::string_view port : {"\\Y", "\\Q", "\\DATA"}) {
        if (!cell.port(port).empty())
            return port;
    }
    return {};
}

std::string_view symbolOf(const Cell& cell) {
    static const std::map<std::string_view, std::string_view> symbols = {
        {"$add", "+"},        {"$sub", "-"},          {"$mul", "*"},        {"$div", "/"},        {"$mod", "%"},
        {"$pow", "**"},       {"$neg", "-"},          {"$lt", "<"},         {"$le", "<="},        {"$gt", ">"},
        {"$ge", ">="},        {"$eq", "=="},          {"$ne", "!="},        {"$eqx", "==="},      {"$nex", "!=="},
        {"$shl", "<<"},       {"$shr", ">>"},         {"$sshl", "<<<"},     {"$sshr", ">>>"},     {"$shift", ">>"},
        {"$and", "&"},        {"$or", "|"},           {"$xor", "^"},        {"$xnor", "~^"},      {"$not", "~"},
        {"$logic_and", "&&"}, {"$logic_or", "||"},    {"$logic_not", "!"},  {"$reduce_and", "&"}, {"$reduce_or", "|"},
        {"$reduce_xor", "^"}, {"$reduce_xnor", "~^"}, {"$reduce_bool", "|"}};
    const auto found = symbols.find(cell.type);
    return found == symbols.end() ? std::string_view() : found->second;
}

bool exclude(const Path& one, const Path& other) {
    return std::ranges::any_of(one, [&](const Branch& own) {
        return std::ranges::any_of(other, [&](const Branch& its) {
            return own.choice == its.choice && own.ternary == its.ternary && own.arm != its.arm;
        });
    });
}

WordNets::WordNets(const Module& whole, const netlist::Quotes& found, const netlist::StagedNames& names)
    : module(whole), quotes(found), m_names(names), m_roots(whole.bitCount), m_wires(whole.bitCount),
      m_cells(whole.bitCount), m_readers(whole.bitCount), m_namedAs(whole.bitCount) {
    for (std::uint32_t index = 0; index < module.wires.size(); ++index)
        std::fill_n(m_wires.begin() + module.wires[index].firstBit, module.wires[index].range.width, index);
    readConnections();
    // A root's own name is best, and then that of a port.
    for (const Wire& wire : module.wires) {
        for (const Bit bit : isSignal(wire) ? wire.bits() : Bits()) {
            Bit& name = m_namedAs[rootOf(bit)];
            if (name == 0 || bit == rootOf(bit) || (name != rootOf(bit) && !wire.direction.empty()))
                name = bit;
        }
    }
    for (const Cell& cell : module.cells) {
        if (cell.type == "$_BUF_" || cell.type == "$buf" || cell.type == "$pos")
            continue;
        for (const auto& [port, bits] : cell.ports) {
            if (port != resultPortOf(cell))
                countReaders(bits);
            for (const Bit bit : port == resultPortOf(cell) ? bits : Bits())
                m_cells[rootOf(bit)] = &cell;
        }
    }
    for (const Process& process : module.processes) {
        Path path;
        readCase(process.root, process, path);
        for (const Trigger& trigger : process.triggers) {
            for (const Assignment& update :
                 trigger.kind.ends_with("edge") ? std::span(trigger.updates) : std::span<const Assignment>()) {
                if (isSignal(wireOf(update.target[0])))
                    countReaders(update.value);
            }
        }
    }
}

void WordNets::readConnections() {
    std::iota(m_roots.begin(), m_roots.end(), 0);
    const auto join = [&](const Bits& target, const Bits& value) {
        for (std::size_t index = 0; index < std::min(target.size(), value.size()); ++index) {
            const Bit bit = target[index];
            if (bit < firstWireBit)
                continue;
            if (m_roots[bit] != bit)
                m_rivals[bit].push_back(std::exchange(m_roots[bit], bit));
            if (m_rivals.contains(bit))
                m_rivals[bit].push_back(value[index]);
            else
                m_roots[bit] = value[index];
        }
    };
    for (const Assignment& connection : module.connections)
        join(connection.target, connection.value);
    std::map<std::tuple<std::string_view, Bits, Bits, std::size_t>, const Cell*> firstShifts;
    for (const Cell& cell : module.cells) {
        const Bits& result = cell.port("\\Y");
        if (cell.type == "$_BUF_" || cell.type == "$buf" || cell.type == "$pos") {
            Bits value = cell.port("\\A");
            const bool isSigned = numberOf(cell.parameters, "\\A_SIGNED") != 0 && !value.empty();
            value.resize(result.size(), isSigned ? value.back() : zeroBit);
            join(result, value);
        } else if ((cell.type == "$shl" || cell.type == "$shr") && isConstant(cell.port("\\B"))) {
            // A shift by a constant makes no gates, so two that are alike are one.
            const auto [first, isNew] =
                firstShifts.try_emplace({cell.type, cell.port("\\A"), cell.port("\\B"), result.size()}, &cell);
            if (!isNew)
                join(result, first->second->port("\\Y"));
        }
    }
    for (const Process& process : module.processes) {
        for (const Trigger& trigger : process.triggers) {
            for (const Assignment& update :
                 trigger.kind == "always" ? std::span(trigger.updates) : std::span<const Assignment>())
                join(update.target, update.value);
        }
    }
    // A circle of assignments is refused later. Here it only has to end.
    std::vector<bool> isSettled(m_roots.size());
    for (Bit start = 0; start < m_roots.size(); ++start) {
        Bits chain;
        for (Bit bit = start; !isSettled[bit]; bit = m_roots[bit]) {
            isSettled[bit] = true;
            chain.push_back(bit);
        }
        const Bit root = chain.empty() ? start : m_roots[m_roots[chain.back()]];
        for (const Bit bit : chain)
            m_roots[bit] = root;
    }
}

void WordNets::readCase(const Case& body, const Process& process, Path& path) {
    for (const Assignment& assignment : body.assignments) {
        countReaders(assignment.value);
        const Wire* last = nullptr;
        for (const Bit bit : assignment.target) {
            if (bit >= firstWireBit && std::exchange(last, &wireOf(bit)) != &wireOf(bit))
                m_assigned[last].push_back({path, &assignment, &process});
        }
    }
    for (const Switch& choice : body.switches) {
        countReaders(choice.selector);
        for (std::uint32_t arm = 0; arm < choice.cases.size(); ++arm) {
            for (const Bits& pattern : choice.cases[arm].patterns)
                countReaders(pattern);
            path.push_back({&choice, nullptr, arm});
            readCase(choice.cases[arm], process, path);
            path.pop_back();
        }
    }
}

void WordNets::countReaders(const Bits& bits) {
    const Bits roots = rootsOf(bits);
    for (const Bit root : std::set(roots.begin(), roots.end()))
        ++m_readers[root];
}

Bits WordNets::rootsOf(Bits bits) const {
    for (Bit& bit : bits)
        bit = rootOf(bit);
    return bits;
}

std::span<const WordNets::Assigned> WordNets::assignedTo(const Wire& wire) const {
    const auto found = m_assigned.find(&wire);
    return found == m_assigned.end() ? std::span<const Assigned>() : found->second;
}

std::span<const Bit> WordNets::rivalsFor(Bit root) const {
    const auto found = m_rivals.find(root);
    return found == m_rivals.end() ? std::span<const Bit>() : found->second;
}

bool WordNets::arePrivate(const Bits& roots) const {
    return std::ranges::all_of(
        roots, [&](Bit root) { return root < firstWireBit || (m_namedAs[root] == 0 && m_readers[root] <= 1); });
}

const Wire* WordNets::signalOf(Bit root) const {
    return root < firstWireBit || m_namedAs[root] == 0 ? nullptr : &wireOf(m_namedAs[root]);
}

std::string WordNets::nameOf(const Bits& roots) const {
    const Wire* const signal = roots.empty() ? nullptr : signalOf(roots[0]);
    if (signal == nullptr)
        return {};
    const Bit first = m_namedAs[roots[0]];
    std::size_t width = 1;
    while (width < roots.size() && first + width < signal->firstBit + signal->range.width &&
           rootOf(first + static_cast<Bit>(width)) == roots[width])
        ++width;
    return spellSlice(*signal, first, width);
}

// A run is constant, or is bits of one wire that follow each other.
std::string WordNets::spellRun(const Bits& run, int depth) const {
    if (run[0] < firstWireBit)
        return spellConstant(run);
    const Wire& wire = wireOf(run[0]);
    if (isSignal(wire))
        return spellSlice(wire, run[0], run.size());
    if (const Cell* const cell = cellOf(rootOf(run[0])); cell != nullptr && depth < deepestSpelling)
        return quote(*cell, depth + 1).text;
    if (const Bits roots = rootsOf(run); roots != run && depth < deepestSpelling)
        return spell(roots, depth + 1);
    // A process's variable for x is called $1\x[7:0], and that for a word of the array m something like $1$memwr$\m$…
    const std::size_t start = wire.name.find('\\') + 1;
    const std::size_t end = wire.name.find('$', start);
    if (start == 0 || wire.name.find("$func$") != std::string_view::npos)
        return "…";
    return end == std::string_view::npos ? std::string(wire.name.substr(start, wire.name.rfind('[') - start))
                                         : std::string(wire.name.substr(start, end - start)) + "[…]";
}

std::string WordNets::spell(const Bits& bits, int depth) const {
    std::vector<Bits> runs;
    for (const Bit bit : bits) {
        const Bit last = runs.empty() ? 0 : runs.back().back();
        const bool goesOn = bit < firstWireBit
                                ? last < firstWireBit
                                : last >= firstWireBit && bit == last + 1 && m_wires[bit] == m_wires[last];
        (runs.empty() || !goesOn ? runs.emplace_back() : runs.back()).push_back(bit);
    }
    // Verilog fills a narrow operand with zeros by itself.
    if (runs.size() > 1 && std::ranges::count(runs.back(), zeroBit) == std::ssize(runs.back()))
        runs.pop_back();
    if (runs.size() <= 1)
        return runs.empty() ? std::string() : spellRun(runs[0], depth);
    constexpr std::size_t mostRuns = 6;
    std::vector<std::string> parts;
    for (std::size_t run = runs.size(); run-- > 0 && parts.size() <= mostRuns;)
        parts.push_back(parts.size() == mostRuns ? "…" : spellRun(runs[run], depth));
    return fmt::format("{{{}}}", fmt::join(parts, ", "));
}

std::string WordNets::compose(const Cell& cell, int depth) const {
    const auto operand = [&](std::string_view port) {
        const std::string text = spell(cell.port(port), depth);
        return text.find(' ') == std::string::npos || text[0] == '{' ? text : '(' + text + ')';
    };
    if (cell.type == "$mux")
        return fmt::format("{} ? {} : {}", operand("\\S"), operand("\\B"), operand("\\A"));
    if (cell.type.starts_with("$memrd"))
        return fmt::format("{}[{}]", plainName(textOf(cell.parameters, "\\MEMID")), spell(cell.port("\\ADDR"), depth));
    if (cell.type == "$shiftx" || cell.type == "$bmux")
        return fmt::format("{}[{}]", operand("\\A"), spell(cell.port(cell.type == "$bmux" ? "\\S" : "\\B"), depth));
    if (symbolOf(cell).empty())
        return std::string(cell.type);
    return cell.port("\\B").empty() ? std::string(symbolOf(cell)) + operand("\\A")
                                    : fmt::format("{} {} {}", operand("\\A"), symbolOf(cell), operand("\\B"));
}

netlist::Quote WordNets::quote(const Cell& cell, int depth) const {
    netlist::Quote found = quotes.expressionAt(spanOf(cell.attributes));
    // Columns that have moved may still hit some text. It is believed only if it has the cell's operator.
    const std::string_view symbol = cell.type == "$mux" ? "?" : symbolOf(cell);
    if (found.text.empty() || (found.text.find(symbol) == std::string::npos && cell.type != "$reduce_bool"))
        found = {compose(cell, depth), {found.span.first, found.span.lastLine}};
    return found;
}

SourceSpan WordNets::spanOf(const Settings& attributes) const {
    return netlist::narrowestSpan(textOf(attributes, "\\src"), m_names);
}

} // namespace fraig::rtlil
