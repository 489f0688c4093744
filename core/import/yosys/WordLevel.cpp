#include "core/import/yosys/WordLevel.h"

#include "core/import/yosys/MappedModules.h"
#include "core/import/yosys/Rows.h"

#include <set>

// Operators are made on demand, from the module's signals backwards, so what nothing reads never appears. Each takes in
// the nameless cells that a person would count as part of it: a whole logical expression, a whole sum, and all the
// conditions of a choice.

namespace fraig::rtlil {
namespace {

using netlist::plainName;

OperatorKind kindOf(const Cell& cell) {
    const auto isAmong = [&](std::initializer_list<std::string_view> types) {
        return std::ranges::count(types, cell.type) > 0;
    };
    const bool hasConstant = isConstant(cell.port("\\A")) || isConstant(cell.port("\\B"));
    if (isAmong({"$add", "$sub", "$mul", "$div", "$mod", "$pow", "$neg"}))
        return OperatorKind::Arithmetic;
    if (isAmong({"$lt", "$le", "$gt", "$ge"}) ||
        (isAmong({"$eq", "$ne", "$eqx", "$nex"}) && !hasConstant && cell.port("\\A").size() > 1))
        return OperatorKind::Comparison;
    if (isAmong({"$shl", "$shr", "$sshl", "$sshr", "$shift"}) && !isConstant(cell.port("\\B")))
        return OperatorKind::Shift;
    if (cell.type == "$mux")
        return OperatorKind::Choice;
    if (cell.type.starts_with("$memrd"))
        return OperatorKind::Memory;
    return resultPortOf(cell) == "\\Q" ? OperatorKind::Register : OperatorKind::Expression;
}

class OperatorFinder {
public:
    explicit OperatorFinder(const WordNets& nets)
        : m_nets(nets), m_module(nets.module), m_conditions(nets), m_isWanted(nets.module.bitCount),
          m_numbers(nets.module.bitCount) {
        for (const Process& process : m_module.processes) {
            for (const Trigger& trigger : process.triggers) {
                for (const Assignment& update : trigger.updates) {
                    for (std::size_t bit = 0; trigger.kind.ends_with("edge") && bit < update.target.size(); ++bit)
                        m_stores.try_emplace(update.target[bit], &process, update.value[bit]);
                }
            }
        }
    }

    /// Also gives the bits to watch.
    netlist::WordLevel run(Bits& watched) && {
        for (const Wire& wire : m_module.wires) {
            const bool isWanted = isSignal(wire) && (!wire.direction.empty() || !m_stores.contains(wire.firstBit));
            if (isWanted)
                want(wire.bits());
        }
        for (const Cell& cell : m_module.cells) {
            for (const auto& [port, bits] : isUse(cell) ? std::span(cell.ports) : decltype(std::span(cell.ports))())
                m_words.connections[{std::string(plainName(cell.name)), std::string(plainName(port))}] = want(bits);
            if (!isUse(cell) && resultPortOf(cell).empty() && !cell.port("\\EN").empty() && !cell.port("\\A").empty())
                addCheck(cell);
        }
        while (!m_waiting.empty()) {
            const Bit root = m_waiting.back();
            m_waiting.pop_back();
            addDriverOf(root);
        }
        finish(watched);
        return std::move(m_words);
    }

private:
    /// Until finish(), the nets of all pins are roots.
    Bits want(const Bits& bits) {
        Bits roots = m_nets.rootsOf(bits);
        for (const Bit root : roots) {
            if (root >= firstWireBit && !m_isWanted[root]) {
                m_isWanted[root] = true;
                m_waiting.push_back(root);
            }
        }
        return roots;
    }

    bool isNew(const void* source, const void* part = nullptr) { return m_made.emplace(source, part).second; }

    void addDriverOf(Bit root) {
        const Wire& wire = m_nets.wireOf(root);
        const Cell* const cell = m_nets.cellOf(root);
        if (const auto store = m_stores.find(root); store != m_stores.end()) {
            if (isNew(&wire, store->second.first))
                addRegister(wire, *store->second.first);
        } else if (cell != nullptr && kindOf(*cell) == OperatorKind::Memory) {
            addMemory(textOf(cell->parameters, "\\MEMID"));
        } else if (cell != nullptr) {
            if (isNew(cell))
                addCell(*cell);
        } else if (!m_nets.assignedTo(wire).empty()) {
            if (isNew(&wire))
                addVariable(wire);
        } else if (!m_nets.rivalsFor(root).empty() && isNew(&wire)) {
            addRivals(wire);
        }
    }

    /// The signals that an expression reads, past the nameless cells of logic in it. Each is one pin.
    void addLeaves(Operator& owner, std::vector<Bits> words, PinUse use) {
        std::vector<std::pair<const Wire*, std::set<Bit>>> leaves;
        std::set<const Cell*> inside;
        for (std::size_t next = 0; next < words.size(); ++next) {
            for (const Bit root : m_nets.rootsOf(words[next])) {
                if (root < firstWireBit)
                    continue;
                const Cell* const cell = m_nets.cellOf(root);
                const bool isPart = cell != nullptr && kindOf(*cell) == OperatorKind::Expression &&
                                    m_nets.arePrivate(cell->port(resultPortOf(*cell)));
                if (isPart && inside.insert(cell).second)
                    std::ranges::copy(operandsOf(*cell), std::back_inserter(words));
                if (isPart)
                    continue;
                const Wire* const wire = &m_nets.wireOf(root);
                const auto known = std::ranges::find(leaves, wire, &decltype(leaves)::value_type::first);
                (known == leaves.end() ? leaves.emplace_back(wire, std::set<Bit>()) : *known).second.insert(root);
            }
        }
        for (const auto& [wire, roots] : leaves)
            owner.inputs.push_back({want({roots.begin(), roots.end()}), use});
    }

    [[nodiscard]] static std::vector<Bits> operandsOf(const Cell& cell) {
        std::vector<Bits> operands;
        for (const auto& [port, bits] : cell.ports) {
            if (port != resultPortOf(cell))
                operands.push_back(bits);
        }
        return operands;
    }

    void addTerms(Operator& sum, const Cell& cell, int depth) {
        constexpr int longestSum = 16;
        for (const Bits& operand : {cell.port("\\A"), cell.port("\\B")}) {
            const Bits roots = m_nets.rootsOf(operand);
            const Cell* const inner = isConstant(roots) || roots[0] < firstWireBit ? nullptr : m_nets.cellOf(roots[0]);
            if (inner != nullptr && cell.type == "$add" && inner->type == "$add" && depth < longestSum &&
                inner->port("\\Y") == roots && m_nets.arePrivate(roots))
                addTerms(sum, *inner, depth + 1);
            else if (!isConstant(roots))
                sum.inputs.push_back({want(roots)});
        }
    }

    void addCell(const Cell& cell) {
        const Bits result = m_nets.rootsOf(cell.port(resultPortOf(cell)));
        netlist::Quote quote = m_nets.quote(cell);
        Operator made{kindOf(cell), m_nets.nameOf(result), std::move(quote.text), std::string(symbolOf(cell)),
                      quote.span};
        made.outputs.push_back({result});
        if (made.kind == OperatorKind::Choice) {
            addRows(made, rowsOf(m_nets, result, true), result, {});
        } else if (made.kind == OperatorKind::Expression) {
            addLeaves(made, operandsOf(cell), PinUse::Data);
        } else if (made.kind == OperatorKind::Register) {
            made.text.clear();
            for (const auto& [port, bits] : cell.ports) {
                if (port != "\\Q" && !isConstant(bits))
                    made.inputs.push_back({want(bits),
                                           port == "\\CLK"                         ? PinUse::Clock
                                           : port == "\\ARST" || port == "\\ALOAD" ? PinUse::Reset
                                           : port == "\\D"                         ? PinUse::Data
                                                                                   : PinUse::Select,
                                           port == "\\D" ? "D" : ""});
            }
        } else {
            addTerms(made, cell, 0);
        }
        m_words.operators.push_back(std::move(made));
    }

    /// An assertion or an assumption.
    void addCheck(const Cell& cell) {
        Operator made{
            OperatorKind::Expression, {}, fmt::format("{} ({})", cell.type.substr(1), m_nets.spell(cell.port("\\A")))};
        made.span = m_nets.spanOf(cell.attributes);
        addLeaves(made, {cell.port("\\A"), cell.port("\\EN")}, PinUse::Data);
        m_words.operators.push_back(std::move(made));
    }

    void addRivals(const Wire& wire) {
        Operator made{OperatorKind::Expression, std::string(plainName(wire.name))};
        made.span = m_nets.spanOf(wire.attributes);
        made.outputs.emplace_back();
        for (const Bit bit : wire.bits()) {
            const std::span<const Bit> rivals = m_nets.rivalsFor(bit);
            made.inputs.resize(std::max(made.inputs.size(), rivals.size()));
            for (std::size_t rival = 0; rival < rivals.size(); ++rival)
                made.inputs[rival].bits.push_back(want({rivals[rival]})[0]);
            if (!rivals.empty())
                made.outputs[0].bits.push_back(bit);
        }
        m_words.operators.push_back(std::move(made));
    }

    /// `kept` is what the signal was before.
    void addRows(Operator& choice, std::vector<Row> rows, const Bits& kept, std::string_view name) {
        // What applies when nothing else does is read last.
        std::stable_partition(rows.begin(), rows.end(), [](const Row& row) { return !row.paths[0].empty(); });
        std::vector<Bits> tested;
        bool hasData = false;
        for (const Row& row : rows) {
            const netlist::Quote assignment = m_conditions.assignmentOf(row, name);
            const bool holds = std::equal(row.value.begin(), row.value.end(), kept.begin() + row.first);
            const std::optional<Row> shorter = afterElse(row, std::span(rows).first(&row - rows.data()));
            OperatorPin& pin = choice.inputs.emplace_back(OperatorPin{holds ? Bits() : want(row.value),
                                                                      holds ? PinUse::Hold : PinUse::Data,
                                                                      m_conditions.textOf(shorter.value_or(row))});
            pin.span = assignment.span;
            pin.isElse = shorter.has_value();
            if (isConstant(row.value))
                pin.constant = assignment.text.empty() ? m_nets.spell(row.value) : assignment.text;
            if (const std::size_t last = row.first + row.value.size() - 1; row.value.size() < kept.size())
                pin.part = last == row.first ? fmt::format("[{}]", last) : fmt::format("[{}:{}]", last, row.first);
            std::ranges::copy(Conditions::testedBy(row), std::back_inserter(tested));
            // It is shown by its first row that has data, since a constant or an x says little.
            const bool isFirstOfData = !holds && pin.constant.empty() && !std::exchange(hasData, true);
            if (!name.empty() && !holds && (isFirstOfData || !choice.span.first))
                choice.span = pin.span;
            if (row.process != nullptr)
                choice.process = m_nets.spanOf(row.process->attributes).first.line;
        }
        addLeaves(choice, std::move(tested), PinUse::Select);
    }

    void addVariable(const Wire& wire) {
        const Bits result = wire.bits();
        const Wire* const signal = m_nets.signalOf(result[0]);
        Operator made{OperatorKind::Choice, signal != nullptr ? m_nets.nameOf(result) : m_nets.spell(result)};
        made.outputs.push_back({result});
        addRows(made, rowsOf(m_nets, result, true), result, made.name.substr(0, made.name.find('[')));
        m_words.operators.push_back(std::move(made));
    }

    /// Takes out a row that only a reset leads to, if no later row can override it.
    void takeReset(Operator& stored, std::vector<Row>& rows, std::size_t width, std::string_view name) {
        for (auto row = rows.begin(); row != rows.end(); ++row) {
            const Path path = row->paths[0];
            const auto isApart = [&](const Row& later) {
                return std::ranges::all_of(later.paths, [&](const Path& its) { return exclude(path, its); });
            };
            if (path.size() != 1 || row->value.size() != width || !isConstant(row->value) ||
                !std::all_of(row + 1, rows.end(), isApart))
                continue;
            const Row reset{{path}, row->value, 0, row->process};
            Operator tested;
            addLeaves(tested, Conditions::testedBy(reset), PinUse::Reset);
            if (tested.inputs.size() != 1 || !isResetName(m_nets.nameOf(tested.inputs[0].bits)))
                continue;
            const netlist::Quote assignment = m_conditions.assignmentOf(reset, name);
            stored.inputs.push_back({tested.inputs[0].bits,
                                     PinUse::Reset,
                                     m_conditions.textOf(reset),
                                     assignment.text.empty() ? m_nets.spell(row->value) : assignment.text,
                                     {},
                                     assignment.span});
            row->paths.erase(row->paths.begin());
            if (row->paths.empty())
                rows.erase(row);
            for (Row& other : rows) {
                for (Path& its : other.paths)
                    std::erase_if(its, [&](const Branch& branch) { return exclude({branch}, path); });
            }
            // A row that now always applies leaves nothing of those before it.
            const auto last = std::find_if(rows.rbegin(), rows.rend(), [&](const Row& other) {
                return other.paths[0].empty() && other.value.size() == width;
            });
            if (last != rows.rend() && std::next(last) != rows.rend() && std::next(last, 2) == rows.rend() &&
                rows[0].paths[0].empty())
                rows.erase(rows.begin());
            return;
        }
    }

    void addRegister(const Wire& wire, const Process& process) {
        Bits state;
        Bits next;
        for (const Bit bit : wire.bits()) {
            if (const auto store = m_stores.find(bit); store != m_stores.end() && store->second.first == &process) {
                state.push_back(bit);
                next.push_back(store->second.second);
            }
        }
        const std::string name = m_nets.spell(state);
        const std::string base = name.substr(0, name.find('['));
        Operator stored{OperatorKind::Register, name};
        stored.process = m_nets.spanOf(process.attributes).first.line;
        stored.outputs.push_back({state, PinUse::Data, "Q"});
        addTriggers(stored, process, state[0]);
        std::vector<Row> rows = rowsOf(m_nets, next, false);
        for (Row& row : rows)
            row.process = &process;
        takeReset(stored, rows, state.size(), base);
        const bool holds = rows.size() == 2 && rows[0].paths[0].empty() && rows[0].value == state;
        Operator choice{OperatorKind::Choice, name};
        addRows(choice, rows, state, base);
        const Place block = m_nets.spanOf(process.attributes).first;
        stored.span = choice.span.first ? choice.span : SourceSpan{block, block.line};
        if ((rows.size() == 1 || holds) && rows.back().value.size() == state.size()) {
            // One value needs no multiplexer. Its condition is the enable.
            std::erase_if(choice.inputs, [](const OperatorPin& pin) { return pin.use == PinUse::Hold; });
            if (!choice.inputs.empty() && choice.inputs[0].use == PinUse::Data)
                stored.text = std::exchange(choice.inputs[0].label, "D");
        } else {
            Bits between(state.size());
            std::iota(between.begin(), between.end(), static_cast<Bit>(m_numbers.size()));
            m_numbers.resize(m_numbers.size() + between.size());
            m_isWanted.resize(m_numbers.size(), true);
            choice.isNextState = true;
            choice.outputs.push_back({between});
            m_words.operators.push_back(choice);
            choice.inputs = {{between, PinUse::Data, "D", {}, {}, choice.span}};
        }
        stored.inputs.insert(stored.inputs.begin(), choice.inputs.begin(), choice.inputs.end());
        m_words.operators.push_back(std::move(stored));
    }

    void addTriggers(Operator& stored, const Process& process, Bit first) {
        for (const Trigger& trigger : process.triggers) {
            const bool isClock = trigger.kind.ends_with("edge");
            if (!isClock && trigger.kind != "high" && trigger.kind != "low")
                continue;
            const std::string signal = m_nets.spell(trigger.signal);
            OperatorPin pin{want(trigger.signal), isClock ? PinUse::Clock : PinUse::Reset,
                            trigger.kind == "low" || trigger.kind == "negedge" ? '!' + signal : signal};
            for (const Assignment& update : isClock ? std::span<const Assignment>() : trigger.updates) {
                if (update.target[0] == first && update.value != update.target)
                    pin.constant = m_nets.spell(update.value);
            }
            if (isClock || !pin.constant.empty())
                stored.inputs.push_back(std::move(pin));
        }
    }

    /// A write's address and data are x where it is not enabled.
    [[nodiscard]] Bits whereKnown(const Bits& bits) const {
        Bits roots = m_nets.rootsOf(bits);
        const Bits* known = nullptr;
        for (const WordNets::Assigned& assigned : isConstant(roots) || roots[0] < firstWireBit
                                                      ? std::span<const WordNets::Assigned>()
                                                      : m_nets.assignedTo(m_nets.wireOf(roots[0]))) {
            const Assignment& assignment = *assigned.assignment;
            if (std::ranges::count(assignment.value, unknownBit) == std::ssize(assignment.value))
                continue;
            if (known != nullptr || assignment.target != roots)
                return roots;
            known = &assignment.value;
        }
        return known != nullptr ? whereKnown(*known) : roots;
    }

    void addWrite(Operator& memory, const Bits& address, const Bits& data, const Bits& enable, const Bits& clock) {
        // Ports that differ only in the bytes that they write share their pins.
        const auto add = [&](const Bits& bits, PinUse use, const char* label) {
            const Bits roots = want(bits);
            if (!isConstant(roots) && std::ranges::none_of(memory.inputs, [&](const OperatorPin& pin) {
                    return pin.bits == roots && pin.label == label;
                }))
                memory.inputs.push_back({roots, use, label});
        };
        add(whereKnown(data), PinUse::Data, "D");
        add(whereKnown(address), PinUse::Data, "WA");
        add(clock, PinUse::Clock, "");
        // Each bit of the word has an enable, and most are the same.
        const Bits roots = m_nets.rootsOf(enable);
        const auto first = std::ranges::find_if(roots, [](Bit root) { return root != zeroBit; });
        std::vector<Bits> tested;
        for (const Row& row : first == roots.end() ? std::vector<Row>() : rowsOf(m_nets, {*first}, true)) {
            if (row.value[0] == zeroBit)
                continue;
            const std::string when =
                row.paths[0].empty() && row.value[0] != oneBit ? m_nets.spell(row.value) : m_conditions.textOf(row);
            memory.text += memory.text.empty() || when.empty() ? when : " || " + when;
            std::ranges::copy(Conditions::testedBy(row), std::back_inserter(tested));
            tested.push_back(row.value);
        }
        Operator enables;
        addLeaves(enables, std::move(tested), PinUse::Select);
        for (const OperatorPin& pin : enables.inputs)
            add(pin.bits, PinUse::Select, "");
    }

    void addMemory(const std::string& name) {
        const auto declared = std::ranges::find(m_module.memories, name, &Memory::name);
        if (declared == m_module.memories.end() || !isNew(&*declared))
            return;
        Operator memory{OperatorKind::Memory, std::string(plainName(name))};
        memory.span = m_nets.quotes.expressionAt(m_nets.spanOf(declared->attributes)).span;
        memory.depth = static_cast<std::uint32_t>(declared->size);
        for (const Process& process : m_module.processes) {
            for (const Trigger& trigger : process.triggers) {
                for (const MemoryWrite& write : trigger.memoryWrites) {
                    if (write.memory == name)
                        addWrite(memory, write.address, write.data, write.enable, trigger.signal);
                }
            }
        }
        for (const Cell& cell : m_module.cells) {
            if (cell.type.starts_with("$memwr") && textOf(cell.parameters, "\\MEMID") == name)
                addWrite(memory, cell.port("\\ADDR"), cell.port("\\DATA"), cell.port("\\EN"), cell.port("\\CLK"));
        }
        for (const Cell& cell : m_module.cells) {
            if (!cell.type.starts_with("$memrd") || textOf(cell.parameters, "\\MEMID") != name)
                continue;
            if (!isConstant(cell.port("\\ADDR")))
                memory.inputs.push_back({want(cell.port("\\ADDR")), PinUse::Data, "RA"});
            memory.outputs.push_back({m_nets.rootsOf(cell.port("\\DATA")), PinUse::Data, "Q"});
        }
        m_words.operators.push_back(std::move(memory));
    }

    WordNet numberOf(Bit root) {
        if (root < firstWireBit)
            return std::min<WordNet>(root, unknownWordNet);
        return m_numbers[root] = m_numbers[root] != 0 ? m_numbers[root] : m_words.netCount++;
    }

    void finish(Bits& watched) {
        const auto renumber = [&](Bits& bits) {
            std::ranges::transform(bits, bits.begin(), [&](Bit root) { return numberOf(root); });
        };
        std::ranges::stable_sort(m_words.operators, {},
                                 [](const Operator& made) { return std::pair(made.span.first, made.span.column); });
        for (Operator& made : m_words.operators) {
            for (OperatorPin& pin : made.outputs) {
                std::erase_if(pin.bits, [&](Bit root) { return root < firstWireBit || !m_isWanted[root]; });
                for (const Bit root : made.kind == OperatorKind::Register ? Bits() : pin.bits) {
                    if (root < m_module.bitCount && m_nets.signalOf(root) == nullptr) {
                        watched.push_back(root);
                        m_words.watched.push_back(numberOf(root));
                    }
                }
                renumber(pin.bits);
            }
            for (OperatorPin& pin : made.inputs)
                renumber(pin.bits);
        }
        for (auto& connection : m_words.connections)
            renumber(connection.second);
        for (const Wire& wire : m_module.wires) {
            if (isSignal(wire))
                renumber(m_words.wires[std::string(plainName(wire.name))] = m_nets.rootsOf(wire.bits()));
        }
    }

    const WordNets& m_nets;
    const Module& m_module;
    Conditions m_conditions;
    /// By bit of a register: its always block and its next value.
    std::unordered_map<Bit, std::pair<const Process*, Bit>> m_stores;
    /// Both by root, and then by the nets between a register and its multiplexer.
    std::vector<bool> m_isWanted;
    std::vector<WordNet> m_numbers;
    Bits m_waiting;
    std::set<std::pair<const void*, const void*>> m_made;
    netlist::WordLevel m_words;
};

bool assignsWords(const Case& body) {
    return std::ranges::any_of(body.assignments, [](const Assignment& one) { return one.target.size() > 1; }) ||
           std::ranges::any_of(body.switches, [](const Switch& choice) {
               return choice.selector.size() > 1 || std::ranges::any_of(choice.cases, assignsWords);
           });
}

} // namespace

bool isNetlist(const Module& module) {
    // Somebody may have written this many by hand.
    constexpr std::size_t mostWrittenGates = 48;
    std::size_t gates = 0;
    bool hasOperators = false;
    for (const Cell& cell : module.cells) {
        const bool isWide = std::ranges::any_of(cell.ports, [](const auto& port) { return port.second.size() > 1; });
        if (cell.type == "$_BUF_" || cell.type == "$buf" || (isWide && isUse(cell)))
            continue;
        hasOperators = hasOperators || isWide;
        ++gates;
    }
    return gates > mostWrittenGates && !hasOperators &&
           std::ranges::none_of(module.processes, [](const Process& process) { return assignsWords(process.root); });
}

netlist::WordLevel findOperators(Module& module, const netlist::Quotes& quotes, const netlist::StagedNames& names) {
    Bits watched;
    netlist::WordLevel words = OperatorFinder(WordNets(module, quotes, names)).run(watched);
    if (!watched.empty())
        module.cells.push_back({watchType, "$fraig_watch", {}, {{"\\A", std::move(watched)}}});
    return words;
}

} // namespace fraig::rtlil
