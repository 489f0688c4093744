// In `always @(posedge c or negedge r) if (!r) A else B`, r is a reset because the outermost if tests it. A gives the
// values that it forces, and B is left for the clock.
//
// Yosys's proc_arst finds the same, but searches all cells for each if, which takes minutes on a netlist. So the usual
// shapes are resolved here, with the very same result, and Yosys gets only the rest. Before 0.45 it also ranked several
// resets by their values and not by the order of the ifs.

#include "core/import/yosys/Resets.h"

#include <algorithm>
#include <unordered_map>

namespace fraig::rtlil {
namespace {

bool isEdge(const Trigger& trigger) {
    return trigger.kind == "posedge" || trigger.kind == "negedge";
}

/// Whether a register keeps its value under this reset. Among several resets, Yosys makes a loop of that.
bool leavesRegister(const Trigger& reset) {
    return std::ranges::any_of(reset.updates, [](const Assignment& update) {
        return std::ranges::find_first_of(update.value, update.target) != update.value.end();
    });
}

class ResetResolver {
public:
    explicit ResetResolver(Module& module) : m_module(module) {
        for (const Cell& cell : module.cells)
            noteTest(cell);
        for (const Assignment& connection : module.connections) {
            for (std::size_t bit = 0; bit < connection.target.size(); ++bit)
                m_sourceOf[connection.target[bit]] = connection.value[bit];
        }
    }

    void resolve(Process& process, bool ranksResets) {
        if (!findTested(process))
            return;
        Process resolved = process;
        std::vector<Trigger> resets;
        while (const std::optional<Tested> tested = findTested(resolved)) {
            if (std::ranges::count_if(resolved.triggers, isEdge) == 1 || !takeReset(resolved, *tested, resets)) {
                process.attributes.push_back({unresolvedMark, "1"});
                return;
            }
        }
        if (resets.size() > 1 && resolved.triggers.size() == 1 &&
            (ranksResets || std::ranges::any_of(resets, leavesRegister)))
            buildRankedRegisters(resolved, resets);
        resolved.triggers.insert(resolved.triggers.begin(), resets.begin(), resets.end());
        process = std::move(resolved);
    }

private:
    struct Test {
        Bit input = 0;
        bool inverts = false;
    };
    struct Tested {
        std::size_t trigger = 0;
        /// What the outermost switch sees after the trigger's edge.
        Bit level = 0;
    };

    /// Cells that give one bit or its opposite, as in `!r` and `r == 0`.
    void noteTest(const Cell& cell) {
        const bool inverts = cell.type == "$not" || cell.type == "$logic_not";
        const bool isEqual = cell.type == "$eq" || cell.type == "$eqx";
        const bool compares = isEqual || cell.type == "$ne" || cell.type == "$nex";
        if ((!inverts && !compares && cell.type != "$reduce_or" && cell.type != "$reduce_bool") ||
            cell.port("\\Y").size() != 1)
            return;
        const bool isSwapped = compares && isConstant(cell.port("\\A"));
        const Bits& input = cell.port(isSwapped ? "\\B" : "\\A");
        const Bits& constant = cell.port(isSwapped ? "\\A" : "\\B");
        if (input.size() == 1 && isConstant(constant))
            m_tests[cell.port("\\Y")[0]] = {input[0],
                                            compares ? (std::ranges::count(constant, oneBit) > 0) != isEqual : inverts};
    }

    [[nodiscard]] std::optional<Tested> findTested(const Process& process) const {
        if (process.root.switches.size() != 1 || process.root.switches[0].selector.size() != 1)
            return std::nullopt;
        for (std::size_t index = 0; index < process.triggers.size(); ++index) {
            const Trigger& trigger = process.triggers[index];
            Test at{process.root.switches[0].selector[0], false};
            for (std::size_t steps = 0; isEdge(trigger) && steps <= m_tests.size(); ++steps) {
                if (trigger.signal == Bits{at.input})
                    return Tested{index, (trigger.kind == "posedge") != at.inverts ? oneBit : zeroBit};
                const auto test = m_tests.find(at.input);
                if (test == m_tests.end())
                    break;
                at = {test->second.input, test->second.inverts != at.inverts};
            }
        }
        return std::nullopt;
    }

    /// Follows connections and the given assignments. None if no assignment gives the bit its value.
    [[nodiscard]] std::optional<Bit> valueOf(Bit bit, const std::unordered_map<Bit, Bit>& assigned) const {
        bool isAssigned = false;
        for (std::size_t steps = 0; steps <= m_sourceOf.size() + assigned.size(); ++steps) {
            if (const auto source = m_sourceOf.find(bit); source != m_sourceOf.end()) {
                bit = source->second;
            } else if (const auto value = assigned.find(bit); value != assigned.end()) {
                bit = value->second;
                isAssigned = true;
            } else {
                return isAssigned || bit < firstWireBit ? std::optional(bit) : std::nullopt;
            }
        }
        return std::nullopt;
    }

    /// False, with the process spoilt, if it has an unusual shape.
    bool takeReset(Process& process, Tested tested, std::vector<Trigger>& resets) const {
        std::vector<Case> arms = std::move(process.root.switches[0].cases);
        const auto isForLevel = [&](const Case& arm) {
            return std::ranges::count(arm.patterns, Bits{tested.level}) > 0;
        };
        const auto active =
            std::ranges::find_if(arms, [&](const Case& arm) { return arm.patterns.empty() || isForLevel(arm); });
        Trigger reset = std::move(process.triggers[tested.trigger]);
        if (!reset.memoryWrites.empty() || (active != arms.end() && !active->switches.empty()))
            return false;

        std::unordered_map<Bit, Bit> assigned;
        for (const Case* const body : {&process.root, active == arms.end() ? &process.root : &*active}) {
            for (const Assignment& assignment : body->assignments) {
                for (std::size_t bit = 0; bit < assignment.target.size(); ++bit)
                    assigned[assignment.target[bit]] = assignment.value[bit];
            }
        }
        for (Assignment& update : reset.updates) {
            for (Bit& bit : update.value) {
                const std::optional<Bit> value = valueOf(bit, assigned);
                if (!value)
                    return false;
                bit = *value;
            }
        }
        reset.kind = reset.kind == "posedge" ? "high" : "low";
        resets.push_back(std::move(reset));
        process.triggers.erase(process.triggers.begin() + static_cast<std::ptrdiff_t>(tested.trigger));
        process.root.switches.clear();
        if (const auto rest = std::ranges::find_if_not(arms, isForLevel); rest != arms.end()) {
            std::ranges::move(rest->assignments, std::back_inserter(process.root.assignments));
            process.root.switches = std::move(rest->switches);
        }
        return true;
    }

    Bits inverse(const Bits& bits) {
        const std::string_view width = m_module.keep(std::to_string(bits.size()));
        Bits result = m_module.addWire(bits.size());
        m_module.cells.push_back({"$not",
                                  m_module.newName(),
                                  {{"\\A_SIGNED", "0"}, {"\\A_WIDTH", width}, {"\\Y_WIDTH", width}},
                                  {{"\\A", bits}, {"\\Y", result}}});
        return result;
    }

    Bits choice(const Bits& select, const Bits& ifZero, const Bits& ifOne) {
        Bits result = m_module.addWire(ifZero.size());
        m_module.cells.push_back({"$mux",
                                  m_module.newName(),
                                  {{"\\WIDTH", m_module.keep(std::to_string(ifZero.size()))}},
                                  {{"\\A", ifZero}, {"\\B", ifOne}, {"\\S", select}, {"\\Y", result}}});
        return result;
    }

    /// Every trigger of a process updates the same registers in the same order.
    void buildRankedRegisters(Process& process, std::vector<Trigger>& resets) {
        Trigger& clock = process.triggers[0];
        for (std::size_t index = clock.updates.size(); index-- > 0;) {
            const auto forcesOther = [&](const Trigger& reset) {
                return reset.updates.at(index).value != resets[0].updates.at(index).value;
            };
            if (std::ranges::none_of(resets, forcesOther))
                continue;
            buildRankedRegister(process, resets, index);
            for (Trigger& trigger : resets)
                trigger.updates.erase(trigger.updates.begin() + static_cast<std::ptrdiff_t>(index));
            clock.updates.erase(clock.updates.begin() + static_cast<std::ptrdiff_t>(index));
        }
    }

    void buildRankedRegister(const Process& process, std::span<const Trigger> resets, std::size_t index) {
        const Trigger& clock = process.triggers[0];
        const Bits& stored = clock.updates[index].target;
        Bits data = clock.updates[index].value;
        Bits set(stored.size(), zeroBit);
        Bits clear = set;
        for (std::size_t rank = resets.size(); rank-- > 0;) {
            const Trigger& reset = resets[rank];
            const Bits active = reset.kind == "high" ? reset.signal : inverse(reset.signal);
            Bits ones = reset.updates[index].value;
            Bits zeros = inverse(ones);
            Bits held = data;
            // A bit that this reset does not assign keeps its value, also across the clock's edges.
            for (std::size_t bit = 0; bit < stored.size(); ++bit) {
                if (ones[bit] == stored[bit]) {
                    ones[bit] = zeros[bit] = zeroBit;
                    held[bit] = stored[bit];
                }
            }
            data = held == data ? data : choice(active, data, held);
            set = choice(active, set, ones);
            clear = choice(active, clear, zeros);
        }
        m_module.cells.push_back(
            {"$dffsr",
             m_module.newName(),
             {{"\\WIDTH", m_module.keep(std::to_string(stored.size()))},
              {"\\CLK_POLARITY", clock.kind == "posedge" ? "1'1" : "1'0"},
              {"\\SET_POLARITY", "1'1"},
              {"\\CLR_POLARITY", "1'1"}},
             {{"\\CLK", clock.signal}, {"\\D", data}, {"\\Q", stored}, {"\\SET", set}, {"\\CLR", clear}},
             process.attributes});
    }

    Module& m_module;
    std::unordered_map<Bit, Test> m_tests;
    std::unordered_map<Bit, Bit> m_sourceOf;
};

} // namespace

void resolveResets(Module& module, bool ranksResets) {
    ResetResolver resolver(module);
    for (Process& process : module.processes)
        resolver.resolve(process, ranksResets);
}

} // namespace fraig::rtlil
