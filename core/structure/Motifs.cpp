#include "core/structure/Motifs.h"

#include "core/circuit/Evaluate.h"

#include <algorithm>
#include <bit>
#include <map>
#include <unordered_map>
#include <utility>

namespace fraig::structure {
namespace {

/// Fewer cells than this are as easily read one by one.
constexpr std::size_t leastRow = 4;
constexpr std::size_t leastTree = 3;

std::uint32_t sizeOf(const std::vector<CellIndex>& cells) {
    return static_cast<std::uint32_t>(cells.size());
}

/// The inputs of an AND or OR cell, with the polarity in which it is an AND of them.
std::vector<Literal> conjuncts(const Wiring& wiring, CellIndex cell) {
    return wiring.factorsOf(wiring.cells.list[cell].results[0] ^ (wiring.kind(cell) == CellKind::Or), cell);
}

void findComparators(Wiring& wiring) {
    for (CellIndex cell = 0; cell < wiring.cells.size(); ++cell) {
        if (wiring.inputs(cell).size() < leastTree)
            continue;
        const std::vector<Literal> bits = conjuncts(wiring, cell);
        Motif motif{BlockKind::Comparator, static_cast<std::uint32_t>(bits.size()), 0, {cell}};
        for (const Literal bit : bits) {
            const CellIndex driver = wiring.freeDriver(bit, cell);
            if (driver != noCell && wiring.kind(driver) == CellKind::Xor && wiring.fanout(bit.gate()) == 1 &&
                bit == !wiring.cells.list[driver].results[0])
                motif.members.push_back(driver);
        }
        if (!bits.empty() && motif.members.size() == bits.size() + 1)
            wiring.add(std::move(motif));
    }
}

void findParityTrees(Wiring& wiring) {
    std::vector<bool> seen(wiring.cells.size());
    for (CellIndex start = 0; start < wiring.cells.size(); ++start) {
        Motif motif{BlockKind::Parity, 0, 0, {}};
        const auto isFreeXor = [&](CellIndex cell) {
            return cell != noCell && wiring.kind(cell) == CellKind::Xor && wiring.areFreeNeighbours(cell, start);
        };
        const auto reach = [&](CellIndex cell) {
            if (isFreeXor(cell) && !seen[cell]) {
                seen[cell] = true;
                motif.members.push_back(cell);
            }
        };
        reach(start);
        for (std::size_t next = 0; next < motif.members.size(); ++next) {
            const CellIndex cell = motif.members[next];
            const Gate output = wiring.cells.list[cell].results[0].gate();
            for (const Literal pin : wiring.inputs(cell))
                reach(wiring.cells.ofGate[pin.gate()]);
            std::ranges::for_each(wiring.readers[output], reach);
            motif.count +=
                wiring.drivesOutput[output] || !std::ranges::all_of(wiring.readers[output], isFreeXor) ? 1 : 0;
        }
        if (motif.members.size() >= leastTree * std::max(motif.count, 1U))
            wiring.add(std::move(motif));
    }
}

/// The one row of MUXes whose data inputs take all that this row gives, if there is one.
std::optional<std::size_t> soleReader(const Wiring& wiring, const Motif& row, const std::vector<std::size_t>& rowOf) {
    std::optional<std::size_t> found;
    for (const CellIndex cell : row.members) {
        const Gate output = wiring.cells.list[cell].results[0].gate();
        if (wiring.fanout(output) != 1 || wiring.drivesOutput[output])
            return std::nullopt;
        const CellIndex reader = wiring.readers[output][0];
        if (rowOf[reader] == 0 || wiring.inputs(reader)[0].gate() == output ||
            found.value_or(rowOf[reader]) != rowOf[reader])
            return std::nullopt;
        found = rowOf[reader];
    }
    return found;
}

void findMuxRows(Wiring& wiring) {
    // Row 0 stands for none.
    std::vector<Motif> rows(1);
    std::vector<std::size_t> rowOf(wiring.cells.size());
    std::map<std::pair<Gate, std::uint32_t>, std::size_t> bySelect;
    for (CellIndex cell = 0; cell < wiring.cells.size(); ++cell) {
        if (wiring.kind(cell) != CellKind::Mux)
            continue;
        const auto [entry, isNew] =
            bySelect.emplace(std::pair(wiring.inputs(cell)[0].gate(), wiring.homes[cell]), rows.size());
        if (isNew)
            rows.push_back({BlockKind::MuxRow, 0, 2, {}});
        rows[rowOf[cell] = entry->second].members.push_back(cell);
        ++rows[entry->second].width;
    }
    // A row that only feeds another is a rank of the same tree. Readers come later, so going back finds roots first.
    std::vector<std::size_t> rootOf(rows.size());
    for (CellIndex cell = wiring.cells.size(); cell-- > 0;) {
        const std::size_t own = rowOf[cell];
        if (own == 0 || rootOf[own] != 0)
            continue;
        const std::size_t root = rootOf[soleReader(wiring, rows[own], rowOf).value_or(0)];
        const bool joins = root != 0 && rows[own].width % rows[root].width == 0 &&
                           wiring.homes[rows[root].members[0]] == wiring.homes[cell];
        rootOf[own] = joins ? root : own;
        if (joins) {
            rows[root].count += rows[own].width / rows[root].width;
            rows[root].members.insert(rows[root].members.end(), rows[own].members.begin(), rows[own].members.end());
        }
    }
    for (std::size_t row = 1; row < rows.size(); ++row) {
        if (rootOf[row] != row || rows[row].members.size() < leastRow)
            continue;
        for (const CellIndex cell : rows[row].members)
            wiring.selects[wiring.inputs(cell)[0].gate()] = true;
        wiring.add(std::move(rows[row]));
    }
}

void findSelectors(Wiring& wiring) {
    std::map<std::pair<std::vector<Literal>, std::uint32_t>, Motif> rows;
    for (CellIndex cell = 0; cell < wiring.cells.size(); ++cell) {
        const std::vector<Literal> terms = conjuncts(wiring, cell);
        std::vector<Literal> selects;
        for (const Literal term : terms) {
            const std::vector<Literal> factors = wiring.factorsOf(!term, cell);
            if (factors.size() != 2 || wiring.fanout(term.gate()) != 1)
                break;
            // A select serves the whole row, so it has more readers than a bit of data.
            selects.push_back(std::ranges::max(
                factors, {}, [&](Literal factor) { return std::pair(wiring.fanout(factor.gate()), factor.code()); }));
        }
        if (terms.empty() || selects.size() != terms.size())
            continue;
        std::ranges::sort(selects);
        Motif& row = rows[{selects, wiring.homes[cell]}];
        row.kind = BlockKind::Selector;
        ++row.width;
        row.count = static_cast<std::uint32_t>(terms.size());
        row.members.push_back(cell);
        for (const Literal term : terms)
            row.members.push_back(wiring.cells.ofGate[term.gate()]);
    }
    for (auto& [key, row] : rows) {
        if (row.width < leastRow ||
            std::ranges::any_of(row.members, [&](CellIndex cell) { return wiring.taken[cell]; }))
            continue;
        for (const Literal select : key.first)
            wiring.selects[select.gate()] = true;
        wiring.add(std::move(row));
    }
}

/// Only where most outputs come from one, since scattered XORs have nothing to do with each other.
void findXorRow(Wiring& wiring) {
    std::vector<CellIndex> row;
    for (CellIndex cell = 0; cell < wiring.cells.size() && !wiring.circuit.frame().design; ++cell) {
        const Gate output = wiring.cells.list[cell].results[0].gate();
        if (wiring.kind(cell) == CellKind::Xor && !wiring.taken[cell] && wiring.drivesOutput[output] &&
            wiring.readers[output].empty())
            row.push_back(cell);
    }
    if (row.size() >= leastRow && 4 * row.size() >= std::size_t{3} * wiring.circuit.outputCount())
        wiring.add({BlockKind::XorRow, sizeOf(row), 0, row});
}

/// The cell's outputs for 64 values of its inputs.
std::array<std::uint64_t, 2> evaluateCell(CellKind kind, std::span<const std::uint64_t> in) {
    std::uint64_t all = ~std::uint64_t{0};
    std::uint64_t any = 0;
    std::uint64_t odd = 0;
    for (const std::uint64_t input : in) {
        all &= input;
        any |= input;
        odd ^= input;
    }
    if (kind == CellKind::Mux)
        return {(~in[0] & in[1]) | (in[0] & in[2])};
    if (kind == CellKind::FullAdder)
        return {odd, all | (any & ~odd)};
    return {kind == CellKind::And ? all : kind == CellKind::Or ? any : odd, all};
}

} // namespace

Wiring::Wiring(const Circuit& whole, const Cells& found)
    : circuit(whole), cells(found), readers(whole.size(),
                                            [&](const auto& enter) {
                                                for (CellIndex cell = 0; cell < found.size(); ++cell)
                                                    for (const Literal pin : found.inputsOf(found.list[cell]))
                                                        enter(pin.gate(), cell);
                                            }),
      drivesOutput(whole.size()), selects(whole.size()), taken(found.size()), homes(found.size()) {
    for (std::uint32_t position = 0; position < circuit.outputCount(); ++position)
        drivesOutput[cells.source(circuit.driver(position)).gate()] = true;
}

CellIndex Wiring::freeDriver(Literal pin, CellIndex reader) const {
    const CellIndex driver = cells.ofGate[pin.gate()];
    return driver != noCell && areFreeNeighbours(driver, reader) ? driver : noCell;
}

std::vector<Literal> Wiring::factorsOf(Literal product, CellIndex reader) const {
    const CellIndex cell = freeDriver(product, reader);
    if (cell == noCell || kind(cell) < CellKind::And)
        return {};
    const bool dual = kind(cell) == CellKind::Or;
    if (product != (cells.list[cell].results[0] ^ dual))
        return {};
    std::vector<Literal> factors;
    for (const Literal input : inputs(cell))
        factors.push_back(input ^ dual);
    return factors;
}

void Wiring::add(Motif motif) {
    for (std::vector<CellIndex>* part : {&motif.members, &motif.products}) {
        std::ranges::sort(*part);
        for (const CellIndex cell : *part)
            taken[cell] = true;
    }
    motifs.push_back(std::move(motif));
}

void findRowsAndTrees(Wiring& wiring) {
    findComparators(wiring);
    findParityTrees(wiring);
    findMuxRows(wiring);
    findSelectors(wiring);
    findXorRow(wiring);
}

std::optional<std::pair<std::uint32_t, std::uint32_t>> asDecoder(const Wiring& wiring,
                                                                 std::span<const CellIndex> members) {
    constexpr std::size_t mostInputs = 10;
    const auto isMember = [&](CellIndex cell) { return std::ranges::binary_search(members, cell); };
    std::vector<Gate> inputs;
    std::vector<Gate> outputs;
    for (const CellIndex cell : members) {
        for (const Literal pin : wiring.inputs(cell))
            if (!isMember(wiring.cells.ofGate[pin.gate()]) && std::ranges::count(inputs, pin.gate()) == 0)
                inputs.push_back(pin.gate());
        for (const Literal output : wiring.cells.list[cell].outputs())
            if (wiring.drivesOutput[output.gate()] || !std::ranges::all_of(wiring.readers[output.gate()], isMember))
                outputs.push_back(output.gate());
        if (inputs.size() > mostInputs)
            return std::nullopt;
    }
    if (outputs.size() < leastRow || outputs.size() <= inputs.size())
        return std::nullopt;

    const std::size_t words = std::max<std::size_t>(1, (std::size_t{1} << inputs.size()) / 64);
    std::unordered_map<Gate, std::vector<std::uint64_t>> tables;
    std::vector<std::uint64_t> in;
    for (std::size_t word = 0; word < words; ++word) {
        for (std::size_t input = 0; input < inputs.size(); ++input)
            tables[inputs[input]].push_back(projection(input, word));
        for (const CellIndex cell : members) {
            in.clear();
            for (const Literal pin : wiring.inputs(cell))
                in.push_back(tables[pin.gate()][word] ^ pin.mask());
            const std::array<std::uint64_t, 2> values = evaluateCell(wiring.kind(cell), in);
            const std::span<const Literal> results = wiring.cells.list[cell].outputs();
            for (std::size_t pin = 0; pin < results.size(); ++pin)
                tables[results[pin].gate()].push_back(values[pin] ^ results[pin].mask());
        }
    }
    std::vector<std::uint64_t> active(words);
    for (const Gate output : outputs) {
        std::size_t ones = 0;
        for (const std::uint64_t word : tables[output])
            ones += std::popcount(word);
        if (ones == 0 || ones == 64 * words)
            return std::nullopt;
        // An output is active at its rarer value.
        for (std::size_t word = 0; word < words; ++word) {
            const std::uint64_t rows = ones > 32 * words ? ~tables[output][word] : tables[output][word];
            if ((std::exchange(active[word], active[word] | rows) & rows) != 0)
                return std::nullopt;
        }
    }
    return std::pair(static_cast<std::uint32_t>(inputs.size()), static_cast<std::uint32_t>(outputs.size()));
}

} // namespace fraig::structure
