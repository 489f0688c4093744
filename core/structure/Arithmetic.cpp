// An adder cell keeps a weighted sum: x + y + z = sum + 2 carry. So a network of them adds if every cell can be given
// one weight, no wire between them is inverted, and none is read twice.
#include "core/structure/Motifs.h"

#include <algorithm>
#include <map>
#include <set>

namespace fraig::structure {
namespace {

constexpr std::size_t leastChain = 2;
constexpr std::size_t leastArray = 4;
constexpr std::size_t tellingChain = 6;

struct Stage {
    std::int64_t weight = 0;
    /// It is read with all pins inverted.
    bool dual = false;
};

struct AdderNetwork {
    std::map<CellIndex, Stage> stages;
    bool adds = true;
    std::size_t carryLinks = 0;
    std::size_t sumLinks = 0;

    [[nodiscard]] std::vector<CellIndex> members() const {
        std::vector<CellIndex> all;
        for (const auto& stage : stages)
            all.push_back(stage.first);
        return all;
    }
};

/// A half adder has no dual form, so the half adders decide which way up the network is read.
void turnUpright(const Wiring& wiring, AdderNetwork& network) {
    std::set<bool> duals;
    for (const auto& [cell, stage] : network.stages)
        if (wiring.kind(cell) == CellKind::HalfAdder)
            duals.insert(stage.dual);
    network.adds = network.adds && duals.size() <= 1;
    for (auto& stage : network.stages)
        stage.second.dual = stage.second.dual != duals.contains(true);
}

AdderNetwork traceAdders(const Wiring& wiring, CellIndex start, bool followsSums) {
    const std::vector<Cell>& list = wiring.cells.list;
    AdderNetwork network;
    std::vector<CellIndex> waiting;
    const auto reach = [&](CellIndex cell, Stage stage) {
        const auto [known, isNew] = network.stages.emplace(cell, stage);
        if (isNew)
            waiting.push_back(cell);
        network.adds = network.adds && known->second.weight == stage.weight && known->second.dual == stage.dual;
    };
    for (reach(start, {}); !waiting.empty();) {
        const CellIndex cell = waiting.back();
        waiting.pop_back();
        const Stage own = network.stages[cell];
        for (const Literal pin : wiring.inputs(cell)) {
            const CellIndex driver = wiring.freeDriver(pin, cell);
            if (driver == noCell || !list[driver].isAdder())
                continue;
            if (const int carry = list[driver].results[1].gate() == pin.gate() ? 1 : 0; carry == 1 || followsSums)
                reach(driver, {own.weight - carry, own.dual != (pin != list[driver].results[carry])});
        }
        for (int carry = followsSums ? 0 : 1; carry < 2; ++carry) {
            const Literal output = list[cell].results[carry];
            std::size_t links = 0;
            for (const CellIndex reader : wiring.readers[output.gate()]) {
                if (!list[reader].isAdder() || !wiring.areFreeNeighbours(reader, cell))
                    continue;
                ++links;
                reach(reader,
                      {own.weight + carry, own.dual != (std::ranges::count(wiring.inputs(reader), output) == 0)});
            }
            (carry == 1 ? network.carryLinks : network.sumLinks) += links;
            network.adds = network.adds && links <= 1;
        }
    }
    turnUpright(wiring, network);
    return network;
}

struct Product {
    CellIndex cell = noCell;
    std::array<Literal, 2> factors;
    std::int64_t weight = 0;
};

/// Empty unless all that enters the network is an AND of two, and what leaves it has one bit of each weight.
std::vector<Product> productsInto(const Wiring& wiring, const AdderNetwork& network) {
    std::vector<Product> products;
    std::set<std::int64_t> resultWeights;
    const auto isInside = [&](CellIndex cell) { return network.stages.contains(cell); };
    for (const auto& [cell, stage] : network.stages) {
        for (const Literal pin : wiring.inputs(cell)) {
            const CellIndex driver = wiring.cells.ofGate[pin.gate()];
            if (isInside(driver))
                continue;
            const std::vector<Literal> factors = wiring.factorsOf(pin ^ stage.dual, cell);
            if (factors.size() != 2)
                return {};
            products.push_back({driver, {factors[0], factors[1]}, stage.weight});
        }
        for (int carry = 0; carry < 2; ++carry)
            if (std::ranges::none_of(wiring.readers[wiring.cells.list[cell].results[carry].gate()], isInside) &&
                !resultWeights.insert(stage.weight + carry).second)
                return {};
    }
    return products;
}

/// Splits the factors into two words in which the places of two factors add up to their product's weight.
std::optional<std::array<std::vector<Literal>, 2>> operandsOf(std::span<const Product> products) {
    std::multimap<Literal, const Product*> uses;
    for (const Product& product : products)
        for (const Literal factor : product.factors)
            uses.emplace(factor, &product);
    using Seat = std::pair<std::size_t, std::int64_t>;
    std::map<Literal, Seat> seats = {{uses.begin()->first, {0, 0}}};
    for (std::vector<Literal> waiting = {uses.begin()->first}; !waiting.empty();) {
        const Literal factor = waiting.back();
        waiting.pop_back();
        for (auto [use, end] = uses.equal_range(factor); use != end; ++use) {
            const Literal other = use->second->factors[use->second->factors[0] == factor ? 1 : 0];
            const Seat seat(1 - seats[factor].first, use->second->weight - seats[factor].second);
            const auto [known, isNew] = seats.emplace(other, seat);
            if (known->second != seat)
                return std::nullopt;
            if (isNew)
                waiting.push_back(other);
        }
    }
    std::map<Seat, Literal> bySeat;
    for (const auto& [factor, seat] : seats)
        bySeat.emplace(seat, factor);
    std::array<std::vector<Literal>, 2> operands;
    for (const auto& [seat, factor] : bySeat) {
        if (!operands[seat.first].empty() && !bySeat.contains({seat.first, seat.second - 1}))
            return std::nullopt;
        operands[seat.first].push_back(factor);
    }
    const auto isSeated = [&](const auto& use) { return seats.contains(use.first); };
    return bySeat.size() == seats.size() && std::ranges::all_of(uses, isSeated) ? std::optional(operands)
                                                                                : std::nullopt;
}

bool addAsMultiplier(Wiring& wiring, const AdderNetwork& network) {
    std::vector<Product> products = network.adds ? productsInto(wiring, network) : std::vector<Product>();
    const auto operands = products.empty() ? std::nullopt : operandsOf(products);
    if (!operands)
        return false;
    const auto& [left, right] = *operands;
    // The product of the lowest bits is a bit of the result as it is.
    const CellIndex any = network.stages.begin()->first;
    for (const CellIndex reader : wiring.readers[left[0].gate()]) {
        const Literal output = wiring.cells.list[reader].results[0] ^ (wiring.kind(reader) == CellKind::Or);
        const std::vector<Literal> factors = wiring.factorsOf(output, any);
        if (std::ranges::is_permutation(factors, std::array{left[0], right[0]}) &&
            products.size() < left.size() * right.size())
            products.push_back({reader, {left[0], right[0]}});
    }
    Motif motif{BlockKind::Multiplier,
                static_cast<std::uint32_t>(left.size()),
                static_cast<std::uint32_t>(right.size()),
                network.members(),
                {},
                *operands};
    std::set<std::pair<Literal, Literal>> distinct;
    for (const Product& product : products) {
        distinct.insert(std::minmax(product.factors[0], product.factors[1]));
        motif.products.push_back(product.cell);
    }
    if (distinct.size() != products.size() || distinct.size() != left.size() * right.size() ||
        std::min(left.size(), right.size()) < 2)
        return false;
    wiring.add(std::move(motif));
    return true;
}

/// The ANDs of every bit of one word with every bit of another, if `seed` is one of such.
void addProductsAround(Wiring& wiring, CellIndex seed) {
    const auto factorsOf = [&](CellIndex cell) {
        return wiring.factorsOf(wiring.cells.list[cell].results[0] ^ (wiring.kind(cell) == CellKind::Or), seed);
    };
    const auto partnersOf = [&](Literal factor) {
        std::map<Literal, CellIndex> partners;
        for (const CellIndex reader : wiring.readers[factor.gate()])
            if (const std::vector<Literal> pair = factorsOf(reader);
                pair.size() == 2 && std::ranges::count(pair, factor) == 1)
                partners.emplace(pair[pair[0] == factor ? 1 : 0], reader);
        return partners;
    };
    const std::vector<Literal> first = factorsOf(seed);
    if (first.size() != 2)
        return;
    Motif motif{BlockKind::Products, 0, 0, {}};
    for (std::size_t side = 0; side < 2; ++side)
        for (const auto& partner : partnersOf(first[1 - side]))
            motif.operands[side].push_back(partner.first);
    for (const Literal left : motif.operands[0]) {
        const std::map<Literal, CellIndex> partners = partnersOf(left);
        for (const Literal right : motif.operands[1]) {
            if (!partners.contains(right))
                return;
            motif.members.push_back(partners.at(right));
        }
    }
    motif.width = static_cast<std::uint32_t>(motif.operands[0].size());
    motif.count = static_cast<std::uint32_t>(motif.operands[1].size());
    if (std::min(motif.width, motif.count) >= leastArray)
        wiring.add(std::move(motif));
}

bool standsAlone(const Wiring& wiring, CellIndex adder) {
    const auto isAdder = [&](CellIndex cell) { return cell != noCell && wiring.cells.list[cell].isAdder(); };
    return std::ranges::none_of(wiring.inputs(adder),
                                [&](Literal pin) { return isAdder(wiring.cells.ofGate[pin.gate()]); }) &&
           std::ranges::none_of(wiring.cells.list[adder].outputs(), [&](Literal output) {
               return std::ranges::any_of(wiring.readers[output.gate()], isAdder);
           });
}

void addAsArray(Wiring& wiring, const AdderNetwork& network) {
    Motif motif{BlockKind::AdderArray, 0, static_cast<std::uint32_t>(network.stages.size()), network.members()};
    const auto isInside = [&](CellIndex cell) { return network.stages.contains(cell); };
    CellIndex lastFeeder = noCell;
    std::set<CellIndex> strays;
    for (const auto& stage : network.stages) {
        for (const Literal pin : wiring.inputs(stage.first)) {
            const CellIndex driver = wiring.freeDriver(pin, stage.first);
            if (driver == noCell || wiring.cells.list[driver].isAdder())
                continue;
            // A gate on the way from one of its adders to another, such as an OR of two carries, is part of it.
            bool joins = false;
            for (const Literal input :
                 wiring.fanout(pin.gate()) == 1 ? wiring.inputs(driver) : std::span<const Literal>()) {
                const CellIndex adder = wiring.freeDriver(input, driver);
                const bool isStray = adder != noCell && wiring.cells.list[adder].isAdder() && !isInside(adder) &&
                                     wiring.fanout(input.gate()) == 1 && standsAlone(wiring, adder) &&
                                     strays.insert(adder).second;
                joins = joins || isStray || isInside(adder);
            }
            if (joins)
                motif.members.push_back(driver);
            else
                lastFeeder = driver;
        }
    }
    motif.members.insert(motif.members.end(), strays.begin(), strays.end());
    motif.count += static_cast<std::uint32_t>(strays.size());
    wiring.add(std::move(motif));
    if (lastFeeder != noCell)
        addProductsAround(wiring, lastFeeder);
}

/// An adder that drops its last carry ends in an XOR of the carry with the XOR of two more bits.
void takeTopBit(const Wiring& wiring, CellIndex last, Motif& motif) {
    const Gate carry = wiring.cells.list[last].results[1].gate();
    if (wiring.fanout(carry) != 1 || wiring.drivesOutput[carry])
        return;
    const auto isFreeXor = [&](CellIndex cell) {
        return cell != noCell && wiring.kind(cell) == CellKind::Xor && wiring.areFreeNeighbours(cell, last);
    };
    const CellIndex top = wiring.readers[carry][0];
    if (!isFreeXor(top))
        return;
    ++motif.width;
    motif.members.push_back(top);
    const auto absorb = [&](Gate gate, CellIndex cell) {
        if (motif.kind == BlockKind::Adder && isFreeXor(cell) && wiring.fanout(gate) == 1)
            motif.members.push_back(cell);
    };
    for (const Literal pin : wiring.inputs(top))
        absorb(pin.gate(), wiring.cells.ofGate[pin.gate()]);
    if (const Gate sum = wiring.cells.list[top].results[0].gate();
        motif.members.back() == top && !wiring.drivesOutput[sum] && !wiring.readers[sum].empty())
        absorb(sum, wiring.readers[sum][0]);
}

void addAsChain(Wiring& wiring, const AdderNetwork& chain) {
    Motif motif{BlockKind::Incrementer, static_cast<std::uint32_t>(chain.stages.size()), 0, chain.members()};
    // Cells ascend along a chain, since each reads the one before.
    std::int64_t weight = chain.stages.begin()->second.weight;
    for (const auto& [cell, stage] : chain.stages) {
        std::vector<Literal> entering;
        for (const Literal pin : wiring.inputs(cell))
            if (!chain.stages.contains(wiring.cells.ofGate[pin.gate()]))
                entering.push_back(wiring.cells.wire(pin.gate()));
        const bool isFirst = cell == motif.members[0];
        if (stage.weight != weight++ || (!isFirst && entering.size() + 1 != wiring.inputs(cell).size()))
            return;
        if (wiring.kind(cell) == CellKind::FullAdder)
            motif.kind = BlockKind::Adder;
        std::ranges::sort(entering);
        // Which of three is the carry in cannot be told.
        for (std::size_t side = 0; side < entering.size() && entering.size() <= 2; ++side)
            motif.operands[side].push_back(entering[side]);
    }
    takeTopBit(wiring, motif.members.back(), motif);
    wiring.add(std::move(motif));
}

} // namespace

void findArithmetic(Wiring& wiring) {
    const auto forEachNetwork = [&](bool followsSums, const auto& take) {
        std::vector<bool> seen(wiring.cells.size());
        for (CellIndex start = 0; start < wiring.cells.size(); ++start) {
            if (!wiring.cells.list[start].isAdder() || seen[start] || wiring.taken[start])
                continue;
            const AdderNetwork network = traceAdders(wiring, start, followsSums);
            for (const auto& stage : network.stages)
                seen[stage.first] = true;
            take(network, network.stages.size());
        }
    };
    forEachNetwork(true, [&](const AdderNetwork& network, std::size_t size) {
        // Where carries ripple far and few sums go on, the chains say more than the array that they form.
        const bool ripples =
            (size - std::min(size, network.carryLinks)) * tellingChain <= size && 4 * network.sumLinks <= 3 * size;
        if (network.sumLinks > 0 && !addAsMultiplier(wiring, network) && size >= leastArray && !ripples)
            addAsArray(wiring, network);
    });
    forEachNetwork(false, [&](const AdderNetwork& network, std::size_t size) {
        if (network.adds && size >= leastChain)
            addAsChain(wiring, network);
    });
    forEachNetwork(true, [&](const AdderNetwork& network, std::size_t size) {
        if (size >= leastArray)
            addAsArray(wiring, network);
    });
}

} // namespace fraig::structure
