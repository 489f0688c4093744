#include "core/structure/Units.h"

#include "core/base/Text.h"
#include "core/circuit/BitNames.h"

#include <cmath>
#include <map>
#include <numeric>
#include <utility>

// A person finds the parts of a design by their names first and by their wires second, and so does this. A signal
// takes in the nameless logic that leads to it. Signals whose names begin alike form a family, such as recv_*. What is
// still too many is joined by its wires. Each unit is then divided in the same way.

namespace fraig::structure {
namespace {

/// What can be read on one screen with its wires: so many units, or symbols of so many lines in all. An operator
/// takes a line for each pin and some for itself, and a box as many as a typical operator.
constexpr std::size_t mostLines = 92;
constexpr std::size_t linesOfOperator = 3;
constexpr std::size_t linesOfBox = 7;
/// Fewer symbols than this gain nothing from more boxes.
constexpr std::size_t leastDivided = 7;
constexpr std::size_t mostUnits = 9;
/// Instances get more room, since their author chose them.
constexpr std::size_t mostInstances = 24;
constexpr std::size_t leastUnits = 3;
constexpr std::size_t leastWords = 3;
constexpr std::size_t mostListedNames = 6;
/// Being written in one always block ties two families as closely as so many buses, divided by the number of others
/// that they share it with.
constexpr double tieOfProcess = 40;

/// Without an index, and without what only tells a register from its next value or its enable.
std::string_view stemOf(std::string_view name) {
    name = name.substr(0, name.find('[', 1));
    for (const std::string_view end : {"_reg", "_new", "_next", "_nxt", "_we", "_d", "_q", "_r"}) {
        if (name.size() > end.size() && name.ends_with(end))
            return name.substr(0, name.size() - end.size());
    }
    for (const std::string_view start : {"next_", "nxt_"}) {
        if (name.size() > start.size() && name.starts_with(start))
            return name.substr(start.size());
    }
    return name;
}

/// Up to the last _ or . that all the names share, or else up to their digits.
std::string_view commonStart(std::span<const std::string_view> names) {
    std::string_view start = names[0];
    for (const std::string_view name : names)
        start = {start.begin(), std::ranges::mismatch(start, name).in1};
    const auto endsThere = [&](std::string_view name) {
        return name.size() == start.size() || isDigit(name[start.size()]) || name[start.size()] == '_';
    };
    return std::ranges::all_of(names, endsThere) ? start : start.substr(0, start.find_last_of("_.") + 1);
}

/// The name's next word after `skipped` letters, without digits at its end. A mark such as o_ or r_ is no word.
std::string familyOf(std::string_view stem, std::size_t skipped, bool isStored) {
    std::size_t start = std::min(skipped, stem.size());
    start += start == 0 && stem.size() > 2 && stem[1] == '_' &&
                     std::string_view("ior").find(stem[0]) != std::string_view::npos
                 ? 2
                 : 0;
    const std::string_view word = stem.substr(0, stem.find_first_of("_.", start + 1));
    // Registers a, b and c are one family, and t1 and t2 are not that of t_count.
    if (stem.size() == start + 1 && isStored)
        return std::string(stem.substr(0, start)) + '?';
    const std::size_t end = std::max(word.find_last_not_of("0123456789") + 1, std::min(start + 1, word.size()));
    return std::string(word.substr(0, end)) + (end < word.size() ? "#" : "");
}

class UnitFormer {
public:
    UnitFormer(BlockTree& tree, const Operators& operators) : m_tree(tree), m_operators(operators) {}

    /// The links lie within the block.
    void divide(BlockId block, std::vector<Link> links) {
        if (m_tree[block].children.empty())
            return;
        gatherArrays(block);
        if (isCrowded(block))
            gather(block, between(m_tree[block].children, links));
        const std::vector<BlockId> children = m_tree[block].children;
        placeLeaves(children);
        std::vector<std::vector<Link>> inner(children.size());
        for (const Link& link : std::exchange(links, {})) {
            if (m_places[link.from] == m_places[link.to] && m_places[link.from] != nowhere)
                inner[m_places[link.from]].push_back(link);
        }
        for (std::size_t child = 0; child < children.size(); ++child)
            divide(children[child], std::move(inner[child]));
    }

private:
    /// By child: the number of its cluster, which is that of one member.
    using Partition = std::vector<std::uint32_t>;
    static constexpr std::uint32_t nowhere = ~0U;

    [[nodiscard]] bool isCrowded(BlockId block) const {
        std::size_t lines = 0;
        for (const BlockId child : m_tree[block].children) {
            const OperatorId written = m_tree[child].block.written;
            lines += written == noOperator ? linesOfBox : linesOfOperator + m_operators.list[written].inputs.size();
        }
        return lines > mostLines && m_tree[block].children.size() >= leastDivided;
    }

    void placeLeaves(std::span<const BlockId> children) {
        m_places.resize(m_tree.size(), nowhere);
        m_places[m_tree[children[0]].block.parent] = nowhere;
        for (std::uint32_t place = 0; place < children.size(); ++place) {
            for (std::vector<BlockId> waiting = {children[place]}; !waiting.empty();) {
                const BlockId inner = waiting.back();
                waiting.pop_back();
                m_places[inner] = place;
                waiting.insert(waiting.end(), m_tree[inner].children.begin(), m_tree[inner].children.end());
            }
        }
    }

    [[nodiscard]] std::uint32_t processOf(BlockId block) const {
        const OperatorId written = m_tree[block].block.written;
        return written == noOperator ? 0 : m_operators.list[written].process;
    }

    /// The links as ones between positions among the children.
    [[nodiscard]] std::vector<Link> between(std::span<const BlockId> children, std::span<const Link> links) {
        placeLeaves(children);
        std::vector<Link> found;
        for (const Link& link : links) {
            if (m_places[link.from] != m_places[link.to] && std::max(m_places[link.from], m_places[link.to]) != nowhere)
                found.push_back({m_places[link.from], m_places[link.to], link.weight});
        }
        return found;
    }

    /// Yosys makes separate registers of an array that it cannot keep as a memory. They are one box all the same.
    void gatherArrays(BlockId block) {
        const std::vector<BlockId> children = m_tree[block].children;
        std::map<std::string, std::vector<BlockId>> words;
        for (const BlockId child : children) {
            const Block& member = m_tree[child].block;
            if (const auto word = splitIndex(member.name);
                word && member.name.back() == ']' && isStorage(member) && member.width > 1)
                words[std::string(word->base)].push_back(child);
        }
        for (auto& [name, members] : words) {
            if (members.size() < leastWords || m_tree[block].block.name == name || isInside(block, name))
                continue;
            const Block memory{BlockKind::Memory, block, m_tree[members[0]].block.width,
                               static_cast<std::uint32_t>(members.size()), name};
            std::ranges::copy_if(children, std::back_inserter(members), [&, &name = name](BlockId child) {
                const Block& member = m_tree[child].block;
                return !isStorage(member) && member.name.starts_with(name + '[');
            });
            enclose(memory, members);
        }
        std::erase_if(m_tree[block].children, [&](BlockId child) { return m_tree[child].block.parent != block; });
    }

    [[nodiscard]] bool isInside(BlockId block, const std::string& memory) const {
        for (; block != 0; block = m_tree[block].block.parent) {
            if (m_tree[block].block.kind == BlockKind::Memory && m_tree[block].block.name == memory)
                return true;
        }
        return false;
    }

    [[nodiscard]] bool isStorage(const Block& block) const {
        return block.kind == BlockKind::Register ||
               (block.written != noOperator && m_operators.list[block.written].kind == OperatorKind::Register);
    }

    [[nodiscard]] bool isMemory(const Block& block) const {
        return block.kind == BlockKind::Memory ||
               (block.written != noOperator && m_operators.list[block.written].kind == OperatorKind::Memory);
    }

    void enclose(Block unit, std::span<const BlockId> members) {
        for (const BlockId member : members)
            unit.weight += m_tree[member].block.weight;
        const BlockId added = m_tree.add(std::move(unit));
        for (const BlockId member : members)
            m_tree.move(member, added);
    }

    [[nodiscard]] static std::size_t countOf(const Partition& partition) {
        std::size_t count = 0;
        for (std::uint32_t child = 0; child < partition.size(); ++child)
            count += partition[child] == child ? 1 : 0;
        return count;
    }

    /// One cluster for each signal, with the nameless blocks that lead to it.
    [[nodiscard]] Partition bySignal(std::span<const BlockId> children, std::span<const Link> links,
                                     const std::vector<bool>& stands) const {
        Partition partition(children.size());
        std::vector<Link> onward(children.size(), {0, nowhere, 0});
        std::vector<std::vector<std::uint32_t>> sources(children.size());
        std::vector<std::uint32_t> readers(children.size());
        for (const Link& link : links) {
            if (link.weight > onward[link.from].weight && !stands[link.to])
                onward[link.from] = link;
            sources[link.to].push_back(link.from);
            readers[link.from] += link.weight >= 1 ? 1 : 0;
        }
        // A test of one signal that several read, such as `ticks > 0`, belongs to that signal.
        for (std::uint32_t child = 0; child < children.size(); ++child) {
            if (const Block& member = m_tree[children[child]].block;
                member.written != noOperator && member.width == 1 && readers[child] > 1 && sources[child].size() == 1 &&
                !stands[sources[child][0]])
                onward[child].to = sources[child][0];
        }
        std::map<std::string_view, std::uint32_t> byStem;
        for (std::uint32_t child = 0; child < children.size(); ++child) {
            const Block& member = m_tree[children[child]].block;
            const bool isHelper = member.name.empty() && (member.written != noOperator || isPlain(member.kind));
            const std::string_view stem = member.byId || splitIndex(member.name) ? member.name : stemOf(member.name);
            partition[child] = stands[child]                             ? child
                               : isHelper && onward[child].to != nowhere ? onward[child].to
                               : member.name.empty()                     ? child
                                                     : byStem.try_emplace(stem, child).first->second;
        }
        // Helpers may lead to each other in a circle. It ends at the one where it is noticed.
        for (std::uint32_t child = 0; child < children.size(); ++child) {
            std::vector<std::uint32_t> chain = {child};
            while (partition[chain.back()] != chain.back())
                chain.push_back(std::exchange(partition[chain.back()], chain.back()));
            for (const std::uint32_t member : chain)
                partition[member] = chain.back();
        }
        return partition;
    }

    [[nodiscard]] Partition byFamily(std::span<const BlockId> children, Partition signals,
                                     const std::vector<bool>& stands) const {
        std::vector<std::uint32_t> leaders;
        std::vector<std::string_view> stems;
        std::vector<bool> isStored(children.size());
        for (std::uint32_t child = 0; child < children.size(); ++child) {
            const Block& member = m_tree[children[child]].block;
            isStored[signals[child]] = isStored[signals[child]] || isStorage(member);
            if (signals[child] == child && !stands[child] && !member.byId && !member.name.empty()) {
                leaders.push_back(child);
                stems.push_back(stemOf(member.name));
            }
        }
        const std::size_t skipped = stems.empty() ? 0 : commonStart(stems).size();
        std::map<std::string, std::uint32_t> families;
        Partition heads = signals;
        for (std::size_t leader = 0; leader < leaders.size(); ++leader)
            heads[leaders[leader]] =
                families.try_emplace(familyOf(stems[leader], skipped, isStored[leaders[leader]]), leaders[leader])
                    .first->second;
        for (std::uint32_t& cluster : signals)
            cluster = heads[cluster];
        return signals;
    }

    /// A cluster belongs to the always block that has most of its registers.
    void tieByProcess(std::span<const BlockId> children, const Partition& clusters, std::vector<Link>& links) const {
        constexpr std::size_t mostTied = 24;
        std::map<std::uint32_t, std::map<std::uint32_t, std::size_t>> votes;
        for (std::uint32_t child = 0; child < children.size(); ++child)
            if (isStorage(m_tree[children[child]].block) && processOf(children[child]) != 0)
                ++votes[clusters[child]][processOf(children[child])];
        std::map<std::uint32_t, std::vector<std::uint32_t>> byProcess;
        for (const auto& [cluster, counts] : votes)
            byProcess[std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })->first]
                .push_back(cluster);
        for (const auto& [process, members] : byProcess)
            for (std::size_t one = 0; one < members.size() && members.size() <= mostTied; ++one)
                for (std::size_t other = 0; other < one; ++other)
                    links.push_back(
                        {members[one], members[other], tieOfProcess / static_cast<double>(members.size() - 1)});
    }

    [[nodiscard]] Partition byWires(std::span<const BlockId> children, const Partition& start, std::vector<Link> links,
                                    const std::vector<bool>& stands) const {
        std::vector<double> cells(children.size());
        std::vector<double> wires(children.size());
        for (std::uint32_t child = 0; child < children.size(); ++child)
            cells[start[child]] += m_tree[children[child]].block.weight;
        std::map<std::pair<std::uint32_t, std::uint32_t>, double> sums;
        for (const Link& link : std::exchange(links, {}))
            sums[{start[link.from], start[link.to]}] += start[link.from] == start[link.to] ? 0 : link.weight;
        // The hundredth wire between two says less than the first.
        for (const auto& [ends, sum] : sums) {
            links.push_back({ends.first, ends.second, std::sqrt(sum)});
            wires[ends.first] += sum;
        }
        tieByProcess(children, start, links);
        // A state machine has few cells, but is as much a main part as a wide adder, because so much reads it.
        std::vector<double> sizes(children.size(), HUGE_VAL);
        for (std::uint32_t child = 0; child < children.size(); ++child) {
            if (start[child] == child && !stands[child])
                sizes[child] = 1 + std::sqrt(cells[child]) + std::sqrt(wires[child]) * 3;
        }
        const auto standing = static_cast<std::size_t>(std::ranges::count(stands, true));
        const Partition joined =
            clusterByLinks(std::move(sizes), links, std::max(mostUnits, standing + leastUnits) - standing);
        Partition partition = start;
        for (std::uint32_t& cluster : partition)
            cluster = joined[cluster];
        return partition;
    }

    void gather(BlockId block, const std::vector<Link>& links) {
        const std::vector<BlockId> children = m_tree[block].children;
        std::vector<bool> stands(children.size());
        for (std::size_t child = 0; child < children.size(); ++child) {
            const Block& member = m_tree[children[child]].block;
            stands[child] = member.kind == BlockKind::Instance || member.kind == BlockKind::Formula || isMemory(member);
        }
        if (static_cast<std::size_t>(std::ranges::count(stands, true)) > mostInstances)
            stands.assign(stands.size(), false);
        const auto standing = static_cast<std::size_t>(std::ranges::count(stands, true));
        if (children.size() <= standing + leastUnits)
            return;
        // The coarsest that still divides.
        const Partition signals = bySignal(children, links, stands);
        const Partition families = byFamily(children, signals, stands);
        Partition partition(children.size());
        std::iota(partition.begin(), partition.end(), 0);
        if (countOf(families) >= std::max<std::size_t>(leastUnits, standing + 1))
            partition = families;
        else if (countOf(signals) >= std::max<std::size_t>(2, standing + 1))
            partition = signals;
        const Partition joined = byWires(children, partition, links, stands);
        std::map<std::uint32_t, std::vector<std::uint32_t>> clusters;
        for (std::uint32_t child = 0; child < children.size(); ++child)
            clusters[joined[child]].push_back(child);
        for (const auto& [leader, places] : clusters) {
            std::vector<BlockId> members(places.size());
            std::ranges::transform(places, members.begin(), [&](std::uint32_t place) { return children[place]; });
            if (members.size() > 1)
                enclose(unitOf(block, children, places, partition, signals), members);
        }
        std::erase_if(m_tree[block].children, [&](BlockId child) { return m_tree[child].block.parent != block; });
    }

    struct Named {
        std::string name;
        double weight = 0;
        bool isFamily = false;
    };

    /// The clusters of these children by name, the weightiest first. A register outweighs a wire.
    [[nodiscard]] std::vector<Named> namesIn(std::span<const BlockId> children, std::span<const std::uint32_t> places,
                                             const Partition& partition) const {
        std::map<std::uint32_t, std::vector<const Block*>> clusters;
        for (const std::uint32_t place : places)
            clusters[partition[place]].push_back(&m_tree[children[place]].block);
        std::vector<Named> names;
        for (const auto& [leader, members] : clusters) {
            std::vector<std::string_view> stems;
            Named named;
            bool isStored = false;
            for (const Block* const member : members) {
                named.weight += member->written != noOperator && m_operators.list[member->written].isUnused
                                    ? 0
                                    : member->weight + 1;
                if (member->name.empty())
                    continue;
                stems.push_back(member->byId || splitIndex(member->name) ? member->name : stemOf(member->name));
                if (named.name.empty() || (isStorage(*member) && !isStored))
                    named.name = member->name;
                isStored = isStored || isStorage(*member);
            }
            named.isFamily = std::ranges::adjacent_find(stems, std::not_equal_to()) != stems.end() &&
                             (!commonStart(stems).empty() ||
                              std::ranges::all_of(stems, [](std::string_view stem) { return stem.size() == 1; }));
            if (named.isFamily && commonStart(stems).empty())
                named.name = std::string(std::ranges::min(stems)).append("…").append(std::ranges::max(stems));
            else if (named.isFamily)
                named.name = std::string(commonStart(stems)) + '*';
            named.weight *= isStored ? 4 : 1;
            if (!named.name.empty())
                names.push_back(std::move(named));
        }
        std::ranges::stable_sort(names, std::greater(), &Named::weight);
        // What nothing uses is not worth naming beside what is.
        while (names.size() > 1 && names.back().weight == 0)
            names.pop_back();
        return names;
    }

    [[nodiscard]] Block unitOf(BlockId parent, std::span<const BlockId> children, std::span<const std::uint32_t> places,
                               const Partition& parts, const Partition& signals) const {
        Block unit{.kind = BlockKind::Unit, .parent = parent, .count = static_cast<std::uint32_t>(places.size())};
        const auto blockAt = [&](std::uint32_t place) -> const Block& { return m_tree[children[place]].block; };
        const std::uint32_t largest = std::ranges::max(places, {}, [&](std::uint32_t place) {
            const BlockKind kind = blockAt(place).kind;
            return std::pair(kind != BlockKind::Feed && kind != BlockKind::Control, blockAt(place).weight);
        });
        for (const std::uint32_t place : places)
            unit.width += isStorage(blockAt(place)) ? blockAt(place).width : 0;
        const bool hasNames = std::ranges::any_of(
            places, [&](std::uint32_t place) { return !blockAt(place).name.empty() && !blockAt(place).byId; });
        std::vector<Named> names = namesIn(children, places, parts);
        if (!hasNames) {
            // IDs say less than the title of its largest part, unless that is only the logic of an output itself.
            const bool isOutputs = blockAt(largest).kind == BlockKind::Logic && names.size() > 1;
            unit.kind = isOutputs ? BlockKind::Logic : BlockKind::Unit;
            unit.namesake = isOutputs ? 0 : children[largest];
            unit.byId = true;
            unit.width = isOutputs ? static_cast<std::uint32_t>(names.size()) : unit.width;
            std::ranges::sort(names, {}, [](const Named& named) { return std::pair(named.name.size(), named.name); });
            for (std::size_t index = 0; isOutputs && index < std::min<std::size_t>(names.size(), 4); ++index)
                unit.name += (index == 0 ? "" : ", ") + (index == 3 ? "…" : names[index].name);
            return unit;
        }
        // A part of reg_* is not called reg_* again.
        if (const Block& outer = m_tree[parent].block; outer.kind == BlockKind::Unit && outer.name == names[0].name)
            names = namesIn(children, places, signals);
        unit.name = names[0].name;
        // What is nearly as weighty belongs in the title.
        constexpr double shareOfTitle = 0.4;
        if (names.size() > 1 && names[1].weight >= shareOfTitle * names[0].weight) {
            unit.name += ", " + names[1].name;
            names.erase(names.begin() + 1);
            unit.width = 0;
            names[0].isFamily = false;
        }
        // A family lists its signals, and any other unit its further families.
        const bool isFamily = names.size() == 1 && names[0].isFamily;
        if (isFamily)
            names = namesIn(children, places, signals);
        // A row such as H0, H1, H2 reads best in its own order.
        if (isFamily &&
            std::ranges::all_of(names, [&](const Named& named) { return named.name.size() == names[0].name.size(); }))
            std::ranges::sort(names, {}, &Named::name);
        for (std::size_t index = isFamily ? 0 : 1; index < names.size() && unit.others.size() <= mostListedNames;
             ++index)
            unit.others.push_back(unit.others.size() == mostListedNames ? "…" : names[index].name);
        unit.isFamily = isFamily;
        return unit;
    }

    BlockTree& m_tree;
    const Operators& m_operators;
    /// By block: the position of the child that it lies in, for the children that were placed last.
    std::vector<std::uint32_t> m_places;
};

} // namespace

void formUnits(BlockTree& tree, const Operators& operators, std::vector<Link> links) {
    UnitFormer(tree, operators).divide(0, std::move(links));
}

} // namespace fraig::structure
