#include "core/import/BlifReader.h"

#include "core/base/Text.h"
#include "core/import/Primitives.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace fraig::netlist {
namespace {

/// Splits a file into statements: lines without their comments, joined where they end in a backslash.
class BlifStatements {
public:
    BlifStatements(Sources& sources, std::uint32_t file)
        : m_sources(sources), m_rest(sources.text(file)), m_place{file, 0} {}

    /// Moves on to the next statement. At the end of the file it has no words.
    void advance() {
        m_words.clear();
        for (bool continues = false; !m_rest.empty() && (continues || m_words.empty());) {
            m_sources.progress().check();
            ++m_line;
            if (m_words.empty())
                m_place.line = m_line;
            const std::size_t before = m_words.size();
            const std::string_view line = takeLine(m_rest);
            std::ranges::copy(blankSeparated(line.substr(0, line.find('#'))), std::back_inserter(m_words));
            continues = m_words.size() > before && m_words.back().ends_with('\\');
            if (continues)
                m_words.back().remove_suffix(1);
            if (continues && m_words.back().empty())
                m_words.pop_back();
        }
    }
    [[nodiscard]] std::span<const std::string_view> words() const { return m_words; }
    [[nodiscard]] bool atCoverRow() const { return !m_words.empty() && !m_words[0].starts_with('.'); }
    [[nodiscard]] Place place() const { return m_place; }

private:
    Sources& m_sources;
    std::string_view m_rest;
    std::uint32_t m_line = 0;
    Place m_place;
    std::vector<std::string_view> m_words;
};

/// Delays, loads, areas and annotations.
bool isAboutNoLogic(std::string_view keyword) {
    constexpr std::array<std::string_view, 14> keywords = {
        ".attr",        ".attrib",      ".area",   ".delay",      ".wire",        ".wire_load_slope", ".cycle",
        ".clock_event", ".input_drive", ".onehot", ".ltlformula", ".output_load", ".max_input_load",  ".no_merge"};
    return std::ranges::count(keywords, keyword) > 0 || keyword.starts_with(".default_") ||
           keyword.ends_with("_arrival") || keyword.ends_with("_required") || keyword == ".and_gate_delay";
}

/// Reads one model, up to its end or the start of the next.
class BlifModelReader {
public:
    BlifModelReader(Sources& sources, BlifStatements& statements, std::vector<std::uint32_t>& files)
        : m_sources(sources), m_statements(statements), m_files(files) {}

    Module read() && {
        m_module.place = m_statements.place();
        m_module.name = m_sources.files()[m_module.place.file].path.stem();
        for (bool first = true; !m_statements.words().empty(); first = false) {
            const std::span<const std::string_view> words = m_statements.words();
            const std::string keyword = lowerCase(words[0]);
            if (keyword == ".model" && !first)
                break;
            m_place = m_statements.place();
            if (keyword == ".names") {
                readCover(words.subspan(1));
                continue;
            }
            if (keyword == ".exdc") {
                skipDontCares();
                continue;
            }
            if (keyword != ".end")
                readStatement(keyword, words.subspan(1));
            m_statements.advance();
            if (keyword == ".end")
                break;
        }
        defineYosysConstants();
        settlePorts();
        m_module.key = m_module.name;
        return std::move(m_module);
    }

private:
    using Words = std::span<const std::string_view>;

    [[noreturn]] void fail(std::string_view message, std::string hint = {}) const {
        throw m_sources.error(m_place, message, std::move(hint));
    }

    void expect(Words words, std::size_t least, std::size_t most, std::string_view form) const {
        if (words.size() < least || words.size() > most)
            fail(words.size() < least ? "A word is missing" : "A word too many", fmt::format("The form is: {}", form));
    }

    std::string_view checked(std::string_view name) const {
        m_sources.checkName(name, m_place);
        return name;
    }

    Pin pin(std::string_view name) { return {m_names.net(checked(name), m_place)}; }

    void readStatement(std::string_view keyword, Words words) {
        if (keyword == ".inputs" || keyword == ".outputs") {
            m_listed.insert(keyword == ".inputs" ? Direction::In : Direction::Out);
            for (const std::string_view name : words)
                m_module.ports.push_back(
                    {m_names.wire(checked(name), m_place), keyword == ".inputs" ? Direction::In : Direction::Out});
        } else if (keyword == ".clock") {
            for (const std::string_view name : words)
                m_clocks.push_back(m_names.wire(checked(name), m_place));
        } else if (keyword == ".param") {
            readParameter(words);
        } else if (keyword == ".model") {
            expect(words, 0, 1, ".model name");
            if (!words.empty())
                m_module.name = checked(words[0]);
        } else if (keyword == ".latch") {
            readLatch(words);
        } else if (keyword == ".subckt" || keyword == ".gate") {
            readUse(words);
        } else if (keyword == ".conn" || keyword == ".barbuf") {
            expect(words, 2, 2, ".conn from to");
            const Pin from = pin(words[0]);
            Builder(m_module.logic, m_place).drive(pin(words[1]).net, from);
        } else if (keyword == ".cname") {
            expect(words, 1, 1, ".cname name");
            if (m_lastWasUse)
                m_module.uses.back().name = checked(words[0]);
        } else if (keyword == ".blackbox") {
            m_module.isBlackBox = true;
        } else if (keyword == ".search") {
            search(words);
        } else if (!keyword.starts_with('.')) {
            fail(fmt::format("\"{}\" stands outside any .names", printable(keyword, 60)));
        } else if (!isAboutNoLogic(keyword)) {
            fail(fmt::format("Cannot read the statement \"{}\"", printable(keyword, 60)),
                 "Logic is read from .names, .latch, .subckt, .gate and .conn.");
        }
    }

    void readCover(Words header) {
        expect(header, 1, SIZE_MAX, ".names inputs... output");
        std::vector<Pin> inputs(header.size());
        std::ranges::transform(header, inputs.begin(), [&](std::string_view name) { return pin(name); });
        const Net output = inputs.back().net;
        inputs.pop_back();
        const bool isYosysUnknown = header.back() == "$undef";
        m_lastWasUse = false;

        Builder builder(m_module.logic, m_place);
        std::vector<Pin> cubes;
        char polarity = 0;
        for (m_statements.advance(); m_statements.atCoverRow(); m_statements.advance()) {
            m_place = m_statements.place();
            const Words row = m_statements.words();
            const std::string_view cube = row.size() == 2 ? row[0] : "";
            if (row.size() > 2 || cube.size() != inputs.size() || (row.back() != "0" && row.back() != "1"))
                fail(
                    fmt::format("A row of this cover must have {}, and then 0 or 1", counted(inputs.size(), "column")));
            if (std::exchange(polarity, row.back()[0]) != row.back()[0] && !cubes.empty())
                fail("A cover lists either the rows that give 1 or those that give 0, not both");
            cubes.push_back(builder.allOf(literalsOf(cube, inputs)));
        }
        builder.drive(output,
                      isYosysUnknown && cubes.empty() ? Pin{unknownNet} : builder.anyOf(cubes) ^ (polarity == '0'));
    }

    [[nodiscard]] std::vector<Pin> literalsOf(std::string_view cube, std::span<const Pin> inputs) const {
        std::vector<Pin> literals;
        for (std::size_t column = 0; column < cube.size(); ++column) {
            if (cube[column] == '0' || cube[column] == '1')
                literals.push_back(inputs[column] ^ (cube[column] == '0'));
            else if (cube[column] != '-')
                fail(fmt::format("Column {} of the row is not 0, 1 or -", column + 1));
        }
        return literals;
    }

    void readLatch(Words words) {
        expect(words, 2, 5, ".latch input output [type clock] [initial value]");
        RegisterForm form{pin(words[0])};
        const Net output = pin(words[1]).net;
        m_lastWasUse = false;
        if (words.size() % 2 == 1) {
            const std::uint64_t initial = parseNumber(words.back()).value_or(UINT64_MAX);
            if (initial > 3)
                fail(fmt::format("The initial value \"{}\" is not 0, 1, 2 or 3", printable(words.back(), 60)));
            form.reset = initial == 0 ? Reset::Zero : initial == 1 ? Reset::One : Reset::Unknown;
        }
        if (words.size() >= 4) {
            const std::string type = lowerCase(words[2]);
            const bool onEdge = type == "re" || type == "fe";
            const bool onLevel = type == "ah" || type == "al";
            if (!onEdge && !onLevel && type != "as")
                fail(fmt::format("The latch type \"{}\" is not re, fe, ah, al or as", printable(type, 60)));
            if (words[3] != "NIL" && (onEdge || onLevel)) {
                (onEdge ? form.clock : form.enable) = pin(words[3]) ^ (type == "fe" || type == "al");
                form.isTransparent = onLevel;
            }
        }
        Builder(m_module.logic, m_place).addRegister(output, form);
    }

    void readUse(Words words) {
        expect(words, 1, SIZE_MAX, ".subckt model port=net...");
        Use use{{}, std::string(checked(words[0])), {}, m_place};
        for (const std::string_view word : words.subspan(1)) {
            const std::size_t sign = word.find('=');
            if (sign == 0 || sign == std::string_view::npos)
                fail(fmt::format("\"{}\" is not of the form port=net", printable(word, 60)));
            if (sign + 1 < word.size())
                use.connections.push_back({std::string(word.substr(0, sign)), {pin(word.substr(sign + 1))}});
        }
        m_lastWasUse = !addBuiltIn(use);
        if (m_lastWasUse) {
            use.name = fmt::format("{}#{}", use.module, ++m_useCounts[use.module]);
            m_module.uses.push_back(std::move(use));
        }
    }

    bool addBuiltIn(const Use& use) {
        Builder builder(m_module.logic, m_place);
        if ((use.module == "_const0_" || use.module == "_const1_") && use.connections.size() == 1) {
            builder.drive(use.connections[0].bits[0].net, Pin::constant(use.module == "_const1_"));
            return true;
        }
        const auto pinAt = [&](std::string_view port) {
            const auto found = std::ranges::find(use.connections, port, &Connection::port);
            if (found == use.connections.end())
                fail(fmt::format("The pin {} of {} is not connected", port, printable(use.module)));
            return found->bits[0];
        };
        if (use.module == "$_TBUF_")
            m_triStateNets.insert(pinAt("Y").net);
        return addPrimitive(builder, use.module, {pinAt, [](Net) { return Reset::Unknown; }});
    }

    void search(Words words) {
        expect(words, 1, 1, ".search file");
        const std::filesystem::path folder = m_sources.files()[m_place.file].path.parent_path();
        const std::optional<std::filesystem::path> path = findFile(words[0], std::span(&folder, 1));
        if (!path)
            fail(fmt::format("Cannot find the file \"{}\"", printable(words[0])));
        if (const std::uint32_t file = m_sources.load(*path, m_place); std::ranges::count(m_files, file) == 0)
            m_files.push_back(file);
    }

    void skipDontCares() {
        m_sources.warn(fmt::format("The external don't-cares at {} are ignored.", m_sources.where(m_place)));
        // The .end may be left out, before another model too.
        while (!m_statements.words().empty() && lowerCase(m_statements.words()[0]) != ".end" &&
               lowerCase(m_statements.words()[0]) != ".model")
            m_statements.advance();
    }

    /// Yosys writes a number as its binary digits, and a text in quotes.
    void readParameter(Words words) {
        if (!m_lastWasUse || words.size() < 2)
            return;
        const std::string value(words[1].begin(), words.back().end());
        m_module.uses.back().parameters[std::string(checked(words[0]))] =
            value.find_first_not_of("01xz") == std::string::npos ? fmt::format("{}'b{}", value.size(), value) : value;
    }

    void settlePorts() {
        const Logic& logic = m_module.logic;
        std::vector<bool> isDriven(logic.netCount);
        std::vector<bool> isRead(logic.netCount);
        for (const Cell& cell : logic.cells)
            isDriven[cell.output] = true;
        for (const Pin pin : logic.pins)
            isRead[pin.net] = true;
        for (const Register& stored : logic.registers)
            isRead[stored.next.net] = true;
        for (const Use& use : m_module.uses) {
            for (const Connection& connection : use.connections)
                isRead[connection.bits[0].net] = true;
        }
        std::map<std::uint32_t, Direction> declared;
        for (const ModulePort& port : m_module.ports) {
            Direction& direction = declared.try_emplace(port.wire, port.direction).first->second;
            direction = direction == port.direction ? direction : Direction::Both;
        }
        // A clock is an input like any other to the logic that reads it.
        for (const std::uint32_t wire : m_clocks) {
            if (const Net net = m_module.netOf(wire);
                isDriven[net] || (declared.contains(wire) && declared[wire] != Direction::Out))
                continue;
            if (isRead[m_module.netOf(wire)] || declared.contains(wire))
                m_module.ports.push_back({wire, declared[wire] = Direction::In});
            else
                m_module.logic.looseClocks.push_back(m_module.netOf(wire));
        }
        // Yosys lists an inout among both the inputs and the outputs.
        const auto isInout = [&](const ModulePort& port) {
            return declared[port.wire] == Direction::Both && m_triStateNets.contains(m_module.netOf(port.wire));
        };
        std::erase_if(m_module.ports,
                      [&](const ModulePort& port) { return isInout(port) && port.direction == Direction::Out; });
        for (ModulePort& port : m_module.ports)
            port.direction = isInout(port) ? Direction::Both : port.direction;
        inferPorts(isDriven, isRead);
    }

    /// Without .inputs they are the nets that nothing drives, and without .outputs those that nothing reads. Which pins
    /// of an instance drive is not known here.
    void inferPorts(const std::vector<bool>& isDriven, std::vector<bool> isRead) {
        const Logic& logic = m_module.logic;
        for (const Register& stored : logic.registers)
            isRead[stored.clock.net] = true;
        for (const Direction direction : {Direction::In, Direction::Out}) {
            if (m_module.isBlackBox || !m_module.uses.empty() || m_listed.contains(direction))
                continue;
            std::vector<std::string> names;
            for (std::uint32_t wire = 0; wire < m_module.wires.size(); ++wire) {
                const Net net = m_module.netOf(wire);
                const bool isPort = direction == Direction::In
                                        ? isRead[net] && !isDriven[net] && std::ranges::count(m_clocks, wire) == 0
                                        : isDriven[net] && !isRead[net] && !m_module.wires[wire].name.starts_with('$');
                if (isPort) {
                    m_module.ports.push_back({wire, direction});
                    names.push_back(m_module.wires[wire].name);
                }
            }
            if (!names.empty())
                m_sources.warn(fmt::format("The model {} has no {}, so they are the nets that nothing {}: {}.",
                                           m_sources.withPlace(m_module.name, m_module.place),
                                           direction == Direction::In ? ".inputs" : ".outputs",
                                           direction == Direction::In ? "drives" : "reads", listed(names)));
        }
    }

    /// Yosys can be told to use these three without defining them.
    void defineYosysConstants() {
        const std::array<std::pair<std::string_view, Pin>, 3> constants = {
            {{"$false", Pin::constant(false)}, {"$true", Pin::constant(true)}, {"$undef", {unknownNet}}}};
        for (const auto& [name, value] : constants) {
            const std::optional<Net> net = m_names.find(name);
            const auto isIt = [&](const ModulePort& port) { return m_module.netOf(port.wire) == net; };
            if (net && std::ranges::count(m_module.logic.cells, *net, &Cell::output) == 0 &&
                std::ranges::none_of(m_module.ports, isIt))
                Builder(m_module.logic, m_module.place).drive(*net, value);
        }
    }

    Sources& m_sources;
    BlifStatements& m_statements;
    std::vector<std::uint32_t>& m_files;
    Module m_module;
    NetNames m_names{m_module};
    Place m_place;
    std::set<Direction> m_listed;
    std::vector<std::uint32_t> m_clocks;
    std::set<Net> m_triStateNets;
    std::unordered_map<std::string, std::uint32_t> m_useCounts;
    /// A .cname names the statement before it, and only instances have names here.
    bool m_lastWasUse = false;
};

} // namespace

std::vector<Module> readBlif(Sources& sources, std::vector<std::uint32_t> files) {
    std::vector<Module> modules;
    std::unordered_map<std::string, Place> defined;
    // A .search adds to the list.
    for (std::size_t index = 0; index < files.size(); ++index) { // NOLINT(modernize-loop-convert)
        BlifStatements statements(sources, files[index]);
        for (statements.advance(); !statements.words().empty();) {
            const bool announced = lowerCase(statements.words()[0]) == ".model";
            Module module = BlifModelReader(sources, statements, files).read();
            if (!announced && module.wires.empty() && module.uses.empty())
                continue;
            if (!announced && !modules.empty() && modules.back().place.file == files[index])
                throw sources.error(module.place, "Logic follows the .end of a model",
                                    "A further model starts with .model.");
            if (const auto [earlier, isNew] = defined.try_emplace(module.key, module.place); !isNew)
                throw sources.error(module.place, fmt::format("The model \"{}\" is also defined at {}",
                                                              printable(module.name), sources.where(earlier->second)));
            modules.push_back(std::move(module));
        }
    }
    return modules;
}

} // namespace fraig::netlist
