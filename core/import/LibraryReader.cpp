#include "core/import/LibraryReader.h"

#include "core/base/Text.h"
#include "core/files/Formats.h"
#include "core/import/Formula.h"
#include "core/import/LibertyCell.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

std::vector<Module> readLiberty(Sources& sources, std::uint32_t file) {
    std::vector<Module> cells;
    const LibertyNode root = parseLiberty(sources, file);
    for (const LibertyNode& library : root.children) {
        // A file that another includes holds bare cells.
        if (library.name == "cell" && !library.values.empty())
            cells.push_back(readLibertyCell(sources, root, library));
        for (const LibertyNode& node : library.children) {
            if (node.name == "include_file")
                sources.warn(fmt::format("The include_file at {} is not followed. Give that file with -Library too.",
                                         sources.where(node.place)));
            if (node.name == "cell" && !node.values.empty())
                cells.push_back(readLibertyCell(sources, library, node));
        }
    }
    return cells;
}

/// `statement` is "name area output=function". A cell with two outputs is listed once for each.
void addGenlibGate(const Sources& sources, std::string_view statement, Place place, std::vector<Module>& cells) {
    const std::size_t sign = statement.find('=');
    const std::vector<std::string_view> head = blankSeparated(statement.substr(0, sign));
    if (sign == std::string_view::npos || head.size() != 3)
        throw sources.error(place, "A gate is written GATE name area output=function;");
    std::string_view name = head[0];
    if (name.size() > 2 && name.front() == '"' && name.back() == '"')
        name = name.substr(1, name.size() - 2);
    if (cells.empty() || cells.back().key != name)
        cells.push_back(emptyCell(name, place));
    Module& cell = cells.back();
    std::unordered_map<std::string, Net> nets;
    for (const ModulePort& port : cell.ports)
        nets[cell.wires[port.wire].name] = cell.netOf(port.wire);
    const auto portNamed = [&](std::string_view pin, Direction direction) {
        const auto [entry, isNew] = nets.try_emplace(std::string(pin));
        if (isNew) {
            sources.checkName(pin, place);
            cell.ports.push_back({cell.addWire({entry->first, {}, 0, place}), direction});
            entry->second = cell.netOf(cell.ports.back().wire);
        }
        return Pin{entry->second};
    };
    // The same gate may also be listed again for its other forms.
    if (nets.contains(std::string(head[2])))
        return;
    Builder builder(cell.logic, place);
    const Pin value = buildFormula(
        builder, statement.substr(sign + 1), FormulaDialect::Genlib,
        [&](std::string_view pin) { return portNamed(pin, Direction::In); }, sources, place);
    builder.drive(portNamed(head[2], Direction::Out).net, builder.buffered(value));
}

std::vector<Module> readGenlib(const Sources& sources, std::uint32_t file) {
    std::vector<Module> cells;
    std::string statement;
    Place start;
    std::string_view rest = sources.text(file);
    for (Place place{file, 1}; !rest.empty(); ++place.line) {
        std::string_view line = takeLine(rest);
        line = withoutBlanks(line.substr(0, line.find('#')));
        if (!start && line.starts_with("LATCH")) {
            const std::vector<std::string_view> words = blankSeparated(line);
            cells.push_back(emptyCell(words[std::min<std::size_t>(1, words.size() - 1)], place));
            cells.back().fault = sources.error(place, "The latches of a genlib file are not read",
                                               "Write them as .latch in the BLIF file.");
        }
        if (!start && line.starts_with("GATE")) {
            start = place;
            line.remove_prefix(4);
        }
        if (!start)
            continue;
        statement.append(line.substr(0, line.find(';'))) += ' ';
        if (line.find(';') != std::string_view::npos)
            addGenlibGate(sources, std::exchange(statement, {}), std::exchange(start, {}), cells);
    }
    if (start)
        throw sources.error(start, "The \";\" after the gate's function is missing");
    return cells;
}

} // namespace

std::vector<Module> readLibrary(Sources& sources, std::uint32_t file) {
    std::vector<Module> cells = guessFormat(sources.text(file)) == ForeignFormat::Genlib ? readGenlib(sources, file)
                                                                                         : readLiberty(sources, file);
    if (cells.empty())
        throw sources.error({}, fmt::format("\"{}\" holds no cells", printable(sources.files()[file].name)),
                            "A library is a Liberty or genlib file.");
    return cells;
}

} // namespace fraig::netlist
