#include "core/import/yosys/Doubts.h"

#include "core/base/Text.h"

#include <algorithm>
#include <bit>
#include <set>

namespace fraig::rtlil {
namespace {

using netlist::Builder;
using netlist::Doubt;
using netlist::Pin;

// The first three pass A on to Y, and B is the index, the address or the divisor.
constexpr std::string_view indexType = "\\fraig_index";
constexpr std::string_view addressType = "\\fraig_address";
constexpr std::string_view divisionType = "\\fraig_division";
// This one passes A on to Y too, which is the product of B and C.
constexpr std::string_view productType = "\\fraig_product";
// This one only looks on: Y is all that the switch assigns, while R says that it is reached.
constexpr std::string_view overlapType = "\\fraig_overlap";

Settings placeOf(const Settings& attributes) {
    const std::string_view source = valueOf(attributes, "\\src");
    return source.empty() ? Settings() : Settings{{"\\src", source}};
}

/// Whether the number lies in the range, whatever its wires are.
bool staysWithin(const Bits& number, bool isSigned, std::int64_t first, std::int64_t last) {
    std::int64_t least = 0;
    std::int64_t most = 0;
    for (std::size_t bit = 0; bit < number.size(); ++bit) {
        if (number[bit] == zeroBit)
            continue;
        if (bit >= 32 || (isSigned && bit + 1 == number.size()))
            return false;
        most += std::int64_t{1} << bit;
        least += number[bit] == oneBit ? std::int64_t{1} << bit : 0;
    }
    return first <= least && most <= last;
}

void interpose(Module& module, std::size_t index, std::string_view port, std::string_view type, const Bits& operand,
               Settings parameters) {
    Cell& cell = module.cells[index];
    Cell marker{type, module.newName(), std::move(parameters), {{"\\B", operand}}, placeOf(cell.attributes)};
    for (auto& [name, bits] : cell.ports) {
        if (name == port) {
            marker.ports.emplace_back("\\Y", std::exchange(bits, module.addWire(bits.size())));
            marker.ports.emplace_back("\\A", bits);
        }
    }
    module.cells.push_back(std::move(marker));
}

void markCell(Module& module, std::size_t index) {
    const Cell& cell = module.cells[index];
    const auto range = [&](bool isSigned, std::int64_t first, std::int64_t last) {
        return Settings{{"\\SIGNED", isSigned ? "1" : "0"},
                        {"\\FIRST", module.keep(std::to_string(first))},
                        {"\\LAST", module.keep(std::to_string(last))}};
    };
    if (cell.type == "$shiftx") {
        const Bits& shift = cell.port("\\B");
        const bool isSigned = numberOf(cell.parameters, "\\B_SIGNED") != 0;
        const std::int64_t width = std::ssize(cell.port("\\A"));
        if (!isConstant(shift) && !staysWithin(shift, isSigned, 0, width - std::ssize(cell.port("\\Y"))))
            interpose(module, index, "\\Y", indexType, shift, range(isSigned, 0, width - 1));
    } else if (cell.type == "$memrd" || cell.type == "$memrd_v2") {
        const auto memory = std::ranges::find(module.memories, textOf(cell.parameters, "\\MEMID"), &Memory::name);
        const Bits& address = cell.port("\\ADDR");
        if (memory != module.memories.end() &&
            !staysWithin(address, false, memory->offset, memory->offset + memory->size - 1))
            interpose(module, index, "\\DATA", addressType, address,
                      range(false, memory->offset, memory->offset + memory->size - 1));
    } else if ((cell.type == "$div" || cell.type == "$mod") && std::ranges::count(cell.port("\\B"), oneBit) == 0) {
        interpose(module, index, "\\Y", divisionType, cell.port("\\B"), {});
    }
}

bool mayOverlap(const Switch& choice) {
    const auto excludes = [](const Bits& left, const Bits& right) {
        return !std::ranges::equal(left, right,
                                   [](Bit one, Bit other) { return one > oneBit || other > oneBit || one == other; });
    };
    std::vector<const Bits*> earlier;
    for (const Case& arm : choice.cases) {
        for (const Bits& pattern : arm.patterns) {
            if (std::ranges::any_of(earlier, [&](const Bits* other) { return !excludes(pattern, *other); }))
                return true;
        }
        for (const Bits& pattern : arm.patterns)
            earlier.push_back(&pattern);
    }
    return false;
}

void addTargets(const Switch& choice, std::set<Bit>& targets) {
    for (const Case& arm : choice.cases) {
        for (const Assignment& assignment : arm.assignments)
            targets.insert(assignment.target.begin(), assignment.target.end());
        for (const Switch& inner : arm.switches)
            addTargets(inner, targets);
    }
}

void markSwitches(Module& module, Case& root, Case& body) {
    for (Switch& choice : body.switches) {
        if (numberOf(choice.attributes, "\\parallel_case") != 0 && mayOverlap(choice)) {
            const Bits reached = module.addWire(1);
            root.assignments.push_back({reached, {zeroBit}});
            body.assignments.push_back({reached, {oneBit}});
            std::set<Bit> targets;
            addTargets(choice, targets);
            Bits patterns;
            std::string counts;
            for (const Case& arm : choice.cases) {
                counts += std::to_string(arm.patterns.size()) + ' ';
                for (const Bits& pattern : arm.patterns)
                    patterns.insert(patterns.end(), pattern.begin(), pattern.end());
            }
            module.cells.push_back({overlapType,
                                    module.newName(),
                                    {{"\\PATTERNS", module.keep('"' + counts + '"')}},
                                    {{"\\S", choice.selector},
                                     {"\\P", patterns},
                                     {"\\R", reached},
                                     {"\\Y", Bits(targets.begin(), targets.end())}},
                                    placeOf(choice.attributes)});
        }
        for (Case& arm : choice.cases)
            markSwitches(module, root, arm);
    }
}

/// Whether the number, in two's complement, is at least the bound.
Pin atLeast(Builder& builder, std::vector<Pin> number, std::int64_t bound) {
    const auto width = static_cast<std::size_t>(std::bit_width(static_cast<std::uint64_t>(std::abs(bound))) + 1);
    number.resize(std::max(number.size(), width), Pin(number.back()));
    Pin holds = Pin::constant(true);
    for (std::size_t bit = 0; bit < number.size(); ++bit) {
        // Flipping both sign bits makes it a comparison without signs.
        const bool isSign = bit + 1 == number.size();
        const bool boundHasOne = ((bound >> std::min<std::size_t>(bit, 62) & 1) != 0) != isSign;
        holds = boundHasOne ? builder.both(number[bit] ^ isSign, holds) : builder.either(number[bit] ^ isSign, holds);
    }
    return holds;
}

Pin overlapOf(const Cell& cell, const std::function<Pin(Bit)>& pinOf, Builder& builder) {
    const Bits& selector = cell.port("\\S");
    const std::string counts = textOf(cell.parameters, "\\PATTERNS");
    std::size_t next = 0;
    Pin any;
    Pin several;
    for (const std::string_view count : blankSeparated(counts)) {
        std::vector<Pin> matches;
        while (matches.size() < parseNumber(count).value_or(0) && !selector.empty()) {
            std::vector<Pin> agreements;
            for (const Bit bit : selector) {
                if (const Bit wanted = cell.port("\\P").at(next++); wanted != wildBit)
                    agreements.push_back(!builder.differ(pinOf(bit), pinOf(wanted)));
            }
            matches.push_back(builder.allOf(agreements));
        }
        const Pin arm = builder.anyOf(matches);
        several = builder.either(several, builder.both(any, arm));
        any = builder.either(any, arm);
    }
    return builder.both(pinOf(cell.port("\\R").at(0)), several);
}

/// Row by row, to the width of the result.
void addProduct(const Cell& cell, const std::function<Pin(Bit)>& pinOf, Builder& builder, netlist::Logic& logic) {
    const Bits& results = cell.port("\\Y");
    const auto factor = [&](std::string_view port, std::size_t bit) {
        const Bits& bits = cell.port(port);
        return bit < bits.size()                                             ? pinOf(bits[bit])
               : numberOf(cell.parameters, "\\SIGNED") != 0 && !bits.empty() ? pinOf(bits.back())
                                                                             : Pin();
    };
    std::vector<Pin> sum(results.size());
    for (std::size_t row = 0; row < sum.size(); ++row) {
        Pin carry;
        for (std::size_t bit = row; bit < sum.size() && factor("\\C", row) != Pin(); ++bit) {
            const Pin term = builder.both(factor("\\B", bit - row), factor("\\C", row));
            const Pin odd = builder.differ(sum[bit], term);
            sum[bit] = builder.differ(odd, carry);
            carry = builder.choose(odd, term, carry);
        }
    }
    for (std::size_t bit = 0; bit < sum.size(); ++bit) {
        if (const Pin result = pinOf(results[bit]); !result.isConstant()) {
            builder.drive(result.net, pinOf(cell.port("\\A").at(bit)));
            logic.standIns.push_back({result.net, sum[bit]});
        }
    }
}

} // namespace

void markProducts(Module& module) {
    for (std::size_t index = 0, count = module.cells.size(); index < count; ++index) {
        if (module.cells[index].type != "$mul")
            continue;
        const Cell cell = module.cells[index];
        // One by a constant may become a shift, which what reads it should see.
        if (isConstant(cell.port("\\A")) || isConstant(cell.port("\\B")))
            continue;
        const bool isSigned =
            numberOf(cell.parameters, "\\A_SIGNED") != 0 && numberOf(cell.parameters, "\\B_SIGNED") != 0;
        interpose(module, index, "\\Y", productType, cell.port("\\A"), {{"\\SIGNED", isSigned ? "1" : "0"}});
        module.cells.back().ports.emplace_back("\\C", cell.port("\\B"));
    }
}

void markDoubts(Module& module) {
    for (std::size_t index = 0, count = module.cells.size(); index < count; ++index)
        markCell(module, index);
    for (Process& process : module.processes)
        markSwitches(module, process.root, process.root);
}

bool readDoubt(const Cell& cell, const std::function<Pin(Bit)>& pinOf, Place place, netlist::Logic& logic) {
    Builder builder(logic, place);
    const Bits& results = cell.port("\\Y");
    if (cell.type == productType) {
        addProduct(cell, pinOf, builder, logic);
        return true;
    }
    if (cell.type == overlapType) {
        const Pin when = overlapOf(cell, pinOf, builder);
        for (const Bit bit : results)
            logic.doubts.push_back({pinOf(bit).net, when, Doubt::Cause::Overlap, place});
        return true;
    }
    if (cell.type != indexType && cell.type != addressType && cell.type != divisionType)
        return false;
    const Doubt::Cause cause = cell.type == indexType     ? Doubt::Cause::Index
                               : cell.type == addressType ? Doubt::Cause::Address
                                                          : Doubt::Cause::Division;
    std::vector<Pin> operand(cell.port("\\B").size());
    std::ranges::transform(cell.port("\\B"), operand.begin(), std::cref(pinOf));
    if (operand.empty() || numberOf(cell.parameters, "\\SIGNED") == 0)
        operand.emplace_back();
    Pin when = cause == Doubt::Cause::Division ? !builder.anyOf(operand) : Pin();
    for (std::int64_t bit = 0; bit < std::ssize(results); ++bit) {
        // Each bit of a part-select has an index of its own.
        if (cause == Doubt::Cause::Index || (cause == Doubt::Cause::Address && bit == 0)) {
            const Pin isBelow = !atLeast(builder, operand, numberOf(cell.parameters, "\\FIRST") - bit);
            when = builder.either(isBelow, atLeast(builder, operand, numberOf(cell.parameters, "\\LAST") - bit + 1));
        }
        if (const Pin result = pinOf(results[bit]); !result.isConstant()) {
            builder.drive(result.net, pinOf(cell.port("\\A").at(bit)));
            logic.doubts.push_back({result.net, when, cause, place});
        }
    }
    return true;
}

} // namespace fraig::rtlil
